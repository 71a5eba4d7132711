//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_trace(method);
    ask_top_down();
    ask_bottom_up();
    row_per_step();
    step_matches();
    step_shifts();
    step_expands(rule);
    step_reduces(rule);
    step_accepts();
    step_rejects();
    begins_otherwise(stack, input);
    row_does_not_follow(number, row, step);
    trace_breaks_off(step);
    rows_left_out();
    goes_on_after_error();
    all_rows_right();
    actions_fit();
    ends_otherwise(step);
    other_rule_cited(rule, other);
    actions_unclear();
    no_trace_found();
    parser_has_conflict(method, cell);
    too_many_runs(most);
    trace_too_long();
}

check_headings! {
    check_trace();
    check_actions();
}
