//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    rooted_elsewhere(found, wanted);
    unexpanded_node(node);
    node_without_rule(rule);
    all_nodes_right();
    leaves_differ(found, word);
    leaves_spell(word);
    by_nodes(most, right, all, share);
    nothing_for_other_word();
    ask_tree();
}

check_headings! {
    check_nodes();
    check_leaves();
}
