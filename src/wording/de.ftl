### Deutsch.

## Remarks on how a file was read. They are worded like a compiler's.

file-too-large = die Datei ist größer als die Obergrenze von { $limit } MiB
    .help = geben Sie nur die Antwort ab, als reinen Text
text-too-large = die Datei enthält mehr als die erlaubten { $limit } MiB Text
    .help = geben Sie nur die Antwort ab
unpacks-too-large = die Datei ist entpackt größer als die Obergrenze von { $limit } MiB
    .help = geben Sie nur die Antwort ab, als reinen Text
too-many-entries = das Archiv enthält mehr als die erlaubten { $limit } Einträge
    .help = packen Sie nur die Antworten ein
nested-too-deep = das ist tiefer verschachtelt als die erlaubten { $limit } Ebenen
    .help = schreiben Sie es ohne die Verschachtelung
too-many = es sind höchstens { $limit } erlaubt
    .help = suchen Sie eine kleinere Antwort
broken-file = diese Datei ({ $format }) ist beschädigt: { $cause }
    .help = speichern Sie sie neu, oder geben Sie reinen Text ab
not-text = diese Datei ist kein Text
    .help = geben Sie reinen Text, Markdown, LaTeX, HTML, .docx, .odt, .rtf oder eine JFLAP-Datei ab
empty-file = die Datei ist leer
    .help = prüfen Sie, ob sie vor der Abgabe gespeichert wurde
needs-eyes = das ist { $format } und kann nur von einem Menschen gelesen werden
    .help = Text wird sofort bewertet
built-without-pdf = das ist ein PDF, und diese Ausgabe von cfgrade kann keine lesen; ein Mensch muss es ansehen
    .help = geben Sie auch den Quelltext ab, oder verwenden Sie eine Ausgabe mit dem Feature `pdf`
a-picture = ein Bild
a-pdf-without-text = ein PDF ohne brauchbaren Text
an-unsupported-document = ein Dokument oder Archiv unbekannter Art
guessed-encoding = die Datei ist nicht in UTF-8; sie wurde als { $encoding } gelesen
dropped-control-characters = unsichtbare Steuerzeichen wurden ignoriert
skipped-line = diese Zeile wurde als Fließtext übersprungen
skipped-lines = { $number } weitere Zeilen wurden als Fließtext übersprungen
skipped-remark = { $text } wurde als Bemerkung übersprungen
stack-left-alone = eine Beschriftung ohne Kellersymbole lässt den Keller unverändert
skipped-derivation = diese Zeile wurde als Ableitung übersprungen
read-as-empty-word = { $spelling } wurde als das leere Wort ε gelesen
unknown-command = { $command } ist kein LaTeX-Befehl, den cfgrade kennt
    .help = tippen Sie das Zeichen selbst, oder definieren Sie den Befehl in dieser Datei mit \newcommand
unclosed-quote = dieses Anführungszeichen wird nicht geschlossen
    .help = schließen Sie es in derselben Zeile, wie in "a"
strange-character = das Zeichen U+{ $code } kann nicht Teil einer Antwort sein
    .help = löschen Sie es, und tippen Sie die Zeile neu
foreign-letter = { $name } gehört nicht zum Alphabet {"{"}{ $alphabet }{"}"}
did-you-mean = meinten Sie { $name }?
more-problems = { $number } weitere Hinweise werden nicht gezeigt
expected-grammar = das ist ein Automat, aber hier wird eine Grammatik gebraucht
    .help = schreiben Sie Regeln wie `S -> a S b | ε`
expected-automaton = das ist eine Grammatik, aber hier wird ein Automat gebraucht
    .help = schreiben Sie Übergänge wie `q, a, Z -> p, A Z`
no-rules-found = es wurde keine Grammatikregel gefunden
    .help = schreiben Sie eine Regel pro Zeile, etwa `S -> a S b | ε`
missing-arrow = das sieht aus wie eine Regel, hat aber keinen Pfeil
    .help = schreiben Sie das Nichtterminal, dann `->`, dann die Alternativen
missing-head = vor diesem Pfeil steht kein Nichtterminal
    .help = beginnen Sie die Regel mit einem, wie in `S -> a`
several-arrows = diese Regel hat mehr als einen Pfeil
    .help = trennen Sie Alternativen mit `|` und Regeln mit einem Zeilenumbruch
not-context-free = die linke Seite { $head } hat mehrere Symbole, also ist die Grammatik nicht kontextfrei
    .help = vor jeden Pfeil gehört genau ein Nichtterminal
undefined-nonterminal = das Nichtterminal { $name } hat keine Regeln
    .help = ergänzen Sie eine Regel, oder prüfen Sie die Schreibweise
head-is-letter = { $name } gehört zum Alphabet, hat aber Regeln und wurde daher als Nichtterminal gelesen
    .help = benennen Sie das Nichtterminal um, oder setzen Sie das Terminal in Anführungszeichen
assumed-start = als Startsymbol wurde { $name } angenommen
    .help = eine Zeile wie `start: S` wählt ein anderes
start-without-rules = das Startsymbol { $name } hat keine Regeln
read-as-arrow = { $arrow } wurde als Regelpfeil gelesen
read-as-alternatives = { $mark } wurde als Trennzeichen zwischen Alternativen gelesen
read-as-sequence = { $mark } wurde als Trennzeichen zwischen den Symbolen einer Alternative gelesen
repetition-not-allowed = die Aufgabe verlangt Regeln statt eines regulären Ausdrucks, also wiederholt { $sign } hier nichts
read-as-ebnf = { $marks } wurde als EBNF gelesen und durch Hilfsregeln ersetzt
read-as-alias = { $typed } wurde als { $name } gelesen
read-as-continuation = diese Zeile wurde als Teil der Regel darüber gelesen
read-rule-in-prose = { $rule } wurde als Regel gelesen, obwohl es in einem Satz steht
skipped-rule-in-prose = { $rule } wurde übersprungen, weil es abseits der Regeln steht
dropped-terminator = { $mark } am Ende einer Regel wurde als Satzzeichen gelesen
empty-set-body = `∅` wurde als gar keine Alternative gelesen
    .help = schreiben Sie `ε` für das leere Wort
cut-into-characters = { $chunk } wurde als ein Terminal pro Zeichen gelesen
    .help = in Anführungszeichen ist es ein einziges Terminal
doubt-cut = { $chunk } lässt sich auf mehrere Arten in Symbole zerlegen
doubt-empty-word = { $symbol } könnte für das leere Wort stehen
doubt-start = das Startsymbol könnte { $name } sein
doubt-rule = { $text } gehört vielleicht zur Grammatik, vielleicht auch nicht
doubt-remark = { $text } könnte eine Bemerkung sein
doubt-punctuation = { $mark } könnte anders gemeint sein
doubt-acceptance = die Datei sagt nicht, wie der Automat akzeptiert
no-moves-found = es wurde kein Übergang eines Automaten gefunden
    .help = schreiben Sie einen Übergang pro Zeile, etwa `q, a, Z -> p, A Z`
malformed-move = das sieht aus wie ein Übergang, ließ sich aber nicht lesen
    .help = schreiben Sie Zustand, Eingabe, Kellersymbol, dann `->`, Zustand, Kellerwort, wie in `q, a, Z -> p, A Z`
mixed-moves = diesem Übergang fehlen die Angaben zum Keller, die die anderen haben
    .help = schreiben Sie alle fünf Felder, mit `ε` für nichts, wie in `q, a, ε -> p, ε`
unclear-columns = es ist nicht klar, welches Feld dieser Übergänge was bedeutet
    .help = schreiben Sie Übergänge als `q, a, Z -> p, A Z`, oder ergänzen Sie eine Kopfzeile wie `from, read, pop, to, push`
assumed-columns = die Felder der Übergänge wurden gelesen als: { $order }
no-final-states = die Datei nennt keine Endzustände, und der Automat kann nicht mit leerem Keller akzeptieren
    .help = ergänzen Sie eine Zeile wie `accept: f`
unclear-initial-stack = die Datei sagt nicht, was anfangs im Keller liegt
    .help = ergänzen Sie eine Zeile wie `stack: Z` oder `stack: ε`
empty-declaration = diese Zeile legt nichts fest
    .help = schreiben Sie den Wert hinter den Doppelpunkt, wie in `start: q`
conflicting-declaration = das widerspricht einer früheren Zeile
    .help = löschen Sie eine der beiden
assumed-start-state = als Startzustand wurde { $name } angenommen
    .help = eine Zeile wie `start: q` wählt einen anderen
assumed-initial-stack = als anfänglicher Kellerinhalt wurde { $stack } angenommen
    .help = eine Zeile wie `stack: Z` ändert das
assumed-final-states = als Endzustände wurden { $names } angenommen
    .help = eine Zeile wie `accept: f` ändert das
assumed-acceptance = es wurde angenommen, dass der Automat durch { $mode } akzeptiert
unused-state = der Zustand { $name } kommt in keinem Übergang vor
never-pushed = { $name } wird hier entfernt, liegt aber nie im Keller
by-final-state = Endzustand
by-empty-stack = leeren Keller
by-both = Endzustand und leeren Keller
jflap-other-type = diese JFLAP-Datei hat den Typ { $kind }
    .help = geben Sie eine Grammatik, einen Kellerautomaten oder einen endlichen Automaten ab
jflap-no-initial-state = kein Zustand ist als Startzustand markiert
    .help = klicken Sie in JFLAP mit rechts auf einen Zustand und wählen Sie Initial
jflap-unknown-state = ein Übergang verweist auf die Zustandsnummer { $id }, die es nicht gibt
    .help = öffnen Sie die Datei in JFLAP und speichern Sie sie neu
jflap-repeated-state = zwei Zustände haben die Nummer { $id }
    .help = öffnen Sie die Datei in JFLAP und speichern Sie sie neu
jflap-typed-empty-word = JFLAP hält ein getipptes { $symbol } für ein gewöhnliches Zeichen; hier wurde es als leeres Wort gelesen
    .help = lassen Sie das Feld in JFLAP stattdessen leer
jflap-typed-bar = JFLAP hält `|` für ein gewöhnliches Zeichen; hier wurde es als Trennzeichen zwischen Alternativen gelesen
    .help = nehmen Sie in JFLAP eine Zeile pro Alternative
jflap-typed-comma = JFLAP hält `,` für ein gewöhnliches Zeichen; hier wurde es als Trennzeichen gelesen
    .help = zeichnen Sie in JFLAP einen Übergang pro Zeichen
jflap-literal-comma = JFLAP hält `,` für ein gewöhnliches Zeichen, also wird hier eine Zeichenkette gelesen, keine Auswahl
    .help = zeichnen Sie in JFLAP einen Übergang pro Zeichen
jflap-unrestricted = die linke Seite { $head } ist nicht eine einzelne Variable, also ist die Grammatik nicht kontextfrei
    .help = in JFLAP ist jedes Zeichen ein Symbol; auf jede linke Seite gehört ein Großbuchstabe
jflap-start = die Datei speichert keine Startvariable; es wurde { $name } angenommen
jflap-blanks = JFLAP hält Leerzeichen für gewöhnliche Zeichen; hier wurden sie ignoriert
jflap-wrong-bottom = hier wird { $typed } entfernt, aber JFLAPs Keller enthält anfangs nur ein großes `Z`, also greift dieser Übergang nie
    .help = schreiben Sie stattdessen `Z`
jflap-pda-as-fa = das sieht aus wie ein Kellerautomat, der im Editor für endliche Automaten gezeichnet wurde
    .help = wählen Sie in JFLAP für die neue Datei Pushdown Automaton
doubt-bottom = { $typed } könnte für das Kellerbodensymbol `Z` stehen
error-label = Fehler
warning-label = Warnung
note-label = Anmerkung
help-label = Hilfe
no-set-found = es wurde keine Menge gefunden
    .help = schreiben Sie eine wie `{"{"} a^n b^m | n < m {"}"}`
beyond-notation = cfgrade versteht { $text } an dieser Stelle nicht
    .help = es kennt Bedingungen wie `n >= 1`, `i != j or j = k`, `#a(w) = 2 * #b(w)`, `|w| % 2 = 0`, `w = w^R` und `x in {"{"}a,b{"}"}*`
not-in-regex = { $text } kann hier in einem regulären Ausdruck nicht stehen
    .help = verwenden Sie Zeichen des Alphabets, `ε`, `|`, `*` und Klammern; ein Zeichen, das auch ein Operator ist, gehört in Anführungszeichen
ends-too-early = das endet zu früh
    .help = prüfen Sie, ob jede Klammer geschlossen wird
expression-too-large = dieser Ausdruck ist zu groß oder zu tief verschachtelt
    .help = suchen Sie einen kürzeren
unbound-variable = es ist nicht klar, worüber { $name } läuft, denn nur die Bedingung erwähnt es
    .help = verwenden Sie es vor dem Strich, oder legen Sie es mit einer Gleichung fest
scope-is-unclear = es ist nicht klar, ob der Bereich in { $text } für alle Alternativen gilt
    .help = setzen Sie Klammern
variable-is-shared = eine Menge in einer Bedingung kann { $name } aus der umgebenden Menge nicht verwenden
    .help = geben Sie jeder eigene Variablen, oder schreiben Sie eine Gleichung wie `w = a^n b^n`
unexplained-name = nichts sagt hier, wofür { $name } steht
    .help = schreiben Sie `w^R` für ein Wort rückwärts; nehmen Sie für ein neues Wort einen einfachen Kleinbuchstaben; schreiben Sie eine andere Sprache in Klammern aus
assumed-alphabet = als Alphabet wurde { $letters } angenommen
    .help = --alphabet ändert das
doubt-naturals = ℕ könnte bei 0 oder bei 1 beginnen
no-word-family = es wurde kein Wort in Abhängigkeit von der Pumping-Zahl gefunden
    .help = schreiben Sie eines wie `a^n b^(2n)`, mit der Pumping-Zahl als einziger Variable
doubt-which-answer = die Datei enthält mehreres, was die Antwort sein könnte
took-last-answer = die Datei enthält mehrere Antworten; die letzte wurde bewertet
not-a-symbol = { $name } ist kein Symbol der Grammatik
    .help = prüfen Sie die Schreibweise, und setzen Sie Bemerkungen hinter `//`
letter-with-children = nur ein Nichtterminal kann Kinder haben
no-derivation-found = es wurde keine Ableitung gefunden
    .help = schreiben Sie eine wie `S => aSb => ab`
no-tree-found = es wurde kein Baum gefunden
    .help = schreiben Sie einen wie `S(a, S(ε), b)`
no-origins-found = es wurde kein Baum und keine Ableitung gefunden
    .help = schreiben Sie zwei Bäume wie `S(a, S(ε), b)` oder zwei Linksableitungen, je eine pro Zeile
doubt-top-of-stack = das oberste Kellersymbol könnte rechts stehen
doubt-top-on-the-left = das oberste Kellersymbol könnte links stehen
doubt-first-stack = der Keller könnte anders beginnen als in der Vorlesung
doubt-label-order = die Teile jeder Beschriftung könnten in anderer Reihenfolge stehen
doubt-start-state = der Startzustand könnte { $name } sein
spelled-out = { $text } wurde ausgeschrieben
beyond-schema = diese Zeile steht für eine Zeile pro Element von { $domain }, und die kann cfgrade nicht aufzählen
    .help = zählen Sie die Elemente auf, wie in `für X ∈ {"{"}A, Z{"}"}`
doubt-final = { $name } könnte auch als Endzustand gemeint sein
doubt-spelling = { $name } könnte derselbe Zustand sein wie { $other }
doubt-declaration = { $text } ist vielleicht anders gemeint, denn kein Übergang passt dazu
top-on-the-right = das oberste Kellersymbol wurde rechts angenommen
a-link = ein Link auf eine Webseite

## Where an answer stands in a whole hand-in, and what is in doubt about it.

line-number = Zeile { $number }
line-numbers = Zeilen { $first }–{ $last }
page-number = Seite { $number }
page-numbers = Seiten { $first }–{ $last }
paragraph-number = Absatz { $number }
paragraph-numbers = Absätze { $first }–{ $last }
found-in = Gefunden in { $place }
too-many-includes = das Dokument bindet mehr als die erlaubten { $limit } Dateien ein
missing-include = die Datei { $file } wird eingebunden, wurde aber nicht abgegeben
includes-itself = die Datei { $file } bindet sich selbst ein
endless-macro = ein Makro oder eine Funktion endet nicht nach den erlaubten { $limit } Schritten
never-closed = eine Klammer, Formel oder Umgebung wird nie geschlossen
too-many-pages = das PDF hat mehr als die erlaubten { $limit } Seiten
page-too-full = die Seite ist beschädigt oder hat mehr als die erlaubten { $limit } Formen
part-is-broken = Dieser Teil ließ sich nicht ganz lesen: { $cause }.
stray-label = Der Text { $label } in der Zeichnung gehört zu keinem Zustand, Pfeil oder Knoten.
unclear-label = Es ist nicht klar, zu welchem Pfeil { $label } gehört.
stray-line = Die Zeichnung hat eine Linie, deren Enden oder Richtung nicht klar sind.
loose-arrow = Ein Pfeil verlässt { $state } und führt zu keinem Zustand.
unlabelled-arrow = Der Pfeil von { $from } nach { $to } ist nicht beschriftet.
unknown-node = Die Zeichnung hat eine Linie zu { $name }, das kein Knoten ist.
no-start-drawn = In der Zeichnung wurde kein Startzustand erkannt.
order-of-children = Der Quelltext der Zeichnung sagt nicht, in welcher Reihenfolge die Kinder eines Knotens stehen.
floating-figure = Die Zeichnung hat eine Unterschrift und wurde vielleicht von einer anderen Aufgabe hierher verschoben.
label-shared = Mehrere Aufgaben haben diese Nummer. Welche Antwort zu dieser gehört, ist daher nicht sicher.
parts-not-numbered = Die Antworten zu den Teilen dieser Aufgabe sind nicht nummeriert. Welche zu diesem Teil gehört, ist daher nicht sicher.
several-places = Mehrere Stellen kommen als Antwort in Frage: { $places }. Ein Mensch muss wählen.
pdf-differs = Die Antwort in { $source } würde anders bewertet als die in { $pdf }. Ein Mensch muss wählen.
other-attempt = Der letzte Versuch würde anders bewertet als das, was in { $place } steht. Ein Mensch muss wählen.
attempts-together = Die Zeilen können mehrere Versuche sein oder Teile von einem, und das ändert die Bewertung.
too-many-attempts = Dieser Teil hat mehr als die erlaubten { $limit } Versuche.
right-elsewhere = Unter der Nummer dieser Aufgabe steht keine Antwort. Eine passende steht in { $place }.
maybe-elsewhere = Unter Nummer oder Namen dieser Aufgabe steht keine Antwort, aber was in { $place } steht, könnte eine sein.
part-left-empty = Der Teil zu dieser Aufgabe ist leer.
picture-in-part = Dieser Teil enthält ein Bild, das nur ein Mensch lesen kann.
no-answer-recognised = Dieser Teil ist nicht leer, aber nichts darin wurde als Antwort erkannt.
form-unknown = Die Antwort hat eine Form, die cfgrade nicht kennt, oder einen Schreibfehler. Ein Mensch muss sie lesen.
line-not-understood = { $line } gehört vielleicht zur Antwort, wurde aber nicht verstanden.
amended-in-words = { $line } ändert die Antwort vielleicht, mit Worten, die cfgrade nicht lesen kann.
rules-in-prose = Regeln wie { $rule } stehen nur in Sätzen, manche sind also vielleicht Beispiele.
later-rule = Ein Satz nach der Grammatik nennt die Regel { $rule }, die die Bewertung ändern würde.
odd-reading = Die Antwort wurde vielleicht falsch gelesen: { $warning }.
skipping-not-allowed = Schreiben Sie diese Schritte einzeln aus.
skipping-not-settled = Alle Schritte sind richtig, aber manche Pfeile stehen für mehrere, und die Aufgabe sagt nicht, ob sie das dürfen (`skip_steps`).
leap-not-confirmed = Pfeil { $number } steht für mehrere Schritte, und es wurde kein Weg mit so vielen gefunden.
leap-is-impossible = Keine Schritte führen von der linken Seite des Pfeils { $number } zu seiner rechten.
leaps-are-right = Jeder Pfeil steht für richtige Schritte.
none-for-word = Nichts in diesem Teil endet beim Wort der Aufgabe; es ist also nicht klar, was sie beantwortet.
not-two-trees = Dieser Teil hat nicht genau zwei lesbare Bäume oder Ableitungen.
several-tables = Dieser Teil enthält mehrere Tabellen. Welche die Antwort ist, ist nicht sicher.
underlining-lost = Einige Symbole sind unterstrichen, was cfgrade nicht liest.
table-far-off = Die meisten Zellen der Tabelle weichen ab; ihr Aufbau wurde also vielleicht falsch gelesen.
exercise-heading = Aufgabe { $name }
form-example = Schreiben Sie Ihre Antwort in dieser Form (das Beispiel gehört zu einer anderen Aufgabe):
answer-prompt = Ihre Antwort:

## What students and instructors are told about an answer.

nothing-handed-in = Zu dieser Aufgabe wurde nichts abgegeben.
maybe-among = Keine Datei ist nach dieser Aufgabe benannt, aber diese Dateien passen zu keiner Aufgabe: { $files }. Ein Mensch muss sie ansehen.
several-candidates = Mehrere Dateien kommen als Antwort in Frage: { $files }. Ein Mensch muss wählen.
internal-error = cfgrade ist an dieser Antwort gescheitert, was nicht an ihr liegt. Ein Mensch muss sie bewerten.
outside-link = das ist ein Link oder eine Spezialdatei, keine Datei der Abgabe
    .help = geben Sie die Datei selbst ab
cannot-read-answer = die Datei lässt sich nicht öffnen: { $cause }
    .help = prüfen Sie ihre Zugriffsrechte
too-many-files = die Abgabe hat mehr als die erlaubten { $limit } Dateien
    .help = geben Sie nur die Antworten ab
nested-archive = dieses Archiv steckt in zu vielen anderen
    .help = packen Sie die Antworten nur einmal ein
read-as =
    Die Antwort wurde so gelesen:
    { $text }
two-readings =
    Die Antwort lässt sich auf zwei Arten lesen, die verschieden bewertet würden, also muss ein Mensch entscheiden: { $doubts }.
    Die eine Lesart:
    { $first }
    Die andere:
    { $second }
too-many-readings =
    Die Antwort hat mehr Lesarten, als ausprobiert wurden, also muss ein Mensch entscheiden. Die erste Lesart, die nicht richtig ist:
    { $text }
not-checked = Nicht geprüft.
none-extra = Es wurde kein überzähliges Wort gefunden, und zwar { $scope }.
none-missing = Es wurde kein fehlendes Wort gefunden, und zwar { $scope }.
among-all = unter allen Wörtern bis zur Länge { $length }
among-all-and-samples = unter allen Wörtern bis zur Länge { $length } und { $sampled } längeren bis zur Länge { $longest }
extra-word = Ihre Antwort erlaubt { $word }, das nicht zur Sprache gehört.
missing-word = Ihrer Antwort fehlt { $word }, das zur Sprache gehört.
the-empty-word = das leere Wort ε
likewise = Dasselbe gilt für { $words }.
too-shallow = Es ließ sich zu wenig prüfen: Das Budget endete bei Länge { $reached } statt bei Länge { $wanted }.
untried-rule = Es ließ sich zu wenig prüfen: Die Regel { $rule } kam in keinem verglichenen Wort vor, denn ihr kürzestes Wort hat { $length } Zeichen.
untried-part = Es ließ sich zu wenig prüfen: Ein Teil der Antwort kam in keinem verglichenen Wort vor, denn sein kürzestes Wort hat { $length } Zeichen.
untried-target = Es ließ sich zu wenig prüfen: Ein Teil der Zielsprache kam in keinem verglichenen Wort vor.
unconfirmed = Ein möglicher Unterschied wurde gefunden, ließ sich aber nicht bestätigen.
very-many = mehr als 10^19
within-bound = Die Antwort hat { $found }; bis zu { $bound } sind erlaubt.
beyond-bound = Die Antwort hat { $found }, erlaubt sind aber höchstens { $bound }.
set-by-instructor = Diese Bewertung wurde von der Kursleitung festgelegt.
instructor-says = Anmerkung der Kursleitung:
typed-by-instructor = Die Kursleitung hat Ihre Antwort abgetippt oder ausgewählt. Sie wurde so bewertet, wie sie hier steht.
transcript-unreadable = Die abgetippte Antwort lässt sich nicht lesen.
not-among-the-files = Unter den bewerteten Dateien ist nichts von Ihnen, aber vielleicht haben Sie etwas abgegeben. Ein Mensch muss nachsehen.
table-may-have-garbled = In Moodles Tabelle der Antworten fehlen Zeilenumbrüche und Text in spitzen Klammern. Ein Mensch muss diese Antwort in Moodle ansehen.
attempts-differ = Ihre Versuche im Test beantworten verschiedene Fragen. Ein Mensch muss einen auswählen.
attachment-not-in-table = diese Antwort hat einen Anhang, der nicht in der Tabelle steht; ein Mensch muss ihn in Moodle ansehen

## What students are told about the form of their grammar or automaton.

never-finishes = aus { $name } lässt sich kein Wort ableiten, denn bei jeder Ersetzung bleibt ein Nichtterminal übrig
never-reached = { $name } wird vom Startsymbol aus nie erreicht

## What students are told about answers to tasks on a given grammar, automaton or word.

not-over-alphabet = { $text } ist kein Wort über dem Alphabet.
wrongly-outside = Sie zählen { $word } nicht zur Sprache, aber es gehört dazu.
wrongly-inside = Sie zählen { $word } zur Sprache, aber es gehört nicht dazu.
accepts-otherwise = Der Automat akzeptiert durch { $mode }, muss aber durch { $required } akzeptieren.
too-long-to-decide = { $word } ist zu lang, um es zu prüfen.
starts-elsewhere = Sie beginnen mit { $found }, am Anfang muss aber { $wanted } stehen.
stack-is-left = Der Keller ist nicht leer
state-is-not-final = Der Zustand ist kein Endzustand
too-long-to-pump = Die Wörter werden zu lang, um sie zu prüfen.

## Why an answer is wrong, and how its mark came about.

derived-so =
    Ihre Regeln leiten { $word } so ab:
    { $steps }
accepted-so =
    Ihr Automat akzeptiert { $word } mit diesem Lauf:
    { $run }
start-cannot-vanish = Ihr Startsymbol { $start } kann nicht verschwinden: Jede Ableitung hinterlässt ein Zeichen.
cannot-begin = Keines Ihrer Wörter beginnt mit { $letter }.
cannot-go-on = Ihre Regeln kommen bis { $prefix }. Danach erlauben sie nur { $others }, aber nicht { $letter }.
must-end = Ihre Regeln kommen bis { $prefix } und müssen das Wort dort beenden.
cannot-end = Ihre Regeln können ein Wort mit { $word } beginnen, aber nicht dort beenden: Es muss mit { $others } weitergehen.
either = { $first } oder { $second }
stuck-at-once =
    Ihr Automat kann das erste Zeichen { $letter } nicht lesen:
    { $run }
stuck-after =
    Ihr Automat liest { $prefix }, aber kein Lauf kommt über das folgende { $letter } hinaus:
    { $run }
reads-without-accepting =
    Ihr Automat liest das ganze Wort, aber kein Lauf akzeptiert es. { $reason } am Ende dieses Laufs:
    { $run }
only-empty-word-differs = Es fehlt nicht viel: Nur das leere Wort hat sich als falsch erwiesen, und zwar { $scope }.
too-narrow = Ihre Antwort ist zu eng: Alle ihre geprüften Wörter stimmen, aber es fehlen welche.
too-wide = Ihre Antwort ist zu weit: Sie hat alle geprüften Wörter der Sprache, aber auch andere.
has-no-words = Ihre Antwort hat überhaupt kein Wort.
is-only-a-list = Ihre Antwort hat kein Wort über der Länge { $longest }, die Sprache aber ist unendlich.
no-odd-word = Ihre Antwort hat kein Wort ungerader Länge, die Sprache aber schon.
no-even-word = Ihre Antwort hat kein Wort gerader Länge, die Sprache aber schon.
letter-is-unused = Keines Ihrer Wörter enthält das Zeichen { $letter }, Wörter der Sprache aber schon.
hint-never-finishes = Eine Ableitung aus { $names } endet nie: Welche Regeln man auch wählt, es bleibt ein Nichtterminal.
hint-never-reached = Die Regeln für { $names } werden nie benutzt, denn das Startsymbol { $start } führt nicht dorthin.
hint-state-never-reached = Vom Startzustand führen keine Übergänge nach { $names }.
look-at-rule = Sehen Sie sich die Regel { $rule } an: Eine Änderung dort macht Ihre Antwort richtig.
lacks-one-rule = Eine weitere Regel für { $name } macht Ihre Antwort richtig.
look-at-start = Ihre Regeln genügen, aber nicht mit { $name } als Startsymbol.
look-at-move = Sehen Sie sich den Übergang { $step } an: Eine Änderung dort macht Ihre Antwort richtig.
lacks-one-move = Ein weiterer Übergang aus { $name } macht Ihre Antwort richtig.
look-at-start-state = Ihre Übergänge genügen, aber nicht mit { $name } als Startzustand.
look-at-acceptance = Ihre Übergänge genügen. Sehen Sie sich an, wann Ihr Automat akzeptiert.
grammar-generates = Ihre Grammatik erzeugt { $set }.
automaton-accepts = Ihr Automat akzeptiert { $set }.
answer-describes = Ihre Antwort beschreibt { $set }.
two-edits = Zwei Änderungen machen Ihre Antwort richtig.
one-edit-concerns = Eine davon betrifft { $part }.
the-edit =
    Das ist die Änderung:
    { $diff }
withheld = Diese Aufgabe zeigt keine Einzelheiten.
by-overlap =
    Eine falsche Antwort erhält { $most } ihrer mittleren Übereinstimmung mit der Sprache, über die Längen bis { $last }, die Wörter haben:
    { $table }
    { $most } × { $mean } = { $share }.
length-label = Länge
overlap-label = Übereinstimmung
raised-for-empty-word = Ist nur das leere Wort falsch, gibt es mindestens { $share }.
capped-for-list = Eine endliche Liste für eine unendliche Sprache erhält höchstens { $share }.
nothing-for-everything = Eine Antwort, die jedes kurze Wort erlaubt, erhält keine Punkte.
nothing-for-nothing = Eine Antwort ohne jedes kurze Wort erhält keine Punkte.
nothing-for-requirement = Eine Antwort, die die Vorgabe „{ $name }“ verfehlt, erhält keine Punkte.
all-or-nothing = Bei dieser Aufgabe gibt es keine Teilpunkte.
listed-mistake-earns = Die Aufgabe legt die Punkte für diesen Fehler fest: { $points }.
by-steps = Eine falsche Antwort erhält { $most } des Weges bis zu ihrem ersten Fehler: { $most } × { $right } / { $all } Schritte = { $share }.
by-weights = Nach den Gewichten der Prüfungen: ({ $terms }) / { $all } = { $share }.
by-decisions = Der Anteil mit richtigem Ja und der Anteil mit richtigem Nein werden addiert, und 1 wird abgezogen, damit sich Raten nicht lohnt: { $found }/{ $wanted } + { $spared }/{ $others } − 1, mindestens aber 0, ergibt { $share }.
share-of-points = Punkte: { $share } × { $most } = { $points }.
rounded-to = In Schritten von { $step } und unter der vollen Punktzahl: { $points }.

## How a task is put to students.

fact-word = Wort: { $word }
fact-form = Verlangte Form: { $forms }
fact-start-in-no-body = Das Startsymbol darf auf keiner rechten Seite stehen
fact-total = Jeder Zustand braucht für jedes Zeichen einen Übergang
fact-minimal = Der Automat hat so wenige Zustände wie möglich
fact-acceptance = Akzeptanz durch { $mode }
fact-at-most = Höchstens { $bound }
fact-without-empty-word = Das leere Wort zählt nicht
stage-new-start = Neues Startsymbol einführen
stage-terminals = Terminalen eigene Nichtterminale geben
stage-split = Lange rechte Seiten zerlegen
stage-empty-bodies = ε-Regeln entfernen; löschbar sind rundenweise { $rounds }
stage-unit-rules = Kettenregeln entfernen
stage-left-factors = Gemeinsame Anfänge ausklammern
stage-unit-cycles = Die Nichtterminale jedes Zyklus von Kettenregeln zusammenlegen
stage-unproductive = Unproduktive Symbole entfernen; produktiv sind rundenweise { $rounds }
stage-unreachable = Unerreichbare Symbole entfernen; erreichbar sind rundenweise { $rounds }
stage-left-recursion = Linksrekursion entfernen
stage-left-corners = Linksrekursion über linke Ecken entfernen, da Einsetzen die Grammatik zu groß machen würde
stage-leading = Für die Nichtterminale am Anfang der rechten Seiten einsetzen
sheet-title = Aufgaben
solution-heading = Lösung
no-solution = Es liegt keine Lösung vor.
worth = Punkte: { $points }
file-to-hand-in = Nennen Sie Ihre Datei { $id }

## Headings and labels of the feedback and the pages.

mark = { $verdict }, { $points } von { $most }
unmarked = { $verdict }, noch ohne Punkte
hints-heading = Hinweise
marking-heading = So kommen die Punkte zustande
task-heading = Die Aufgabe
answer-heading = Ihre Antwort, wie sie gelesen wurde
passed-heading = Bestandene Prüfungen
counts-heading = Die Wörter, gezählt
in-both = in beiden
only-yours = nur in Ihrer
only-wanted = nur in der Sprache
in-neither = in keiner
overlap-explained = Die Übereinstimmung ist das Kleinere von „in beiden“ und „in keiner“, als Anteil an sich selbst und den Wörtern, die nur in einer liegen.
line-in-question = hier ansehen
feedback-for = Rückmeldung für { $student }
total-of = { $points } von { $most }
total-is-open = Die Summe steht erst fest, wenn ein Mensch alle Antworten angesehen hat.
tree-picture = Ableitungsbaum: { $text }
syntax-picture = Das Syntaxdiagramm von { $name }: { $rails }
automaton-picture = Der Automat als Diagramm
report-title = Kursbericht
report-scope = { $students }, { $exercises }. Diese Seite ist für Lehrende: Sie zeigt Reparaturen und Namen.
queue-heading = Zu prüfen
queue-is-empty = Nichts muss von Hand geprüft werden.
queue-advice = Tragen Sie die Punkte in `overrides.csv` ein, und bewerten Sie erneut.
overview-heading = Überblick
student-label = Person
exercise-label = Aufgabe
reason-label = Grund
mean-label = Mittel
spread-caption = Personen nach ihrem Anteil der Punkte
grouped-by-language = Antworten einer Gruppe haben dieselben kürzesten Gegenbeispiele, dieselben Wörter bei den Längen, auf denen die Punkte beruhen, und verfehlen dieselben Prüfungen.
group-misses = es fehlt { $word }
group-allows = erlaubt { $word }
group-fails = verfehlt „{ $name }“
group-overridden = von Hand bewertet
example-by = Beispiel von { $student }
repair-heading = Reparatur
points-label = Punkte: { $points }
unmatched-heading = Dateien, die zu keiner Aufgabe passen
practice-title = Üben
answer-label = Ihre Antwort
choose-label = Aufgabe
drop-advice = Tippen Sie sie ein, oder ziehen Sie eine Datei hierher. Entwürfe bleiben in diesem Browser.
open-file = Datei öffnen
grade-button = Antwort prüfen
word-label = Wort testen
word-button = Testen
no-connection = Der Server ist nicht erreichbar. Ihre Arbeit bleibt in diesem Browser.
in-language = Die Sprache enthält { $word }.
not-in-language = Die Sprache enthält { $word } nicht.
in-answer = Ihre Antwort enthält es.
not-in-answer = Ihre Antwort enthält es nicht.

## What `check`, `new` and `serve` say to authors.

too-busy = Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.

## What is said of proofs.

proved-none-extra = Jedes Wort Ihrer Antwort gehört zur Sprache. Das ist bewiesen, für Wörter jeder Länge.
proved-none-missing = Ihre Antwort hat jedes Wort der Sprache. Das ist bewiesen, für Wörter jeder Länge.
proved-too-narrow = Ihre Antwort ist zu eng: Jedes ihrer Wörter stimmt, aber es fehlen welche.
proved-too-wide = Ihre Antwort ist zu weit: Sie hat jedes Wort der Sprache, aber auch andere.
like-a-solution = Ihre Antwort ist nachweislich gleichwertig zu einer Musterlösung, die selbst nur gegen die Sprache getestet wurde.
group-proved = richtig, bewiesen
group-tested = richtig, soweit getestet

## Things that are counted.

rules = { $number } { $number ->
    [1] Regel
   *[other] Regeln
}
nonterminals = { $number } { $number ->
    [1] Nichtterminal
   *[other] Nichtterminale
}
symbols = { $number } { $number ->
    [1] Symbol
   *[other] Symbole
}
states = { $number } { $number ->
    [1] Zustand
   *[other] Zustände
}
moves = { $number } { $number ->
    [1] Übergang
   *[other] Übergänge
}
students = { $number } { $number ->
    [1] Person
   *[other] Personen
}
exercises = { $number } { $number ->
    [1] Aufgabe
   *[other] Aufgaben
}
points-counted = { $number } { $number ->
    [1] Punkt
   *[other] Punkten
}
decimal-sign = ,

## The names of verdicts, checks and properties. Results for programs have them in English.

term-correct = richtig
term-wrong = falsch
term-unreadable = nicht lesbar
term-absent = nicht abgegeben
term-review = wird geprüft
term-readable = lesbar
term-no-extra-words = keine überzähligen Wörter
term-no-missing-words = keine fehlenden Wörter
term-cnf = Chomsky-Normalform
term-strict-cnf = strenge Chomsky-Normalform
term-gnf = Greibach-Normalform
term-epsilon-free = ε-frei
term-unit-free = keine Kettenregeln
term-reduced = reduziert
term-no-left-recursion = keine Linksrekursion
term-left-linear = linkslinear
term-right-linear = rechtslinear
term-unambiguous = eindeutig
term-start-in-no-body = Startsymbol auf keiner rechten Seite
term-max-rules = Zahl der Regeln
term-max-nonterminals = Zahl der Nichtterminale
term-max-states = Zahl der Zustände
term-no-stack = kein Keller
term-deterministic = deterministisch
term-total = vollständig
term-acceptance = Akzeptanzart
term-words-inside = Wörter in der Sprache
term-words-outside = Wörter außerhalb
term-no-extra-symbols = keine überzähligen Symbole
term-no-missing-symbols = keine fehlenden Symbole
term-cells = Zellen
term-steps = Schritte
term-word = Wort
term-order = Reihenfolge
term-nodes = Knoten
term-two-trees = zwei Bäume
term-same-word = dasselbe Wort
term-different = verschieden
term-start = Anfang
term-accepts = akzeptiert
term-parts = Teile
term-lengths = Längen
term-pumps = pumpbar
term-in-the-language = in der Sprache
term-long-enough = lang genug
term-no-split-pumps = keine Zerlegung pumpbar
term-nullable = löschbar
term-productive = produktiv
term-reachable = erreichbar
term-useless = nutzlos

## Parts, and parts that work on an earlier answer.

fact-works-on = Arbeiten Sie mit Ihrer eigenen Antwort zu Teil { $part }
earlier-answer-missing = Dieser Teil baut auf Ihrer Antwort zu { $part } auf, und es wurde keine gefunden. Ein Mensch wird ihn ansehen.
earlier-answer-unread = Dieser Teil baut auf Ihrer Antwort zu { $part } auf, die nicht sicher gelesen werden konnte. Ein Mensch wird ihn ansehen.
earlier-answer-unfit = Dieser Teil baut auf Ihrer Antwort zu { $part } auf und lässt sich mit ihr nicht lösen. Ein Mensch wird ihn ansehen. Der Grund: { $cause }

## Sets, states and tables of parsers.

entry-not-understood = { $entry } wurde nicht verstanden
    .help = sehen Sie sich das Beispiel für die Form einer Antwort an

## Decisions

answer-wavers = ein Ja oder Nein wird zurückgenommen oder offen gelassen
    .help = entscheiden Sie sich jeweils für eines
may-mean-more = Ihre Antwort meint aber vielleicht mehr, als gelesen wurde. Ein Mensch sieht sie sich an.

## Checking a hand-in before it is graded.

hand-in-heading = Meine Abgabe prüfen
hand-in-advice = Wählen Sie Ihr ganzes Dokument, oder ziehen Sie es hierher. Sie sehen, wo jede Antwort gefunden und wie sie gelesen wurde, aber nicht, ob sie richtig ist. Nichts wird gespeichert, und abgegeben ist damit nichts.
hand-in-button = Mein Dokument wählen
hand-in-waiting = Ihr Dokument wird gelesen …
hand-in-summary = Gelesen: { $read }. Unklar: { $unclear }. Nicht gefunden: { $missing }.
standing-read = gelesen
standing-unclear = unklar
standing-missing = nicht gefunden
read-not-graded = Bitte prüfen Sie, ob das so gemeint ist.
found-not-read = Diese Stelle wurde gefunden. Gelesen werden kann sie erst bei der Bewertung.
put-under-heading = Schreiben Sie Ihre Antwort unter eine Überschrift wie { $heading }.
form-of-answer = So sieht eine Antwort aus, mit anderen Buchstaben:
marks-are-off = Dieses Blatt wird nach der Abgabefrist bewertet. Hier gibt es daher keine Punkte.

## Variants.

own-letters = **Ihre Aufgabe hat eigene Buchstaben.** Schreiben Sie { $pairs }.
letter-for-letter = { $new } statt { $old }
sheet-for = { $title } für { $student }
task-is-unknown = Alle haben eine eigene Aufgabe, und es ist nicht sicher, zu welcher diese Antwort gehört. Eine Person sieht sie sich an.
maybe-other-task = Diese Antwort gehört vielleicht zu einer anderen Aufgabe als Ihrer. Eine Person sieht sie sich an.
lookalikes-heading = Antworten, die die Aufgabe einer anderen Person lösen
lookalikes-advice = Vielleicht wurde abgeschrieben, vielleicht das falsche Blatt verteilt. Studierende sehen diese Liste nicht.
solves-task-of = Löst die Aufgabe von
task-varies = So wurde die Aufgabe geschrieben. Alle hatten eine eigene Variante; sie steht in ihrer Rückmeldung.

## The editors of the practice page.

answer-earlier-first = Dieser Teil baut auf Ihrer Antwort zu { $part } auf; sie fehlt oder passt nicht dazu. Schreiben oder korrigieren Sie diese zuerst.
mend-before-saving = Dieser Automat ist noch nicht lesbar. Korrigieren Sie ihn, oder speichern Sie ihn als Text.

## LTI.

submit-button = Antwort abgeben
