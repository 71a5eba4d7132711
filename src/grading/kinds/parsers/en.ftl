fact-end = The end of the input: { $sign }
fact-blanks = Only the cells with `?` are asked for
all-entries-right = All entries are right.
more-mistakes = Further entries with a mistake of their own: { $count }.
inherited-entries = Entries that follow rightly from a mistake, and do not count against you: { $count }.
follows-from-earlier-part = Your answer was compared with what follows from your own answer to the earlier part.
follows-from-working = Entries that follow rightly from your own sets or states count as one mistake together.
earlier-part-far-off = This follows from your answer to the earlier part, but that leaves less than half of the task. A person will look at it.
by-entries = Of { $all } entries in your answer or in the right one, { $right } count as right: { $share }.
no-table-of-parser = no parsing table was found
    .help = write a row per line, with `|` between the cells, below a line with the titles of the columns

### Not translated

table-past-limit = the sets or tables of this grammar are past a limit: { $rules } rules, { $states } states or { $entries } entries
    .help = use a smaller grammar, or less lookahead
parser-needs-productive = { $name } derives no word, and books differ on the LR states of such a grammar
    .help = remove the rules that use it
no-such-cell = the table has no such cell
    .help = name its row and its column, as in { $example }
