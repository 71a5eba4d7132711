ask-context-free = Is the language context-free?
ask-regular = Is the language regular?
ask-ambiguous = Is the grammar ambiguous?
ask-member = Is the word in the language?
ask-empty = Is the language empty?
ask-finite = Is the language finite?
ask-class = Is the grammar { $method }?
fact-yes-or-no = Write `yes` or `no`, and below it your evidence
evidence-context-free = For yes, a grammar or a pushdown automaton; for no, a word in terms of the pumping length n that cannot be pumped
evidence-regular = For yes, a finite automaton or a regular expression; for no, a word in terms of the pumping length n that cannot be pumped
evidence-ambiguous = For yes, two trees of one word; for no, a parsing table without conflicts, or an argument
evidence-member = For yes, a derivation, a tree or a run; for no, a CYK table or an argument
evidence-empty = For yes, the productive nonterminals; for no, a word of the language
evidence-finite = For yes, the set of all its words; for no, a derivation in which a nonterminal comes back, or a word in terms of n
evidence-top-down = For yes, the table; for no, a lookahead and two rules that apply on it, as `on x: U -> x; U -> x W`
evidence-bottom-up = For yes, the table; for no, a lookahead and two items of one state that apply on it, as `on x: U -> W .; U -> W . x`
answer-is-yes = The answer is yes.
answer-is-no = The answer is no.
decision-not-known = Without evidence that holds, it is not known whether this is right.
evidence-missing = No evidence is given.
evidence-not-checked = The evidence is of a form that cannot be checked. A person will read it.
prose-needs-person = A person will read the argument that goes with it.
grammar-not-one-sided = The grammar is neither right-linear nor left-linear, so it does not show that the language is regular.
is-conflict = The parser cannot choose between these: { $choices }.
is-no-conflict = These are not in conflict, or not on this lookahead: { $choices }.
comes-back = { $name } derives itself with more around it, and is part of some word's derivation.
words-grow = From { $first } to { $last }, these words grow and are all in the language.
by-decision = The right decision without evidence earns { $share }.
by-evidence = The right decision earns { $decision }, and faulty evidence its own share of { $most }: { $decision } + { $own } × { $most } = { $share }.
no-decision-found = no clear yes or no was found
    .help = write `yes` or `no` on the first line
term-decision = decision
term-evidence = evidence

### Not translated

word-needs-member = only the question `member` is about a word
    .help = remove `word`
holds-is-wrong = the answer to this question is { $answer }
    .help = mend the target, or remove `holds`
