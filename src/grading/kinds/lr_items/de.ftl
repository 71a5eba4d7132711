ask-items = Geben Sie alle { $method }-Itemmengen der Grammatik an, jede mit ihrer Hülle. Die Nummerierung ist Ihnen überlassen.
lookaheads-after-comma = Schreiben Sie die Vorausschau eines Items hinter ein Komma.
start-state-missing = Der Startzustand fehlt: die Hülle des Items mit dem Punkt vor dem Startsymbol.
state-missing = Es fehlt der Zustand, in den { $state } mit { $symbol } führt.
state-extra = Keine Folge von Symbolen führt in den Zustand { $state }.
state-repeated = { $state } hat dieselben Items wie { $other }, also sind beide ein Zustand.
item-of-no-rule = { $state } enthält { $item }, aber die Grammatik hat keine solche Regel.
kernel-lacks = In { $state } fehlt { $item }: Der Vorgängerzustand enthält dieses Item mit dem Punkt ein Symbol weiter links.
closure-lacks = In { $state } fehlt { $item }: Ein Punkt steht vor { $head }, also enthält die Hülle alle Regeln von { $head }.
item-extra = { $state } enthält { $item }, aber weder der Übergang dorthin noch die Hülle ergibt das.
lookahead-lacking = In { $state } fehlt dem Item { $item } die Vorausschau { $ahead }.
lookahead-extra = In { $state } hat das Item { $item } die Vorausschau { $ahead }, die dort nicht folgen kann.
transition-wrong = { $state } führt mit { $symbol } nicht nach { $other }.
no-transitions-given = Es sind keine Übergänge angegeben. Sie ergeben sich aus den Itemmengen.
only-kernels = Die Kerne stimmen, aber die Hüllen sind weggelassen. Ob das genügt, wird von Hand entschieden.
no-start-rule = Die Itemmengen sind ohne zusätzliche Startregel gebildet. Sie werden von Hand geprüft.
states-not-merged = Manche Zustände unterscheiden sich nur in der Vorausschau. Ob Sie sie später zusammenlegen, wird von Hand geprüft.
no-items-found = es wurden keine Itemmengen gefunden
    .help = schreiben Sie den Namen eines Zustands, etwa `I0:`, und darunter jedes Item in eine Zeile, etwa `S -> a . S b`
some-transitions-missing = Die angegebenen Übergänge stimmen, aber einige fehlen. Ob das genügt, wird von Hand entschieden.

## The headings of checks.

check-item-sets = Die Itemmengen stimmen
    .failed = Eine Itemmenge ist falsch oder fehlt
    .whether = die Itemmengen als richtig gelten
check-transitions = Kein Übergang ist falsch
    .failed = Ein Übergang ist falsch
    .whether = die Übergänge als richtig gelten
