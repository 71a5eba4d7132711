no-symbol-set = no set of nonterminals was found
    .help = write one such as `{"{"}S, A{"}"}`, or `{"{"}{"}"}` if it is empty
extra-symbol = Your set has a symbol too many: { $reason }.
missing-symbol = Your set lacks a symbol: { $reason }.
and-others = Further symbols with this mistake: { $count }.
no-extra-symbol = Every symbol in your set belongs there.
no-missing-symbol = No symbol is missing.
is-nullable = { $name } derives ε, since all of the body of { $rule } can vanish
is-not-nullable = { $name } does not derive ε, since each of its bodies keeps a symbol that cannot vanish
is-productive = { $name } derives a word, since all of the body of { $rule } does
is-the-start = { $name } is the start symbol, which is always reached
is-reachable = { $name } is reached through { $rule }
only-beside-unproductive = { $name } is reached only through rules that hold a nonterminal which derives no word
is-useful = { $name } takes part in the derivation of a word
by-symbols = Symbols rightly in your set or rightly left out, whichever are fewer: { $right }. Mistakes: { $wrong }. { $right } / ({ $right } + { $wrong }) = { $share }.
ask-symbols = Which nonterminals of the grammar are { $property }?
