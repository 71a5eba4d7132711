//! What `check`, `new` and `serve` say to authors.

super::catalogue! {
    // Faults.
    unsolvable(reason) => "the task cannot be solved: {reason}", help: "change the target or the task";
    strict_form_lacks_empty_word() => "`strict-cnf` cannot derive the empty word, which is in the language; `ignore_empty_word = true` leaves it out";
    too_few_words_exist(inside, outside) => "only {inside} of the words inside the language and {outside} of those outside it could be found";
    grammar_is_unambiguous() => "the grammar is LR(1), and so not ambiguous";
    no_two_trees(length) => "no word up to length {length} has two trees";
    no_split_pumps() => "no split of the word pumps within this pumping length";
    verdict_differs(found, wanted, why) => "this answer is `{found}`, not `{wanted}`: {why}", help: "correct the answer, or the exercise";
    budget_too_small(why) => "the budget does not suffice for the target itself, so right answers may go to review: {why}", help: "raise `effort` or lower `min_length` under `[budget]`";
    mutant_passes(word, diff) => "a slip in the target passes as correct, though it is wrong about {word}:\n{diff}", help: "raise `effort`, `max_length` or `samples` under `[budget]`";

    // Warnings.
    only_one_description() => "there is only one description to go by, so a slip in it would go unnoticed", help: "add a second one, such as a `set` or a `dpda`";
    target_is_empty() => "the language is empty";
    useless_symbols(names) => "no derivation of a word uses {names}", help: "delete the rules, or correct them";
    unused_letters(letters) => "no word of the language has {letters}", help: "take it out of the alphabet, unless that is meant";
    not_shown_solvable() => "no sample solution could be worked out, so the task is not known to have one", help: "add one as `solution = '''…'''` above the first table";
    nothing_tells_the_task() => "students see neither a statement nor a description", help: "add a `statement`, or `given` under `[target]`";

    // Findings.
    descriptions_agree(first, other, scope) => "`{first}` and `{other}`: no difference {scope}";
    words_inside(words) => "inside: {words}";
    words_outside(words) => "outside: {words}";
    none_found() => "none found";
    solution_is_correct() => "the sample solution is correct";
    solution_worked_out() => "a solution was worked out, and is correct";
    answers_confirmed(count) => "listed answers with their verdicts: {count}";
    budget_reaches(scope) => "without a proof, differences are looked for {scope}";
    mutants_tried(all, caught, alike, open, passed) => "{all} slips in the target: {caught} caught, {alike} harmless (proved right, or passed by ten times the budget too), {open} sent to review, {passed} passed wrongly";
    checked(exercises, faulty, warnings) => "Checked {exercises}. With faults: {faulty}. Warnings: {warnings}.";

    // Scaffolds.
    already_there() => "this exists already", help: "choose another name, or move it away";
    wrote_exercise(file) => "Wrote {file}. Edit it, then run: cfgrade check {file}";
    wrote_course(folder) => "Wrote {folder}. Its README.md says how to go on.";
    not_random(kind) => "there are no random exercises of the kind `{kind}`", help: "use --kind cyk, derivation, tree or symbols, or grammar for a normal form";
    not_a_random_form() => "there are no random exercises for this form", help: "use cnf, gnf, epsilon-free or unit-free";
    nothing_generated() => "no exercise of this size was found", help: "try another --seed or --size";
    watching(file) => "Watching {file}; Ctrl-C ends it.";
    cannot_watch_stdin() => "standard input cannot be watched", help: "name a file";

    // The practice server.
    cannot_listen(address, cause) => "cannot listen on {address}: {cause}", help: "choose another --port or --host";
    serving(exercises, address) => "Serving {exercises} at http://{address}/";
    no_such_exercise() => "there is no such exercise";
    no_such_route() => "there is nothing at this address";
    body_too_large(limit) => "the request is larger than the limit of {limit} MiB";
    body_too_slow() => "the request did not arrive in time";
    malformed_request(cause) => "the request is not JSON with the texts `answer` and perhaps `word`: {cause}";
    too_busy() => "The server is busy. Try again in a moment." / "Der Server ist ausgelastet. Versuchen Sie es gleich noch einmal.";
    only_given_description() => "there is only one description to go by, and students see it";
}
