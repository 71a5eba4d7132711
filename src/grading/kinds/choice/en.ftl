ask-choice = Which of these are right?
fact-name-letters = Name the letters of all options that are right
keyword-none = none
option-is-wrong = The option { $option } is not right.
right-option-missing = A right option is missing.
options-are-right = You chose exactly the right options.
one-option-is-right = Only one option is right, so no other choice earns points.
no-options-found = it is not clear which options are chosen
    .help = write their letters on one line, as `a, c`, or write `none`

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

number-of-options = a choice needs from 2 to { $most } options
no-such-option = there is no such option
    .help = the options are called `a` to { $last }, in their order
option-is-ambiguous = the option { $option } could be confused with another option, or with another option's letter
    .help = word it differently, or change the order

## The headings of checks.

check-options = Your choice is correct
    .failed = Your choice is not correct
    .whether = your choice is correct
