ask-operator-tree = Give the operator tree of the word: each operator is the parent of its operands, and brackets are left out.
subtree-is-wrong = The subtree { $subtree } does not match the expression: there, this operator has other operands.
tree-lacks-operators = The tree covers only a part of the expression.
operators-are-right = Every operator has the right operands.
by-subtrees = Correct subtrees: { $right } of { $all }. A wrong tree earns at most { $best }, so this one earns { $share }.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

needs-one-tree = this word has several parse trees, so its operator tree is not unique
    .help = use an unambiguous grammar
needs-operators = the parse tree of this word has no operator tree
    .help = each rule in it needs an operator between its nonterminals, as in `E -> E + T`, and the word needs an operator

## The headings of checks.

check-operators = The operator tree is correct
    .failed = The operator tree is wrong
    .whether = the operator tree is correct
