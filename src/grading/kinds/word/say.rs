//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_word();
    ask_word_apart(other);
    with_length(length);
    as_short_as_possible();
    in_just_one(word);
    word_in_both(word);
    word_in_neither(word);
    shorter_one_exists();
    none_is_shorter();
    shortest_not_known();
    has_other_length(length, wanted);
    has_the_length();
    by_property(share);
    no_word_found();
    shortest_or_length();
    no_such_word();
    several_words();
}

check_headings! {
    check_word();
    check_length();
}
