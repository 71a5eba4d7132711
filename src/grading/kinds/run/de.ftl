not-in-automaton = der Automat hat keinen Zustand und kein Symbol { $name }
    .help = schreiben Sie Zustand, Resteingabe und Keller, wie in `(q, ab, A#)`
short-configuration = dieser Konfiguration fehlt ein Teil
    .help = schreiben Sie Zustand, Resteingabe und Keller, wie in `(q, ε, A#)`
no-run-found = es wurde kein Lauf gefunden
    .help = schreiben Sie einen wie `(q, ab, #) |- (q, b, A#)`
starts-rightly = Der Lauf beginnt mit der Startkonfiguration.
step-without-move = In Schritt { $number } führt kein Übergang von { $from } nach { $to }.
no-move-applies = Dort ist gar kein Übergang möglich.
moves-that-apply = Dort sind diese Übergänge möglich: { $moves }.
move-leads-to = { $step } führt zu { $next }
all-moves-right = Jeder Schritt folgt einem Übergang des Automaten.
ends-without-accepting = Der Lauf endet mit { $last } und akzeptiert dort nicht: { $reason }.
input-is-left = Die Eingabe ist nicht zu Ende gelesen
ends-accepting = Die letzte Konfiguration akzeptiert.
ask-run = Geben Sie einen akzeptierenden Lauf des Automaten auf dem Wort an.

## The headings of checks.

check-start = Der Lauf beginnt richtig
    .failed = Der Lauf beginnt falsch
    .whether = der Lauf richtig beginnt
check-moves = Die Schritte stimmen
    .failed = Ein Schritt stimmt nicht
    .whether = die Schritte als richtig gelten
check-accepts = Der Lauf endet in einer akzeptierenden Konfiguration
    .failed = Der Lauf endet nicht in einer akzeptierenden Konfiguration
    .whether = der Lauf in einer akzeptierenden Konfiguration endet
