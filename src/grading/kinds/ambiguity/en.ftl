steps-skipped = The derivation leaves out steps on purpose.
ends-unfinished = The derivation ends with { $found }, which still holds a nonterminal.
in-number = In no. { $number }: { $fault }
only-one-tree = There is only one tree or derivation, but it takes two to show ambiguity.
all-trees-right = Each fits the grammar.
words-differ = One yields { $first } and another { $second }, but they have to yield the same word.
same-word = Each yields { $word }.
same-tree = They stand for one and the same tree.
trees-differ = They stand for different trees.
ask-ambiguity = Show that the grammar is ambiguous, by two trees or two leftmost derivations of one word.

### Not translated

grammar-is-unambiguous = the grammar is LR(1), and so not ambiguous
no-two-trees = no word up to length { $length } has two trees
