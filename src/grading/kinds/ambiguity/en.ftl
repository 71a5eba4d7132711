steps-skipped = The derivation combines several steps into one. A person will look at it.
ends-unfinished = The derivation ends with { $found }, which still contains a nonterminal.
in-number = In tree or derivation { $number }: { $fault }
only-one-tree = There is only one tree or derivation, but you need two to show ambiguity.
all-trees-right = Each fits the grammar.
words-differ = One yields { $first } and another { $second }, but they have to yield the same word.
same-word = Each yields { $word }.
same-tree = They describe the same parse tree.
trees-differ = They describe different parse trees.
ask-ambiguity = Show that the grammar is ambiguous: give two parse trees or two leftmost derivations of the same word.
ask-ambiguous-word = Give two parse trees or two leftmost derivations of the word.
ask-two-leftmost = Show that the grammar is ambiguous: give two leftmost derivations of the same word.
ask-two-rightmost = Show that the grammar is ambiguous: give two rightmost derivations of the same word.
tree-for-derivation = This is a tree, but the task asks for a derivation.
not-the-word = They yield { $found }, but the task asks for { $word }.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

grammar-is-unambiguous = the grammar is LR(1), and so not ambiguous
word-has-one-tree = the word has only one parse tree
no-two-trees = no word up to length { $length } has two parse trees

## The headings of checks.

check-two-trees = The trees or derivations are correct
    .failed = A tree or derivation is wrong or missing
    .whether = the trees or derivations are correct
check-same-word = They are for the same word
    .failed = The trees or derivations are for different words
    .whether = the trees or derivations are for the same word
check-given-word = They are for the given word
    .failed = The trees or derivations are not both for the given word
    .whether = the trees or derivations are for the given word
check-different = The parse trees are different
    .failed = The parse trees are the same
    .whether = the parse trees are different
