//! The messages of this kind, beside the common ones.

pub(super) use crate::wording::*;

messages! {
    has_form(form);
    lacks_form(form, reason);
    in_chomsky_form();
    in_greibach_form();
    epsilon_free();
    unit_free();
    reduced();
    free_of_left_recursion();
    linear();
    left_linear();
    right_linear();
    no_empty_body(rule);
    only_start_is_empty(rule);
    not_chomsky(rule);
    not_greibach(rule);
    is_unit_rule(rule);
    several_nonterminals(rule);
    nonterminal_not_first(rule);
    nonterminal_not_last(rule);
    nullable_start_in_body(rule);
    begins_with_itself(name, rules);
    start_in_body(rule);
    start_in_no_body();
    proved_unambiguous();
    no_ambiguity_found(length);
    is_ambiguous(word, trees);
    no_conflict(table);
    table_too_large(table);
    ll1_conflict(next, first, second);
    lr1_conflict(stack, next, first, second);
    at_the_end();
    before_letter(letter);
    reducing_by(rule);
    reading_on_in(rule);
    accepting();
    ask_grammar();
    strict_form_lacks_empty_word();
    simple();
    left_factored();
    begin_alike(first, second);
    reading_on();
    parser_cannot_choose(method, ahead, first, second);
    fact_precedence(levels);
    grouped_left(operators);
    grouped_right(operators);
    grouped_otherwise(word, part, tree);
    grouped_rightly(count);
    grouping_too_costly();
    bad_operator(name, most);
    precedence_never_matters();
    in_strict_chomsky_form();
    unambiguous();
    fact_form(form);
}

check_headings! {
    check_form(form);
    check_unambiguous();
    check_start_symbol();
    check_max_rules();
    check_max_nonterminals();
    check_precedence();
}
