ask-sets = Geben Sie für die Grammatik an: { $sets }.
sets-nullable = die nullierbaren Nichtterminale, als `nullable(U) = ja`
sets-first = die FIRST-Menge jedes Nichtterminals
sets-bodies = die FIRST-Menge jeder rechten Seite
sets-follow = die FOLLOW-Menge jedes Nichtterminals
sets-predict = die Steuermenge jeder Regel, als `PREDICT(U -> W)`
fact-lookahead = Länge der Vorausschau: { $letters }
set-not-given = { $set } ist nicht angegeben.
set-lacks = In { $set } fehlt { $member }.
see-rule = Sehen Sie sich die Regel { $rule } an.
end-follows-start = Auf das Startsymbol folgt immer das Ende der Eingabe.
first-has-extra = { $set } enthält { $member }, aber keine Ableitung ergibt das.
follow-has-extra = { $set } enthält { $member }, aber das steht in keiner Ableitung direkt hinter diesem Nichtterminal.
predict-has-extra = { $set } enthält { $member }, aber das kommt nie als Nächstes, wenn diese Regel angewendet wird.
wrongly-nullable = { $name } ist nicht nullierbar: Es leitet das leere Wort nicht ab.
wrongly-not-nullable = { $name } ist nullierbar.
no-sets-found = es wurde keine FIRST- oder FOLLOW-Menge gefunden
    .help = schreiben Sie jede in eine Zeile, etwa `FIRST(S) = {"{"}a, b{"}"}`

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

no-sets-asked = es wird nach keiner Menge gefragt
    .help = ohne `sets` wird nach FIRST und FOLLOW gefragt

## The headings of checks.

check-nullable = Die nullierbaren Nichtterminale stimmen
    .failed = Bei den nullierbaren Nichtterminalen gibt es einen Fehler
    .whether = die nullierbaren Nichtterminale stimmen
check-first = Die FIRST-Mengen stimmen
    .failed = Eine FIRST-Menge ist falsch oder fehlt
    .whether = die FIRST-Mengen stimmen
check-bodies = Die FIRST-Mengen der rechten Seiten stimmen
    .failed = Die FIRST-Menge einer rechten Seite ist falsch oder fehlt
    .whether = die FIRST-Mengen der rechten Seiten stimmen
check-follow = Die FOLLOW-Mengen stimmen
    .failed = Eine FOLLOW-Menge ist falsch oder fehlt
    .whether = die FOLLOW-Mengen stimmen
check-predict = Die Steuermengen stimmen
    .failed = Eine Steuermenge ist falsch oder fehlt
    .whether = die Steuermengen stimmen
