not-a-nonterminal = { $name } is not a nonterminal of the grammar
    .help = a cell contains only nonterminals, as in `{"{"}A, B{"}"}`
no-table-found = no table for a word of { $size } letters was found
    .help = write a line per length, as `{"{"}A, X{"}"} {"{"}B{"}"} {"{"}{"}"}`, each one cell shorter than the last
cell-outside = a word of { $size } letters has no such cell
    .help = check the indices
other-indexing = the cells are not numbered as in the exercise; they were read with the numbering that fits them
doubt-indexing = the cells may be numbered in another way than in the exercise
cell-name = [{ $first },{ $second }] (for { $letters })
cell-lacks-for-letter = The cell { $cell } is missing { $name }, which belongs there because of { $rule }.
cell-lacks = The cell { $cell } is missing { $name }: the rule { $rule } combines the cells { $left } and { $right }.
cell-has-extra-for-letter = The cell { $cell } contains { $name }, but { $name } has no rule for this letter.
cell-has-extra = The cell { $cell } contains { $name }, but no rule of { $name } fits any split of these letters into two parts.
more-wrong-cells = Other cells with a new mistake: { $count }.
inherited-cells = Cells that are wrong only because of an earlier mistake, and cost no points: { $count }.
word-is-member = Every cell is right, but your conclusion is not: { $start } is in the cell of the whole word, so the word is in the language.
word-is-no-member = Every cell is right, but your conclusion is not: { $start } is not in the cell of the whole word, so the word is not in the language.
all-cells-right = Every cell is right.
by-cells = { $right } of { $all } cells count as right: { $share }. Cells that are empty both in your table and in the correct one are not counted.
by-table-alone = A right table with the wrong conclusion earns { $share }.
ask-cyk = Fill in the CYK table for the word.
fact-index = Indices of a cell: { $index }

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

cyk-needs-cnf = the grammar of a CYK exercise must be in Chomsky normal form: { $flaw }
    .help = `cfgrade normalize FILE --to cnf` prints one that is

## The headings of checks.

check-cells = The table is correct
    .failed = The table or the conclusion is wrong
    .whether = the table is correct
