//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    is_deterministic();
    moves_clash(first, second);
    accepts_as_required(mode);
    uses_a_stack();
    uses_no_stack();
    reads_not_one_letter(step);
    lacks_move(state, letter);
    is_total();
    ask_pda();
    ask_dpda();
    ask_nfa();
    ask_dfa();
    is_minimal();
    state_never_reached(state);
    states_alike(first, second);
    too_large_to_minimise();
}

check_headings! {
    check_no_stack();
    check_deterministic();
    check_total();
    check_minimal();
    check_acceptance();
    check_max_states();
}
