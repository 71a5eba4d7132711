condition-not-read = Das Wort ist für manche Pumping-Zahlen ungeeignet, aber Ihre Antwort enthält dazu eine Bedingung, die cfgrade nicht verstanden hat.
for-length = Für { $name } = { $value }
for-lengths = jede Pumping-Zahl von { $first } bis { $last }
no-word-for = { $at } ist ein Exponent negativ oder keine ganze Zahl.
family-leaves-language = { $at } lautet Ihr Wort { $word } und gehört nicht zur Sprache.
family-too-short = { $at } lautet Ihr Wort { $word } und hat nur { $length } Zeichen.
family-does-not-grow = Ihr Wort wächst nicht mit der Pumping-Zahl und ist deshalb für eine große zu kurz.
family-pumps = { $at } ergibt das Pumpen der Zerlegung { $split } für jedes i von 0 bis { $last } ein Wort der Sprache.
family-in-language = Das Wort gehört für { $range } zur Sprache.
family-long-enough = Das Wort ist für { $range } lang genug.
family-does-not-pump = Für { $range } ergibt jede Zerlegung für ein i ein Wort außerhalb der Sprache.
ask-pumping-word = Nennen Sie abhängig von der Pumping-Zahl n ein Wort der Sprache, das sich mit keiner Zerlegung pumpen lässt.
lemma-is-regular = Verwenden Sie das Pumping-Lemma für reguläre Sprachen.

## The headings of checks.

check-in-language = Das Wort liegt in der Sprache, soweit getestet
    .failed = Das Wort liegt nicht immer in der Sprache
    .whether = das Wort immer in der Sprache liegt
check-long-enough = Das Wort ist lang genug, soweit getestet
    .failed = Das Wort ist zu kurz
    .whether = das Wort lang genug ist
check-unpumpable = Es wurde keine Zerlegung gefunden, die sich pumpen lässt
    .failed = Eine Zerlegung lässt sich pumpen, soweit getestet
    .whether = sich das Wort pumpen lässt
