//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    no_word_lists();
    too_few_words(found, wanted);
    enough_words(found, wanted);
    by_words(right, all, share);
    ask_words(inside, outside);
    too_few_words_exist(inside, outside);
}

check_headings! {
    check_words_inside();
    check_words_outside();
}
