ask-subset = Machen Sie den Automaten mit der Potenzmengenkonstruktion deterministisch.
ask-product = Geben Sie den Produktautomaten der beiden Automaten an.
ask-minimal = Geben Sie den minimalen deterministischen endlichen Automaten an.
ask-construction = Wandeln Sie dies mit der Konstruktion der Vorlesung in { $result } um.
ask-closure = Führen Sie die Konstruktion der Vorlesung für { $result } aus.
a-grammar = eine Grammatik
a-pda = einen Kellerautomaten
a-pda-by-state = einen Kellerautomaten mit Akzeptanz durch Endzustand
a-pda-by-stack = einen Kellerautomaten mit Akzeptanz durch leeren Keller
a-dpda = einen deterministischen Kellerautomaten, der jede Eingabe zu Ende liest,
an-nfa = einen endlichen Automaten
a-right-linear = eine rechtslineare Grammatik
a-left-linear = eine linkslineare Grammatik
the-union = die Vereinigung
the-concatenation = die Konkatenation
the-star = den Kleene-Stern
the-reversal = die Spiegelung
the-complement = das Komplement
is-the-result = Bis auf die Namen ist dies das Ergebnis der Konstruktion.
result-not-known = Die Sprache stimmt, aber keine Variante der Konstruktion, die cfgrade kennt, hat dieses Ergebnis. Die Antwort wird von Hand geprüft.
result-not-deterministic = Die Sprache stimmt, aber die Konstruktion ergibt einen deterministischen endlichen Automaten, und dies ist keiner.
state-stands-for-two = Die Sprache stimmt, aber Ihr Zustand { $state } steht sowohl für { $first } als auch für { $second }. In der Konstruktion sind das verschiedene Zustände.
two-states-stand-for-one = Die Sprache stimmt, aber Ihre Zustände { $first } und { $second } stehen beide für { $state }. In der Konstruktion ist das ein einziger Zustand.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

nothing-to-construct-from = die Konstruktion { $method } lässt sich auf keine der gegebenen Beschreibungen anwenden
    .help = diese Methode braucht eine andere Art von Beschreibung; das Handbuch nennt sie
needs-languages = diese Konstruktion braucht { $count } der Tabellen unter `[languages]`
    .help = beschreiben Sie dort jede Sprache, und verknüpfen Sie sie in `[target]`, etwa mit `combine = "union(A, B)"`
result-too-large = das Ergebnis dieser Konstruktion hat mehr als die erlaubten { $most } Regeln oder Übergänge
    .help = gehen Sie von etwas Kleinerem aus
result-is-not-target = diese Konstruktion ergibt nicht die Zielsprache
    .help = nennen Sie in `combine` dieselbe Operation auf denselben Sprachen
accepts-so-already = der Automat akzeptiert schon auf diese Art
    .help = tauschen Sie `final-state` und `empty-stack`

## The headings of checks.

check-construction = Die Antwort folgt der Konstruktion
    .failed = Die Antwort folgt nicht der Konstruktion
    .whether = die Antwort der Konstruktion folgt
