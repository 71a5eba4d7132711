ask-sets = Give these for the grammar: { $sets }.
sets-nullable = the nullable nonterminals, as `nullable(U) = yes`
sets-first = the FIRST set of each nonterminal
sets-bodies = the FIRST set of each right-hand side
sets-follow = the FOLLOW set of each nonterminal
sets-predict = the lookaheads of each rule, as `PREDICT(U -> W)`
fact-lookahead = Letters of lookahead: { $letters }
set-not-given = { $set } is not given.
set-lacks = { $set } lacks { $member }.
see-rule = Look at the rule { $rule }.
end-follows-start = The end of the input always follows the start symbol.
first-has-extra = { $set } holds { $member }, but no derivation leads to that.
follow-has-extra = { $set } holds { $member }, but in no derivation does that come right after this nonterminal.
predict-has-extra = { $set } holds { $member }, but that never comes next when this rule is applied.
wrongly-nullable = { $name } is not nullable: it does not derive the empty word.
wrongly-not-nullable = { $name } is nullable.
no-sets-found = no FIRST or FOLLOW set was found
    .help = write one on each line, as `FIRST(S) = {"{"}a, b{"}"}`
term-first = FIRST sets
term-bodies = FIRST sets of the right-hand sides
term-follow = FOLLOW sets
term-predict = lookaheads of the rules

### Not translated

no-sets-asked = no sets are asked for
    .help = leave `sets` out for FIRST and FOLLOW
