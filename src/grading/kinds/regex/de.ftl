ask-regex = Geben Sie einen regulären Ausdruck für die Sprache an.
no-regex-found = es wurde kein regulärer Ausdruck gefunden
    .help = schreiben Sie ihn in eine eigene Zeile, mit den Zeichen des Alphabets, `|`, `*`, `ε` und Klammern
doubt-plus = `+` kann „oder“ bedeuten, oder „mindestens einmal“
