ask-operator-tree = Give the operator tree of the word: each operator stands above its operands, and brackets drop out.
subtree-is-wrong = The subtree { $subtree } is no part of the expression: its operator has other operands.
tree-lacks-operators = The tree is only a part of the expression.
operators-are-right = Every operator has its operands.
by-subtrees = Of { $all } subtrees, { $right } are right. A wrong tree earns at most { $best }, so this is { $share }.

### Not translated

needs-one-tree = this word has several parse trees, and so no one operator tree
    .help = use an unambiguous grammar
needs-operators = the parse tree of this word has no operator tree
    .help = each rule in it needs an operator between its nonterminals, as in `E -> E + T`, and the word needs an operator
