ask-trace = Führen Sie den { $method }-Parser der Grammatik auf dem Wort aus, bis er akzeptiert oder einen Fehler findet.
ask-top-down = Geben Sie einen akzeptierenden Lauf des Top-down-Automaten der Grammatik auf dem Wort an.
ask-bottom-up = Geben Sie einen akzeptierenden Lauf des Shift-Reduce-Automaten der Grammatik auf dem Wort an.
row-per-step = Schreiben Sie für jeden Schritt eine Zeile mit dem Keller und dem Rest der Eingabe.
step-matches = gleicht das oberste Kellersymbol mit der Eingabe ab
step-shifts = schiebt das nächste Zeichen auf den Keller
step-expands = wendet { $rule } an
step-reduces = reduziert mit { $rule }
step-accepts = akzeptiert
step-rejects = findet einen Fehler
begins-otherwise = Der Parser beginnt mit dem Keller { $stack } und der Eingabe { $input }.
row-does-not-follow = Zeile { $number }, { $row }, folgt nicht aus der Zeile davor. Richtig wäre: Der Parser { $step }.
trace-breaks-off = Der Ablauf endet zu früh. Nach Ihrer letzten Zeile geht es so weiter: Der Parser { $step }.
rows-left-out = Alle Zeilen stimmen, aber einige Schritte sind ausgelassen. Ob das genügt, wird von Hand entschieden.
goes-on-after-error = Die Zeilen stimmen, bis der Parser einen Fehler findet, aber Ihr Ablauf geht danach weiter. Der Rest wird von Hand geprüft.
all-rows-right = Jede Zeile folgt aus der vorigen.
actions-fit = Keine Regel und kein Ergebnis, das Sie nennen, widerspricht den Zeilen.
ends-otherwise = Die Zeilen stimmen, Ihr Ergebnis aber nicht. Richtig wäre: Der Parser { $step }.
other-rule-cited = Eine Aktion nennt die Regel { $rule }, wo die Zeilen { $other } anwenden.
actions-unclear = Die Zeilen stimmen, aber die Regeln in den Aktionen passen nicht dazu. Die Antwort wird von Hand geprüft.
no-trace-found = es wurde kein Ablauf gefunden
    .help = schreiben Sie jeden Schritt in eine Zeile: den Keller, dann `|`, dann den Rest der Eingabe

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

parser-has-conflict = die { $method }-Tabelle dieser Grammatik hat einen Konflikt in { $cell }, also ist der Ablauf nicht eindeutig
    .help = ändern Sie die Grammatik oder `method`; `cfgrade inspect --parser` zeigt die Tabelle
too-many-runs = dieses Wort hat mehr als { $most } Ableitungsbäume
    .help = verwenden Sie ein kürzeres Wort oder eine weniger mehrdeutige Grammatik
trace-too-long = der Ablauf für dieses Wort ist zu lang, um ihn aufzuschreiben
    .help = verwenden Sie ein kürzeres Wort

## The headings of checks.

check-trace = Die Schritte des Parsers stimmen
    .failed = Ein Schritt des Parsers ist falsch oder fehlt
    .whether = die Schritte des Parsers richtig und vollständig sind
check-actions = Keine Aktion widerspricht den Schritten
    .failed = Eine Aktion oder das Ergebnis ist falsch
    .whether = die Aktionen stimmen
