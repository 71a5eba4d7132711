ask-sets = Give these for the grammar: { $sets }.
sets-nullable = the nullable nonterminals, as `nullable(U) = yes`
sets-first = the FIRST set of each nonterminal
sets-bodies = the FIRST set of each right-hand side
sets-follow = the FOLLOW set of each nonterminal
sets-predict = the lookaheads of each rule, as `PREDICT(U -> W)`
fact-lookahead = Length of the lookahead: { $letters }
set-not-given = { $set } is not given.
set-lacks = { $set } is missing { $member }.
see-rule = Look at the rule { $rule }.
end-follows-start = The end of the input always follows the start symbol.
first-has-extra = { $set } contains { $member }, but no derivation gives that.
follow-has-extra = { $set } contains { $member }, but that never comes directly after this nonterminal in a derivation.
predict-has-extra = { $set } contains { $member }, but that never comes next when this rule is applied.
wrongly-nullable = { $name } is not nullable: it does not derive the empty word.
wrongly-not-nullable = { $name } is nullable.
no-sets-found = no FIRST or FOLLOW set was found
    .help = write one on each line, as `FIRST(S) = {"{"}a, b{"}"}`

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

no-sets-asked = no sets are asked for
    .help = remove `sets` to ask for FIRST and FOLLOW

## The headings of checks.

check-nullable = The nullable nonterminals are correct
    .failed = There is a mistake in the nullable nonterminals
    .whether = the nullable nonterminals are correct
check-first = The FIRST sets are correct
    .failed = A FIRST set is wrong or missing
    .whether = the FIRST sets are correct
check-bodies = The FIRST sets of the right-hand sides are correct
    .failed = The FIRST set of a right-hand side is wrong or missing
    .whether = the FIRST sets of the right-hand sides are correct
check-follow = The FOLLOW sets are correct
    .failed = A FOLLOW set is wrong or missing
    .whether = the FOLLOW sets are correct
check-predict = The lookahead sets of the rules are correct
    .failed = The lookahead set of a rule is wrong or missing
    .whether = the lookahead sets of the rules are correct
