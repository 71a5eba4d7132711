no-split-found = es wurde keine Zerlegung in fünf Teile gefunden
    .help = schreiben Sie eine wie `u = a; v = a; w = ε; x = b; y = b`
split-is-open = die Werte der Exponenten lassen sich nicht eindeutig aus dem Wort bestimmen
    .help = schreiben Sie die Exponenten als Zahlen
parts-differ = Die Teile ergeben zusammen { $found }, gesucht ist aber { $word }.
parts-spell = Die Teile ergeben zusammen { $word }.
nothing-pumped = { $names } ist leer, also wird nichts gepumpt.
middle-too-long = { $names } hat { $length } Zeichen, die Pumping-Zahl ist aber { $most }.
lengths-fit = { $pumped } ist nicht leer, und { $middle } hat höchstens { $most } Zeichen.
pumps-out = Pumpen mit i = { $times } ergibt { $word }, das nicht zur Sprache gehört.
pumps-up-to = Das gepumpte Wort gehört für jedes i von 0 bis { $last } zur Sprache.
ask-split = Zerlegen Sie das Wort so in u, v, w, x und y, wie es das Pumping-Lemma verlangt.
fact-pumping-length = Pumping-Zahl: { $length }

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

no-split-pumps = mit dieser Pumping-Zahl lässt sich keine Zerlegung des Wortes pumpen

## The headings of checks.

check-parts = Die Teile ergeben das gegebene Wort
    .failed = Die Teile ergeben nicht das gegebene Wort
    .whether = die Teile das gegebene Wort ergeben
check-lengths = Die Teile erfüllen die Längenbedingungen
    .failed = Die Teile verletzen eine Längenbedingung
    .whether = die Teile die Längenbedingungen erfüllen
check-pumps = Die Zerlegung lässt sich pumpen, soweit getestet
    .failed = Die Zerlegung lässt sich nicht pumpen
    .whether = sich die Zerlegung pumpen lässt
