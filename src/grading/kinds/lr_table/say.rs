//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_lr_table(method);
    number_states_freely();
    row_missing(way);
    row_extra(state);
    enters_other_state(cell, state, other);
    lacks_move_on(cell);
    lacks_reduction(cell, rule);
    lacks_accept(cell);
    extra_reduction(cell, rule);
    extra_action(cell, action);
}
