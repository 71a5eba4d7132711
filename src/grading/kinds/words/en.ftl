no-word-lists = no lists of words were found
    .help = write a line such as `in: ab, aabb` and a line such as `out: ba`
too-few-words = Different words: { $found }, but { $wanted } were asked for.
enough-words = All are right. Different words: { $found }, of { $wanted } asked for.
by-words = Words that count: { $right }, of { $all } that were asked for or wrongly given besides: { $share }.
ask-words = Name different words: { $inside } in the language, and { $outside } outside it.

### Not translated

too-few-words-exist = only { $inside } of the words inside the language and { $outside } of those outside it could be found
