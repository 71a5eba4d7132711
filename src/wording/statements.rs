//! How a task is put to students.

super::catalogue! {
    ask_grammar() => "Give a context-free grammar for the language."
        / "Geben Sie eine kontextfreie Grammatik für die Sprache an.";
    ask_pda() => "Give a pushdown automaton for the language."
        / "Geben Sie einen Kellerautomaten für die Sprache an.";
    ask_dpda() => "Give a deterministic pushdown automaton for the language."
        / "Geben Sie einen deterministischen Kellerautomaten für die Sprache an.";
    ask_nfa() => "Give a finite automaton for the language."
        / "Geben Sie einen endlichen Automaten für die Sprache an.";
    ask_dfa() => "Give a deterministic finite automaton for the language."
        / "Geben Sie einen deterministischen endlichen Automaten für die Sprache an.";
    ask_set() => "Describe the language in set-builder notation."
        / "Beschreiben Sie die Sprache in Mengenschreibweise.";
    ask_words(inside, outside) => "Name different words: {inside} in the language, and {outside} outside it."
        / "Nennen Sie verschiedene Wörter: {inside} in der Sprache und {outside} außerhalb.";
    ask_symbols(property) => "Which nonterminals of the grammar are {property}?"
        / "Welche Nichtterminale der Grammatik sind {property}?";
    ask_cyk() => "Fill in the CYK table for the word."
        / "Füllen Sie die CYK-Tabelle für das Wort aus.";
    ask_derivation() => "Give a derivation of the word."
        / "Geben Sie eine Ableitung des Wortes an.";
    ask_leftmost() => "Give a leftmost derivation of the word."
        / "Geben Sie eine Linksableitung des Wortes an.";
    ask_rightmost() => "Give a rightmost derivation of the word."
        / "Geben Sie eine Rechtsableitung des Wortes an.";
    ask_tree() => "Give a parse tree of the word."
        / "Geben Sie einen Ableitungsbaum des Wortes an.";
    ask_ambiguity() => "Show that the grammar is ambiguous, by two trees or two leftmost derivations of one word."
        / "Zeigen Sie mit zwei Bäumen oder zwei Linksableitungen eines Wortes, dass die Grammatik mehrdeutig ist.";
    ask_run() => "Give an accepting run of the automaton on the word."
        / "Geben Sie einen akzeptierenden Lauf des Automaten auf dem Wort an.";
    ask_split() => "Split the word into u, v, w, x and y as the pumping lemma demands."
        / "Zerlegen Sie das Wort so in u, v, w, x und y, wie es das Pumping-Lemma verlangt.";
    ask_pumping_word() => "Name a word of the language, in terms of the pumping length n, that no split can pump."
        / "Nennen Sie abhängig von der Pumping-Zahl n ein Wort der Sprache, das sich mit keiner Zerlegung pumpen lässt.";

    fact_alphabet(letters) => "Alphabet: {letters}";
    fact_word(word) => "Word: {word}" / "Wort: {word}";
    fact_pumping_length(length) => "Pumping length: {length}" / "Pumping-Zahl: {length}";
    fact_index(index) => "Indices of a cell: {index}" / "Indizes einer Zelle: {index}";
    fact_form(forms) => "Required form: {forms}" / "Verlangte Form: {forms}";
    fact_start_in_no_body() => "The start symbol may be in no body" / "Das Startsymbol darf auf keiner rechten Seite stehen";
    fact_total() => "Every state needs a move for every letter" / "Jeder Zustand braucht für jedes Zeichen einen Übergang";
    fact_acceptance(mode) => "Acceptance by {mode}" / "Akzeptanz durch {mode}";
    fact_at_most(bound) => "At most {bound}" / "Höchstens {bound}";
    fact_without_empty_word() => "The empty word does not count" / "Das leere Wort zählt nicht";
    // Worked solutions.
    stage_new_start() => "Add a new start symbol" / "Neues Startsymbol einführen";
    stage_terminals() => "Give terminals nonterminals of their own" / "Terminalen eigene Nichtterminale geben";
    stage_split() => "Split long bodies" / "Lange rechte Seiten zerlegen";
    stage_empty_bodies(rounds) => "Remove ε-rules; nullable are, by rounds, {rounds}" / "ε-Regeln entfernen; löschbar sind rundenweise {rounds}";
    stage_unit_rules() => "Remove unit rules" / "Kettenregeln entfernen";
    stage_unproductive(rounds) => "Remove unproductive symbols; productive are, by rounds, {rounds}" / "Unproduktive Symbole entfernen; produktiv sind rundenweise {rounds}";
    stage_unreachable(rounds) => "Remove unreachable symbols; reachable are, by rounds, {rounds}" / "Unerreichbare Symbole entfernen; erreichbar sind rundenweise {rounds}";
    stage_left_recursion() => "Remove left recursion" / "Linksrekursion entfernen";
    stage_left_corners() => "Remove left recursion by left corners, since substituting would make the grammar too large"
        / "Linksrekursion über linke Ecken entfernen, da Einsetzen die Grammatik zu groß machen würde";
    stage_leading() => "Substitute for the nonterminals that bodies begin with" / "Für die Nichtterminale am Anfang der rechten Seiten einsetzen";
    sheet_title() => "Exercises" / "Aufgaben";
    solution_heading() => "Solution" / "Lösung";
    no_solution() => "No solution is at hand." / "Es liegt keine Lösung vor.";
    worth(points) => "Points: {points}" / "Punkte: {points}";
    file_to_hand_in(id) => "Name your file {id}" / "Nennen Sie Ihre Datei {id}";
}
