ask-choice = Was davon ist richtig?
fact-name-letters = Nennen Sie die Buchstaben aller richtigen Antworten
keyword-none = keine
option-is-wrong = Die Antwort { $option } ist nicht richtig.
right-option-missing = Eine richtige Antwort fehlt.
options-are-right = Das sind genau die richtigen Antworten.
one-option-is-right = Nur eine Antwort ist richtig, also bringt keine andere Auswahl Punkte.
no-options-found = es ist nicht klar, welche Antworten gewählt sind
    .help = schreiben Sie ihre Buchstaben in eine Zeile, etwa `a, c`, oder schreiben Sie `keine`

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

number-of-options = eine Auswahl braucht 2 bis { $most } Antworten
no-such-option = diese Antwort gibt es nicht
    .help = die Antworten heißen der Reihe nach `a` bis { $last }
option-is-ambiguous = die Antwort { $option } lässt sich mit einer anderen oder mit deren Buchstaben verwechseln
    .help = formulieren Sie sie anders, oder ändern Sie die Reihenfolge

## The headings of checks.

check-options = Ihre Auswahl stimmt
    .failed = Ihre Auswahl stimmt nicht
    .whether = Ihre Auswahl stimmt
