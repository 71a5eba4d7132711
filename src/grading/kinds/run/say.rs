//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    not_in_automaton(name);
    short_configuration();
    no_run_found();
    starts_rightly();
    step_without_move(number, from, to);
    no_move_applies();
    moves_that_apply(moves);
    move_leads_to(step, next);
    all_moves_right();
    ends_without_accepting(last, reason);
    input_is_left();
    ends_accepting();
    ask_run();
}

check_headings! {
    check_start();
    check_moves();
    check_accepts();
}
