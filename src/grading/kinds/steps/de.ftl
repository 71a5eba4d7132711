ask-steps = Führen Sie diese Schritte nacheinander aus. Geben Sie nach jedem die ganze Grammatik an, unter einer Zeile wie `Schritt 1:`.
fact-step = Schritt { $number }: { $title }
step-heading = Schritt { $number }:
step-empty-rules = ε-Regeln entfernen
step-unproductive = Nichtterminale entfernen, die kein Wort ableiten
step-unreachable = Unerreichbare Nichtterminale entfernen
step-useless = Nutzlose Nichtterminale entfernen
step-empty-word = Das leere Wort wieder hinzufügen, falls die Sprache es enthält
step-gnf = Greibach-Normalform herstellen
stage-is-right = Das ist das richtige Ergebnis für Ihre vorige Grammatik.
stage-keeps-language = Die Grammatik hat die verlangte Form, und es wurde kein Wort gefunden, bei dem sie von Ihrer vorigen Grammatik abweicht.
stage-loses = Ihre Grammatik leitet { $word } vor diesem Schritt ab, danach aber nicht mehr.
stage-gains = Ihre Grammatik leitet { $word } nach diesem Schritt ab, davor aber nicht.
rule-is-missing = Der Schritt ergibt die Regel { $rule }, und die fehlt.
start-still-used = Das Startsymbol steht noch auf einer rechten Seite: { $rule }.
cycle-is-left = Es gibt noch einen Zyklus von Kettenregeln.
rule-never-finishes = Die Regel { $rule } ist noch vorhanden, führt aber zu keinem Wort.
rule-never-reached = Die Regel { $rule } ist noch vorhanden, ist aber unerreichbar.
terminal-is-left = In { $rule } steht noch ein Terminal neben anderen Symbolen.
body-too-long = Die rechte Seite von { $rule } hat noch mehr als zwei Symbole.
stage-missing = Die Grammatik nach Schritt { $number } fehlt.
stages-unclear = Es ist nicht sicher, welche Regeln zu welchem der { $count } Schritte gehören. Die Antwort wird von Hand geprüft.
stage-does-other-things = Es wurde kein falsches Wort gefunden, aber keine Variante des Schritts, die cfgrade kennt, hat dieses Ergebnis. Die Antwort wird von Hand geprüft.
stage-too-costly = Die Grammatiken dieses Schritts sind zu groß für die Prüfung.
by-stages = Richtige Schritte: { $right } von { $all }, also { $share }. Schritte, in denen nichts zu tun ist, zählen nicht mit.
no-stages-found = es wurden keine Grammatiken zu den Schritten gefunden
    .help = schreiben Sie jede unter eine Zeile wie `Schritt 1:`
stage-changes-aside = Die Regel { $rule } entsteht in diesem Schritt nicht, wird aber auch in keiner Ableitung benutzt. Die Antwort wird von Hand geprüft.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

number-of-steps = eine Aufgabe braucht 1 bis { $most } Schritte
stage-too-large = nach einem der Schritte hat diese Grammatik mehr als die erlaubten { $most } Regeln
    .help = verwenden Sie eine kleinere Grammatik
stage-comes-too-early = der Schritt { $step } lässt sich an dieser Stelle nicht ausführen
    .help = setzen Sie ihn hinter `empty-rules` und `unit-rules`

## The headings of checks.

check-step = In Schritt { $number } ({ $title }) wurde kein Fehler gefunden
    .failed = Schritt { $number } ({ $title }) ist falsch oder fehlt
    .whether = Schritt { $number } ({ $title }) stimmt
