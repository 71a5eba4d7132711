no-split-found = no split into five parts was found
    .help = write one such as `u = a; v = a; w = ε; x = b; y = b`
split-is-open = no single value for the exponents makes the parts spell the word
    .help = write the exponents as numbers
parts-differ = Together the parts give { $found }, not { $word }.
parts-spell = Together the parts give { $word }.
nothing-pumped = { $names } is empty, so nothing is pumped.
middle-too-long = { $names } has { $length } letters, but the pumping length is { $most }.
lengths-fit = { $pumped } is not empty, and { $middle } has at most { $most } letters.
pumps-out = Pumping with i = { $times } gives { $word }, which is not in the language.
pumps-up-to = The pumped word is in the language for every i from 0 to { $last }.
ask-split = Split the word into u, v, w, x and y as the pumping lemma demands.
fact-pumping-length = Pumping length: { $length }

### Not translated

no-split-pumps = no split of the word pumps within this pumping length
