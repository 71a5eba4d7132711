rooted-elsewhere = The root is { $found }, but it has to be the start symbol { $wanted }.
unexpanded-node = The node { $node } has no children. Only terminals and ε can be leaves.
node-without-rule = A node and its children stand for { $rule }, which is not a rule of the grammar.
all-nodes-right = Each node and its children stand for a rule.
leaves-differ = The leaves spell { $found }, not { $word }.
leaves-spell = The leaves spell { $word }.
by-nodes = A wrong tree earns { $most } of its share of right nodes: { $most } × { $right } / { $all } = { $share }.
nothing-for-other-word = A tree of another word earns nothing.
ask-tree = Give a parse tree of the word.
