condition-not-read = The word does not work for some pumping lengths, but your answer has a condition on the length that cfgrade did not understand.
for-length = For { $name } = { $value }
for-lengths = every pumping length from { $first } to { $last }
no-word-for = { $at }, an exponent is negative or not a whole number.
family-leaves-language = { $at }, your word is { $word }, which is not in the language.
family-too-short = { $at }, your word is { $word }, which has only { $length } letters.
family-does-not-grow = Your word does not grow with the pumping length, so it is too short for a large one.
family-pumps = { $at }, pumping the split { $split } gives a word of the language for every i from 0 to { $last }.
family-in-language = The word is in the language for { $range }.
family-long-enough = The word is long enough for { $range }.
family-does-not-pump = For { $range }, every split gives a word outside the language for some i.
ask-pumping-word = Give a word of the language, in terms of the pumping length n, that cannot be pumped, however it is split.
lemma-is-regular = Use the pumping lemma for regular languages.

## The headings of checks.

check-in-language = The word is in the language, as far as tested
    .failed = The word is not always in the language
    .whether = the word is always in the language
check-long-enough = The word is long enough, as far as tested
    .failed = The word is too short
    .whether = the word is long enough
check-unpumpable = No split that can be pumped was found
    .failed = A split can be pumped, as far as tested
    .whether = the word can be pumped
