no-symbol-set = no set of nonterminals was found
    .help = write one such as `{"{"}S, A{"}"}`, or `{"{"}{"}"}` if it is empty
extra-symbol = Your set has an extra symbol: { $reason }.
missing-symbol = A symbol is missing from your set: { $reason }.
and-others = Further symbols with this mistake: { $count }.
no-extra-symbol = Every symbol in your set belongs there.
no-missing-symbol = No symbol is missing.
is-nullable = { $name } derives ε, since the whole right-hand side of { $rule } does
is-not-nullable = { $name } does not derive ε, since each of its right-hand sides has a symbol that does not
is-productive = { $name } derives a word, since the whole right-hand side of { $rule } does
is-the-start = { $name } is the start symbol, which is always reached
is-reachable = { $name } is reached through { $rule }
only-beside-unproductive = { $name } is reached only through rules that contain an unproductive nonterminal
is-useful = { $name } occurs in the derivation of a word
by-symbols = Symbols that count as right: { $right } (those correctly included or those correctly left out, whichever are fewer). Mistakes: { $wrong }. { $right } / ({ $right } + { $wrong }) = { $share }.
ask-symbols = Which nonterminals of the grammar are { $property }?

## The headings of checks.

check-extra-symbols = The set has no extra symbols
    .failed = The set has extra symbols
    .whether = the set has extra symbols
check-missing-symbols = No symbol is missing
    .failed = Symbols are missing
    .whether = symbols are missing
