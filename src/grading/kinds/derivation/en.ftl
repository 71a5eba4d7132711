step-name = Step { $number }, from { $from } to { $to },
step-without-rule = { $step } would need the rule { $rule }, which the grammar does not have. Each step must apply exactly one rule.
step-does-more = { $step } does more than replace one nonterminal. Each step must apply exactly one rule.
not-leftmost = { $step } does not replace the leftmost nonterminal, { $name }.
not-rightmost = { $step } does not replace the rightmost nonterminal, { $name }.
all-steps-right = Each step applies one rule.
steps-in-order = Each step replaces the nonterminal that the order requires.
ends-elsewhere = The derivation ends with { $found }, not with { $word }.
ends-in = The derivation ends with { $word }.
by-order = A derivation whose only mistake is the order of its steps earns { $share }.
ask-derivation = Give a derivation of the word.
ask-leftmost = Give a leftmost derivation of the word.
ask-rightmost = Give a rightmost derivation of the word.

## The headings of checks.

check-steps = The steps are correct
    .failed = A step is not correct
    .whether = the steps count as correct
check-end = The derivation ends with the given word
    .failed = The derivation does not end with the given word
    .whether = the derivation ends with the given word
check-order = The steps are in the required order
    .failed = The steps are not in the required order
    .whether = the steps are in the required order
