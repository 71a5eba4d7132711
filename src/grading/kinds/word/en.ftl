ask-word = Name a word of the language.
ask-word-apart = Name a word that is in just one of the two languages, this one and { $other }.
with-length = Its length has to be { $length }.
as-short-as-possible = It has to be as short as possible.
in-just-one = Just one of the two languages has { $word }.
word-in-both = Both languages have { $word }.
word-in-neither = Neither language has { $word }.
shorter-one-exists = There is a shorter word with this property.
none-is-shorter = No shorter word has this property.
shortest-not-known = It could not be worked out whether a shorter word has this property.
has-other-length = The word has the length { $length }, and not { $wanted }.
has-the-length = The word has the length that was asked for.
by-property = A word with the property, but of another length, earns { $share }.
no-word-found = no word over the alphabet was found
    .help = write it on a line of its own
term-length = length
several-words = there are several words, and the task asks for one
    .help = keep one

### Not translated

shortest-or-length = `shortest` and `length` do not go together
    .help = leave one of them out
no-such-word = no word with this property was found
