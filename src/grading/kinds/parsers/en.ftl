fact-end = The end of the input: { $sign }
fact-blanks = Fill in only the cells with `?`
all-entries-right = All entries are right.
more-mistakes = Other entries with a new mistake: { $count }.
inherited-entries = Entries that are wrong only because of another mistake, and cost no points: { $count }.
follows-from-earlier-part = Your answer was compared with what follows from your own answer to the earlier part.
follows-from-working = Entries that are wrong only because of your own sets or states count as one mistake in total.
earlier-part-far-off = This follows from your answer to the earlier part, but with that answer less than half of the task remains. A person will look at it.
by-entries = { $right } of { $all } entries count as right: { $share }. All entries of your answer and of the correct one are counted.
no-table-of-parser = no parsing table was found
    .help = write a row per line, with `|` between the cells, below a line with the titles of the columns

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

table-past-limit = the sets or tables of this grammar exceed a limit: { $rules } rules, { $states } states or { $entries } entries
    .help = use a smaller grammar, or less lookahead
parser-needs-productive = { $name } derives no word, and textbooks disagree on the LR states of such a grammar
    .help = remove the rules that use it
no-such-cell = the table has no such cell
    .help = name its row and its column, as in { $example }

## The headings of checks.

check-table = The table is correct
    .failed = The table has a mistake
    .whether = the table is correct
