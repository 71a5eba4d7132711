ask-membership = Say for each word whether it is in the language.
fact-words = Words: { $words }
word-not-decided = Your answer says nothing about { $word }.
member-derived-so = It is derived like this: { $derivation }.
more-words-wrong = Other words with a wrong answer or no answer: { $count }.
all-words-decided = The answer is correct for every word.
only-members-listed = You name exactly the words that are in the language, but say nothing about the others. A person will decide whether that is enough.
word-decided-twice = one word gets both a yes and a no
    .help = keep one of the two
no-decisions-found = no yes or no was found for any of the words
    .help = write a line for each, as `ab: yes`

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

number-of-words = the list needs from 1 to { $most } words
word-listed-twice = this word is in the list already
    .help = remove it

## The headings of checks.

check-decisions = The answer is correct for every word
    .failed = The answer is wrong or missing for some word
    .whether = the answer is complete
