no-symbol-set = es wurde keine Menge von Nichtterminalen gefunden
    .help = schreiben Sie eine wie `{"{"}S, A{"}"}`, oder `{"{"}{"}"}` für die leere Menge
extra-symbol = Ihre Menge enthält ein Symbol zu viel: { $reason }.
missing-symbol = In Ihrer Menge fehlt ein Symbol: { $reason }.
and-others = Weitere Symbole mit diesem Fehler: { $count }.
no-extra-symbol = Jedes Symbol Ihrer Menge gehört hinein.
no-missing-symbol = Es fehlt kein Symbol.
is-nullable = aus { $name } lässt sich ε ableiten, denn das gilt für die ganze rechte Seite von { $rule }
is-not-nullable = aus { $name } lässt sich ε nicht ableiten, denn jede seiner rechten Seiten enthält ein Symbol, das nicht nullierbar ist
is-productive = aus { $name } lässt sich ein Wort ableiten, denn das gilt für die ganze rechte Seite von { $rule }
is-the-start = { $name } ist das Startsymbol und wird immer erreicht
is-reachable = { $name } wird über { $rule } erreicht
only-beside-unproductive = { $name } wird nur über Regeln erreicht, in denen ein Nichtterminal steht, aus dem sich kein Wort ableiten lässt
is-useful = { $name } kommt in der Ableitung eines Wortes vor
by-symbols = Als richtig zählende Symbole: { $right } (die richtig genannten oder die richtig weggelassenen, je nachdem, welche weniger sind). Fehler: { $wrong }. { $right } / ({ $right } + { $wrong }) = { $share }.
ask-symbols = Welche Nichtterminale der Grammatik sind { $property }?

## The headings of checks.

check-extra-symbols = Die Menge enthält keine überzähligen Symbole
    .failed = Die Menge enthält überzählige Symbole
    .whether = die Menge überzählige Symbole enthält
check-missing-symbols = Es fehlt kein Symbol
    .failed = Es fehlen Symbole
    .whether = Symbole fehlen
