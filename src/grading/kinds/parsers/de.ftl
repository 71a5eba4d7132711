fact-end = Das Ende der Eingabe: { $sign }
fact-blanks = Füllen Sie nur die Zellen mit `?` aus
all-entries-right = Alle Einträge stimmen.
more-mistakes = Weitere Einträge mit einem neuen Fehler: { $count }.
inherited-entries = Einträge mit Folgefehlern, die keine Punkte kosten: { $count }.
follows-from-earlier-part = Ihre Antwort wurde mit dem verglichen, was aus Ihrer eigenen Antwort zum früheren Teil folgt.
follows-from-working = Folgefehler aus Ihren eigenen Mengen oder Zuständen zählen zusammen als ein Fehler.
earlier-part-far-off = Das folgt aus Ihrer Antwort zum früheren Teil, aber mit ihr bleibt weniger als die Hälfte der Aufgabe übrig. Die Antwort wird von Hand geprüft.
by-entries = { $right } von { $all } Einträgen zählen als richtig: { $share }. Gezählt werden alle Einträge Ihrer und der richtigen Antwort.
no-table-of-parser = es wurde keine Parsertabelle gefunden
    .help = schreiben Sie jede Tabellenzeile in eine Zeile, mit `|` zwischen den Zellen, unter eine Zeile mit den Spaltentiteln

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

table-past-limit = die Mengen oder Tabellen dieser Grammatik überschreiten eine Obergrenze: { $rules } Regeln, { $states } Zustände oder { $entries } Einträge
    .help = verwenden Sie eine kleinere Grammatik oder eine kürzere Vorausschau
parser-needs-productive = aus { $name } lässt sich kein Wort ableiten, und die LR-Zustände einer solchen Grammatik sind nicht einheitlich definiert
    .help = entfernen Sie die Regeln, in denen es vorkommt
no-such-cell = die Tabelle hat keine solche Zelle
    .help = nennen Sie Zeile und Spalte, wie in { $example }

## The headings of checks.

check-table = Die Tabelle stimmt
    .failed = Die Tabelle enthält einen Fehler
    .whether = die Tabelle stimmt
