//! Headings and labels of the feedback and the pages.

super::catalogue! {
    mark(verdict, points, most) => "{verdict}, {points} of {most}" / "{verdict}, {points} von {most}";
    unmarked(verdict) => "{verdict}, no mark yet" / "{verdict}, noch ohne Punkte";
    hints_heading() => "Hints" / "Hinweise";
    marking_heading() => "How the mark came about" / "So kommen die Punkte zustande";
    task_heading() => "The task" / "Die Aufgabe";
    answer_heading() => "Your answer, as it was read" / "Ihre Antwort, wie sie gelesen wurde";
    passed_heading() => "Checks that passed" / "Bestandene Prüfungen";
    counts_heading() => "The words, counted" / "Die Wörter, gezählt";
    in_both() => "in both" / "in beiden";
    only_yours() => "only in yours" / "nur in Ihrer";
    only_wanted() => "only in the language" / "nur in der Sprache";
    in_neither() => "in neither" / "in keiner";
    overlap_explained() => "The overlap is “in both” or “in neither”, whichever is less, as a share of itself and the words that are only in one."
        / "Die Übereinstimmung ist das Kleinere von „in beiden“ und „in keiner“, als Anteil an sich selbst und den Wörtern, die nur in einer liegen.";
    line_in_question() => "look here" / "hier ansehen";
    feedback_for(student) => "Feedback for {student}" / "Rückmeldung für {student}";
    total_of(points, most) => "{points} of {most}" / "{points} von {most}";
    total_is_open() => "The total is open until a person has looked at every answer."
        / "Die Summe steht erst fest, wenn ein Mensch alle Antworten angesehen hat.";
    tree_picture(text) => "Parse tree: {text}" / "Ableitungsbaum: {text}";
    automaton_picture() => "The automaton as a diagram" / "Der Automat als Diagramm";

    report_title() => "Class report" / "Kursbericht";
    report_scope(students, exercises) => "{students}, {exercises}. This page is for instructors: it shows repairs and names."
        / "{students}, {exercises}. Diese Seite ist für Lehrende: Sie zeigt Reparaturen und Namen.";
    queue_heading() => "To review" / "Zu prüfen";
    queue_is_empty() => "Nothing needs a person's review." / "Nichts muss von Hand geprüft werden.";
    queue_advice() => "Fill in the points in `overrides.csv`, and grade again." / "Tragen Sie die Punkte in `overrides.csv` ein, und bewerten Sie erneut.";
    overview_heading() => "Overview" / "Überblick";
    student_label() => "student" / "Person";
    exercise_label() => "exercise" / "Aufgabe";
    reason_label() => "why" / "Grund";
    mean_label() => "mean" / "Mittel";
    spread_caption() => "Students by their share of the points" / "Personen nach ihrem Anteil der Punkte";
    grouped_by_language() => "Answers in one group have the same shortest witnesses, the same words at the lengths that marks are based on, and fail the same checks."
        / "Antworten einer Gruppe haben dieselben kürzesten Gegenbeispiele, dieselben Wörter bei den Längen, auf denen die Punkte beruhen, und verfehlen dieselben Prüfungen.";
    group_misses(word) => "misses {word}" / "es fehlt {word}";
    group_allows(word) => "allows {word}" / "erlaubt {word}";
    group_fails(name) => "fails “{name}”" / "verfehlt „{name}“";
    group_overridden() => "overridden" / "von Hand bewertet";
    example_by(student) => "Example, by {student}" / "Beispiel von {student}";
    repair_heading() => "Repair" / "Reparatur";
    points_label(points) => "points: {points}" / "Punkte: {points}";
    unmatched_heading() => "Files that matched no exercise" / "Dateien, die zu keiner Aufgabe passen";
    practice_title() => "Practice" / "Üben";
    answer_label() => "Your answer" / "Ihre Antwort";
    choose_label() => "Exercise" / "Aufgabe";
    drop_advice() => "Type it, or drop a file here. Drafts stay in this browser." / "Tippen Sie sie ein, oder ziehen Sie eine Datei hierher. Entwürfe bleiben in diesem Browser.";
    open_file() => "Open a file" / "Datei öffnen";
    grade_button() => "Check my answer" / "Antwort prüfen";
    word_label() => "Test a word" / "Wort testen";
    word_button() => "Test" / "Testen";
    no_connection() => "The server cannot be reached." / "Der Server ist nicht erreichbar.";
    in_language(word) => "The language has {word}." / "Die Sprache enthält {word}.";
    not_in_language(word) => "The language does not have {word}." / "Die Sprache enthält {word} nicht.";
    in_answer() => "Your answer has it." / "Ihre Antwort enthält es.";
    not_in_answer() => "Your answer does not have it." / "Ihre Antwort enthält es nicht.";
}
