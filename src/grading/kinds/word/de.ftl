ask-word = Nennen Sie ein Wort der Sprache.
ask-word-apart = Nennen Sie ein Wort, das in genau einer der beiden Sprachen liegt, in dieser oder in { $other }.
with-length = Seine Länge muss { $length } sein.
as-short-as-possible = Es muss so kurz wie möglich sein.
in-just-one = Genau eine der beiden Sprachen enthält { $word }.
word-in-both = Beide Sprachen enthalten { $word }.
word-in-neither = Keine der beiden Sprachen enthält { $word }.
shorter-one-exists = Es gibt ein kürzeres Wort mit dieser Eigenschaft.
none-is-shorter = Kein kürzeres Wort hat diese Eigenschaft.
shortest-not-known = Ob ein kürzeres Wort diese Eigenschaft hat, ließ sich nicht ermitteln.
has-other-length = Das Wort hat die Länge { $length }, verlangt ist aber { $wanted }.
has-the-length = Das Wort hat die verlangte Länge.
by-property = Ein Wort mit der Eigenschaft, aber von anderer Länge, bringt { $share }.
no-word-found = es wurde kein Wort über dem Alphabet gefunden
    .help = schreiben Sie es in eine eigene Zeile
several-words = hier stehen mehrere Wörter, gefragt ist eines
    .help = behalten Sie eines

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

shortest-or-length = `shortest` und `length` schließen sich aus
    .help = lassen Sie eines von beiden weg
no-such-word = es wurde kein Wort mit dieser Eigenschaft gefunden

## The headings of checks.

check-word = Das Wort hat die verlangte Eigenschaft
    .failed = Das Wort hat nicht die verlangte Eigenschaft
    .whether = das Wort die verlangte Eigenschaft hat
check-length = Das Wort hat die verlangte Länge
    .failed = Das Wort hat nicht die verlangte Länge
    .whether = das Wort die verlangte Länge hat
