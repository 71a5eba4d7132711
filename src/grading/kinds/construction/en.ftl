ask-subset = Make the automaton deterministic by the subset construction.
ask-product = Give the product of the two automata.
ask-minimal = Give the minimal deterministic finite automaton.
ask-construction = Turn this into { $result }, by the construction of the course.
ask-closure = Carry out the construction of the course for { $result }.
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
the-star = the star
the-reversal = the reversal
the-complement = the complement
is-the-result = Up to names, this is the result of the construction.
result-not-known = The language is right, but this is not the result of the construction in any form that cfgrade knows. A person will look at it.
result-not-deterministic = The language is right, but the construction yields a deterministic finite automaton, and this is none.
state-stands-for-two = The language is right, but your state { $state } stands for both { $first } and { $second }, which the construction keeps apart.
two-states-stand-for-one = The language is right, but your states { $first } and { $second } both stand for { $state }, which the construction has once.
term-construction = construction

### Not translated

nothing-to-construct-from = there is nothing here that the construction { $method } starts from
    .help = this method works on another sort of description; the manual lists what each takes
needs-languages = this construction works on { $count } of the tables under `[languages]`
    .help = describe each there, and say in the target how they combine, such as `combine = "union(A, B)"` for a union
result-too-large = the result of this construction is past the limit of { $most } rules or moves
    .help = start from something smaller
result-is-not-target = this construction does not yield the target's language
    .help = let `combine` name the same operation on the same languages
accepts-so-already = the automaton accepts in this way already
    .help = use the other of `final-state` and `empty-stack`
