condition-not-read = Das Wort scheitert für manche Längen, aber die Antwort stellt an sie eine Bedingung, die nicht verstanden wurde.
for-length = Für { $name } = { $value }
for-lengths = jede Pumping-Zahl von { $first } bis { $last }
no-word-for = { $at } ist ein Exponent negativ oder keine ganze Zahl.
family-leaves-language = { $at } lautet Ihr Wort { $word } und gehört nicht zur Sprache.
family-too-short = { $at } lautet Ihr Wort { $word } und hat nur { $length } Zeichen.
family-does-not-grow = Ihr Wort wächst nicht mit der Pumping-Zahl und ist deshalb für eine große zu kurz.
family-pumps = { $at } bleibt die Zerlegung { $split } für jedes i von 0 bis { $last } in der Sprache.
family-in-language = Das Wort gehört für { $range } zur Sprache.
family-long-enough = Das Wort ist für { $range } lang genug.
family-does-not-pump = Für { $range } verlässt jede Zerlegung die Sprache für ein i, geprüft von 0 bis über die Wortlänge hinaus.
ask-pumping-word = Nennen Sie abhängig von der Pumping-Zahl n ein Wort der Sprache, das sich mit keiner Zerlegung pumpen lässt.
lemma-is-regular = Verwenden Sie das Pumping-Lemma für reguläre Sprachen.
