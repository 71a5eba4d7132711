no-word-lists = es wurden keine Wortlisten gefunden
    .help = schreiben Sie eine Zeile wie `in: ab, aabb` und eine wie `out: ba`
too-few-words = Verschiedene Wörter: { $found }, verlangt waren aber { $wanted }.
enough-words = Alle stimmen. Verschiedene Wörter: { $found }, verlangt waren { $wanted }.
by-words = Gewertete Wörter: { $right } von { $all }, die verlangt oder zusätzlich falsch genannt waren: { $share }.
ask-words = Nennen Sie verschiedene Wörter: { $inside } in der Sprache und { $outside } außerhalb.
