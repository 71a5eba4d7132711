step-name = Schritt { $number }, von { $from } nach { $to },
step-without-rule = { $step } bräuchte die Regel { $rule }, die es in der Grammatik nicht gibt. Jeder Schritt muss genau eine Regel anwenden.
step-does-more = { $step } ändert mehr als ein Nichtterminal. Jeder Schritt muss genau eine Regel anwenden.
not-leftmost = { $step } ersetzt nicht das am weitesten links stehende Nichtterminal { $name }.
not-rightmost = { $step } ersetzt nicht das am weitesten rechts stehende Nichtterminal { $name }.
all-steps-right = Jeder Schritt wendet eine Regel an.
steps-in-order = Jeder Schritt ersetzt das Nichtterminal, das an der Reihe ist.
ends-elsewhere = Die Ableitung endet mit { $found }, gesucht ist aber { $word }.
ends-in = Am Ende der Ableitung steht { $word }.
by-order = Eine Ableitung, an der nur die Reihenfolge falsch ist, erhält { $share }.
ask-derivation = Geben Sie eine Ableitung des Wortes an.
ask-leftmost = Geben Sie eine Linksableitung des Wortes an.
ask-rightmost = Geben Sie eine Rechtsableitung des Wortes an.

## The headings of checks.

check-steps = Die Schritte stimmen
    .failed = Ein Schritt stimmt nicht
    .whether = die Schritte als richtig gelten
check-end = Die Ableitung endet mit dem gegebenen Wort
    .failed = Die Ableitung endet nicht mit dem gegebenen Wort
    .whether = die Ableitung mit dem gegebenen Wort endet
check-order = Die Schritte haben die verlangte Reihenfolge
    .failed = Die Schritte haben nicht die verlangte Reihenfolge
    .whether = die Schritte die verlangte Reihenfolge haben
