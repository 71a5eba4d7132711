not-a-nonterminal = { $name } ist kein Nichtterminal der Grammatik
    .help = eine Zelle enthält nur Nichtterminale, wie in `{"{"}A, B{"}"}`
no-table-found = es wurde keine Tabelle für ein Wort aus { $size } Zeichen gefunden
    .help = schreiben Sie eine Zeile pro Länge, wie `{"{"}A, X{"}"} {"{"}B{"}"} {"{"}{"}"}`, jede eine Zelle kürzer als die vorige
cell-outside = ein Wort aus { $size } Zeichen hat keine solche Zelle
    .help = prüfen Sie die Indizes
other-indexing = die Zellen sind anders nummeriert als in der Aufgabe; sie wurden mit der passenden Nummerierung gelesen
doubt-indexing = die Zellen könnten anders nummeriert sein als in der Aufgabe
cell-name = [{ $first },{ $second }] (für { $letters })
cell-lacks-for-letter = In der Zelle { $cell } fehlt { $name }, das wegen { $rule } hineingehört.
cell-lacks = In der Zelle { $cell } fehlt { $name }: Die Regel { $rule } verbindet die Zellen { $left } und { $right }.
cell-has-extra-for-letter = Die Zelle { $cell } enthält { $name }, aber { $name } hat keine Regel für dieses Zeichen.
cell-has-extra = Die Zelle { $cell } enthält { $name }, aber keine Regel von { $name } passt zu einer Zerlegung dieses Teilworts in zwei Teile.
more-wrong-cells = Weitere Zellen mit einem neuen Fehler: { $count }.
inherited-cells = Zellen mit Folgefehlern, die keine Punkte kosten: { $count }.
word-is-member = Jede Zelle stimmt, Ihre Schlussfolgerung aber nicht: { $start } steht in der Zelle des ganzen Wortes, also liegt das Wort in der Sprache.
word-is-no-member = Jede Zelle stimmt, Ihre Schlussfolgerung aber nicht: { $start } fehlt in der Zelle des ganzen Wortes, also liegt das Wort nicht in der Sprache.
all-cells-right = Jede Zelle stimmt.
by-cells = { $right } von { $all } Zellen zählen als richtig: { $share }. Zellen, die in Ihrer und in der richtigen Tabelle leer sind, zählen nicht mit.
by-table-alone = Eine richtige Tabelle mit falscher Schlussfolgerung erhält { $share }.
ask-cyk = Füllen Sie die CYK-Tabelle für das Wort aus.
fact-index = Indizes einer Zelle: { $index }

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

cyk-needs-cnf = die Grammatik einer CYK-Aufgabe muss in Chomsky-Normalform sein: { $flaw }
    .help = `cfgrade normalize FILE --to cnf` gibt eine solche aus

## The headings of checks.

check-cells = Die Tabelle stimmt
    .failed = Die Tabelle oder die Schlussfolgerung ist falsch
    .whether = die Tabelle stimmt
