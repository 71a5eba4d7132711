//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    step_name(number, from, to);
    step_without_rule(step, rule);
    step_does_more(step);
    not_leftmost(step, name);
    not_rightmost(step, name);
    all_steps_right();
    steps_in_order();
    ends_elsewhere(found, word);
    ends_in(word);
    by_order(share);
    ask_derivation();
    ask_leftmost();
    ask_rightmost();
}

check_headings! {
    check_steps();
    check_end();
    check_order();
}
