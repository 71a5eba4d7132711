ask-sets = Geben Sie für die Grammatik an: { $sets }.
sets-nullable = die nullierbaren Nichtterminale, als `nullable(U) = ja`
sets-first = die FIRST-Menge jedes Nichtterminals
sets-bodies = die FIRST-Menge jeder rechten Seite
sets-follow = die FOLLOW-Menge jedes Nichtterminals
sets-predict = die Steuermenge jeder Regel, als `PREDICT(U -> W)`
fact-lookahead = Zeichen Vorausschau: { $letters }
set-not-given = { $set } ist nicht angegeben.
set-lacks = In { $set } fehlt { $member }.
see-rule = Sehen Sie sich die Regel { $rule } an.
end-follows-start = Auf das Startsymbol folgt immer das Ende der Eingabe.
first-has-extra = { $set } enthält { $member }, aber keine Ableitung führt dorthin.
follow-has-extra = { $set } enthält { $member }, aber das steht in keiner Ableitung direkt hinter diesem Nichtterminal.
predict-has-extra = { $set } enthält { $member }, aber das kommt nie als Nächstes, wenn diese Regel angewendet wird.
wrongly-nullable = { $name } ist nicht nullierbar: Es leitet das leere Wort nicht ab.
wrongly-not-nullable = { $name } ist nullierbar.
no-sets-found = es wurde keine FIRST- oder FOLLOW-Menge gefunden
    .help = schreiben Sie jede in eine Zeile, etwa `FIRST(S) = {"{"}a, b{"}"}`
term-first = FIRST-Mengen
term-bodies = FIRST-Mengen der rechten Seiten
term-follow = FOLLOW-Mengen
term-predict = Steuermengen
