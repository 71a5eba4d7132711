steps-skipped = Die Ableitung fasst mehrere Schritte zusammen. Sie wird von Hand geprüft.
ends-unfinished = Die Ableitung endet mit { $found }, worin noch ein Nichtterminal steht.
in-number = In Baum oder Ableitung { $number }: { $fault }
only-one-tree = Es gibt nur einen Baum oder eine Ableitung, für Mehrdeutigkeit braucht es aber zwei.
all-trees-right = Alle passen zur Grammatik.
words-differ = Einmal entsteht { $first } und einmal { $second }, es muss aber dasselbe Wort sein.
same-word = Es entsteht jeweils { $word }.
same-tree = Sie beschreiben denselben Ableitungsbaum.
trees-differ = Sie beschreiben verschiedene Ableitungsbäume.
ask-ambiguity = Zeigen Sie mit zwei Bäumen oder zwei Linksableitungen eines Wortes, dass die Grammatik mehrdeutig ist.
ask-ambiguous-word = Geben Sie zwei Ableitungsbäume oder zwei Linksableitungen für das Wort an.
ask-two-leftmost = Zeigen Sie mit zwei Linksableitungen eines Wortes, dass die Grammatik mehrdeutig ist.
ask-two-rightmost = Zeigen Sie mit zwei Rechtsableitungen eines Wortes, dass die Grammatik mehrdeutig ist.
tree-for-derivation = Das ist ein Baum, verlangt ist aber eine Ableitung.
not-the-word = Es entsteht { $found }, verlangt ist aber { $word }.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

grammar-is-unambiguous = die Grammatik ist LR(1) und daher nicht mehrdeutig
word-has-one-tree = das Wort hat nur einen Ableitungsbaum
no-two-trees = kein Wort bis zur Länge { $length } hat zwei Ableitungsbäume

## The headings of checks.

check-two-trees = Die Bäume oder Ableitungen stimmen
    .failed = Ein Baum oder eine Ableitung ist falsch oder fehlt
    .whether = die Bäume oder Ableitungen stimmen
check-same-word = Sie gehören zum selben Wort
    .failed = Die Bäume oder Ableitungen gehören zu verschiedenen Wörtern
    .whether = die Bäume oder Ableitungen zum selben Wort gehören
check-given-word = Sie gehören zum gegebenen Wort
    .failed = Die Bäume oder Ableitungen gehören nicht beide zum gegebenen Wort
    .whether = die Bäume oder Ableitungen zum gegebenen Wort gehören
check-different = Die Ableitungsbäume sind verschieden
    .failed = Die Ableitungsbäume sind gleich
    .whether = die Ableitungsbäume verschieden sind
