ask-word = Name a word of the language.
ask-word-apart = Name a word that is in exactly one of two languages: this one and { $other }.
with-length = Its length has to be { $length }.
as-short-as-possible = It has to be as short as possible.
in-just-one = Exactly one of the two languages contains { $word }.
word-in-both = Both languages contain { $word }.
word-in-neither = Neither language contains { $word }.
shorter-one-exists = There is a shorter word with this property.
none-is-shorter = No shorter word has this property.
shortest-not-known = It could not be worked out whether a shorter word has this property.
has-other-length = The word has length { $length }, but it must have length { $wanted }.
has-the-length = The word has the length that was asked for.
by-property = A word with the property, but of another length, earns { $share }.
no-word-found = no word over the alphabet was found
    .help = write it on a line of its own
several-words = there are several words, and the task asks for one
    .help = keep one

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

shortest-or-length = `shortest` and `length` cannot be used together
    .help = leave one of them out
no-such-word = no word with this property was found

## The headings of checks.

check-word = The word has the required property
    .failed = The word does not have the required property
    .whether = the word has the required property
check-length = The word has the required length
    .failed = The word does not have the required length
    .whether = the word has the required length
