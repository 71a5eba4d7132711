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
    tree_for_derivation();
    not_the_word(found, word);
    ask_ambiguity();
    ask_ambiguous_word();
    ask_two_leftmost();
    ask_two_rightmost();
    word_has_one_tree();
    grammar_is_unambiguous();
    no_two_trees(length);
}

check_headings! {
    check_two_trees();
    check_same_word();
    check_given_word();
    check_different();
}
