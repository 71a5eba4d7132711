no-word-lists = es wurden keine Wortlisten gefunden
    .help = schreiben Sie eine Zeile wie `in: ab, aabb` und eine wie `out: ba`
too-few-words = Es sind zu wenige verschiedene Wörter: Sie nennen { $found }, die Aufgabe verlangt { $wanted }.
enough-words = Alle Wörter stimmen. Sie nennen { $found }, die Aufgabe verlangt { $wanted }.
by-words = Richtige Wörter: { $right } von { $all }, also { $share }. Falsche Wörter über die verlangte Zahl hinaus zählen mit.
ask-words = Nennen Sie verschiedene Wörter: { $inside } in der Sprache und { $outside } außerhalb.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

too-few-words-exist = es wurden zu wenige Wörter gefunden: { $inside } in der Sprache und { $outside } außerhalb

## The headings of checks.

check-words-inside = Die Liste der Wörter in der Sprache stimmt
    .failed = Die Liste der Wörter in der Sprache ist falsch oder zu kurz
    .whether = die Liste der Wörter in der Sprache stimmt
check-words-outside = Die Liste der Wörter außerhalb der Sprache stimmt
    .failed = Die Liste der Wörter außerhalb der Sprache ist falsch oder zu kurz
    .whether = die Liste der Wörter außerhalb der Sprache stimmt
