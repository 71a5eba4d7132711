ask-membership = Say for each word whether it is in the language.
fact-words = Words: { $words }
word-not-decided = Your answer says nothing about { $word }.
member-derived-so = It is derived like this: { $derivation }.
more-words-wrong = Further words with a wrong or no decision: { $count }.
all-words-decided = Every word is decided rightly.
only-members-listed = Just the words of the language are named, and nothing is said of the others. A person will decide whether that is enough.
word-decided-twice = one word gets both a yes and a no
    .help = keep one of the two
no-decisions-found = no decision on any of the words was found
    .help = write a line for each, as `ab: yes`
term-decisions = decisions

### Not translated

number-of-words = from 1 to { $most } words can be asked about
word-listed-twice = this word is in the list already
    .help = remove it
