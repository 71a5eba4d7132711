not-in-automaton = the automaton has no state or symbol { $name }
    .help = write state, unread input and stack, as in `(q, ab, A#)`
short-configuration = a part of this configuration is missing
    .help = write state, unread input and stack, as in `(q, ε, A#)`
no-run-found = no run was found
    .help = write one such as `(q, ab, #) |- (q, b, A#)`
starts-rightly = The run begins with the start configuration.
step-without-move = In step { $number }, no move leads from { $from } to { $to }.
no-move-applies = No move applies there at all.
moves-that-apply = The possible moves there: { $moves }.
move-leads-to = { $step } leads to { $next }
all-moves-right = Each step follows a move of the automaton.
ends-without-accepting = The run ends with { $last }, which does not accept: { $reason }.
input-is-left = the input is not read to its end
ends-accepting = The last configuration accepts.
ask-run = Give an accepting run of the automaton on the word.

## The headings of checks.

check-start = The run starts correctly
    .failed = The run does not start correctly
    .whether = the run starts correctly
check-moves = The steps are correct
    .failed = A step is not correct
    .whether = the steps count as correct
check-accepts = The run ends in an accepting configuration
    .failed = The run does not end in an accepting configuration
    .whether = the run ends in an accepting configuration
