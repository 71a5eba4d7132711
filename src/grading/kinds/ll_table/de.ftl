ask-ll-table = Geben Sie die LL(1)-Tabelle der Grammatik an. Gehören mehrere Regeln in eine Zelle, tragen Sie alle ein.
ask-strong-table = Geben Sie die starke LL({ $letters })-Tabelle der Grammatik an, mit einer Zeile je Nichtterminal. Gehören mehrere Regeln in eine Zelle, tragen Sie alle ein.
cell-holds-no-rule = Die Zelle { $cell } enthält { $rule }, und das ist keine Regel der Grammatik.
rule-can-begin = In der Zelle { $cell } fehlt { $rule }: Was diese Regel ableitet, kann mit { $ahead } beginnen.
rule-can-be-followed = In der Zelle { $cell } fehlt { $rule }: Was diese Regel ableitet, kann zusammen mit dem, was auf { $head } folgt, mit { $ahead } beginnen.
rule-does-not-apply = Die Zelle { $cell } enthält { $rule }, aber diese Regel ersetzt { $head } nie, wenn als Nächstes { $ahead } kommt.
