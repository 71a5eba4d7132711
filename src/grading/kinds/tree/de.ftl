rooted-elsewhere = Die Wurzel ist { $found }, muss aber das Startsymbol { $wanted } sein.
unexpanded-node = Der Knoten { $node } hat keine Kinder. Nur Terminale und ε können Blätter sein.
node-without-rule = Ein Knoten und seine Kinder stehen für { $rule }, und das ist keine Regel der Grammatik.
all-nodes-right = Jeder Knoten steht mit seinen Kindern für eine Regel.
leaves-differ = Die Blätter ergeben { $found }, gesucht ist aber { $word }.
leaves-spell = Die Blätter ergeben { $word }.
by-nodes = Ein falscher Baum erhält { $most } seines Anteils richtiger Knoten: { $most } × { $right } / { $all } = { $share }.
nothing-for-other-word = Ein Baum für ein anderes Wort erhält keine Punkte.
ask-tree = Geben Sie einen Ableitungsbaum des Wortes an.
