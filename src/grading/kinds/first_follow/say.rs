//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_sets(sets);
    sets_nullable();
    sets_first();
    sets_bodies();
    sets_follow();
    sets_predict();
    fact_lookahead(letters);
    set_not_given(set);
    set_lacks(set, member);
    see_rule(rule);
    end_follows_start();
    first_has_extra(set, member);
    follow_has_extra(set, member);
    predict_has_extra(set, member);
    wrongly_nullable(name);
    wrongly_not_nullable(name);
    no_sets_found();
    no_sets_asked();
}

check_headings! {
    check_nullable();
    check_first();
    check_bodies();
    check_follow();
    check_predict();
}
