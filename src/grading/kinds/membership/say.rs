//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_membership();
    fact_words(words);
    word_not_decided(word);
    member_derived_so(derivation);
    more_words_wrong(count);
    all_words_decided();
    only_members_listed();
    word_decided_twice();
    no_decisions_found();
    number_of_words(most);
    word_listed_twice();
}

check_headings! {
    check_decisions();
}
