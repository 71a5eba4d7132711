//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_choice();
    fact_name_letters();
    option_is_wrong(option);
    right_option_missing();
    options_are_right();
    one_option_is_right();
    no_options_found();
    number_of_options(most);
    no_such_option(last);
    option_is_ambiguous(option);
    keyword_none();
}

check_headings! {
    check_options();
}
