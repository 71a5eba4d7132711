ask-choice = Which of these are right?
fact-name-letters = Name the letters of all options that are right
option-is-wrong = The option { $option } is not right.
right-option-missing = An option that is right is missing.
options-are-right = These are just the options that are right.
one-option-is-right = Only one option is right, so no other choice earns points.
no-options-found = it is not clear which options are chosen
    .help = write their letters on one line, as `a, c`, or write `none`
term-options = options

### Not translated

number-of-options = a choice has from 2 to { $most } options
no-such-option = there is no such option
    .help = the options are called `a` to { $last }, in their order
option-is-ambiguous = the option { $option } could be taken for another one, or for its letter
    .help = word it differently, or change the order
