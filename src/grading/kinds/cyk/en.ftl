not-a-nonterminal = { $name } is not a nonterminal of the grammar
    .help = a cell holds nonterminals only, as in `{"{"}A, B{"}"}`
no-table-found = no table for a word of { $size } letters was found
    .help = write a line per length, as `{"{"}A, X{"}"} {"{"}B{"}"} {"{"}{"}"}`, each one cell shorter than the last
cell-outside = a word of { $size } letters has no such cell
    .help = check the indices
other-indexing = the indices do not follow the exercise's convention, and were read in the one that fits them
doubt-indexing = the indices may follow another convention than the exercise's
cell-name = [{ $first },{ $second }] (for { $letters })
cell-lacks-for-letter = The cell { $cell } lacks { $name }, which belongs there because of { $rule }.
cell-lacks = The cell { $cell } lacks { $name }: the rule { $rule } joins the cells { $left } and { $right }.
cell-has-extra-for-letter = The cell { $cell } holds { $name }, but { $name } has no rule for this letter.
cell-has-extra = The cell { $cell } holds { $name }, but however these letters are cut in two, no rule of { $name } joins the two cells.
more-wrong-cells = Further cells with a mistake of their own: { $count }.
inherited-cells = Cells that follow rightly from an earlier mistake, and do not count against you: { $count }.
word-is-member = Every cell is right, but your conclusion is not: { $start } is in the cell of the whole word, so the word is in the language.
word-is-no-member = Every cell is right, but your conclusion is not: { $start } is not in the cell of the whole word, so the word is not in the language.
all-cells-right = Every cell is right.
by-cells = Of { $all } cells that are not empty in your table or in the right one, { $right } count as right: { $share }.
by-table-alone = A right table with the wrong conclusion earns { $share }.
ask-cyk = Fill in the CYK table for the word.
fact-index = Indices of a cell: { $index }

### Not translated

cyk-needs-cnf = the grammar of a CYK exercise must be in Chomsky normal form: { $flaw }
    .help = `cfgrade normalize FILE --to cnf` prints one that is
