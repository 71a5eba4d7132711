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
evidence-finite = For yes, the set of all its words; for no, a derivation in which a nonterminal derives itself again, or a word with an exponent n
evidence-top-down = For yes, the table; for no, a lookahead and two rules that apply on it, as `on x: U -> x; U -> x W`
evidence-bottom-up = For yes, the table; for no, a lookahead and two items of one state that apply on it, as `on x: U -> W .; U -> W . x`
answer-is-yes = The correct answer is yes.
answer-is-no = The correct answer is no.
decision-not-known = Without valid evidence, cfgrade cannot tell whether this is right.
evidence-missing = No evidence is given.
evidence-not-checked = cfgrade cannot check this kind of evidence. A person will read it.
prose-needs-person = A person will read your explanation.
grammar-not-one-sided = The grammar is neither right-linear nor left-linear, so it does not show that the language is regular.
is-conflict = The parser cannot choose between these: { $choices }.
is-no-conflict = These are not in conflict, or not on this lookahead: { $choices }.
comes-back = { $name } derives itself together with more letters, and occurs in the derivation of a word.
words-grow = For the exponents from { $first } to { $last }, these words get longer and are all in the language.
by-decision = The right decision without evidence earns { $share }.
by-evidence = The right decision earns { $decision }, and evidence with a mistake earns up to { $most } more: { $decision } + { $own } × { $most } = { $share }.
no-decision-found = no clear yes or no was found
    .help = write `yes` or `no` on the first line

## Faults of the exercise. A student sees them if their answer to an earlier part is the cause.

word-needs-member = only the question `member` is about a word
    .help = remove `word`
holds-is-wrong = the answer to this question is { $answer }
    .help = correct the target, or remove `holds`

## The headings of checks.

check-decision = Your yes or no is correct
    .failed = Your yes or no is wrong
    .whether = your yes or no is correct
check-evidence = No mistake was found in the evidence
    .failed = The evidence is wrong or missing
    .whether = the evidence is enough
