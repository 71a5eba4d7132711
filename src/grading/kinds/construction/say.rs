//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_subset();
    ask_product();
    ask_minimal();
    ask_construction(result);
    ask_closure(result);
    a_grammar();
    a_pda();
    a_pda_by_state();
    a_pda_by_stack();
    a_dpda();
    an_nfa();
    a_right_linear();
    a_left_linear();
    the_union();
    the_concatenation();
    the_star();
    the_reversal();
    the_complement();
    is_the_result();
    result_not_known();
    result_not_deterministic();
    state_stands_for_two(state, first, second);
    two_states_stand_for_one(first, second, state);
    nothing_to_construct_from(method);
    needs_languages(count);
    result_too_large(most);
    result_is_not_target();
    accepts_so_already();
}

check_headings! {
    check_construction();
}
