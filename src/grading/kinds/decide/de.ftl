ask-context-free = Ist die Sprache kontextfrei?
ask-regular = Ist die Sprache regulär?
ask-ambiguous = Ist die Grammatik mehrdeutig?
ask-member = Liegt das Wort in der Sprache?
ask-empty = Ist die Sprache leer?
ask-finite = Ist die Sprache endlich?
ask-class = Ist die Grammatik { $method }?
fact-yes-or-no = Schreiben Sie `ja` oder `nein` und darunter Ihren Nachweis
evidence-context-free = Für Ja eine Grammatik oder einen Kellerautomaten; für Nein ein Wort in Abhängigkeit von der Pumping-Zahl n, das sich nicht pumpen lässt
evidence-regular = Für Ja einen endlichen Automaten oder einen regulären Ausdruck; für Nein ein Wort in Abhängigkeit von der Pumping-Zahl n, das sich nicht pumpen lässt
evidence-ambiguous = Für Ja zwei Bäume eines Wortes; für Nein eine Parsertabelle ohne Konflikte oder eine Begründung
evidence-member = Für Ja eine Ableitung, einen Baum oder einen Lauf; für Nein eine CYK-Tabelle oder eine Begründung
evidence-empty = Für Ja die produktiven Nichtterminale; für Nein ein Wort der Sprache
evidence-finite = Für Ja die Menge aller ihrer Wörter; für Nein eine Ableitung, in der ein Nichtterminal wiederkehrt, oder ein Wort mit einem Exponenten n
evidence-top-down = Für Ja die Tabelle; für Nein eine Vorausschau und zwei Regeln dazu, etwa `bei x: U -> x; U -> x W`
evidence-bottom-up = Für Ja die Tabelle; für Nein eine Vorausschau und zwei Items eines Zustands dazu, etwa `bei x: U -> W .; U -> W . x`
answer-is-yes = Die richtige Antwort ist Ja.
answer-is-no = Die richtige Antwort ist Nein.
decision-not-known = Ohne gültigen Nachweis kann cfgrade nicht feststellen, ob das stimmt.
evidence-missing = Es ist kein Nachweis angegeben.
evidence-not-checked = cfgrade kann einen Nachweis dieser Art nicht prüfen. Er wird von Hand geprüft.
prose-needs-person = Ihre Begründung dazu wird von Hand geprüft.
grammar-not-one-sided = Die Grammatik ist weder rechts- noch linkslinear und zeigt daher nicht, dass die Sprache regulär ist.
is-conflict = Der Parser kann sich zwischen diesen Möglichkeiten nicht entscheiden: { $choices }.
is-no-conflict = Diese stehen nicht im Konflikt, oder nicht bei dieser Vorausschau: { $choices }.
comes-back = Aus { $name } lässt sich wieder { $name } mit weiteren Zeichen ableiten, und es kommt in der Ableitung eines Wortes vor.
words-grow = Für die Exponenten von { $first } bis { $last } werden diese Wörter länger und liegen alle in der Sprache.
by-decision = Die richtige Entscheidung ohne Nachweis erhält { $share }.
by-evidence = Die richtige Entscheidung erhält { $decision }, ein fehlerhafter Nachweis bis zu { $most } zusätzlich: { $decision } + { $own } × { $most } = { $share }.
no-decision-found = es wurde kein klares Ja oder Nein gefunden
    .help = schreiben Sie `ja` oder `nein` in die erste Zeile

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

word-needs-member = nur die Frage `member` bezieht sich auf ein Wort
    .help = entfernen Sie `word`
holds-is-wrong = die Antwort auf diese Frage ist { $answer }
    .help = korrigieren Sie `[target]`, oder entfernen Sie `holds`

## The headings of checks.

check-decision = Ihre Entscheidung ist richtig
    .failed = Ihre Entscheidung ist falsch
    .whether = Ihre Entscheidung richtig ist
check-evidence = Im Nachweis wurde kein Fehler gefunden
    .failed = Der Nachweis ist falsch oder fehlt
    .whether = der Nachweis genügt
