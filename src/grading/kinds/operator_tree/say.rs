//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_operator_tree();
    subtree_is_wrong(subtree);
    tree_lacks_operators();
    operators_are_right();
    by_subtrees(best, right, all, share);
    needs_one_tree();
    needs_operators();
}

check_headings! {
    check_operators();
}
