//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    steps_skipped();
    ends_unfinished(found);
    in_number(number, fault);
    only_one_tree();
    all_trees_right();
    words_differ(first, second);
    same_word(word);
    same_tree();
    trees_differ();
    ask_ambiguity();
    grammar_is_unambiguous();
    no_two_trees(length);
}

check_headings! {
    check_two_trees();
    check_same_word();
    check_different();
}
