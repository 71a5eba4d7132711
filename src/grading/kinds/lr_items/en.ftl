ask-items = Give all { $method } item sets of the grammar, each with its closure. Number them as you like.
lookaheads-after-comma = Write the lookaheads of an item after a comma.
start-state-missing = The start state is missing: the closure of the item with the dot before the start symbol.
state-missing = The state that { $state } leads to on { $symbol } is missing.
state-extra = No sequence of symbols leads to the state { $state }.
state-repeated = { $state } has the same items as { $other }, so they are one state.
item-of-no-rule = { $state } contains { $item }, but the grammar has no such rule.
kernel-lacks = { $state } is missing { $item }: the previous state has this item with the dot one symbol further left.
closure-lacks = { $state } is missing { $item }: a dot is before { $head }, so the closure contains all rules of { $head }.
item-extra = { $state } contains { $item }, but this item comes neither from the transition into the state nor from its closure.
lookahead-lacking = In { $state }, the item { $item } is missing the lookahead { $ahead }.
lookahead-extra = In { $state }, the item { $item } has the lookahead { $ahead }, which cannot come after it there.
transition-wrong = { $state } does not lead to { $other } on { $symbol }.
no-transitions-given = No transitions were given. They follow from the item sets.
only-kernels = The kernels are right, and the closures are left out. A person will decide whether that is enough.
no-start-rule = The item sets are built without an added start rule. A person will look at them.
states-not-merged = Some states differ only in their lookaheads. A person will check whether you merge them later.
no-items-found = no item sets were found
    .help = write the name of a state, as `I0:`, and below it an item on each line, as `S -> a . S b`
some-transitions-missing = The transitions that are given are right, but some are missing. A person will decide whether that is enough.

## The headings of checks.

check-item-sets = The item sets are correct
    .failed = An item set is wrong or missing
    .whether = the item sets count as correct
check-transitions = No transition is wrong
    .failed = A transition is wrong
    .whether = the transitions count as correct
