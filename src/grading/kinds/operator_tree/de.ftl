ask-operator-tree = Geben Sie den Operatorbaum des Wortes an: Jeder Operator steht über seinen Operanden, und Klammern entfallen.
subtree-is-wrong = Der Teilbaum { $subtree } passt nicht zum Ausdruck: Dort hat dieser Operator andere Operanden.
tree-lacks-operators = Der Baum stellt nur einen Teil des Ausdrucks dar.
operators-are-right = Jeder Operator hat die richtigen Operanden.
by-subtrees = Richtige Teilbäume: { $right } von { $all }. Ein falscher Baum erhält höchstens { $best }, dieser also { $share }.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

needs-one-tree = dieses Wort hat mehrere Ableitungsbäume, also ist sein Operatorbaum nicht eindeutig
    .help = verwenden Sie eine eindeutige Grammatik
needs-operators = zum Ableitungsbaum dieses Wortes gibt es keinen Operatorbaum
    .help = jede Regel darin braucht einen Operator zwischen ihren Nichtterminalen, wie in `E -> E + T`, und das Wort braucht einen Operator

## The headings of checks.

check-operators = Der Operatorbaum stimmt
    .failed = Der Operatorbaum ist falsch
    .whether = der Operatorbaum stimmt
