//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    condition_not_read();
    for_length(name, value);
    for_lengths(first, last);
    no_word_for(at);
    family_leaves_language(at, word);
    family_too_short(at, word, length);
    family_does_not_grow();
    family_pumps(at, split, last);
    family_in_language(range);
    family_long_enough(range);
    family_does_not_pump(range);
    ask_pumping_word();
    lemma_is_regular();
}

check_headings! {
    check_in_language();
    check_long_enough();
    check_unpumpable();
}
