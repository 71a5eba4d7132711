ask-ll-table = Give the LL(1) table of the grammar. If several rules belong in a cell, enter them all.
ask-strong-table = Give the strong LL({ $letters }) table of the grammar, with a row for each nonterminal. If several rules belong in a cell, enter them all.
cell-holds-no-rule = The cell { $cell } contains { $rule }, which is not a rule of the grammar.
rule-can-begin = The cell { $cell } is missing { $rule }: a word that this rule derives can begin with { $ahead }.
rule-can-be-followed = The cell { $cell } is missing { $rule }: this rule, together with what can follow { $head }, can begin with { $ahead }.
rule-does-not-apply = The cell { $cell } contains { $rule }, but this rule never replaces { $head } when { $ahead } comes next.
