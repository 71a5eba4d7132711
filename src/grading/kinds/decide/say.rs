//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    ask_context_free();
    ask_regular();
    ask_ambiguous();
    ask_member();
    ask_empty();
    ask_finite();
    ask_class(method);
    fact_yes_or_no();
    evidence_context_free();
    evidence_regular();
    evidence_ambiguous();
    evidence_member();
    evidence_empty();
    evidence_finite();
    evidence_top_down();
    evidence_bottom_up();
    answer_is_yes();
    answer_is_no();
    decision_not_known();
    evidence_missing();
    evidence_not_checked();
    prose_needs_person();
    grammar_not_one_sided();
    is_conflict(choices);
    is_no_conflict(choices);
    comes_back(name);
    words_grow(first, last);
    by_decision(share);
    by_evidence(decision, most, own, share);
    no_decision_found();
    word_needs_member();
    holds_is_wrong(answer);
}

check_headings! {
    check_decision();
    check_evidence();
}
