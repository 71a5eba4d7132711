ask-trace = Trace the { $method } parser of the grammar on the word, until it accepts or finds an error.
ask-top-down = Give an accepting run of the grammar's top-down automaton on the word.
ask-bottom-up = Give an accepting run of the grammar's shift-reduce automaton on the word.
row-per-step = Write a row for each step, with the stack and the rest of the input.
step-matches = matches the letter on top of the stack with the input
step-shifts = shifts the next letter
step-expands = applies { $rule }
step-reduces = reduces by { $rule }
step-accepts = accepts
step-rejects = finds an error
begins-otherwise = The parser begins with the stack { $stack } and the input { $input }.
row-does-not-follow = Row { $number }, { $row }, does not follow from the row before. There, the parser { $step }.
trace-breaks-off = The trace ends too early. After your last row, the parser { $step }.
rows-left-out = All rows are right, but some steps are left out. A person will decide whether that is enough.
goes-on-after-error = The rows are right up to the point where the parser finds an error, but your trace continues. A person will look at the rest.
all-rows-right = Every row follows from the one before.
actions-fit = No rule or result that you name contradicts the rows.
ends-otherwise = The rows are right, but your result is not. At the end, the parser { $step }.
other-rule-cited = An action names the rule { $rule }, but the rows apply { $other } there.
actions-unclear = The rows are right, but the rules that the actions name do not fit them. A person will look at it.
no-trace-found = no trace was found
    .help = write a step on each line: the stack, then `|`, then the rest of the input

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

parser-has-conflict = the { $method } table of this grammar has a conflict in { $cell }, so the trace is not unique
    .help = change the grammar or the `method`; `cfgrade inspect --parser` shows the table
too-many-runs = this word has more than { $most } parse trees
    .help = use a shorter word, or a grammar that is less ambiguous
trace-too-long = the trace of this word is too long to write down
    .help = use a shorter word

## The headings of checks.

check-trace = The parser's steps are correct
    .failed = A step of the parser is wrong or missing
    .whether = the parser's steps are correct and complete
check-actions = No action contradicts the steps
    .failed = An action or the result is wrong
    .whether = the actions are correct
