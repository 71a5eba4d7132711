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

    graded(students, exercises, out) => "Graded {students} on {exercises}. The results are in {out}; begin with report.html.";
    needs_review() => "Needs review:";
    matched_nothing() => "Files that matched no exercise:";
    and_more(number) => "… and {number} more; see results.json.";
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
    // Learning management systems.
    saw_layout(layout) => "The submissions are {layout}.";
    not_csv() => "this is a workbook, not a CSV file", help: "save it as CSV";
    empty_list() => "this file has no rows", help: "check that it was saved";
    ragged_row(found, wanted) => "the header has {wanted} cells, but this row has {found}", help: "put quotes around a cell that holds the separator, as in \"7,5\"";
    not_a_number(text) => "{text} is not a number", help: "write one such as 10 or 7.5";
    worksheet_lacks(column) => "this has no column {column}, so it is not a grading worksheet of Moodle in English or German", help: "download the worksheet from the assignment; give any other list of students with --roster";
    worksheet_has_scale() => "this assignment is graded on a scale, not by points", help: "set its grade type to points, or give the file with --roster";
    overrides_lack(column) => "this has no column {column}", help: "begin the file with the line `student,exercise,points,comment`";
    unknown_exercise(id) => "there is no exercise {id}", help: "name an exercise by its file's stem";
    override_for_nobody(student) => "an override names {student}, who is not in the class; it was not applied";
    answer_changed(student, exercise) => "{student}, {exercise}: the answer has changed since the override was made, which still applies", help: "look at it again, then clear the row's `answer` cell or change the row";
    not_on_the_list(students) => "these submissions have no row in the list of students: {students}";
    stray_files(files) => "these files belong to no student, and were not graded: {files}";
    locked_grades(students) => "Moodle does not let these grades be changed, so their rows were left alone: {students}";
    no_way_back(students) => "feedback.zip has nothing for these, since the LMS has no way to hand it to them: {students}";
    anonymous_ids() => "gradebook.csv leaves out anonymous submissions, since their ids are not the gradebook's";
    settle_reviews(file) => "To settle reviews, fill in the points in {file}, and run this again.";
    upload(files) => "Upload {files}.";
    overridden() => "Overridden:";
}
