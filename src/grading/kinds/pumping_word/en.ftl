condition-not-read = The word fails for some lengths, but the answer has a condition on them that was not understood.
for-length = For { $name } = { $value }
for-lengths = every pumping length from { $first } to { $last }
no-word-for = { $at }, an exponent is negative or not a whole number.
family-leaves-language = { $at }, your word is { $word }, which is not in the language.
family-too-short = { $at }, your word is { $word }, which has only { $length } letters.
family-does-not-grow = Your word does not grow with the pumping length, so it is too short for a large one.
family-pumps = { $at }, the split { $split } stays in the language for every i from 0 to { $last }.
family-in-language = The word is in the language for { $range }.
family-long-enough = The word is long enough for { $range }.
family-does-not-pump = For { $range }, every split leaves the language for some i, tried from 0 to beyond the word's length.
ask-pumping-word = Name a word of the language, in terms of the pumping length n, that no split can pump.
lemma-is-regular = Use the pumping lemma for regular languages.
