//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_regex();
    no_regex_found();
    doubt_plus();
}
