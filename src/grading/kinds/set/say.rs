//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_set();
}
