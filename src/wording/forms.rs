//! What students are told about the form of their grammar or automaton.

super::catalogue! {
    has_form(form) => "The grammar is {form}."
        / "Die Grammatik ist {form}.";
    lacks_form(form, reason) => "The grammar is not {form}: {reason}."
        / "Die Grammatik ist nicht {form}: {reason}.";
    in_chomsky_form() => "in Chomsky normal form"
        / "in Chomsky-Normalform";
    in_greibach_form() => "in Greibach normal form"
        / "in Greibach-Normalform";
    epsilon_free() => "free of ε-rules"
        / "frei von ε-Regeln";
    unit_free() => "free of unit rules"
        / "frei von Kettenregeln";
    reduced() => "reduced"
        / "reduziert";
    free_of_left_recursion() => "free of left recursion"
        / "frei von Linksrekursion";
    linear() => "linear"
        / "linear";
    left_linear() => "left-linear"
        / "linkslinear";
    right_linear() => "right-linear"
        / "rechtslinear";
    no_empty_body(rule) => "{rule} is an ε-rule, and none is allowed here"
        / "{rule} ist eine ε-Regel, und hier ist keine erlaubt";
    only_start_is_empty(rule) => "{rule} is an ε-rule, which only the start symbol may have"
        / "{rule} ist eine ε-Regel, die nur das Startsymbol haben darf";
    not_chomsky(rule) => "the body of {rule} is neither two nonterminals nor one terminal"
        / "die rechte Seite von {rule} besteht weder aus zwei Nichtterminalen noch aus einem Terminal";
    not_greibach(rule) => "the body of {rule} is not one terminal followed by nonterminals only"
        / "die rechte Seite von {rule} ist nicht ein Terminal, auf das nur Nichtterminale folgen";
    is_unit_rule(rule) => "{rule} has a single nonterminal as its body"
        / "{rule} hat ein einzelnes Nichtterminal als rechte Seite";
    several_nonterminals(rule) => "{rule} has several nonterminals in its body"
        / "{rule} hat rechts mehrere Nichtterminale";
    nonterminal_not_first(rule) => "{rule} has a nonterminal that does not stand first"
        / "in {rule} steht ein Nichtterminal nicht an erster Stelle";
    nonterminal_not_last(rule) => "{rule} has a nonterminal that does not stand last"
        / "in {rule} steht ein Nichtterminal nicht an letzter Stelle";
    nullable_start_in_body(rule) => "the start symbol has an ε-rule, so it may be in no body, but it is in {rule}"
        / "das Startsymbol hat eine ε-Regel und darf deshalb auf keiner rechten Seite stehen, steht aber in {rule}";
    never_finishes(name) => "{name} derives no word, since every way to replace it leaves a nonterminal"
        / "aus {name} lässt sich kein Wort ableiten, denn bei jeder Ersetzung bleibt ein Nichtterminal übrig";
    never_reached(name) => "{name} is never reached from the start symbol"
        / "{name} wird vom Startsymbol aus nie erreicht";
    begins_with_itself(name, rules) => "{name} derives a form that begins with {name} again, through {rules}"
        / "aus {name} lässt sich eine Satzform ableiten, die wieder mit {name} beginnt, über {rules}";
    start_in_body(rule) => "The start symbol may be in no body, but it is in {rule}."
        / "Das Startsymbol darf auf keiner rechten Seite stehen, steht aber in {rule}.";
    start_in_no_body() => "The start symbol is in no body."
        / "Das Startsymbol steht auf keiner rechten Seite.";

    proved_unambiguous() => "The grammar is unambiguous, since it is LR(1)."
        / "Die Grammatik ist eindeutig, denn sie ist LR(1).";
    no_ambiguity_found(length) => "No word up to length {length} has two trees."
        / "Kein Wort bis zur Länge {length} hat zwei Ableitungsbäume.";
    is_ambiguous(word, trees) => "The grammar is ambiguous: {word} has two trees.{trees}"
        / "Die Grammatik ist mehrdeutig: {word} hat zwei Ableitungsbäume.{trees}";
    no_conflict(table) => "The {table} table has no conflict."
        / "Die {table}-Tabelle hat keinen Konflikt.";
    table_too_large(table) => "The {table} table is too large to be built."
        / "Die {table}-Tabelle ist zu groß, um sie aufzubauen.";
    ll1_conflict(next, first, second) => "The grammar is not LL(1): {next}, both {first} and {second} apply."
        / "Die Grammatik ist nicht LL(1): {next} passen sowohl {first} als auch {second}.";
    lr1_conflict(stack, next, first, second) => "The grammar is not LR(1): with {stack} on the stack and {next}, the parser can both {first} and {second}."
        / "Die Grammatik ist nicht LR(1): Mit {stack} im Keller kann der Parser {next} sowohl {first} als auch {second}.";
    at_the_end() => "at the end of the input"
        / "am Ende der Eingabe";
    before_letter(letter) => "when {letter} comes next"
        / "vor {letter}";
    reducing_by(rule) => "reduce by {rule}"
        / "mit {rule} reduzieren";
    reading_on_in(rule) => "read on within {rule}"
        / "in {rule} weiterlesen";
    accepting() => "accept"
        / "akzeptieren";

    uses_a_stack() => "The automaton uses a stack, but it has to be a finite automaton."
        / "Der Automat benutzt einen Keller, muss aber ein endlicher Automat sein.";
    uses_no_stack() => "It is a finite automaton."
        / "Es ist ein endlicher Automat.";
    reads_not_one_letter(step) => "The automaton is not deterministic: each move has to read exactly one letter, but {step} does not."
        / "Der Automat ist nicht deterministisch: Jeder Übergang muss genau ein Zeichen lesen, {step} tut das nicht.";
    lacks_move(state, letter) => "The state {state} has no move for {letter}."
        / "Der Zustand {state} hat keinen Übergang für {letter}.";
    is_total() => "Every state has a move for every letter."
        / "Jeder Zustand hat für jedes Zeichen einen Übergang.";
}
