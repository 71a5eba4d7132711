ask-operator-tree = Geben Sie den Operatorbaum des Wortes an: Jeder Operator steht über seinen Operanden, und Klammern entfallen.
subtree-is-wrong = Der Teilbaum { $subtree } ist kein Teil des Ausdrucks: Sein Operator hat andere Operanden.
tree-lacks-operators = Der Baum ist nur ein Teil des Ausdrucks.
operators-are-right = Jeder Operator hat seine Operanden.
by-subtrees = Von { $all } Teilbäumen stimmen { $right }. Ein falscher Baum bringt höchstens { $best }, also sind das { $share }.
