ask-membership = Geben Sie für jedes Wort an, ob es in der Sprache liegt.
fact-words = Wörter: { $words }
word-not-decided = Ihre Antwort sagt nichts über { $word }.
member-derived-so = Es wird so abgeleitet: { $derivation }.
more-words-wrong = Weitere Wörter mit falscher oder fehlender Antwort: { $count }.
all-words-decided = Die Antwort stimmt für jedes Wort.
only-members-listed = Sie nennen genau die Wörter, die in der Sprache liegen, sagen aber nichts zu den anderen. Ob das genügt, wird von Hand entschieden.
word-decided-twice = ein Wort bekommt ein Ja und ein Nein
    .help = behalten Sie eines von beiden
no-decisions-found = es wurde zu keinem der Wörter ein Ja oder Nein gefunden
    .help = schreiben Sie für jedes eine Zeile, etwa `ab: ja`

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

number-of-words = die Liste braucht 1 bis { $most } Wörter
word-listed-twice = dieses Wort steht schon in der Liste
    .help = entfernen Sie es

## The headings of checks.

check-decisions = Die Antwort stimmt für jedes Wort
    .failed = Für mindestens ein Wort ist die Antwort falsch oder fehlt
    .whether = die Antwort vollständig ist
