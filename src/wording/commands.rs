//! What the commands say.

super::catalogue! {
    cannot_read(cause) => "cannot read this: {cause}", help: "check the path and its permissions";
    cannot_write(cause) => "cannot write here: {cause}", help: "check the permissions and the free space, or choose another place with --out";
    not_ours() => "this file is in the way, and cfgrade did not write it", help: "move it away, or choose another folder with --out";
    not_a_class() => "this is neither a folder nor a zip archive", help: "name a folder with an entry per student; to grade one answer, use `cfgrade try`";
    broken_download(cause) => "this archive is damaged: {cause}", help: "download it again";
    no_students() => "no submissions were found here", help: "name a folder with a folder or a file per student";
    stdin_twice() => "standard input can be read only once", help: "name a file for one of the two";
    no_threads(cause) => "cannot start threads: {cause}", help: "lower --jobs";
    too_large_to_analyse() => "this is too large to be analysed", help: "try a smaller grammar or automaton";
    looks_like_one_student() => "the files here are named like the exercises; if they are one student's answers, add --single";

    graded(students, exercises, out) => "Graded {students} on {exercises}. The results are in {out}.";
    needs_review() => "Needs review:";
    matched_nothing() => "Files that matched no exercise:";
    and_more(number) => "… and {number} more; see results.json.";
    mark(exercise, verdict, points, most) => "{exercise}: {verdict}, {points} of {most} points";
    unmarked(exercise, verdict) => "{exercise}: {verdict}, no mark yet";
    hints_heading() => "Hints:";

    differ() => "The languages differ.";
    only_in(file, words) => "Only in {file}: {words}";
    none_only_in(file, scope) => "No word that is only in {file} was found {scope}.";
    no_difference(scope) => "No difference was found {scope}. This is evidence, not a proof.";
    ask_for_length() => "Choose the depth with --length, and allow longer words with --samples.";
    member(word) => "{word} is in the language.";
    not_member(word) => "{word} is not in the language.";
    unused_letter(word, symbol) => "{word} is not in the language, which does not use {symbol}.";
    empty_language() => "the language is empty";
    listed_up_to(length) => "the listing ends at length {length}, as far as the budget reaches";
    no_words_of_length(length) => "there is no word of length {length}";
    length_too_costly(length) => "length {length} is beyond the budget", help: "ask for shorter words";
    empty_word_is_lost() => "this form cannot derive the empty word, so the result lacks it";
    name_others_with() => "union, concat and intersect take the others with --with FILE";
    table_is_for() => "The table is for this grammar in Chomsky normal form:";
    more_trees() => "There are more trees; --count shows them.";
    stage_given() => "The grammar as given";
    stage_new_start() => "Add a new start symbol";
    stage_terminals() => "Give terminals nonterminals of their own";
    stage_split() => "Split long bodies";
    stage_empty_bodies(rounds) => "Remove ε-rules; nullable are {rounds}";
    stage_unit_rules() => "Remove unit rules";
    stage_unproductive(rounds) => "Remove unproductive symbols; productive are {rounds}";
    stage_unreachable(rounds) => "Remove unreachable symbols; reachable are {rounds}";
    stage_left_recursion() => "Remove left recursion";
    stage_left_corners() => "Remove left recursion by left corners, since substituting would make the grammar too large";
    stage_leading() => "Substitute for the nonterminals that bodies begin with";
}
