//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    no_split_found();
    split_is_open();
    parts_differ(found, word);
    parts_spell(word);
    nothing_pumped(names);
    middle_too_long(names, length, most);
    lengths_fit(pumped, middle, most);
    pumps_out(times, word);
    pumps_up_to(last);
    ask_split();
    fact_pumping_length(length);
    no_split_pumps();
}

check_headings! {
    check_parts();
    check_lengths();
    check_pumps();
}
