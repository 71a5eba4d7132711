rooted-elsewhere = Die Wurzel ist { $found }, muss aber das Startsymbol { $wanted } sein.
unexpanded-node = Der Knoten { $node } hat keine Kinder. Nur Terminale und ε können Blätter sein.
node-without-rule = Ein Knoten und seine Kinder bräuchten die Regel { $rule }, die es in der Grammatik nicht gibt.
all-nodes-right = Jeder innere Knoten entspricht mit seinen Kindern einer Regel.
leaves-differ = Die Blätter ergeben { $found }, gesucht ist aber { $word }.
leaves-spell = Die Blätter ergeben { $word }.
by-nodes = Ein falscher Baum erhält bis zu { $most }, je nach dem Anteil richtiger Knoten: { $most } × { $right } / { $all } = { $share }.
nothing-for-other-word = Ein Baum für ein anderes Wort erhält 0 Punkte.
ask-tree = Geben Sie einen Ableitungsbaum des Wortes an.

## The headings of checks.

check-nodes = Der Baum passt zur Grammatik
    .failed = Der Baum passt nicht zur Grammatik
    .whether = der Baum zur Grammatik passt
check-leaves = Die Blätter ergeben das gegebene Wort
    .failed = Die Blätter ergeben nicht das gegebene Wort
    .whether = die Blätter das gegebene Wort ergeben
