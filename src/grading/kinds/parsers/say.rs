//! The messages of the kinds about parsers, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    fact_end(sign);
    fact_blanks();
    all_entries_right();
    more_mistakes(count);
    inherited_entries(count);
    follows_from_earlier_part();
    follows_from_working();
    earlier_part_far_off();
    by_entries(right, all, share);
    no_table_of_parser();
    table_past_limit(rules, states, entries);
    parser_needs_productive(name);
    no_such_cell(example);
}

check_headings! {
    check_table();
}
