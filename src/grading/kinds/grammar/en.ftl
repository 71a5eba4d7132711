has-form = The grammar is { $form }.
lacks-form = The grammar is not { $form }: { $reason }.
in-chomsky-form = in Chomsky normal form
in-greibach-form = in Greibach normal form
epsilon-free = free of ε-rules
unit-free = free of unit rules
reduced = reduced
free-of-left-recursion = free of left recursion
linear = linear
left-linear = left-linear
right-linear = right-linear
no-empty-body = { $rule } is an ε-rule, and none is allowed here
only-start-is-empty = { $rule } is an ε-rule, which only the start symbol may have
not-chomsky = the body of { $rule } is neither two nonterminals nor one terminal
not-greibach = the body of { $rule } is not one terminal followed by nonterminals only
is-unit-rule = { $rule } has a single nonterminal as its body
several-nonterminals = { $rule } has several nonterminals in its body
nonterminal-not-first = { $rule } has a nonterminal that does not stand first
nonterminal-not-last = { $rule } has a nonterminal that does not stand last
nullable-start-in-body = the start symbol has an ε-rule, so it may be in no body, but it is in { $rule }
begins-with-itself = { $name } derives a form that begins with { $name } again, through { $rules }
start-in-body = The start symbol may be in no body, but it is in { $rule }.
start-in-no-body = The start symbol is in no body.
proved-unambiguous = The grammar is unambiguous, since it is LR(1).
no-ambiguity-found = No word up to length { $length } has two trees.
is-ambiguous = The grammar is ambiguous: { $word } has two trees.{ $trees }
no-conflict = The { $table } table has no conflict.
table-too-large = The { $table } table is too large to be built.
ll1-conflict = The grammar is not LL(1): { $next }, both { $first } and { $second } apply.
lr1-conflict = The grammar is not LR(1): with { $stack } on the stack and { $next }, the parser can both { $first } and { $second }.
at-the-end = at the end of the input
before-letter = when { $letter } comes next
reducing-by = reduce by { $rule }
reading-on-in = read on within { $rule }
accepting = accept
ask-grammar = Give a context-free grammar for the language.

### Not translated

strict-form-lacks-empty-word = `strict-cnf` cannot derive the empty word, which is in the language; `ignore_empty_word = true` leaves it out
