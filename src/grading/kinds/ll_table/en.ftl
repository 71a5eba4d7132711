ask-ll-table = Give the LL(1) table of the grammar. If several rules belong into a cell, enter them all.
ask-strong-table = Give the strong LL({ $letters }) table of the grammar, with a row for each nonterminal. If several rules belong into a cell, enter them all.
cell-holds-no-rule = The cell { $cell } holds { $rule }, which is no rule of the grammar.
rule-can-begin = The cell { $cell } lacks { $rule }: what this rule derives can begin with { $ahead }.
rule-can-be-followed = The cell { $cell } lacks { $rule }: with what can follow { $head }, it can lead to { $ahead }.
rule-does-not-apply = The cell { $cell } holds { $rule }, but this rule never replaces { $head } when { $ahead } comes next.
