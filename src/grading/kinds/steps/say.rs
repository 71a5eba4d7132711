//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_steps();
    fact_step(number, title);
    step_empty_rules();
    step_unproductive();
    step_unreachable();
    step_useless();
    step_empty_word();
    step_gnf();
    stage_is_right();
    stage_keeps_language();
    stage_loses(word);
    stage_gains(word);
    rule_is_missing(rule);
    start_still_used(rule);
    cycle_is_left();
    rule_never_finishes(rule);
    rule_never_reached(rule);
    terminal_is_left(rule);
    body_too_long(rule);
    stage_missing(number);
    stages_unclear(count);
    stage_does_other_things();
    stage_too_costly();
    by_stages(right, all, share);
    no_stages_found();
    number_of_steps(most);
    stage_too_large(most);
    stage_comes_too_early(step);
    stage_changes_aside(rule);
    step_heading(number);
}

check_headings! {
    check_step(number, title);
}
