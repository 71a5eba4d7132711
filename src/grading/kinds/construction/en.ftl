ask-subset = Make the automaton deterministic by the subset construction.
ask-product = Give the product of the two automata.
ask-minimal = Give the minimal deterministic finite automaton.
ask-construction = Convert this into { $result }, using the construction from the course.
ask-closure = Carry out the construction from the course for { $result }.
a-grammar = a grammar
a-pda = a pushdown automaton
a-pda-by-state = a pushdown automaton that accepts by final state
a-pda-by-stack = a pushdown automaton that accepts by empty stack
a-dpda = a deterministic pushdown automaton that reads every input to its end
an-nfa = a finite automaton
a-right-linear = a right-linear grammar
a-left-linear = a left-linear grammar
the-union = the union
the-concatenation = the concatenation
the-star = the Kleene star
the-reversal = the reversal
the-complement = the complement
is-the-result = Apart from the names, this is the result of the construction.
result-not-known = The language is right, but this is not the result of any version of the construction that cfgrade knows. A person will look at it.
result-not-deterministic = The language is right, but the construction yields a deterministic finite automaton, and your answer is not one.
state-stands-for-two = The language is right, but your state { $state } stands for both { $first } and { $second }, which are different states in the construction.
two-states-stand-for-one = The language is right, but your states { $first } and { $second } both stand for { $state }, which is a single state in the construction.

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

nothing-to-construct-from = the construction { $method } cannot start from any description that is given
    .help = this method needs another kind of description; the manual lists what each method needs
needs-languages = this construction needs { $count } of the tables under `[languages]`
    .help = describe each there, and say in the target how they combine, such as `combine = "union(A, B)"` for a union
result-too-large = the result of this construction exceeds the limit of { $most } rules or moves
    .help = start from something smaller
result-is-not-target = this construction does not yield the target's language
    .help = let `combine` name the same operation on the same languages
accepts-so-already = the automaton accepts in this way already
    .help = use the other of `final-state` and `empty-stack`

## The headings of checks.

check-construction = The answer follows the construction
    .failed = The answer does not follow the construction
    .whether = the answer follows the construction
