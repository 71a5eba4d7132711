//! The table of a quiz's responses, in any language. Each response becomes a file of the person who gave it.

use std::path::Path;

use super::cells::{drop_shared_keys, is_blank, is_date, key_column};
use super::losses::with_lines;
use crate::Error;
use crate::base::{OrderedMap, OrderedSet};
use crate::grading::submission::{Person, Sheet};
use crate::lms::{Existing, Reason, Submission};
use crate::reading::files::{Entry, Row, Spreadsheet, Wrapping, unguarded};
use crate::wording::{self as say, Message, codes};

const RESPONSE: &[&str] = &["response", "antwort", "réponse", "respuesta", "risposta", "resposta", "antwoord"];
/// The report may also have each question's text before the response, and the right answer after it.
const NO_RESPONSE: &[&str] = &["question", "right answer", "frage", "richtige antwort"];

pub(in crate::lms) struct Quiz {
    /// The header of the column by which the gradebook finds people.
    pub key: Option<String>,
    /// The quiz's own, if the exercises are all of its questions.
    pub maximum: Option<f64>,
    pub warnings: Vec<Message>,
}

/// A column of responses.
struct Question {
    column: usize,
    number: usize,
    /// The exercises that have its number.
    exercises: Vec<usize>,
}

/// The columns of responses, each with its question's number.
///
/// Numbered headers that share their word are a series. It is the one with a word that we know, or the middle one of three,
/// or the only one that differs between people.
fn responses(header: &Row, rows: &[Row], first: usize) -> Option<Vec<(usize, usize)>> {
    let mut series: OrderedMap<String, Vec<(usize, usize)>> = OrderedMap::default();
    for (column, cell) in header.cells().enumerate().skip(first).filter(|entry| !entry.1.contains('/')) {
        let Ok(number) = String::from_iter(cell.chars().filter(char::is_ascii_digit)).parse() else { continue };
        let word = cell.replace(|c: char| c.is_ascii_digit(), "").trim().to_lowercase();
        series.entry(word).or_default().push((column, number));
    }
    let is_same_for_all = |columns: &[(usize, usize)]| {
        rows.len() > 1 && columns.iter().all(|it| rows.iter().all(|row| row.get(it.0) == rows[0].get(it.0)))
    };
    let chosen = series.keys().position(|word| RESPONSE.contains(&word.as_str())).or(match series.len() {
        _ if first == 0 => None,
        3 => Some(1),
        _ => {
            let open = series
                .iter()
                .enumerate()
                .filter(|(_, it)| !NO_RESPONSE.contains(&it.0.as_str()) && !is_same_for_all(it.1));
            if let [only] = Vec::from_iter(open.map(|it| it.0))[..] { Some(only) } else { None }
        }
    });
    Some(series.swap_remove_index(chosen?)?.1)
}

/// A report of all tries has a row for each. Only the first says who it is, and only the last has the grade.
fn further_try(rows: &[Row], key: Option<usize>, grade: Option<usize>) -> Option<&Row> {
    let goes_on = |before: &Row, row: &Row| {
        let has_name = |name: [&str; 2]| [row.get(0), row.get(1)] == name;
        let is_namesake = has_name([before.get(0), before.get(1)]);
        has_name(["", ""]) || is_namesake && key.is_some() && row.get(key).is_empty() && before.get(grade).is_empty()
    };
    rows.windows(2).find(|pair| goes_on(&pair[0], &pair[1])).map(|pair| &pair[1])
}

/// The report only names the files that were attached, in a last line such as `Attachments: a.pdf (12.3 KB)`.
fn has_attachment(response: &str) -> bool {
    let Some((file, size)) = response.strip_suffix(')').and_then(|rest| rest.rsplit_once(" (")) else { return false };
    let has_extension = file
        .rsplit_once('.')
        .is_some_and(|it| (2..=5).contains(&it.1.len()) && it.1.chars().all(char::is_alphanumeric));
    has_extension && size.starts_with(|c: char| c.is_ascii_digit()) && size.ends_with(char::is_alphabetic)
}

impl Quiz {
    pub fn may_be_at(path: &Path) -> bool {
        path.is_file()
            && path
                .extension()
                .is_some_and(|it| ["csv", "tsv", "xlsx", "ods"].iter().any(|own| it.eq_ignore_ascii_case(own)))
    }

    pub fn open(path: &Path, sheet: &Sheet) -> Result<(Self, Vec<Submission>), Error> {
        let table = Spreadsheet::open(path)?;
        let (header, rows) = (&table.rows[0], &table.rows[1..]);
        // Such as `Grade/10.00`.
        let grade = header.cells().enumerate().find_map(|(column, cell)| {
            Some((column, cell.rsplit_once('/')?.1.trim().replace(',', ".").parse::<f64>().ok()?))
        });
        let columns = responses(header, rows, grade.map_or(0, |it| it.0 + 1));
        let columns = columns.ok_or_else(|| Error::about(path, say::no_responses()))?;
        let key = key_column(header, rows, columns[0].0);
        if let Some(row) = rows.iter().find(|row| row.cells().count() > header.cells().count()) {
            return Err(table.fault(say::ragged_row(row.cells().count(), header.cells().count()), row, 0));
        } else if let Some(row) = further_try(rows, key, grade.map(|it| it.0)) {
            return Err(table.fault(say::all_tries(), row, 0));
        }

        let mut questions = Vec::from_iter(columns.iter().map(|&(column, number)| Question {
            column,
            number,
            exercises: sheet.numbered(number),
        }));
        if let [only] = &mut questions[..] {
            only.exercises = (0..sheet.graders.len()).collect();
        }
        let is_placed = |exercise: &usize| questions.iter().any(|question| question.exercises.contains(exercise));
        let unplaced = Vec::from_iter(
            (0..sheet.graders.len()).filter(|it| !is_placed(it)).map(|it| &sheet.graders[it].exercise.id),
        );
        let is_whole = unplaced.is_empty() && questions.iter().all(|question| !question.exercises.is_empty());
        let maximum = grade.map(|it| it.1).filter(|&most| is_whole && most > 0.0);
        questions.retain(|question| !unplaced.is_empty() || !question.exercises.is_empty());
        let warnings = [
            (!unplaced.is_empty()).then(|| say::no_question_for(codes(&unplaced))),
            maximum.is_none().then(say::quiz_scale_is_ours),
        ];

        // Namesakes are told apart by their key, and without one each row is a person.
        let mut attempts: OrderedMap<(String, String), Vec<&Row>> = OrderedMap::default();
        for (index, row) in rows.iter().enumerate() {
            let id = Some(row.get(key)).filter(|id| !id.is_empty()).map_or(format!("row {}", index + 2), str::to_owned);
            attempts.entry((id, format!("{} {}", row.get(1), row.get(0)).trim().to_owned())).or_default().push(row);
        }
        let submission = |((id, name), attempts): ((String, String), Vec<&Row>)| {
            // An attempt that is not finished has no grade, and neither has someone who made none.
            let finished = Vec::from_iter(
                attempts.iter().rev().copied().filter(|row| grade.is_none_or(|it| row.get(it.0) != "-")),
            );
            let has_begun = attempts.iter().any(|row| {
                row.cells().take(columns[0].0).any(is_date) || questions.iter().any(|it| !is_blank(row.get(it.column)))
            });
            let mark =
                finished.iter().filter_map(|row| row.number(grade?.0)).find(|&mark| mark > 0.0 && maximum.is_some());
            let lacks_one = |row: &&Row| {
                let is_elsewhere = |column: usize| finished.iter().any(|other| !is_blank(other.get(column)));
                questions.iter().any(|it| is_blank(row.get(it.column)) && is_elsewhere(it.column))
            };
            Submission {
                is_pieced_together: finished.iter().all(lacks_one),
                person: Person::new(&id, &name),
                entries: questions.iter().flat_map(|question| files(question, &finished, sheet)).collect(),
                missing: (finished.is_empty() && has_begun).then_some(Reason::UnfinishedAttempt),
                existing: mark.map_or(Existing::Nothing, Existing::Mark),
                key: attempts[0].get(key).to_owned(),
                ..Submission::default()
            }
        };
        let mut submissions: Vec<Submission> = attempts.into_iter().map(submission).collect();
        drop_shared_keys(submissions.iter_mut().map(|submission| &mut submission.key).collect());
        let key = key.map(|column| header.get(column).to_owned());
        Ok((Self { key, maximum, warnings: warnings.into_iter().flatten().collect() }, submissions))
    }
}

/// One for each different response. If several attempts differ, a person chooses.
fn files(question: &Question, attempts: &[&Row], sheet: &Sheet) -> Vec<Entry> {
    let responses = attempts.iter().map(|row| row.get(question.column)).filter(|response| !is_blank(response));
    // A folder with the name of an exercise makes its files answers to it.
    let folder = match question.exercises[..] {
        [only] => format!("{}/", sheet.graders[only].exercise.id),
        _ => String::new(),
    };
    let file = |(earlier, response): (usize, &str)| {
        let attempt = if earlier == 0 { String::new() } else { format!(", earlier attempt {earlier}") };
        let entry = Entry::in_memory(
            format!("{folder}Response {}{attempt}", question.number),
            with_lines(&unguarded(response)),
        );
        Entry { wrapping: if has_attachment(response) { Wrapping::Attachment } else { Wrapping::None }, ..entry }
    };
    OrderedSet::from_iter(responses).into_iter().enumerate().map(file).collect()
}
