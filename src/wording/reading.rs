//! Remarks on how a file was read. They are worded like a compiler's.

super::catalogue! {
    // Files.
    file_too_large(limit) => "the file is larger than the limit of {limit} MiB", help: "hand in the answer alone, as plain text";
    text_too_large(limit) => "the file holds more than the limit of {limit} MiB of text", help: "hand in the answer alone";
    unpacks_too_large(limit) => "the file unpacks to more than the limit of {limit} MiB", help: "hand in the answer alone, as plain text";
    too_many_entries(limit) => "the archive holds more than the limit of {limit} entries", help: "pack only the answers";
    nested_too_deep(limit) => "this is nested deeper than the limit of {limit} levels", help: "write it without the nesting";
    too_many(things, limit) => "there are more than the limit of {limit} {things}", help: "look for a smaller answer";
    broken_file(format, cause) => "this {format} file is damaged: {cause}", help: "save it again, or hand in plain text";
    not_text() => "this file is not text", help: "hand in plain text, Markdown, LaTeX, HTML, .docx, .odt, .rtf or a JFLAP file";
    empty_file() => "the file is empty", help: "check that it was saved before it was handed in";
    needs_eyes(format) => "this is {format}, which only a person can read", help: "hand in text to have it graded at once";
    a_picture() => "a picture";
    a_pdf_without_text() => "a PDF without usable text";
    an_unsupported_document() => "a document or archive of an unsupported kind";
    guessed_encoding(encoding) => "the file is not UTF-8; it was read as {encoding}";
    dropped_control_characters() => "invisible control characters were ignored";

    // Text.
    skipped_line() => "this line was skipped as prose";
    skipped_lines(number) => "{number} more lines were skipped as prose";
    skipped_remark(text) => "{text} was skipped as a remark";
    skipped_derivation() => "this line was skipped as a derivation";
    read_as_empty_word(spelling) => "{spelling} was read as the empty word ε";
    unknown_command(command) => "{command} is not a LaTeX command that cfgrade knows", help: "type the symbol itself, or define the command with \\newcommand in this file";
    unclosed_quote() => "this quotation mark is never closed", help: "close it on the same line, as in \"a\"";
    strange_character(code) => "the character U+{code} cannot be part of an answer", help: "delete it, and type the line again";
    foreign_letter(name, alphabet) => "{name} is not in the alphabet {{{alphabet}}}";
    did_you_mean(name) => "did you mean {name}?";
    more_problems(number) => "{number} more remarks are not shown";
    expected_grammar() => "this is an automaton, but a grammar is needed here", help: "write rules such as `S -> a S b | ε`";
    expected_automaton() => "this is a grammar, but an automaton is needed here", help: "write moves such as `q, a, Z -> p, A Z`";

    // Grammars.
    no_rules_found() => "no grammar rule was found", help: "write one rule per line, such as `S -> a S b | ε`";
    missing_arrow() => "this looks like a rule, but it has no arrow", help: "write the nonterminal, then `->`, then the alternatives";
    missing_head() => "there is no nonterminal before this arrow", help: "begin the rule with one, as in `S -> a`";
    several_arrows() => "this rule has more than one arrow", help: "separate alternatives with `|`, and rules with a line break";
    not_context_free(head) => "the left side {head} has several symbols, so the grammar is not context-free", help: "put exactly one nonterminal before each arrow";
    undefined_nonterminal(name) => "the nonterminal {name} has no rules", help: "add a rule for it, or check the spelling";
    head_is_letter(name) => "{name} is a letter of the alphabet, but it has rules, so it was read as a nonterminal", help: "rename the nonterminal, or put the letter in quotes";
    assumed_start(name) => "the start symbol was taken to be {name}", help: "a line such as `start: S` chooses another";
    start_without_rules(name) => "the start symbol {name} has no rules";
    read_as_arrow(arrow) => "{arrow} was read as the arrow of a rule";
    read_as_alternatives(mark) => "{mark} was read as separating alternatives";
    read_as_sequence(mark) => "{mark} was read as separating the symbols of one alternative";
    read_as_ebnf(marks) => "{marks} was read as EBNF, and replaced by helper rules";
    read_as_alias(typed, name) => "{typed} was read as {name}";
    read_as_continuation() => "this line was read as part of the rule above it";
    read_rule_in_prose(rule) => "{rule} was read as a rule, although it stands in a sentence";
    skipped_rule_in_prose(rule) => "{rule} was skipped, since it stands apart from the rules";
    dropped_terminator(mark) => "{mark} at the end of a rule was read as punctuation";
    empty_set_body() => "`∅` was read as no alternative at all", help: "write `ε` for the empty word";
    cut_into_characters(chunk) => "{chunk} was read as one terminal per character", help: "put it in quotes to make it one terminal";

    // Places that can be read in two ways.
    doubt_cut(chunk) => "{chunk} can be cut into symbols in more than one way";
    doubt_empty_word(symbol) => "{symbol} may stand for the empty word";
    doubt_start(name) => "the start symbol may be {name}";
    doubt_rule(text) => "{text} may or may not be part of the grammar";
    doubt_remark(text) => "{text} may be a remark";
    doubt_punctuation(mark) => "{mark} may be meant in another way";
    doubt_acceptance() => "the file does not say how the automaton accepts";


    // Automata.
    no_moves_found() => "no move of an automaton was found", help: "write one move per line, such as `q, a, Z -> p, A Z`";
    malformed_move() => "this looks like a move, but it could not be read", help: "write state, input, pop, then `->`, state, push, as in `q, a, Z -> p, A Z`";
    mixed_moves() => "this move has no stack fields, unlike the others", help: "write all five fields, with `ε` for nothing, as in `q, a, ε -> p, ε`";
    unclear_columns() => "it is not clear which field of these moves is which", help: "write moves as `q, a, Z -> p, A Z`, or add a header such as `from, read, pop, to, push`";
    assumed_columns(order) => "the fields of the moves were read as: {order}";
    no_final_states() => "the file names no final states, and the automaton cannot accept by empty stack", help: "add a line such as `accept: f`";
    unclear_initial_stack() => "the file does not say what the stack starts with", help: "add a line such as `stack: Z`, or `stack: ε`";
    empty_declaration() => "this line declares nothing", help: "put the value after the colon, as in `start: q`";
    conflicting_declaration() => "this contradicts an earlier line", help: "delete one of the two";
    assumed_start_state(name) => "the start state was taken to be {name}", help: "a line such as `start: q` chooses another";
    assumed_initial_stack(stack) => "the stack was taken to start as {stack}", help: "a line such as `stack: Z` says otherwise";
    assumed_final_states(names) => "the final states were taken to be {names}", help: "a line such as `accept: f` says otherwise";
    assumed_acceptance(mode) => "the automaton was taken to accept by {mode}";
    unused_state(name) => "the state {name} occurs in no move";
    never_pushed(name) => "{name} is popped here, but it is never on the stack";
    by_final_state() => "final state";
    by_empty_stack() => "empty stack";
    by_both() => "final state and empty stack";

    // JFLAP.
    jflap_other_type(kind) => "this JFLAP file holds a {kind}", help: "hand in a grammar, a pushdown automaton or a finite automaton";
    jflap_no_initial_state() => "no state is marked as initial", help: "in JFLAP, right-click a state and choose Initial";
    jflap_unknown_state(id) => "a transition refers to the state id {id}, which does not exist", help: "open the file in JFLAP and save it again";
    jflap_repeated_state(id) => "two states have the id {id}", help: "open the file in JFLAP and save it again";
    jflap_typed_empty_word(symbol) => "JFLAP takes a typed {symbol} for an ordinary symbol; it was read as the empty word here", help: "in JFLAP, leave the field empty instead";
    jflap_typed_bar() => "JFLAP takes `|` for an ordinary symbol; it was read as separating alternatives here", help: "in JFLAP, use one row per alternative";
    jflap_typed_comma() => "JFLAP takes `,` for an ordinary symbol; it was read as separating letters here", help: "in JFLAP, draw one transition per letter";
    jflap_literal_comma() => "JFLAP takes `,` for an ordinary symbol, so this reads one string, not a choice of letters", help: "in JFLAP, draw one transition per letter";
    jflap_unrestricted(head) => "the left side {head} is not one variable, so this is an unrestricted grammar, not a context-free one", help: "in JFLAP every character is one symbol; put one capital letter on each left side";
    jflap_start(name) => "the file stores no start variable; it was taken to be {name}";
    jflap_blanks() => "JFLAP takes blanks for ordinary symbols; they were ignored here";
    jflap_wrong_bottom(typed) => "{typed} is popped here, but JFLAP's stack starts with a capital `Z` alone, so this move never applies", help: "write `Z` instead";
    jflap_pda_as_fa() => "this looks like a pushdown automaton that was drawn in the editor for finite automata", help: "in JFLAP, choose Pushdown Automaton for the new file";
    doubt_bottom(typed) => "{typed} may stand for the bottom symbol `Z`";
}
