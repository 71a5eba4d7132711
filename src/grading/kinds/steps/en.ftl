ask-steps = Carry out these steps, one after the other. Give the whole grammar after each, below a line such as `Step 1:`.
fact-step = Step { $number }: { $title }
step-heading = Step { $number }:
step-empty-rules = Remove ε-rules
step-unproductive = Remove the nonterminals that derive no word
step-unreachable = Remove unreachable nonterminals
step-useless = Remove useless nonterminals
step-empty-word = Add the empty word again, if the language has it
step-gnf = Convert to Greibach normal form
stage-is-right = This is the correct result for your previous grammar.
stage-keeps-language = The grammar has the required form, and no word was found on which it differs from your previous grammar.
stage-loses = Your grammar derives { $word } before this step, and no longer after it.
stage-gains = Your grammar derives { $word } after this step, but not before it.
rule-is-missing = The step yields the rule { $rule }, which is missing.
start-still-used = The start symbol still occurs on a right-hand side: { $rule }.
cycle-is-left = There is still a cycle of unit rules.
rule-never-finishes = The rule { $rule } is still there, but derives no word.
rule-never-reached = The rule { $rule } is still there, but is unreachable.
terminal-is-left = In { $rule }, a terminal is still next to other symbols.
body-too-long = The right-hand side of { $rule } still has more than two symbols.
stage-missing = The grammar after step { $number } is missing.
stages-unclear = It is not certain which rules belong to which of the { $count } steps, so a person will look at it.
stage-does-other-things = No wrong word was found, but this is not the result of any version of the step that cfgrade knows. A person will look at it.
stage-too-costly = The grammars of this step are too large to check.
by-stages = Correct steps: { $right } of { $all }, which is { $share }. Steps with nothing to do are not counted.
no-stages-found = no grammars for the steps were found
    .help = write each below a line such as `Step 1:`
stage-changes-aside = The rule { $rule } does not come from this step, but no derivation uses it. A person will look at it.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

number-of-steps = an exercise needs from 1 to { $most } steps
stage-too-large = after one of the steps, this grammar exceeds the limit of { $most } rules
    .help = use a smaller grammar
stage-comes-too-early = the step { $step } cannot be carried out at this point
    .help = put it after `empty-rules` and `unit-rules`

## The headings of checks.

check-step = No mistake was found in step { $number } ({ $title })
    .failed = Step { $number } ({ $title }) is wrong or missing
    .whether = step { $number } ({ $title }) is correct
