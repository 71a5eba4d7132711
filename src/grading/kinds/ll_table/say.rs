//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_ll_table();
    ask_strong_table(letters);
    cell_holds_no_rule(cell, rule);
    rule_can_begin(cell, rule, ahead);
    rule_can_be_followed(cell, rule, ahead, head);
    rule_does_not_apply(cell, rule, head, ahead);
}
