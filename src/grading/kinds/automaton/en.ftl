is-deterministic = No two moves can apply at the same time.
moves-clash = The automaton is not deterministic: { $first } and { $second } can apply at the same time.
accepts-as-required = The automaton accepts by { $mode }.
uses-a-stack = The automaton uses a stack, but it has to be a finite automaton.
uses-no-stack = It is a finite automaton.
reads-not-one-letter = The automaton is not deterministic: each move has to read exactly one letter, but { $step } does not.
lacks-move = The state { $state } has no move for { $letter }.
is-total = Every state has a move for every letter.
ask-pda = Give a pushdown automaton for the language.
ask-dpda = Give a deterministic pushdown automaton for the language.
ask-nfa = Give a finite automaton for the language.
ask-dfa = Give a deterministic finite automaton for the language.
is-minimal = No state can be removed or merged with another.
state-never-reached = The automaton is not minimal: no word leads to { $state }.
states-alike = The automaton is not minimal: the same words are accepted from { $first } and from { $second }.
too-large-to-minimise = The automaton is too large to tell whether it is minimal.

## The headings of checks.

check-no-stack = The automaton uses no stack
    .failed = The automaton uses a stack
    .whether = the automaton uses a stack
check-deterministic = The automaton is deterministic
    .failed = The automaton is not deterministic
    .whether = the automaton is deterministic
check-total = The automaton is complete
    .failed = The automaton is not complete
    .whether = the automaton is complete
check-minimal = The automaton is minimal
    .failed = The automaton is not minimal
    .whether = the automaton is minimal
check-acceptance = The automaton accepts in the required way
    .failed = The automaton does not accept in the required way
    .whether = the automaton accepts in the required way
check-max-states = The number of states is within the limit
    .failed = There are too many states
    .whether = there are too many states
