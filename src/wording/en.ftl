### English. A message that another catalogue lacks is said as it stands here.

## Remarks on how a file was read. They are worded like a compiler's.

# Files.

file-too-large = the file is larger than the limit of { $limit } MiB
    .help = hand in the answer alone, as plain text
text-too-large = the file holds more than the limit of { $limit } MiB of text
    .help = hand in the answer alone
unpacks-too-large = the file unpacks to more than the limit of { $limit } MiB
    .help = hand in the answer alone, as plain text
too-many-entries = the archive holds more than the limit of { $limit } entries
    .help = pack only the answers
nested-too-deep = this is nested deeper than the limit of { $limit } levels
    .help = write it without the nesting
too-many = this is too many; the limit is { $limit }
    .help = look for a smaller answer
broken-file = this { $format } file is damaged: { $cause }
    .help = save it again, or hand in plain text
not-text = this file is not text
    .help = hand in plain text, Markdown, LaTeX, HTML, .docx, .odt, .rtf or a JFLAP file
empty-file = the file is empty
    .help = check that it was saved before it was handed in
needs-eyes = this is { $format }, which only a person can read
    .help = hand in text, which can be graded automatically
built-without-pdf = this is a PDF, and this build of cfgrade cannot read PDFs, so a person has to look at it
    .help = hand in the source as well, or use a build with the feature `pdf`
a-picture = a picture
a-pdf-without-text = a PDF without usable text
an-unsupported-document = a document or archive of an unsupported kind
guessed-encoding = the file is not UTF-8; it was read as { $encoding }
dropped-control-characters = invisible control characters were ignored

# Text.

skipped-line = this line was skipped as ordinary text
skipped-lines = { $number } more lines were skipped as ordinary text
skipped-remark = { $text } was skipped as a remark
stack-left-alone = a label without stack symbols was read as not changing the stack
skipped-derivation = this line was skipped as a derivation
read-as-empty-word = { $spelling } was read as the empty word ε
unknown-command = { $command } is not a LaTeX command that cfgrade knows
    .help = type the symbol itself, or define the command with \newcommand in this file
unclosed-quote = this quotation mark is never closed
    .help = close it on the same line, as in "a"
strange-character = the character U+{ $code } cannot be part of an answer
    .help = delete it, and type the line again
foreign-letter = { $name } is not in the alphabet {"{"}{ $alphabet }{"}"}
did-you-mean = did you mean { $name }?
more-problems = { $number } more remarks are not shown
expected-grammar = this is an automaton, but a grammar is needed here
    .help = write rules such as `S -> a S b | ε`
expected-automaton = this is a grammar, but an automaton is needed here
    .help = write moves such as `q, a, Z -> p, A Z`

# Grammars.

no-rules-found = no grammar rule was found
    .help = write one rule per line, such as `S -> a S b | ε`
missing-arrow = this looks like a rule, but it has no arrow
    .help = write the nonterminal, then `->`, then the alternatives
missing-head = there is no nonterminal before this arrow
    .help = begin the rule with one, as in `S -> a`
several-arrows = this rule has more than one arrow
    .help = separate alternatives with `|`, and rules with a line break
not-context-free = the left side { $head } has several symbols, so the grammar is not context-free
    .help = put exactly one nonterminal before each arrow
undefined-nonterminal = the nonterminal { $name } has no rules
    .help = add a rule for it, or check the spelling
head-is-letter = { $name } is a letter of the alphabet, but it has rules, so it was read as a nonterminal
    .help = rename the nonterminal, or put the letter in quotes
assumed-start = the start symbol was assumed to be { $name }
    .help = to choose another, add a line such as `start: S`
start-without-rules = the start symbol { $name } has no rules
read-as-arrow = { $arrow } was read as the arrow of a rule
read-as-alternatives = { $mark } was read as separating alternatives
read-as-sequence = { $mark } was read as separating the symbols of one alternative
repetition-not-allowed = the task asks for rules, not a regular expression, so { $sign } does not mean repetition here
read-as-ebnf = { $marks } was read as EBNF, and replaced by helper rules
read-as-alias = { $typed } was read as { $name }
read-as-continuation = this line was read as part of the rule above it
read-rule-in-prose = { $rule } was read as a rule, although it is inside a sentence
skipped-rule-in-prose = { $rule } was skipped, since it is not next to the other rules
dropped-terminator = { $mark } at the end of a rule was read as punctuation
empty-set-body = `∅` was read as the empty set, which derives no word
    .help = write `ε` for the empty word
cut-into-characters = { $chunk } was read as one terminal per character
    .help = put it in quotes to make it one terminal

# Places that can be read in two ways.

doubt-cut = { $chunk } can be split into symbols in more than one way
doubt-empty-word = { $symbol } may stand for the empty word
doubt-start = the start symbol may be { $name }
doubt-rule = { $text } may or may not be part of the grammar
doubt-remark = { $text } may be a remark
doubt-punctuation = { $mark } may have another meaning
doubt-acceptance = the file does not say how the automaton accepts

# Automata.

no-moves-found = no move of an automaton was found
    .help = write one move per line, such as `q, a, Z -> p, A Z`
malformed-move = this looks like a move, but it could not be read
    .help = write state, input, pop, then `->`, state, push, as in `q, a, Z -> p, A Z`
mixed-moves = this move has no stack fields, unlike the others
    .help = write all five fields, with `ε` for nothing, as in `q, a, ε -> p, ε`
unclear-columns = it is not clear which field of these moves is which
    .help = write moves as `q, a, Z -> p, A Z`, or add a header such as `from, read, pop, to, push`
assumed-columns = the fields of the moves were read as: { $order }
no-final-states = the file names no final states, and the automaton cannot accept by empty stack
    .help = add a line such as `accept: f`
unclear-initial-stack = the file does not say what the stack starts with
    .help = add a line such as `stack: Z`, or `stack: ε`
empty-declaration = this line has no value
    .help = put the value after the colon, as in `start: q`
conflicting-declaration = this contradicts an earlier line
    .help = delete one of the two
assumed-start-state = the start state was assumed to be { $name }
    .help = to choose another, add a line such as `start: q`
assumed-initial-stack = the stack was assumed to start as { $stack }
    .help = to change that, add a line such as `stack: Z`
assumed-final-states = the final states were assumed to be { $names }
    .help = to choose others, add a line such as `accept: f`
assumed-acceptance = the automaton was assumed to accept by { $mode }
unused-state = the state { $name } occurs in no move
never-pushed = { $name } is popped here, but it is never on the stack
by-final-state = final state
by-empty-stack = empty stack
by-both = final state and empty stack

# JFLAP.

jflap-other-type = this JFLAP file has the type { $kind }
    .help = hand in a grammar, a pushdown automaton or a finite automaton
jflap-no-initial-state = no state is marked as initial
    .help = in JFLAP, right-click a state and choose Initial
jflap-unknown-state = a transition refers to the state id { $id }, which does not exist
    .help = open the file in JFLAP and save it again
jflap-repeated-state = two states have the id { $id }
    .help = open the file in JFLAP and save it again
jflap-typed-empty-word = JFLAP treats a typed { $symbol } as an ordinary symbol; it was read as the empty word here
    .help = in JFLAP, leave the field empty instead
jflap-typed-bar = JFLAP treats `|` as an ordinary symbol; it was read as separating alternatives here
    .help = in JFLAP, use one row per alternative
jflap-typed-comma = JFLAP treats `,` as an ordinary symbol; it was read as separating letters here
    .help = in JFLAP, draw one transition per letter
jflap-literal-comma = JFLAP treats `,` as an ordinary symbol, so this transition reads one string, not a choice of letters
    .help = in JFLAP, draw one transition per letter
jflap-unrestricted = the left side { $head } is not one variable, so this is an unrestricted grammar, not a context-free one
    .help = in JFLAP every character is one symbol; put one capital letter on each left side
jflap-start = the file stores no start variable; it was assumed to be { $name }
jflap-blanks = JFLAP treats spaces as ordinary symbols; they were ignored here
jflap-wrong-bottom = { $typed } is popped here, but JFLAP's stack starts with a capital `Z` alone, so this move never applies
    .help = write `Z` instead
jflap-pda-as-fa = this looks like a pushdown automaton that was drawn in the editor for finite automata
    .help = in JFLAP, choose Pushdown Automaton for the new file
doubt-bottom = { $typed } may stand for the bottom symbol `Z`

# Around a remark.

error-label = error
warning-label = warning
note-label = note
help-label = help

# Sets and regular expressions.

no-set-found = no set was found
    .help = write one such as `{"{"} a^n b^m | n < m {"}"}`
beyond-notation = cfgrade does not understand { $text } here
    .help = write conditions like `n >= 1`, `i != j or j = k`, `#a(w) = 2 * #b(w)`, `|w| % 2 = 0`, `w = w^R` and `x in {"{"}a,b{"}"}*`
not-in-regex = { $text } is not allowed at this place in a regular expression
    .help = use letters of the alphabet, `ε`, `|`, `*` and parentheses; put a letter that is also an operator in quotes
ends-too-early = this ends too early
    .help = check that every bracket is closed
expression-too-large = this expression is too large or too deeply nested
    .help = look for a shorter one
unbound-variable = it is not clear which values { $name } can take, since it occurs only in the condition
    .help = use it before the `|`, or define it with an equation
scope-is-unclear = it is not clear whether the range holds for all alternatives in { $text }
    .help = add brackets
variable-is-shared = a set within a condition cannot use { $name } from the set around it
    .help = give each its own variables, or say it with an equation such as `w = a^n b^n`
unexplained-name = { $name } is not defined
    .help = write `w^R` for a reversed word; name a new word with a lower-case letter; write out another language in braces
assumed-alphabet = the alphabet was assumed to be { $letters }
    .help = to change that, use --alphabet
doubt-naturals = ℕ may begin at 0 or at 1
no-word-family = no word in terms of the pumping length was found
    .help = write one such as `a^n b^(2n)`, with no variable but the pumping length
doubt-which-answer = the file contains several things that could be the answer

# Answers about a given grammar, automaton or word.

took-last-answer = the file contains several answers; the last one was graded
not-a-symbol = { $name } is not a symbol of the grammar
    .help = check the spelling, and put `//` before a comment
letter-with-children = only a nonterminal can have children
no-derivation-found = no derivation was found
    .help = write one such as `S => aSb => ab`
no-tree-found = no tree was found
    .help = write one such as `S(a, S(ε), b)`
no-origins-found = no tree or derivation was found
    .help = write two trees such as `S(a, S(ε), b)`, or two leftmost derivations, a line each
doubt-top-of-stack = the top of the stack may be on the right
doubt-top-on-the-left = the top of the stack may be on the left
doubt-first-stack = the initial stack may differ from the one used in the course
doubt-label-order = the parts of each label may be in another order
doubt-start-state = the start state may be { $name }

# Shorthands.

spelled-out = the shorthand { $text } was expanded
beyond-schema = this line stands for one line per element of { $domain }, which cfgrade cannot list
    .help = list the elements, as in `for X in {"{"}A, Z{"}"}`
doubt-final = { $name } may be meant as a final state too
doubt-spelling = { $name } may be the same state as { $other }
doubt-declaration = { $text } may have been misread, since no move fits it
top-on-the-right = the top of the stack was assumed to be on the right
a-link = a link to a web page

## Where an answer stands in a whole hand-in, and what is in doubt about it.

# Places.

line-number = line { $number }
line-numbers = lines { $first }–{ $last }
page-number = page { $number }
page-numbers = pages { $first }–{ $last }
paragraph-number = paragraph { $number }
paragraph-numbers = paragraphs { $first }–{ $last }
found-in = Found in { $place }

# What is broken.

too-many-includes = the document includes more than the limit of { $limit } files
missing-include = the file { $file } is included, but was not handed in
includes-itself = the file { $file } includes itself
endless-macro = a macro or function does not end within the limit of { $limit } steps
never-closed = a bracket, a formula or an environment is never closed
too-many-pages = the PDF has more than the limit of { $limit } pages
page-too-full = the page is damaged, or has more than the limit of { $limit } shapes
part-is-broken = This part could not be read completely: { $cause }.

# Drawings.

stray-label = The text { $label } in the drawing belongs to no state, arrow or node.
unclear-label = It is not clear which arrow has the label { $label }.
stray-line = The drawing has a line whose ends or direction are not clear.
loose-arrow = An arrow leaves { $state } and leads to no state.
unlabelled-arrow = The arrow from { $from } to { $to } has no label.
unknown-node = The drawing has a line to { $name }, which is not a node.
no-start-drawn = No state in the drawing was recognised as the start.
order-of-children = The source of the drawing does not give the order of a node's children.
floating-figure = The drawing has a caption, so it may have been moved here from another task.

# Whose answer it is.

label-shared = Several exercises have this number, so it is not certain which answer belongs to this one.
parts-not-numbered = The answers to this task's parts are not numbered, so it is not certain which belongs to this part.
several-places = Several passages could be the answer: { $places }. A person has to choose.
pdf-differs = The answer in { $source } would get another mark than the one in { $pdf }. A person has to choose.
other-attempt = The last attempt would get another mark than another attempt, which is in { $place }. A person has to choose.
attempts-together = These lines may be several attempts, or one answer in several parts. The verdict depends on which is meant.
too-many-attempts = This part has more than the limit of { $limit } attempts.
right-elsewhere = There is no answer under this exercise's number, but one that fits is in { $place }.
maybe-elsewhere = There is no answer under this exercise's number or name, but it may be in { $place }.
part-left-empty = The part for this exercise was left empty.

# What it says.

picture-in-part = This part has a picture, or something else that only a person can read.
no-answer-recognised = This part is not empty, but nothing in it was recognised as an answer.
form-unknown = The answer is in a notation that cfgrade does not know, or has a typing mistake. A person has to read it.
line-not-understood = { $line } may be part of the answer, but was not understood.
amended-in-words = The text { $line } may change the answer, but cfgrade does not understand it.
rules-in-prose = Rules such as { $rule } occur only inside sentences, so some of them may be just examples.
later-rule = A sentence after the grammar names the rule { $rule }, which would change the verdict.
odd-reading = The answer may have been misread: { $warning }.
skipping-not-allowed = Write out these steps one by one.
skipping-not-settled = All steps are correct, but some arrows combine several steps. The exercise does not say whether that is allowed (`skip_steps`).
leap-not-confirmed = Arrow { $number } combines several steps, and cfgrade did not find steps that fit it.
leap-is-impossible = No sequence of steps leads from the left side of arrow { $number } to its right side.
leaps-are-right = Each arrow stands for one or more correct steps.
none-for-word = Nothing in this part ends in the given word, so it is not clear what the answer is.
not-two-trees = This part does not have exactly two trees or derivations that could be read.
several-tables = This part has several tables, and it is not certain which is the answer.
underlining-lost = Some symbols are underlined, and cfgrade ignores underlining.
table-far-off = Most cells differ from the correct table, so the layout may have been misread.

# Templates.

exercise-heading = Exercise { $name }
form-example = Write your answer in this form (the example is for another task):
answer-prompt = Your answer:

## What students and instructors are told about an answer.

# Whether there is an answer to grade.

nothing-handed-in = Nothing was handed in for this exercise.
maybe-among = No file is named after this exercise, but these files matched no exercise: { $files }. A person has to look at them.
several-candidates = Several files could be the answer: { $files }. A person has to choose.
internal-error = cfgrade had an internal error, which is not the student's fault. A person has to grade this answer.
outside-link = this is a link or a special file, not a file of the submission
    .help = hand in the file itself
cannot-read-answer = the file cannot be opened: { $cause }
    .help = check its permissions
too-many-files = the submission has more than the limit of { $limit } files
    .help = hand in only the answers
nested-archive = this archive is packed inside too many others
    .help = pack the answers once
read-as =
    The answer was read as:
    { $text }
two-readings =
    The answer can be read in two ways that would get different marks, so a person has to decide: { $doubts }.
    One reading:
    { $first }
    The other:
    { $second }
too-many-readings =
    The answer can be read in too many ways to try them all, so a person has to decide. This is the first reading, which is not correct:
    { $text }
not-checked = Not checked.
not-certain-whether = It is not certain whether { $question }
not-checked-whether = It was not checked whether { $question }
no-answer-heading = No answer was found
review-heading = A person has to look at this answer
accepted-heading = The instructor has accepted this
not-accepted-heading = The instructor has not given full points

# Comparing languages.

none-extra = No extra word was found { $scope }.
none-missing = No missing word was found { $scope }.
among-all = among all words up to length { $length }
among-all-and-samples = among all words up to length { $length } and { $sampled } longer ones, up to length { $longest }
extra-word = Your answer allows { $word }, which is not in the language.
missing-word = Your answer is missing { $word }, which is in the language.
the-empty-word = the empty word ε
likewise = The same is true of { $words }.
too-shallow = Too little could be checked: only words up to length { $reached }, and not up to length { $wanted } as required.
untried-rule = Too little could be checked: none of the compared words uses the rule { $rule }. The shortest word that does has { $length } letters.
untried-part = Too little could be checked: one part of the answer is used by none of the compared words. The shortest word that uses it has { $length } letters.
untried-target = Too little could be checked: one part of the exercise's own description of the language is used by none of the compared words.
unconfirmed = A possible difference was found, but it could not be confirmed.
very-many = more than 10^19

# Requirements on automata.

within-bound = The answer has { $found }; up to { $bound } are allowed.
beyond-bound = The answer has { $found }, but at most { $bound } are allowed.
set-by-instructor = The instructor has set this mark.
instructor-says = The instructor says:
typed-by-instructor = The instructor has typed in or selected your answer, and it was graded as shown here.
transcript-unreadable = The answer that was typed in cannot be read.
not-among-the-files = None of the graded files is from you, but you may have handed something in. A person has to check this.
table-may-have-garbled = Moodle's table of responses drops line breaks and text in angle brackets. A person has to look at this answer in Moodle.
attempts-differ = Your attempts at the quiz answer different questions. A person has to choose one.
attachment-not-in-table = this response has an attachment, which is not in the table; a person has to look at it in Moodle

## What students are told about the form of their grammar or automaton.

never-finishes = { $name } derives no word, since every derivation from it keeps a nonterminal
never-reached = { $name } is never reached from the start symbol

## What students are told about answers to tasks on a given grammar, automaton or word.

# Example words.

not-over-alphabet = { $text } is not a word over the alphabet.
wrongly-outside = You say that { $word } is not in the language, but it is.
wrongly-inside = You say that { $word } is in the language, but it is not.
accepts-otherwise = The automaton accepts by { $mode }, but it has to accept by { $required }.
too-long-to-decide = { $word } is too long to be checked.

# Derivations and trees.

starts-elsewhere = You begin with { $found }, but you have to begin with { $wanted }.

# Runs.

stack-is-left = the stack is not empty
state-is-not-final = the state is not final

# Pumping.

too-long-to-pump = The words get too long to be checked.

## Why an answer is wrong, and how its mark came about.

# Witnesses.

derived-so =
    Your rules derive { $word } like this:
    { $steps }
accepted-so =
    Your automaton accepts { $word } with this run:
    { $run }
start-cannot-vanish = Your start symbol { $start } does not derive ε.
cannot-begin = None of your words begins with { $letter }.
cannot-go-on = Your rules can begin a word with { $prefix }. After that they allow only { $others }, not { $letter }.
must-end = Your rules can begin a word with { $prefix }, but they allow no letter after that.
cannot-end = Your rules can begin a word with { $word }, but cannot end it there: it has to continue with { $others }.
either = { $first } or { $second }
stuck-at-once =
    Your automaton cannot read the first letter, { $letter }:
    { $run }
stuck-after =
    Your automaton reads { $prefix }, but no run can then read the next letter, { $letter }:
    { $run }
reads-without-accepting =
    Your automaton reads the whole word, but no run accepts it. At the end of this run, { $reason }:
    { $run }

# Patterns.

only-empty-word-differs = You are close: { $scope }, only the empty word was found to be wrong.
too-narrow = Your answer allows too few words: no extra word was found, but some words are missing.
too-wide = Your answer allows too many words: no missing word was found, but there are extra words.
has-no-words = Your answer describes the empty language: it has no word at all.
is-only-a-list = Your answer has no word longer than { $longest }, but the language is infinite.
no-odd-word = Your answer has no word of odd length, but the language does.
no-even-word = Your answer has no word of even length, but the language does.
letter-is-unused = None of your words has the letter { $letter }, but some words of the language do.
hint-never-finishes = A derivation from { $names } never finishes: whichever rules you choose, a nonterminal remains.
hint-never-reached = The rules for { $names } are never used, since the start symbol { $start } does not lead there.
hint-state-never-reached = No moves lead from the start state to { $names }.

# Repairs.

look-at-rule = Look at the rule { $rule }: one change there makes your answer correct.
lacks-one-rule = One more rule for { $name } makes your answer correct.
look-at-start = Your rules can stay as they are, but { $name } is the wrong start symbol.
look-at-move = Look at the move { $step }: one change there makes your answer correct.
lacks-one-move = One more move from { $name } makes your answer correct.
look-at-start-state = Your moves can stay as they are, but { $name } is the wrong start state.
look-at-acceptance = Your moves can stay as they are. Look at the final states and at how your automaton accepts.
grammar-generates = Your grammar generates { $set }.
automaton-accepts = Your automaton accepts { $set }.
answer-describes = Your answer describes { $set }.
two-edits = Two changes make your answer correct.
one-edit-concerns = One of them concerns { $part }.
the-edit =
    This is the change:
    { $diff }
withheld = This exercise shows no details.

# Marks.

by-overlap =
    A wrong answer earns { $most } of its average overlap with the language. The overlap says how well the two agree on which words of one length are in the language and which are not, for lengths up to { $last }:
    { $table }
    { $most } × { $mean } = { $share }.
length-label = length
overlap-label = overlap
raised-for-empty-word = If only the empty word is wrong, the answer earns at least { $share }.
capped-for-list = An answer with finitely many words for an infinite language earns at most { $share }.
nothing-for-everything = An answer that allows all short words over the alphabet earns 0 points.
nothing-for-nothing = An answer that allows no short word at all earns 0 points.
nothing-for-requirement = { $fault }. An answer that does not meet a requirement of the task earns 0 points.
all-or-nothing = This exercise gives no partial credit.
listed-mistake-earns = The exercise sets the points for this mistake: { $points }.
by-steps = A wrong answer earns up to { $most }, for the share of steps before its first mistake: { $most } × { $right } / { $all } steps = { $share }.
by-weights = Each check counts with its weight: ({ $terms }) / { $all } = { $share }.
by-decisions = The shares of correct yes-answers and of correct no-answers are added. Then 1 is subtracted, so that guessing earns nothing: { $found }/{ $wanted } + { $spared }/{ $others } − 1 gives { $share } (never less than 0).
share-of-points = Points: { $share } × { $most } = { $points }.
rounded-to = Rounded to a multiple of { $step } that is less than full points: { $points }.

## How a task is put to students.

fact-word = Word: { $word }
fact-start-in-no-body = The start symbol must not occur on a right-hand side
fact-total = Every state needs a move for every letter
fact-minimal = The automaton must have as few states as possible
fact-acceptance = Acceptance by { $mode }
fact-at-most = At most { $bound }
fact-without-empty-word = It does not matter whether your answer includes the empty word

# Worked solutions.

stage-new-start = Add a new start symbol
stage-terminals = Add a nonterminal for each terminal
stage-split = Split long right-hand sides
stage-empty-bodies = Remove ε-rules; the nullable nonterminals, round by round: { $rounds }
stage-unit-rules = Remove unit rules
stage-left-factors = Factor out common prefixes
stage-unit-cycles = Merge the nonterminals of each cycle of unit rules
stage-unproductive = Remove unproductive symbols; the productive ones, round by round: { $rounds }
stage-unreachable = Remove unreachable symbols; the reachable ones, round by round: { $rounds }
stage-left-recursion = Remove left recursion
stage-left-corners = Remove left recursion with the left-corner transformation, since substitution would make the grammar too large
stage-leading = Replace each nonterminal that begins a right-hand side by its own right-hand sides
sheet-title = Exercises
solution-heading = Solution
no-solution = No sample solution is available.
worth = Points: { $points }
file-to-hand-in = Name your file { $id }

## Headings and labels of the feedback and the pages.

mark = { $verdict }, { $points } of { $most }
unmarked = { $verdict }, no mark yet
hints-heading = Hints
marking-heading = How the points were calculated
task-heading = The task
answer-heading = Your answer, as it was read
passed-heading = Checks that passed
counts-heading = Number of words of each length
in-both = in both
only-yours = only in your answer
only-wanted = only in the language
in-neither = in neither
overlap-explained = Overlap = m / (m + the words that are in only one of the two), where m is the smaller of “in both” and “in neither”.
line-in-question = look here
feedback-for = Feedback for { $student }
total-of = { $points } of { $most }
total-is-open = There is no total yet, since a person still has to look at some answers.
tree-picture = Parse tree: { $text }
syntax-picture = The syntax diagram of { $name }: { $rails }
automaton-picture = The automaton as a diagram
report-title = Class report
report-scope = { $students }, { $exercises }. This page is for instructors: it shows students' names and corrected answers.
queue-heading = To review
queue-is-empty = Nothing needs a person's review.
queue-advice = To decide these, run your command again with `review` in place of `grade`. Or fill in the points in `overrides.csv`, and grade again.
overview-heading = Overview
student-label = student
exercise-label = exercise
reason-label = reason
mean-label = mean
spread-caption = Number of students by percentage of the points
grouped-by-language = Answers are in one group if they have the same shortest counterexamples, fail the same checks, and have the same words at the lengths that count for the mark.
group-misses = is missing { $word }
group-allows = allows { $word }
group-overridden = mark set by the instructor
example-by = Example, by { $student }
repair-heading = A change that makes it correct
points-label = points: { $points }
unmatched-heading = Files that matched no exercise
practice-title = Practice
answer-label = Your answer
choose-label = Exercise
drop-advice = Type your answer, or drop a file here. Drafts stay in this browser.
open-file = Open a file
grade-button = Check my answer
word-label = Test a word
word-button = Test
no-connection = The server cannot be reached. Your work stays in this browser.
in-language = The language contains { $word }.
not-in-language = The language does not contain { $word }.
in-answer = Your answer allows it.
not-in-answer = Your answer does not allow it.

## What `check`, `new` and `serve` say to authors.

too-busy = The server is busy. Try again in a moment.

## What is said of proofs.

proved-none-extra = Every word of your answer is in the language. This is proved, for words of any length.
proved-none-missing = Your answer has every word of the language. This is proved, for words of any length.
proved-too-narrow = Your answer allows too few words: all its words are in the language, but some are missing.
proved-too-wide = Your answer allows too many words: it has every word of the language, but also others.
like-a-solution = Your answer is proved equivalent to a sample solution. That solution was tested against the language, but not proved.
proved-none-extra-heading = There are no extra words
proved-none-missing-heading = No word is missing
group-proved = correct, and proved
group-tested = correct as far as tested

## Things that are counted.

rules = { $number } { $number ->
    [1] rule
   *[other] rules
}
nonterminals = { $number } { $number ->
    [1] nonterminal
   *[other] nonterminals
}
symbols = { $number } { $number ->
    [1] symbol
   *[other] symbols
}
states = { $number } { $number ->
    [1] state
   *[other] states
}
moves = { $number } { $number ->
    [1] move
   *[other] moves
}
students = { $number } { $number ->
    [1] student
   *[other] students
}
exercises = { $number } { $number ->
    [1] exercise
   *[other] exercises
}
points-counted = { $number } { $number ->
    [1] point
   *[other] points
}
decimal-sign = .

## The headings of checks: passed, failed, and the clause for one that was not decided or not run.

check-readable = The answer could be read
    .failed = The answer could not be read
    .whether = the answer can be read
check-extra-words = No extra word was found
    .failed = There are extra words
    .whether = there are extra words
check-missing-words = No missing word was found
    .failed = Words are missing
    .whether = words are missing

## The names of verdicts and properties. Results for programs have them in English.

term-correct = correct
term-wrong = wrong
term-unreadable = unreadable
term-absent = absent
term-review = review
term-nullable = nullable
term-productive = productive
term-reachable = reachable
term-useless = useless

## Parts, and parts that work on an earlier answer.

fact-works-on = Use your own answer to part { $part }
earlier-answer-missing = This part builds on your answer to { $part }, which was not found. A person will look at it.
earlier-answer-unread = This part builds on your answer to { $part }, which could not be read with certainty. A person will look at it.
earlier-answer-unfit = This part builds on your answer to { $part }, and cannot be solved with that answer: { $cause }. A person will look at it.

## Sets, states and tables of parsers.

entry-not-understood = { $entry } was not understood
    .help = write it as in the example answer

## Decisions

answer-wavers = the answer does not clearly say yes or no
    .help = give exactly one yes or no for each question
may-mean-more = But cfgrade may not have understood all of your answer. A person will look at it.
keyword-yes = yes
keyword-no = no

## Checking a hand-in before it is graded.

hand-in-heading = Check my hand-in
hand-in-advice = Choose your whole document, or drop it here. You see where each answer was found and how it was read, but not whether it is right. Nothing is stored, and this does not hand it in.
hand-in-button = Choose my document
hand-in-waiting = Your document is being read …
hand-in-summary = Read: { $read }. Unclear: { $unclear }. Not found: { $missing }.
standing-read = read
standing-unclear = unclear
standing-missing = not found
read-not-graded = Please check that this is what you mean.
found-not-read = This passage was found. It can be read only when the sheet is graded.
put-under-heading = Put your answer under a heading such as { $heading }.
form-of-answer = Write your answer in this form (the example is for another task):
marks-are-off = This sheet is graded after the deadline, so there are no marks here.

## Variants.

own-letters = **Your task has letters of its own.** Write { $pairs }.
letter-for-letter = { $new } for { $old }
sheet-for = { $title } for { $student }
task-is-unknown = Each student has a task of their own, and it is not certain which one this answer is for. A person will look at it.
maybe-other-task = This answer may be for another task than yours. A person will look at it.
lookalikes-heading = Answers that solve a classmate's task
lookalikes-advice = The student may have copied, or may have got the wrong sheet. Students do not see this list.
solves-task-of = Solves the task of
task-varies = This is the original task. Each student had a variant of it, which their feedback shows.

## The editors of the practice page.

answer-earlier-first = This part builds on your answer to { $part }, which is missing or cannot be used here. Write or correct that answer first.
mend-before-saving = This automaton cannot be read yet. Correct it, or save it as text.

## LTI.

submit-button = Hand in my answer

## Patterns with few words or none.

place-in-file = { $file }, { $position }
verbatim = { $text }
at-position = { $what } ({ $position })
labelled = { $label }: { $text }
fact-alphabet = Alphabet: { $letters }

## Requests that a server refuses.

no-such-exercise = there is no such exercise
no-such-route = there is nothing at this address
body-too-large = the request is larger than the limit of { $limit } MiB
body-too-slow = the request did not arrive in time
malformed-request = the request must be JSON with the text `answer`, and optionally `word`: { $cause }
blank-student = The student's id is empty.

## Faults of an exercise. A student sees them if their answer to an earlier part is the cause.

unknown-value = unknown value { $value }
use-one-of = use one of { $options }
missing-description = { $table } describes no language
    .help = add a line such as `grammar = "S -> a S b | ε"` to it
missing-target = the exercise has no target
    .help = add a table `[target]` with a line such as `grammar = "S -> a S b | ε"`
out-of-range = { $key } is out of range
    .help = use a number { $range }
both-text-and-file = both `{ $key }` and `{ $key }_file` are given
    .help = keep one of them
not-deterministic = this automaton is not deterministic: { $first } and { $second } can apply at the same time
    .help = change one of the two moves, or use the key `pda`
description-too-large = this description is too large to be compared
    .help = simplify it, or raise `effort` under `[budget]`
descriptions-differ = the descriptions of the target disagree: { $word } is in the `{ $holder }` but not in the `{ $other }`
    .help = correct the one that is wrong
foreign-in-word = { $symbol } is not in the alphabet
    .help = correct the word, or add the letter to `alphabet`
example-not-accepted = { $word } is listed under `accept`, but is not in the target language
    .help = correct the example or the target
example-not-rejected = { $word } is listed under `reject`, but is in the target language
    .help = correct the example or the target
settle-doubt = put it on a line of its own, or put `//` before it to make it a comment
word-too-costly = this word is too long to be checked
    .help = use a shorter one
given-is-missing = `given` names { $key }, but the target has no such description
    .help = add it to `[target]`, or take it out of `given`
diagram-needs-grammar = syntax diagrams are drawn from a `grammar`, and this table has none
    .help = add one, or remove `diagram`
key-needs-other-kind = { $key } has no meaning for the kind `{ $kind }`
    .help = delete it, or change `kind`
bad-label = this is not a valid label
    .help = write the number as the sheet prints it, such as "2", "2b" or "3.1a-ii"
bad-id = an exercise's file name must have from 1 to 100 letters or digits
    .help = rename the file
kind-needs-key = a key that the kind `{ $kind }` needs is missing
    .help = add a line such as `{ $example }` above the first table
kind-needs-description = the kind `{ $kind }` needs a given { $keys }, but the target has none
    .help = add one to `[target]`
word-not-in-target = this word is not in the language, so the task has no solution
    .help = choose another word, or correct the target
word-length-outside = the word must have from { $least } to { $most } letters here
    .help = choose another word
nfa-has-stack = this automaton uses a stack
    .help = use the key `pda`
unknown-language = there is no language `{ $name }`
    .help = add a table `[languages.{ $name }]`
construction-too-large = the construction was stopped at its limit of about { $limit } symbols
    .help = try a smaller grammar or automaton
needs-operands = this operation takes { $count }
    .help = check its operands
one-language = one language
several-languages = two languages or more
set-has-no-grammar = cfgrade cannot build a grammar or an automaton for this set
    .help = describe this language by a grammar
needs-regular = this needs a regular language, given as a finite automaton, a regular expression, or a right-linear or left-linear grammar
    .help = describe it in one of these ways
needs-regular-side = at most one operand of an intersection may be non-regular, or the result may not be context-free
    .help = give the others as `regex` or `nfa`
needs-deterministic = this needs a deterministic pushdown automaton, or a regular language
    .help = give the language as `dpda`, `regex` or `nfa`
mistake-is-right = no word was found on which this mistake differs from the target
    .help = describe a wrong language here, or delete the table
mistake-earns-all = a mistake cannot earn full points
    .help = lower its `points`
cannot-read = cannot read this: { $cause }
    .help = check the path and its permissions

### Not translated: what only instructors read.

built-without-web = this build of cfgrade has no practice page and no desk
    .help = build it with the feature `web`, which is on by default

no-template-in-html = a template cannot be HTML, since students could not fill it in
    .help = add `--format latex`, `typst` or `markdown`

## Faults in exercise files, for their authors.

toml-fault = { $cause }
toml-syntax-help = check the quotes and brackets here; text of several lines goes between ''' and '''
use-single-quotes = put text with backslashes in single quotes, '…' or '''…''', or double each backslash
swallowed-command = in double quotes, TOML turns the start of { $command } into a control character
    .help = put the text in single quotes, '…' or '''…''', or double each backslash
unknown-key = unknown key { $key }
missing-alphabet = the exercise has no alphabet
    .help = add a line such as `alphabet = ["a", "b"]` above the first table
empty-alphabet = the alphabet is empty
    .help = list its letters, as in `alphabet = ["a", "b"]`
bad-letter = { $letter } cannot be a letter
    .help = a letter is a short text that has no spaces at its ends, and is not ε
repeated-letter = the letter { $letter } is listed twice
    .help = list it once; for letters of several characters use a list, as in `["id", "+"]`
no-exercises = this folder contains no exercise file
    .help = name a folder with `.toml` files, or one such file
clashing-ids = the exercises { $first } and { $second } differ only in case or punctuation, so their answers and tests cannot be told apart
    .help = rename one of the files
malformed-formula = the formula cannot be read from here on
    .help = write it like `intersect(star(A), R)`
circular-language = `{ $name }` is defined in terms of itself, or through more than { $limit } other names
    .help = write the formula out

# Constructions.

jflap-cannot-spell = JFLAP has no way to write the letter { $letter }
    .help = in JFLAP a letter is a single character, and in a grammar it cannot be a capital
jflap-too-many-names = JFLAP has no more than { $limit } names for such symbols
    .help = choose another format
jflap-needs-rules = JFLAP cannot store a start symbol that has no rules
    .help = choose another format
format-does-not-fit = { $what } cannot be written in this format
    .help = choose another with --format
unknown-check = this exercise has no check { $name }
weights-are-zero = all weights are 0
    .help = give some check a weight above 0
weights-without-partial-credit = `weights` have no effect together with `all_or_nothing`
    .help = keep one of the two
other-format = this file has format { $found }, but this version of cfgrade reads format { $known }
    .help = install a newer cfgrade

## What the commands say.

cannot-write = cannot write here: { $cause }
    .help = check the permissions and the free space, or choose another place with --out
not-ours = cfgrade would have to overwrite this file, which it did not write
    .help = move it away, or choose another folder with --out
broken-download = this archive is damaged: { $cause }
    .help = download it again
no-students = no submissions were found here
    .help = name a folder with a folder or a file per student
stdin-twice = standard input can be read only once
    .help = name a file for one of the two
no-threads = cannot start threads: { $cause }
    .help = lower --jobs
too-large-to-analyse = this is too large to be analysed
    .help = try a smaller grammar or automaton
looks-like-one-student = the files here are named like the exercises; if they are one student's answers, add --single
graded = Graded { $students } on { $exercises }. The results are in { $out }; begin with report.html.
needs-review = Needs review:
matched-nothing = Files that matched no exercise:
and-more = … and { $number } more; see results.json.
differ = The languages differ.
only-in = Only in { $file }: { $words }
none-only-in = No word that is only in { $file } was found { $scope }.
no-difference = No difference was found { $scope }. This is evidence, not a proof.
ask-for-length = Set the length up to which all words are compared with --length, and the number of longer ones with --samples.
member = { $word } is in the language.
not-member = { $word } is not in the language.
unused-letter = { $word } is not in the language, which does not use { $symbol }.
empty-language = the language is empty
listed-up-to = the list ends at length { $length }, since longer words would take too much work
no-words-of-length = there is no word of length { $length }
length-too-costly = words of length { $length } would take too much work
    .help = ask for shorter words
empty-word-is-lost = this form cannot derive the empty word, so the result does not contain it
name-others-with = for union, concat and intersect, name the other languages with --with FILE
table-is-for = The table is for this grammar in Chomsky normal form:
more-trees = There are more trees; --count shows them.
not-ready-for-triples = the full triple construction needs a pushdown automaton that accepts by empty stack, starts with one symbol on it, and pops one in each move
    .help = leave out `--full`
no-operator-tree = the parse tree of this word has no operator tree
    .help = each rule in it needs an operator between its nonterminals, as in `E -> E + T`
stage-given = The grammar as given

# Learning management systems.

saw-layout = The submissions are { $layout }.
not-csv = this is a workbook, not a CSV file
    .help = save it as CSV
empty-list = this file has no rows
    .help = check that it was saved
ragged-row = the header has { $wanted } cells, but this row has { $found }
    .help = put quotes around a cell that contains the separator, as in "7,5"
worksheet-has-scale = this assignment is graded on a scale, not by points
    .help = set its grade type to points, or give the file with --roster
overrides-lack = this has no column { $column }
    .help = begin the file with the line `student,exercise,points,comment`
unknown-exercise = there is no exercise { $id }
    .help = use the name of the exercise's file, without `.toml`
override-for-nobody = an override names { $student }, who is not in the class; it was not applied
answer-changed = { $student }, { $exercise }: the answer has changed since the override was made, which still applies
    .help = look at it again, then clear the row's `answer` cell or change the row
stray-files = these files belong to no student, and were not graded: { $files }
upload = Upload { $files }.
overridden = Overridden:
not-a-class = this is neither a folder, nor a zip archive, nor a CSV file of responses
    .help = name a folder with an entry per student; to grade one answer, use `cfgrade try`
worksheet-lacks = this has no column like { $column }, so it is not a grading worksheet of Moodle with points
    .help = download the worksheet from an assignment that is graded by points; give any other list of students with --roster
no-maximum = { $text } is not a valid maximum, so marks cannot be scaled to it
    .help = give the assignment a number of points above 0, and download this file again
several-columns = several assignments are called { $title }: { $headers }
    .help = give the number in brackets to --assignment
column-is-new = the export has no assignment { $title }, so Canvas will offer to create it; the export has { $headers }
    .help = to fill in one of those, name it with --assignment
column-unchecked = gradebook.csv is for a new assignment { $title }; do not import it into an existing one that has other points or marks
    .help = to fill in an existing one, give Canvas's export with --roster and name it with --assignment
no-responses = this is not a table of a Moodle quiz's responses, since it has no columns like `Response 1`
    .help = download the quiz's report "Responses" as CSV; give a list of students with --roster or --worksheet
all-tries = this row continues the one above, as in a report with all tries of each question
    .help = choose "Last try" in the report, and download it again
list-has-changed = this list has changed since cfgrade read it, so no upload was written
    .help = run the command again; all decisions are saved
no-question-for = no question of the quiz has the number of these exercises, so answers to them are found only if they are correct: { $exercises }
    .help = give each the number of its question, as in `label = "2"`
quiz-scale-is-ours = the exercises do not match the quiz's questions one to one, so gradebook.csv uses the exercises' points, not the quiz's
    .help = import it into a grade item of its own, with the maximum that its header names
override-for-several = an override names { $student }, which fits { $people }; it was not applied
    .help = name the student as grades.csv does
overrides-disagree = two overrides name { $student } in different ways, and give different marks for { $exercise }
    .help = delete one; until then, the row with the name as in grades.csv counts
a-team-and-a-person = both a team and a person
transcript-unclear = { $student }, { $exercise }: the transcript cannot be graded, so the answer is under review
    .help = correct it, or fill in the points
drafts-graded = these are drafts that were never submitted, but were graded anyway: { $students }
not-in-gradebook = gradebook.csv has no row for these students, because their email address, user name or ID number is empty or shared; worksheet.csv has their marks: { $students }
no-way-back = feedback.zip has nothing for these students, since the LMS cannot deliver it to them; send them their pages from the folder `feedback` in another way: { $students }
settle-reviews = To decide the answers under review, run this command again with `review` in place of `grade`. Or fill in { $file }, and grade again.

# The reconciliation, and why someone is left out of the uploads.

reconciliation = Reconciliation:
count-listed = on the list
count-found = found in the submissions (there is no list to compare with)
count-unlisted = in the submissions, but not on the list
count-graded = graded
count-absent = absent, with 0 points
count-left-out = left out
count-strays = files that belong to no one
left-out = no mark for { $students }: { $reason }
out-under-review = an answer is under review
out-not-downloaded = the list shows a submission that is not in the download
    .help = download all submissions again, for all groups
out-own-deadline = nothing was handed in yet, but there is an extension
    .help = grade again when it has passed; to give 0, use the overrides
out-maybe-in-group = no files were found, but a team member may have handed them in
    .help = check the teams, and enter the mark in the LMS or in the overrides
out-maybe-unclaimed = no files were found, but some files with an unknown owner may be theirs
    .help = check whose those are, and enter the mark in the LMS or in the overrides
out-files-after-zero = an override gives 0, but the answer has changed since
    .help = decide again at the desk, or delete that row of the overrides
out-other-list = no submission matches anyone on the list, which may belong to another assignment
    .help = download the list from the same assignment as the submissions
out-only-quiz-files = no files were found, but a quiz's download does not include typed answers
    .help = look at the quiz in Canvas
out-unfinished-attempt = the attempt at the quiz is not finished
    .help = download the responses again when it is
out-not-listed = the submission has no row in the list of students
    .help = download the list again, for all groups; from Moodle, take the assignment's grading worksheet
out-uncertain-owner = the numbers in a file's name do not show whose it is
    .help = give Canvas's export of the gradebook with --roster
out-anonymous = the submission is anonymous, so its id is not the gradebook's
out-no-key = no email address, user name or ID number identifies this person
    .help = have Moodle show one of them in the report
out-unknown-scale = the assignment's points are not known
    .help = give Canvas's export of the gradebook with --roster
out-excused = excused in the LMS
out-locked = Moodle does not let the grade be changed
out-entered = someone has entered a mark or changed the comment in the LMS, and that is kept
    .help = to replace it, add --overwrite
out-marked-without-files = nothing was handed in, but the LMS has a mark, which is kept

## What the desk says.

desk-is-open =
    The desk is open at { $address }
    Keep this address to yourself. Every decision is saved at once; Ctrl+C closes the desk.
cannot-open-desk = cannot listen on { $address }: { $cause }
    .help = choose another --port, or leave it out
single-needs-overrides = with --single, the desk needs a file for its decisions
    .help = name one with --overrides
desk-refuses = open the desk with the address that `cfgrade review` has printed, on the same computer
desk-progress = { $open } of { $all } reviews open
no-files = There are no files.
also-for = Also for { $count } { $count ->
    [1] equal case
   *[other] equal cases
}: { $students }
saved = Saved for { $case }: { $points } of { $maximum }.
saved-without-mark = Saved for { $case }.
saved-for-equals = The same for { $count } more.
team-row-applies = A row for the whole team still sets the mark. Give another mark, or delete that row of the overrides.
undone = The last decision was taken back.
nothing-to-undo = there is no decision to take back since the desk was opened
    .help = find the result, and press X
changed-since-decision = the last decision has been changed in the overrides file, so it was not taken back
changed-elsewhere = Nothing was saved, since this case was changed elsewhere. Its current state is shown.
changed-meanwhile = another program has just changed this file, so nothing was saved
    .help = try again
cannot-replace = this file cannot be replaced, so nothing was saved: { $cause }
    .help = close it in the spreadsheet, and try again
cannot-be-named = the overrides file cannot tell { $student } from another student, so nothing was saved
    .help = give their folders different names
reopened = Another program has saved the overrides file, and { $count } more { $count ->
    [1] case is
   *[other] cases are
} open now.
transcript-not-saved = this answer cannot be graded as it is, so nothing was saved
    .help = correct it, or give points

## What `check`, `new` and `serve` say to authors.

# Faults.

unsolvable = the task cannot be solved: { $reason }
    .help = change the target or the task
verdict-differs = this answer is `{ $found }`, not `{ $wanted }`: { $why }
    .help = correct the answer, or the exercise
budget-too-small = the budget is too small even for the target itself, so correct answers may go to review: { $why }
    .help = raise `effort` or lower `min_length` under `[budget]`
mutant-passes =
    this changed copy of the target passes as correct, although it is wrong about { $word }:
    { $diff }
    .help = raise `effort`, `max_length` or `samples` under `[budget]`

# Warnings.

only-one-description = the target has only one description, so a mistake in it would not be noticed
    .help = if you can, write the language in a second way too, such as a `set` beside a `grammar`
target-is-empty = the language is empty
useless-symbols = no derivation of a word uses { $names }
    .help = delete the rules, or correct them
unused-letters = no word of the language contains { $letters }
    .help = remove it from the alphabet, unless this is intended
not-shown-solvable = cfgrade could not work out a sample solution by itself, so it could not confirm that the task has one
    .help = add one as `solution = '''…'''`, above the first table or in the table of the part
nothing-tells-the-task = students see neither a statement nor a description
    .help = add a `statement`, or `given` under `[target]`

# Findings.

descriptions-agree = `{ $first }` and `{ $other }`: no difference { $scope }
words-inside = in the language: { $words }
words-outside = not in the language: { $words }
set-is-only-tested = cfgrade finds no grammar for the set, so answers are tested and not proved
set-has-grammar = the set has a grammar, so answers can be proved against it
description-read-as =
    `{ $key }` was read as:
    { $text }
words-near = similar, but not in the language: { $words }
none-found = none found
solution-is-correct = the sample solution is correct
solution-worked-out = a solution was worked out, and is correct
answers-confirmed = listed answers that get their expected verdicts: { $count }
budget-reaches = where no proof is found, differences are searched for { $scope }
mutants-tried = { $all } small changes to the target were graded as answers: { $caught } found wrong, { $alike } harmless (proved correct, or passed with ten times the budget too), { $open } sent to review, { $passed } passed although wrong
checked = Checked { $exercises }. With errors: { $faulty }. Warnings: { $warnings }.

# Scaffolds.

already-there = this exists already
    .help = choose another name, or move it away
wrote-exercise = Wrote { $file }. Edit it, then run: cfgrade check { $file }
wrote-course = Wrote { $folder }. Its README.md says what to do next.
not-random = there are no random exercises of the kind `{ $kind }`
    .help = use --kind cyk, derivation, tree or symbols, or grammar for a normal form
not-a-random-form = there are no random exercises for this form
    .help = use cnf, gnf, epsilon-free or unit-free
nothing-generated = no exercise of this size was found
    .help = try another --seed or --size
watching = Watching { $file }; Ctrl-C ends it.
cannot-watch-stdin = standard input cannot be watched
    .help = name a file

# The practice server.

cannot-listen = cannot listen on { $address }: { $cause }
    .help = choose another --port or --host
serving = Serving { $exercises } at http://{ $address }/
only-given-description = the target has only one description, and students see it

## What is said of proofs.

proved-equal = The languages are equal. This is proved (method: { $method }).
proved-within = Every word of { $part } is in { $whole }. This is proved (method: { $method }).
descriptions-equal = `{ $first }` and `{ $other }`: proved equal (method: { $method })
by-renaming = The grammars are the same, once useless rules are dropped, nonterminals with one rule are inlined, and nonterminals with the same rules are merged.
by-simulation = Each nonterminal of the first grammar is matched with one of the second, and the start symbols are matched. The match derives each right-hand side of the nonterminal, with every nonterminal in it replaced by its match. Where that fails, one nonterminal in it is first replaced by each of its own right-hand sides.
by-automaton = The second language is regular, since no nonterminal recurses on both sides. Running the rules of the first through its automaton leads only to final states.
by-tuples = The first language lies within { $blocks }, so a word is known by its exponents. Those of both languages form semilinear sets, and an automaton over binary numbers shows that one lies within the other.
by-counting = Let a word's height be the sum of its letters, with { $weights }. The rules of the first grammar allow only some heights for its words and their prefixes. The second derives every word with such heights, by induction on length: wherever the heights lead, the word can be cut to match a rule.
by-brackets = With what stands between two brackets taken as one letter, the second language is regular, and the rules of the first lead its automaton only to final states. The same holds within the brackets, by induction on length.
by-split = The words within { $blocks } are compared by their exponents. For all others, the method `{ $method }` shows the inclusion.
by-classes = Letters that stand in the same places are taken as one, which means any of them. Over these classes, the method `{ $method }` shows the inclusion.
with-states = Words are also told apart by where they lead a finite automaton with { $count } states.
by-chain = The first language lies within a third, by { $first }, and that within the second, by { $second }.
read-backwards = All words and rules are read backwards here.
by-induction =
    These are the rules of both, cleaned up; `X/Y` derives what can follow a leading Y in X.
    { $rules }
    The claims below hold together, by induction on the length of a word and then on the size of a claim. The empty word is decided apart.
claim-line = {"  "}{ $number }. { $form }  ⊆  { $bounds }    ({ $reason })
step-fewer = a part of the right side is enough
step-derive = by the first letter
step-peel = matching { $form } with { $bounds }
step-replace = replacing { $part } by { $by }
with-claims = with { $numbers }

## Parts, and parts that work on an earlier answer.

number-of-parts = a file needs from 1 to { $most } parts
bad-label-of-part = this is not a valid label for a part
    .help = use a letter or a number, such as `a`, `2` or `ii`
repeated-part = there is a part { $label } already
    .help = give each part a label of its own
no-earlier-part = no part { $label } comes before this one
no-such-part = this exercise has no part { $label }
file-has-parts = parts cannot be read here
    .help = parts have no parts of their own; in a program, load a file with parts as a `Sheet`
on-needs-part = `on` is allowed only in a `[[part]]`
    .help = put both exercises into one file, as its parts
earlier-part-needs-solution = the part that this one builds on has no sample solution
    .help = give that part a `solution` that is graded as correct
cannot-work-on = a part of the kind { $kind } cannot build on an answer of the kind { $other }
    .help = leave `on` out, or name a part that asks for a grammar or an automaton
graded-on-other-reading = { $student }: { $later } was graded on the answer to { $earlier } as it was first read, and not on your transcript; give { $later } a transcript too

## Variants.

nobody-listed = This list has no students.
printed-as-written = Some exercises vary, and this sheet shows the originals. For students, print it with `--student ID` or `--roster FILE`.
tried-as-written = This exercise varies, and the answer was graded against the original task. For a student's own task, add `--student ID`.
folder-has-results = This folder contains the results of `grade`. Choose another one for the sheets.
sheets-written = Wrote sheets for { $students } to { $folder }.
parts-vary-together = This part builds on another one, but only one of the two varies.
    .help = Put `vary = true` above the parts, or into both.
nothing-varies = Nothing in this exercise can vary, so all students get the same task.
variant-has-fault = The variant for the id { $student } has an error: { $cause }
variant-lacks-solution = No solution was found for it.
variants-tried = There are at least { $count } variants, with { $what }. { $tried } were tried.
variants-solved = Each has a solution that passes.
other-letters = other letters
other-names = other names
other-grammars = { $count } grammars
other-words = { $count } choices of words
other-order = the options in another order
tasks-do-not-fit = Most answers do not fit the variants of these students, so none was marked wrong. Grade with the exercise files, the `--seed` and the list (`--roster` or `--worksheet`) that the sheets were printed with. With `--single`, add `--student ID`.
answers-fit-classmates = Answers that solve a classmate's task and not the student's own: { $count }. They are under review, and report.html lists them.

## LTI.

bad-deadline = a deadline needs a date, a time and the time zone's offset
    .help = write it as `deadline = 2027-01-15T23:59:00+01:00`
built-without-lti = this build of cfgrade has no LTI
    .help = build it with `cargo install --locked --path . --features lti`; that needs a C compiler

## Files on Windows and macOS.

second-ending = the name of this exercise file does not end in `.toml`; your system may hide the last part
    .help = save it as plain text, with a name that ends in `.toml`
held-open = another program, such as Excel, has this file open, so no result was written
    .help = close the file there, and run the command again
starter-held-open = another program has this file open, so its list of open reviews was not renewed
