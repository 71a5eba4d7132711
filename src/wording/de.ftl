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
needs-eyes = das ist { $format } und muss von Hand geprüft werden
    .help = geben Sie Text ab, damit er automatisch bewertet werden kann
built-without-pdf = das ist ein PDF, und diese Installation von cfgrade kann keine PDFs lesen; es muss von Hand geprüft werden
    .help = geben Sie auch den Quelltext ab, oder verwenden Sie eine Installation mit dem Feature `pdf`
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
    .help = ein anderes legen Sie mit einer Zeile wie `start: S` fest
start-without-rules = das Startsymbol { $name } hat keine Regeln
read-as-arrow = { $arrow } wurde als Regelpfeil gelesen
read-as-alternatives = { $mark } wurde als Trennzeichen zwischen Alternativen gelesen
read-as-sequence = { $mark } wurde als Trennzeichen zwischen den Symbolen einer Alternative gelesen
repetition-not-allowed = die Aufgabe verlangt Regeln statt eines regulären Ausdrucks, daher steht { $sign } hier nicht für Wiederholung
read-as-ebnf = { $marks } wurde als EBNF gelesen und durch Hilfsregeln ersetzt
read-as-alias = { $typed } wurde als { $name } gelesen
read-as-continuation = diese Zeile wurde als Teil der Regel darüber gelesen
read-rule-in-prose = { $rule } wurde als Regel gelesen, obwohl es in einem Satz steht
skipped-rule-in-prose = { $rule } wurde übersprungen, weil es nicht bei den anderen Regeln steht
dropped-terminator = { $mark } am Ende einer Regel wurde als Satzzeichen gelesen
empty-set-body = `∅` wurde als leere Menge gelesen, aus der sich kein Wort ableiten lässt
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
empty-declaration = in dieser Zeile fehlt der Wert
    .help = schreiben Sie den Wert hinter den Doppelpunkt, wie in `start: q`
conflicting-declaration = das widerspricht einer früheren Zeile
    .help = löschen Sie eine der beiden
assumed-start-state = als Startzustand wurde { $name } angenommen
    .help = einen anderen legen Sie mit einer Zeile wie `start: q` fest
assumed-initial-stack = als anfänglicher Kellerinhalt wurde { $stack } angenommen
    .help = einen anderen legen Sie mit einer Zeile wie `stack: Z` fest
assumed-final-states = als Endzustände wurden { $names } angenommen
    .help = andere legen Sie mit einer Zeile wie `accept: f` fest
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
jflap-typed-empty-word = JFLAP behandelt ein getipptes { $symbol } als gewöhnliches Zeichen; hier wurde es als leeres Wort gelesen
    .help = lassen Sie das Feld in JFLAP stattdessen leer
jflap-typed-bar = JFLAP behandelt `|` als gewöhnliches Zeichen; hier wurde es als Trennzeichen zwischen Alternativen gelesen
    .help = nehmen Sie in JFLAP eine Zeile pro Alternative
jflap-typed-comma = JFLAP behandelt `,` als gewöhnliches Zeichen; hier wurde es als Trennzeichen gelesen
    .help = zeichnen Sie in JFLAP einen Übergang pro Zeichen
jflap-literal-comma = JFLAP behandelt `,` als gewöhnliches Zeichen, daher liest dieser Übergang eine Zeichenkette und nicht eines von mehreren Zeichen
    .help = zeichnen Sie in JFLAP einen Übergang pro Zeichen
jflap-unrestricted = die linke Seite { $head } ist nicht eine einzelne Variable, also ist die Grammatik nicht kontextfrei
    .help = in JFLAP ist jedes Zeichen ein Symbol; auf jede linke Seite gehört ein Großbuchstabe
jflap-start = die Datei speichert keine Startvariable; es wurde { $name } angenommen
jflap-blanks = JFLAP behandelt Leerzeichen als gewöhnliche Zeichen; hier wurden sie ignoriert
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
    .help = schreiben Sie Bedingungen wie `n >= 1`, `i != j or j = k`, `#a(w) = 2 * #b(w)`, `|w| % 2 = 0`, `w = w^R` und `x in {"{"}a,b{"}"}*`
not-in-regex = { $text } ist an dieser Stelle eines regulären Ausdrucks nicht erlaubt
    .help = verwenden Sie Zeichen des Alphabets, `ε`, `|`, `*` und Klammern; ein Zeichen, das auch ein Operator ist, gehört in Anführungszeichen
ends-too-early = das endet zu früh
    .help = prüfen Sie, ob jede Klammer geschlossen wird
expression-too-large = dieser Ausdruck ist zu groß oder zu tief verschachtelt
    .help = suchen Sie einen kürzeren
unbound-variable = es ist nicht klar, welche Werte { $name } annehmen kann, denn es kommt nur in der Bedingung vor
    .help = verwenden Sie es vor dem `|`, oder legen Sie es mit einer Gleichung fest
scope-is-unclear = es ist nicht klar, ob der Bereich in { $text } für alle Alternativen gilt
    .help = setzen Sie Klammern
variable-is-shared = eine Menge in einer Bedingung kann { $name } aus der umgebenden Menge nicht verwenden
    .help = geben Sie jeder eigene Variablen, oder schreiben Sie eine Gleichung wie `w = a^n b^n`
unexplained-name = { $name } ist nicht definiert
    .help = schreiben Sie `w^R` für ein gespiegeltes Wort; benennen Sie ein neues Wort mit einem Kleinbuchstaben; schreiben Sie eine andere Sprache in Mengenklammern aus
assumed-alphabet = als Alphabet wurde { $letters } angenommen
    .help = ein anderes legen Sie mit --alphabet fest
doubt-naturals = ℕ könnte bei 0 oder bei 1 beginnen
no-word-family = es wurde kein Wort in Abhängigkeit von der Pumping-Zahl gefunden
    .help = schreiben Sie eines wie `a^n b^(2n)`, mit der Pumping-Zahl als einziger Variable
doubt-which-answer = in der Datei kommen mehrere Stellen als Antwort in Frage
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
doubt-first-stack = der anfängliche Kellerinhalt könnte ein anderer sein als in der Vorlesung
doubt-label-order = die Teile jeder Beschriftung könnten in anderer Reihenfolge stehen
doubt-start-state = der Startzustand könnte { $name } sein
spelled-out = die Kurzschreibweise { $text } wurde ausgeschrieben
beyond-schema = diese Zeile steht für eine Zeile pro Element von { $domain }, und die kann cfgrade nicht aufzählen
    .help = zählen Sie die Elemente auf, wie in `für X ∈ {"{"}A, Z{"}"}`
doubt-final = { $name } könnte auch als Endzustand gemeint sein
doubt-spelling = { $name } könnte derselbe Zustand sein wie { $other }
doubt-declaration = { $text } ist vielleicht anders gemeint, denn kein Übergang passt dazu
top-on-the-right = es wurde angenommen, dass das oberste Kellersymbol rechts steht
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
part-is-broken = Dieser Teil ließ sich nicht vollständig lesen: { $cause }.
stray-label = Der Text { $label } in der Zeichnung gehört zu keinem Zustand, Pfeil oder Knoten.
unclear-label = Es ist nicht klar, zu welchem Pfeil { $label } gehört.
stray-line = Die Zeichnung hat eine Linie, deren Enden oder Richtung nicht klar sind.
loose-arrow = Ein Pfeil verlässt { $state } und führt zu keinem Zustand.
unlabelled-arrow = Der Pfeil von { $from } nach { $to } ist nicht beschriftet.
unknown-node = Die Zeichnung hat eine Linie zu { $name }, das kein Knoten ist.
no-start-drawn = In der Zeichnung wurde kein Startzustand erkannt.
order-of-children = Der Quelltext der Zeichnung sagt nicht, in welcher Reihenfolge die Kinder eines Knotens stehen.
floating-figure = Die Zeichnung hat eine Bildunterschrift und wurde vielleicht von einer anderen Aufgabe hierher verschoben.
label-shared = Mehrere Aufgaben haben diese Nummer. Welche Antwort zu dieser gehört, ist daher nicht sicher.
parts-not-numbered = Die Antworten zu den Teilen dieser Aufgabe sind nicht nummeriert. Welche zu diesem Teil gehört, ist daher nicht sicher.
several-places = Mehrere Stellen kommen als Antwort in Frage: { $places }. Das muss von Hand entschieden werden.
pdf-differs = Die Antwort in { $source } würde anders bewertet als die in { $pdf }. Das muss von Hand entschieden werden.
other-attempt = Der letzte Versuch würde anders bewertet als der in { $place }. Das muss von Hand entschieden werden.
attempts-together = Diese Zeilen können mehrere Versuche sein oder eine Antwort in mehreren Teilen. Davon hängt die Bewertung ab.
too-many-attempts = Dieser Teil hat mehr als die erlaubten { $limit } Versuche.
right-elsewhere = Unter der Nummer dieser Aufgabe steht keine Antwort. Eine passende steht in { $place }.
maybe-elsewhere = Unter der Nummer oder dem Namen dieser Aufgabe steht keine Antwort, aber vielleicht steht sie in { $place }.
part-left-empty = Der Teil zu dieser Aufgabe ist leer.
picture-in-part = Dieser Teil enthält ein Bild oder etwas anderes, das von Hand geprüft werden muss.
no-answer-recognised = Dieser Teil ist nicht leer, aber nichts darin wurde als Antwort erkannt.
form-unknown = Die Antwort verwendet eine Schreibweise, die cfgrade nicht kennt, oder enthält einen Tippfehler. Sie muss von Hand geprüft werden.
line-not-understood = { $line } gehört vielleicht zur Antwort, wurde aber nicht verstanden.
amended-in-words = Der Text { $line } ändert die Antwort vielleicht, aber cfgrade versteht ihn nicht.
rules-in-prose = Regeln wie { $rule } stehen nur in Sätzen, manche sind also vielleicht Beispiele.
later-rule = Ein Satz nach der Grammatik nennt die Regel { $rule }, die die Bewertung ändern würde.
odd-reading = Die Antwort wurde vielleicht falsch gelesen: { $warning }.
skipping-not-allowed = Schreiben Sie diese Schritte einzeln aus.
skipping-not-settled = Alle Schritte sind richtig, aber manche Pfeile fassen mehrere zusammen. Die Aufgabe legt nicht fest, ob das erlaubt ist (`skip_steps`).
leap-not-confirmed = Pfeil { $number } fasst mehrere Schritte zusammen, und cfgrade hat keine passenden Schritte gefunden.
leap-is-impossible = Keine Folge von Schritten führt von der linken Seite des Pfeils { $number } zur rechten.
leaps-are-right = Jeder Pfeil steht für richtige Schritte.
none-for-word = Nichts in diesem Teil endet mit dem gegebenen Wort. Daher ist nicht klar, was die Antwort ist.
not-two-trees = Dieser Teil hat nicht genau zwei lesbare Bäume oder Ableitungen.
several-tables = Dieser Teil enthält mehrere Tabellen. Welche die Antwort ist, ist nicht sicher.
underlining-lost = Einige Symbole sind unterstrichen, und cfgrade wertet Unterstreichungen nicht aus.
table-far-off = Die meisten Zellen der Tabelle weichen ab; ihr Aufbau wurde also vielleicht falsch gelesen.
exercise-heading = Aufgabe { $name }
form-example = Schreiben Sie Ihre Antwort in dieser Form (das Beispiel gehört zu einer anderen Aufgabe):
answer-prompt = Ihre Antwort:

## What students and instructors are told about an answer.

nothing-handed-in = Zu dieser Aufgabe wurde nichts abgegeben.
maybe-among = Keine Datei ist nach dieser Aufgabe benannt, aber diese Dateien wurden keiner Aufgabe zugeordnet: { $files }. Sie müssen von Hand geprüft werden.
several-candidates = Mehrere Dateien kommen als Antwort in Frage: { $files }. Das muss von Hand entschieden werden.
internal-error = In cfgrade ist ein interner Fehler aufgetreten, der nicht an der Antwort liegt. Sie muss von Hand bewertet werden.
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
    Die Antwort lässt sich auf zwei Arten lesen, die verschieden bewertet würden. Das muss von Hand entschieden werden: { $doubts }.
    Die eine Lesart:
    { $first }
    Die andere:
    { $second }
too-many-readings =
    Die Antwort hat zu viele Lesarten, um alle zu prüfen, und muss von Hand bewertet werden. Dies ist die erste Lesart, und sie ist nicht richtig:
    { $text }
not-checked = Nicht geprüft.
not-certain-whether = Es ist nicht sicher, ob { $question }
not-checked-whether = Es wurde nicht geprüft, ob { $question }
no-answer-heading = Es wurde keine Antwort gefunden
review-heading = Diese Antwort muss von Hand geprüft werden
accepted-heading = Die Kursleitung hat das akzeptiert
not-accepted-heading = Die Kursleitung hat nicht die volle Punktzahl vergeben
none-extra = Es wurde { $scope } kein überzähliges Wort gefunden.
none-missing = Es wurde { $scope } kein fehlendes Wort gefunden.
among-all = unter allen Wörtern bis zur Länge { $length }
among-all-and-samples = unter allen Wörtern bis zur Länge { $length } und { $sampled } längeren bis zur Länge { $longest }
extra-word = Ihre Antwort erlaubt { $word }, das nicht zur Sprache gehört.
missing-word = In Ihrer Antwort fehlt { $word }, das zur Sprache gehört.
the-empty-word = das leere Wort ε
likewise = Dasselbe gilt für { $words }.
too-shallow = Es ließ sich zu wenig prüfen: nur Wörter bis zur Länge { $reached } statt wie verlangt bis zur Länge { $wanted }.
untried-rule = Es ließ sich zu wenig prüfen: Keines der verglichenen Wörter benutzt die Regel { $rule }. Das kürzeste Wort, das sie benutzt, hat { $length } Zeichen.
untried-part = Es ließ sich zu wenig prüfen: Ein Teil der Antwort wird von keinem der verglichenen Wörter benutzt. Das kürzeste Wort, das ihn benutzt, hat { $length } Zeichen.
untried-target = Es ließ sich zu wenig prüfen: Ein Teil der Sprachbeschreibung in der Aufgabe wird von keinem der verglichenen Wörter benutzt.
unconfirmed = Ein möglicher Unterschied wurde gefunden, ließ sich aber nicht bestätigen.
very-many = mehr als 10^19
within-bound = Die Antwort hat { $found }; bis zu { $bound } sind erlaubt.
beyond-bound = Die Antwort hat { $found }, erlaubt sind aber höchstens { $bound }.
set-by-instructor = Diese Bewertung wurde von der Kursleitung festgelegt.
instructor-says = Anmerkung der Kursleitung:
typed-by-instructor = Die Kursleitung hat Ihre Antwort abgetippt oder ausgewählt. Sie wurde so bewertet, wie sie hier steht.
transcript-unreadable = Die abgetippte Antwort lässt sich nicht lesen.
not-among-the-files = Unter den bewerteten Dateien ist keine von Ihnen, aber vielleicht haben Sie etwas abgegeben. Das muss von Hand geprüft werden.
table-may-have-garbled = In Moodles Tabelle der Antworten fehlen Zeilenumbrüche und Text in spitzen Klammern. Diese Antwort muss in Moodle von Hand geprüft werden.
attempts-differ = Ihre Versuche im Test beantworten verschiedene Fragen. Welcher zählt, muss von Hand entschieden werden.
attachment-not-in-table = diese Antwort hat einen Anhang, der nicht in der Tabelle steht; er muss in Moodle von Hand geprüft werden

## What students are told about the form of their grammar or automaton.

never-finishes = aus { $name } lässt sich kein Wort ableiten, denn in jeder Ableitung bleibt ein Nichtterminal übrig
never-reached = { $name } wird vom Startsymbol aus nie erreicht

## What students are told about answers to tasks on a given grammar, automaton or word.

not-over-alphabet = { $text } ist kein Wort über dem Alphabet.
wrongly-outside = Laut Ihrer Antwort liegt { $word } nicht in der Sprache. Es liegt aber darin.
wrongly-inside = Laut Ihrer Antwort liegt { $word } in der Sprache. Es liegt aber nicht darin.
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
start-cannot-vanish = Aus Ihrem Startsymbol { $start } lässt sich ε nicht ableiten.
cannot-begin = Keines Ihrer Wörter beginnt mit { $letter }.
cannot-go-on = Ihre Regeln können ein Wort mit { $prefix } beginnen. Danach erlauben sie nur { $others }, aber nicht { $letter }.
must-end = Ihre Regeln können ein Wort mit { $prefix } beginnen, erlauben danach aber kein weiteres Zeichen.
cannot-end = Ihre Regeln können ein Wort mit { $word } beginnen, aber nicht dort beenden: Es muss mit { $others } weitergehen.
either = { $first } oder { $second }
stuck-at-once =
    Ihr Automat kann das erste Zeichen { $letter } nicht lesen:
    { $run }
stuck-after =
    Ihr Automat liest { $prefix }, aber kein Lauf kann danach das nächste Zeichen { $letter } lesen:
    { $run }
reads-without-accepting =
    Ihr Automat liest das ganze Wort, aber kein Lauf akzeptiert es. { $reason }, wenn dieser Lauf endet:
    { $run }
only-empty-word-differs = Es fehlt nicht viel: Nur beim leeren Wort wurde ein Fehler gefunden. Gesucht wurde { $scope }.
too-narrow = Ihre Antwort erlaubt zu wenige Wörter: Es wurde kein überzähliges Wort gefunden, aber es fehlen Wörter.
too-wide = Ihre Antwort erlaubt zu viele Wörter: Es wurde kein fehlendes Wort gefunden, aber es gibt überzählige.
has-no-words = Ihre Antwort beschreibt die leere Sprache: Sie enthält kein einziges Wort.
is-only-a-list = Ihre Antwort enthält kein Wort, das länger als { $longest } ist, aber die Sprache ist unendlich.
no-odd-word = Ihre Antwort enthält kein Wort ungerader Länge, die Sprache aber schon.
no-even-word = Ihre Antwort enthält kein Wort gerader Länge, die Sprache aber schon.
letter-is-unused = Keines Ihrer Wörter enthält das Zeichen { $letter }, Wörter der Sprache aber schon.
hint-never-finishes = Eine Ableitung aus { $names } endet nie: Welche Regeln man auch wählt, es bleibt ein Nichtterminal.
hint-never-reached = Die Regeln für { $names } werden nie benutzt, denn das Startsymbol { $start } führt nicht dorthin.
hint-state-never-reached = Vom Startzustand führen keine Übergänge nach { $names }.
look-at-rule = Sehen Sie sich die Regel { $rule } an: Eine Änderung dort macht Ihre Antwort richtig.
lacks-one-rule = Eine weitere Regel für { $name } macht Ihre Antwort richtig.
look-at-start = Ihre Regeln können so bleiben, aber { $name } ist das falsche Startsymbol.
look-at-move = Sehen Sie sich den Übergang { $step } an: Eine Änderung dort macht Ihre Antwort richtig.
lacks-one-move = Ein weiterer Übergang aus { $name } macht Ihre Antwort richtig.
look-at-start-state = Ihre Übergänge können so bleiben, aber { $name } ist der falsche Startzustand.
look-at-acceptance = Ihre Übergänge können so bleiben. Prüfen Sie die Endzustände und die Art, wie Ihr Automat akzeptiert.
grammar-generates = Ihre Grammatik erzeugt { $set }.
automaton-accepts = Ihr Automat akzeptiert { $set }.
answer-describes = Ihre Antwort beschreibt { $set }.
two-edits = Zwei Änderungen machen Ihre Antwort richtig.
one-edit-concerns = Eine davon betrifft { $part }.
the-edit =
    Das ist die Änderung:
    { $diff }
withheld = Bei dieser Aufgabe werden keine Einzelheiten angezeigt.
by-overlap =
    Eine falsche Antwort erhält { $most } ihrer mittleren Übereinstimmung mit der Sprache. Dazu werden die Wörter jeder Länge bis { $last } verglichen:
    { $table }
    { $most } × { $mean } = { $share }.
length-label = Länge
overlap-label = Übereinstimmung
raised-for-empty-word = Ist nur das leere Wort falsch, gibt es mindestens { $share }.
capped-for-list = Eine Antwort mit endlich vielen Wörtern für eine unendliche Sprache erhält höchstens { $share }.
nothing-for-everything = Eine Antwort, die alle kurzen Wörter über dem Alphabet erlaubt, erhält 0 Punkte.
nothing-for-nothing = Eine Antwort, die kein einziges kurzes Wort erlaubt, erhält 0 Punkte.
nothing-for-requirement = { $fault }. Eine Antwort, die eine Vorgabe der Aufgabe nicht erfüllt, erhält 0 Punkte.
all-or-nothing = Bei dieser Aufgabe gibt es keine Teilpunkte.
listed-mistake-earns = Die Aufgabe legt die Punkte für diesen Fehler fest: { $points }.
by-steps = Eine falsche Antwort erhält bis zu { $most }, je nach dem Anteil der Schritte vor dem ersten Fehler: { $most } × { $right } / { $all } Schritte = { $share }.
by-weights = Jede Prüfung zählt mit ihrem Gewicht: ({ $terms }) / { $all } = { $share }.
by-decisions = Die Anteile der richtigen Ja-Antworten und der richtigen Nein-Antworten werden addiert. Damit sich Raten nicht lohnt, wird 1 abgezogen: { $found }/{ $wanted } + { $spared }/{ $others } − 1 ergibt { $share } (nie weniger als 0).
share-of-points = Punkte: { $share } × { $most } = { $points }.
rounded-to = Gerundet auf ein Vielfaches von { $step } unterhalb der vollen Punktzahl: { $points }.

## How a task is put to students.

fact-word = Wort: { $word }
fact-start-in-no-body = Das Startsymbol darf auf keiner rechten Seite stehen
fact-total = Jeder Zustand braucht für jedes Zeichen einen Übergang
fact-minimal = Der Automat muss so wenige Zustände wie möglich haben
fact-acceptance = Akzeptanz durch { $mode }
fact-at-most = Höchstens { $bound }
fact-without-empty-word = Ob Ihre Antwort das leere Wort enthält, spielt keine Rolle
stage-new-start = Neues Startsymbol einführen
stage-terminals = Für jedes Terminal ein Nichtterminal einführen
stage-split = Lange rechte Seiten zerlegen
stage-empty-bodies = ε-Regeln entfernen; die nullierbaren Nichtterminale, Runde für Runde: { $rounds }
stage-unit-rules = Kettenregeln entfernen
stage-left-factors = Gemeinsame Präfixe ausklammern
stage-unit-cycles = Die Nichtterminale jedes Zyklus von Kettenregeln zusammenlegen
stage-unproductive = Unproduktive Symbole entfernen; die produktiven, Runde für Runde: { $rounds }
stage-unreachable = Unerreichbare Symbole entfernen; die erreichbaren, Runde für Runde: { $rounds }
stage-left-recursion = Linksrekursion entfernen
stage-left-corners = Linksrekursion mit der Left-Corner-Transformation entfernen, da Einsetzen die Grammatik zu groß machen würde
stage-leading = Nichtterminale am Anfang einer rechten Seite durch ihre rechten Seiten ersetzen
sheet-title = Aufgaben
solution-heading = Lösung
no-solution = Es liegt keine Musterlösung vor.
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
counts-heading = Zahl der Wörter je Länge
in-both = in beiden
only-yours = nur in Ihrer Antwort
only-wanted = nur in der Sprache
in-neither = in keiner
overlap-explained = Übereinstimmung = m / (m + Wörter, die nur in einer der beiden liegen). Dabei ist m der kleinere Wert von „in beiden“ und „in keiner“.
line-in-question = hier nachsehen
feedback-for = Rückmeldung für { $student }
total-of = { $points } von { $most }
total-is-open = Die Summe steht noch nicht fest, weil manche Antworten noch von Hand geprüft werden.
tree-picture = Ableitungsbaum: { $text }
syntax-picture = Das Syntaxdiagramm von { $name }: { $rails }
automaton-picture = Der Automat als Diagramm
report-title = Kursbericht
report-scope = { $students }, { $exercises }. Diese Seite ist für Lehrende: Sie zeigt Namen und korrigierte Antworten.
queue-heading = Zu prüfen
queue-is-empty = Nichts muss von Hand geprüft werden.
queue-advice = Um sie zu entscheiden, wiederholen Sie Ihren Befehl mit `review` statt `grade`. Oder tragen Sie die Punkte in `overrides.csv` ein, und bewerten Sie erneut.
overview-heading = Überblick
student-label = Person
exercise-label = Aufgabe
reason-label = Grund
mean-label = Mittel
spread-caption = Zahl der Personen nach Prozent der Punkte
grouped-by-language = Antworten bilden eine Gruppe, wenn sie dieselben kürzesten Gegenbeispiele haben, dieselben Prüfungen nicht bestehen und bei den Längen, die für die Punkte zählen, dieselben Wörter enthalten.
group-misses = es fehlt { $word }
group-allows = erlaubt { $word }
group-overridden = von Hand bewertet
example-by = Beispiel von { $student }
repair-heading = Eine Änderung, die sie richtig macht
points-label = Punkte: { $points }
unmatched-heading = Dateien, die zu keiner Aufgabe passen
practice-title = Üben
answer-label = Ihre Antwort
choose-label = Aufgabe
drop-advice = Tippen Sie Ihre Antwort ein, oder ziehen Sie eine Datei hierher. Entwürfe bleiben in diesem Browser.
open-file = Datei öffnen
grade-button = Antwort prüfen
word-label = Wort testen
word-button = Testen
no-connection = Der Server ist nicht erreichbar. Ihre Arbeit bleibt in diesem Browser.
in-language = Die Sprache enthält { $word }.
not-in-language = Die Sprache enthält { $word } nicht.
in-answer = Ihre Antwort erlaubt es.
not-in-answer = Ihre Antwort erlaubt es nicht.

## What `check`, `new` and `serve` say to authors.

too-busy = Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.

## What is said of proofs.

proved-none-extra = Jedes Wort Ihrer Antwort gehört zur Sprache. Das ist bewiesen, für Wörter jeder Länge.
proved-none-missing = Ihre Antwort enthält jedes Wort der Sprache. Das ist bewiesen, für Wörter jeder Länge.
proved-too-narrow = Ihre Antwort erlaubt zu wenige Wörter: Alle ihre Wörter gehören zur Sprache, aber es fehlen welche.
proved-too-wide = Ihre Antwort erlaubt zu viele Wörter: Sie enthält jedes Wort der Sprache, aber auch andere.
like-a-solution = Es ist bewiesen, dass Ihre Antwort zu einer Musterlösung äquivalent ist. Diese selbst ist nur getestet, nicht bewiesen.
proved-none-extra-heading = Es gibt keine überzähligen Wörter
proved-none-missing-heading = Es fehlt kein Wort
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

## The headings of checks: passed, failed, and the clause for one that was not decided or not run.

check-readable = Die Antwort ist lesbar
    .failed = Die Antwort ist nicht lesbar
    .whether = die Antwort lesbar ist
check-extra-words = Es wurde kein überzähliges Wort gefunden
    .failed = Es gibt überzählige Wörter
    .whether = es überzählige Wörter gibt
check-missing-words = Es wurde kein fehlendes Wort gefunden
    .failed = Es fehlen Wörter
    .whether = Wörter fehlen

## The names of verdicts and properties. Results for programs have them in English.

term-correct = richtig
term-wrong = falsch
term-unreadable = nicht lesbar
term-absent = nicht abgegeben
term-review = wird geprüft
term-nullable = nullierbar
term-productive = produktiv
term-reachable = erreichbar
term-useless = nutzlos

## Parts, and parts that work on an earlier answer.

fact-works-on = Arbeiten Sie mit Ihrer eigenen Antwort zu Teil { $part }
earlier-answer-missing = Dieser Teil baut auf Ihrer Antwort zu { $part } auf, die nicht gefunden wurde. Er wird von Hand geprüft.
earlier-answer-unread = Dieser Teil baut auf Ihrer Antwort zu { $part } auf, die nicht sicher gelesen werden konnte. Er wird von Hand geprüft.
earlier-answer-unfit = Dieser Teil baut auf Ihrer Antwort zu { $part } auf und lässt sich mit ihr nicht lösen: { $cause }. Er wird von Hand geprüft.

## Sets, states and tables of parsers.

entry-not-understood = { $entry } wurde nicht verstanden
    .help = schreiben Sie es wie in der Beispielantwort

## Decisions

answer-wavers = die Antwort sagt nicht eindeutig Ja oder Nein
    .help = antworten Sie auf jede Frage genau einmal mit Ja oder Nein
may-mean-more = Vielleicht hat cfgrade aber nicht Ihre ganze Antwort verstanden. Sie wird von Hand geprüft.
keyword-yes = ja
keyword-no = nein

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
form-of-answer = Schreiben Sie Ihre Antwort in dieser Form (das Beispiel gehört zu einer anderen Aufgabe):
marks-are-off = Dieses Blatt wird nach der Abgabefrist bewertet. Hier gibt es daher keine Punkte.

## Variants.

own-letters = **Ihre Aufgabe hat eigene Buchstaben.** Schreiben Sie { $pairs }.
letter-for-letter = { $new } statt { $old }
sheet-for = { $title } für { $student }
task-is-unknown = Alle haben eine eigene Aufgabe, und es ist nicht sicher, zu welcher diese Antwort gehört. Sie wird von Hand geprüft.
maybe-other-task = Diese Antwort gehört vielleicht zu einer anderen Aufgabe als Ihrer. Sie wird von Hand geprüft.
lookalikes-heading = Antworten, die die Aufgabe einer anderen Person lösen
lookalikes-advice = Vielleicht wurde abgeschrieben, vielleicht das falsche Blatt verteilt. Studierende sehen diese Liste nicht.
solves-task-of = Löst die Aufgabe von
task-varies = Dies ist die ursprüngliche Aufgabe. Alle hatten eine eigene Variante; sie steht in der jeweiligen Rückmeldung.

## The editors of the practice page.

answer-earlier-first = Dieser Teil baut auf Ihrer Antwort zu { $part } auf; sie fehlt oder passt nicht dazu. Schreiben oder korrigieren Sie diese zuerst.
mend-before-saving = Dieser Automat ist noch nicht lesbar. Korrigieren Sie ihn, oder speichern Sie ihn als Text.

## LTI.

submit-button = Antwort abgeben

## Patterns with few words or none.

place-in-file = { $file }, { $position }
verbatim = { $text }
at-position = { $what } ({ $position })
labelled = { $label }: { $text }
fact-alphabet = Alphabet: { $letters }

## Requests that a server refuses.

no-such-exercise = diese Aufgabe gibt es nicht
no-such-route = unter dieser Adresse gibt es nichts
body-too-large = die Anfrage ist größer als die Obergrenze von { $limit } MiB
body-too-slow = die Anfrage ist nicht rechtzeitig angekommen
malformed-request = die Anfrage muss JSON mit dem Text `answer` und optional `word` sein: { $cause }
blank-student = Die Kennung ist leer.

## Faults of an exercise. A student sees them if their answer to an earlier part is the cause.

unknown-value = unbekannter Wert { $value }
use-one-of = möglich sind { $options }
missing-description = { $table } beschreibt keine Sprache
    .help = ergänzen Sie dort eine Zeile wie `grammar = "S -> a S b | ε"`
missing-target = die Aufgabe hat keine Zielsprache
    .help = ergänzen Sie eine Tabelle `[target]` mit einer Zeile wie `grammar = "S -> a S b | ε"`
out-of-range = { $key } liegt außerhalb des erlaubten Bereichs
    .help = erlaubt ist: { $range }
both-text-and-file = `{ $key }` und `{ $key }_file` sind beide angegeben
    .help = behalten Sie eines von beiden
not-deterministic = dieser Automat ist nicht deterministisch: { $first } und { $second } sind zugleich möglich
    .help = ändern Sie einen der beiden Übergänge, oder verwenden Sie den Schlüssel `pda`
description-too-large = diese Beschreibung ist zu groß für einen Vergleich
    .help = vereinfachen Sie sie, oder erhöhen Sie `effort` unter `[budget]`
descriptions-differ = die Beschreibungen der Zielsprache widersprechen sich: { $word } liegt in `{ $holder }`, aber nicht in `{ $other }`
    .help = korrigieren Sie die falsche
foreign-in-word = { $symbol } gehört nicht zum Alphabet
    .help = korrigieren Sie das Wort, oder ergänzen Sie das Zeichen in `alphabet`
example-not-accepted = { $word } steht unter `accept`, liegt aber nicht in der Zielsprache
    .help = korrigieren Sie das Beispiel oder die Zielsprache
example-not-rejected = { $word } steht unter `reject`, liegt aber in der Zielsprache
    .help = korrigieren Sie das Beispiel oder die Zielsprache
settle-doubt = schreiben Sie es in eine eigene Zeile, oder machen Sie es mit `//` zu einem Kommentar
word-too-costly = dieses Wort ist zu lang, um es zu prüfen
    .help = verwenden Sie ein kürzeres
given-is-missing = `given` nennt { $key }, aber die Zielsprache hat keine solche Beschreibung
    .help = ergänzen Sie sie in `[target]`, oder entfernen Sie sie aus `given`
diagram-needs-grammar = Syntaxdiagramme werden aus einer `grammar` gezeichnet, und diese Tabelle hat keine
    .help = ergänzen Sie eine, oder entfernen Sie `diagram`
key-needs-other-kind = { $key } hat für die Aufgabenart `{ $kind }` keine Bedeutung
    .help = löschen Sie den Schlüssel, oder ändern Sie `kind`
bad-label = das ist keine gültige Aufgabennummer
    .help = schreiben Sie die Nummer wie auf dem Blatt, etwa "2", "2b" oder "3.1a-ii"
bad-id = der Dateiname einer Aufgabe muss 1 bis 100 Buchstaben oder Ziffern haben
    .help = benennen Sie die Datei um
kind-needs-key = es fehlt ein Schlüssel, den die Aufgabenart `{ $kind }` braucht
    .help = ergänzen Sie über der ersten Tabelle eine Zeile wie `{ $example }`
kind-needs-description = die Aufgabenart `{ $kind }` braucht eine Beschreibung als { $keys }, aber es gibt keine
    .help = ergänzen Sie eine in `[target]`
word-not-in-target = das Wort liegt nicht in der Sprache, also hat die Aufgabe keine Lösung
    .help = wählen Sie ein anderes Wort, oder korrigieren Sie die Zielsprache
word-length-outside = das Wort muss hier { $least } bis { $most } Zeichen haben
    .help = wählen Sie ein anderes Wort
nfa-has-stack = dieser Automat benutzt einen Keller
    .help = verwenden Sie den Schlüssel `pda`
unknown-language = es gibt keine Sprache `{ $name }`
    .help = ergänzen Sie eine Tabelle `[languages.{ $name }]`
construction-too-large = die Konstruktion wurde an ihrer Obergrenze von etwa { $limit } Symbolen abgebrochen
    .help = versuchen Sie eine kleinere Grammatik oder einen kleineren Automaten
needs-operands = diese Operation braucht { $count }
    .help = prüfen Sie ihre Operanden
one-language = eine Sprache
several-languages = mindestens zwei Sprachen
set-has-no-grammar = cfgrade kann zu dieser Menge keine Grammatik und keinen Automaten bilden
    .help = beschreiben Sie diese Sprache durch eine Grammatik
needs-regular = hier wird eine reguläre Sprache gebraucht, gegeben als endlicher Automat, regulärer Ausdruck oder rechts- oder linkslineare Grammatik
    .help = beschreiben Sie sie auf eine dieser Arten
needs-regular-side = höchstens ein Operand eines Schnitts darf nicht regulär sein, sonst ist das Ergebnis vielleicht nicht kontextfrei
    .help = geben Sie die anderen als `regex` oder `nfa` an
needs-deterministic = hier wird ein deterministischer Kellerautomat oder eine reguläre Sprache gebraucht
    .help = geben Sie die Sprache als `dpda`, `regex` oder `nfa` an
mistake-is-right = es wurde kein Wort gefunden, in dem sich dieser Fehler von der Zielsprache unterscheidet
    .help = beschreiben Sie hier eine falsche Sprache, oder löschen Sie die Tabelle
mistake-earns-all = ein Fehler kann nicht die volle Punktzahl erhalten
    .help = verringern Sie seine `points`
cannot-read = das lässt sich nicht lesen: { $cause }
    .help = prüfen Sie den Pfad und die Zugriffsrechte
