rooted-elsewhere = The root is { $found }, but it has to be the start symbol { $wanted }.
unexpanded-node = The node { $node } has no children. Only terminals and ε can be leaves.
node-without-rule = A node and its children would need the rule { $rule }, which the grammar does not have.
all-nodes-right = Each inner node and its children match a rule.
leaves-differ = The leaves spell { $found }, not { $word }.
leaves-spell = The leaves spell { $word }.
by-nodes = A wrong tree earns up to { $most }, for its share of correct nodes: { $most } × { $right } / { $all } = { $share }.
nothing-for-other-word = A tree for another word earns 0 points.
ask-tree = Give a parse tree of the word.

## The headings of checks.

check-nodes = The tree fits the grammar
    .failed = The tree does not fit the grammar
    .whether = the tree fits the grammar
check-leaves = The leaves spell the given word
    .failed = The leaves do not spell the given word
    .whether = the leaves spell the given word
