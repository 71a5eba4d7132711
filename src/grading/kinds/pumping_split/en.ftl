no-split-found = no split into five parts was found
    .help = write one such as `u = a; v = a; w = ε; x = b; y = b`
split-is-open = the values of the exponents cannot be worked out from the word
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

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

no-split-pumps = no split of the word can be pumped with this pumping length

## The headings of checks.

check-parts = The parts make up the given word
    .failed = The parts do not make up the given word
    .whether = the parts make up the given word
check-lengths = The parts meet the conditions on their lengths
    .failed = The parts do not meet the conditions on their lengths
    .whether = the parts meet the conditions on their lengths
check-pumps = The split can be pumped, as far as tested
    .failed = The split cannot be pumped
    .whether = the split can be pumped
