//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_items(method);
    lookaheads_after_comma();
    start_state_missing();
    state_missing(state, symbol);
    state_extra(state);
    state_repeated(state, other);
    item_of_no_rule(state, item);
    kernel_lacks(state, item);
    closure_lacks(state, item, head);
    item_extra(state, item);
    lookahead_lacking(state, item, ahead);
    lookahead_extra(state, item, ahead);
    transition_wrong(state, symbol, other);
    no_transitions_given();
    only_kernels();
    no_start_rule();
    states_not_merged();
    no_items_found();
    some_transitions_missing();
}

check_headings! {
    check_item_sets();
    check_transitions();
}
