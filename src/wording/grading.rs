//! What students and instructors are told about an answer.

super::catalogue! {
    // Whether there is an answer to grade.
    nothing_handed_in() => "Nothing was handed in for this exercise.";
    maybe_among(files) => "No file is named after this exercise, but these files matched no exercise: {files}. A person has to look at them.";
    several_candidates(files) => "Several files could be the answer: {files}. A person has to choose.";
    internal_error() => "cfgrade failed on this answer, through no fault of the student. A person has to grade it.";
    outside_link() => "this is a link or a special file, not a file of the submission", help: "hand in the file itself";
    cannot_read_answer(cause) => "the file cannot be opened: {cause}", help: "check its permissions";
    too_many_files(limit) => "the submission has more than the limit of {limit} files", help: "hand in only the answers";
    nested_archive() => "this archive is packed inside too many others", help: "pack the answers once";
    read_as(text) => "The answer was read as:\n{text}";
    two_readings(doubts, first, second) => "The answer can be read in two ways that grade differently, so a person has to decide: {doubts}.\nOne reading:\n{first}\nThe other:\n{second}";
    too_many_readings(text) => "The answer can be read in more ways than were tried, so a person has to decide. The first reading, which is not correct:\n{text}";
    unreliable_text() => "The file is a PDF or has pictures, so its text may not be the whole answer. That text is not a correct answer by itself; a person has to look.";
    not_checked() => "Not checked.";

    // Comparing languages.
    none_extra(scope) => "No extra word was found {scope}.";
    none_missing(scope) => "No missing word was found {scope}.";
    among_all(length) => "among all words up to length {length}";
    among_all_and_samples(length, sampled, longest) => "among all words up to length {length} and {sampled} longer ones, up to length {longest}";
    extra_word(word) => "Your answer allows {word}, which is not in the language.";
    missing_word(word) => "Your answer misses {word}, which is in the language.";
    the_empty_word() => "the empty word ε";
    likewise(words) => "The same goes for {words}.";
    too_shallow(reached, wanted) => "Too little could be checked: the budget ended at length {reached}, short of length {wanted}.";
    untried_rule(rule, length) => "Too little could be checked: the rule {rule} took part in no compared word, since its shortest word has {length} letters.";
    untried_part(length) => "Too little could be checked: a part of the answer took part in no compared word, since its shortest word has {length} letters.";
    untried_target() => "Too little could be checked: a part of the target took part in no compared word.";
    unconfirmed() => "A possible difference was found, but it could not be confirmed.";
    very_many() => "more than 10^19";

    // Requirements on automata.
    is_deterministic() => "No two moves can apply at the same time.";
    moves_clash(first, second) => "The automaton is not deterministic: {first} and {second} can apply at the same time.";
    at_line(what, line) => "{what} (line {line})";
    accepts_as_required(mode) => "The automaton accepts by {mode}.";
    accepts_otherwise(mode, required) => "The automaton accepts by {mode}, but it has to accept by {required}.";
    within_bound(found, bound) => "The answer has {found}; up to {bound} are allowed.";
    beyond_bound(found, bound) => "The answer has {found}, but at most {bound} are allowed.";
}
