no-word-lists = no lists of words were found
    .help = write a line such as `in: ab, aabb` and a line such as `out: ba`
too-few-words = There are too few different words: you gave { $found }, and the task asks for { $wanted }.
enough-words = All words are right. You gave { $found }, and the task asks for { $wanted }.
by-words = Correct words: { $right } of { $all }, which is { $share }. Wrong words beyond the required number are counted too.
ask-words = Name different words: { $inside } in the language, and { $outside } outside it.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

too-few-words-exist = too few words were found: { $inside } in the language, and { $outside } outside it

## The headings of checks.

check-words-inside = The list of words in the language is correct
    .failed = The list of words in the language is wrong or too short
    .whether = the list of words in the language is correct
check-words-outside = The list of words outside the language is correct
    .failed = The list of words outside the language is wrong or too short
    .whether = the list of words outside the language is correct
