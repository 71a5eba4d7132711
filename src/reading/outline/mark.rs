//! What a line may begin with to number a task: `Ejercicio 3.`, `Q1.a`, `2)`, `(b)`. The shape tells, in any language.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use super::number::{Number, Numeral, split_run};

#[derive(Clone, Debug)]
pub(super) struct Mark<'a> {
    /// The word before the number, in lower case.
    pub keyword: String,
    pub numbers: Vec<Number>,
    /// The sign that ends it, and whether its letters are capitals.
    pub shape: (Option<char>, bool),
    pub rest: &'a str,
}

/// These need not be known for a mark to be found. They only tell a task from a step or a title of the same shape.
const TASK_WORDS: &str = "exercise exo task problem prob question aufgabe aufg übung ubung uebung ejercicio problema \
    pregunta exercice esercizio exercício exercicio questão zadanie úloha opgave oppgave uppgift tehtävä feladat задача \
    задание упражнение שאלה תרגיל 习题 问题 問題 문제 homeworkproblem hwproblem";

pub(crate) fn is_task_word(word: &str) -> bool {
    static KNOWN: LazyLock<FxHashSet<&str>> = LazyLock::new(|| TASK_WORDS.split(' ').collect());
    KNOWN.contains(word.to_lowercase().as_str())
}

/// Whether a line, if it were a heading, would begin with a number.
pub(crate) fn begins_with_number(text: &str) -> bool {
    Mark::at_start_of(text, true).is_some()
}

/// Whether the first cell of a table's row may be a mark. Some lay out their sheet in a table.
pub(in crate::reading) fn is_marked_row(text: &str) -> bool {
    text.split('\t').next().is_some_and(|cell| cell.ends_with([')', '.']))
}

/// A line without its bullets and numbers.
pub(crate) fn without_marks(mut text: &str) -> &str {
    const MOST_MARKS: usize = 3;
    for _ in 0..MOST_MARKS {
        text = Mark::at_start_of(text, false).map_or(without_bullets(text), |mark| mark.rest);
    }
    text
}

fn without_bullets(text: &str) -> &str {
    let is_blank =
        |c: char| c.is_whitespace() || matches!(c, '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{FEFF}');
    let is_bullet =
        |c: char| "-*+>•·◦▪‣●○■–\u{F0B7}\u{F0A7}".contains(c) || matches!(c, '\u{25A0}'..='\u{2793}' | '➣' | '➢');
    let text = text.trim_start_matches(is_blank);
    text.strip_prefix(is_bullet).filter(|rest| rest.starts_with(is_blank)).unwrap_or(text).trim_start_matches(is_blank)
}

/// What follows `No.`, `nr` or `č.`.
fn after_number_sign(text: &str) -> Option<&str> {
    let (sign, rest) = split_run(text);
    let is_abbreviation = rest.starts_with('.') && !sign.is_ascii() && sign.chars().count() < 4;
    (is_abbreviation || ["no", "nr", "nº", "n"].contains(&sign.to_lowercase().as_str()))
        .then(|| rest.trim_start_matches(['.', '°', ' ']))
}

impl<'a> Mark<'a> {
    /// A line that is set off, as a heading or in bold, needs less punctuation.
    pub fn at_start_of(text: &'a str, is_set_off: bool) -> Option<Self> {
        let text = without_bullets(text);
        Self::bare(text, is_set_off)
            .or_else(|| Self::worded(text.trim_start_matches(['#', '/', '%', '=', '[', ' ']), is_set_off))
    }

    /// A number without a word before it, such as `2.` or `(b)`.
    fn bare(text: &'a str, is_set_off: bool) -> Option<Self> {
        let (mark, is_ended) =
            Self::numbers(text.trim_start_matches('#').strip_prefix('第').unwrap_or(text.trim_start_matches('#')))?;
        let is_arabic = mark.numbers[0].numeral == Numeral::Arabic;
        let is_plausible = match mark.shape.0 {
            // `S: a S b` may be a rule, and `A. Turing` a name.
            Some(':') if !is_arabic => mark.rest.is_empty() || is_set_off || mark.rest.contains(['→', '>']),
            Some(_) => true,
            None if is_set_off => is_arabic || mark.rest.is_empty(),
            None if is_arabic && mark.rest.starts_with("(a) ") => true,
            None => {
                mark.numbers.len() > 1
                    && mark.numbers[1].numeral == Numeral::Arabic
                    && text.starts_with(|c: char| c.is_ascii_digit())
            }
        };
        let is_formula = mark.rest.starts_with(['→', '⇒', '=', '|', ',', '+']) || mark.rest.starts_with("->");
        (is_plausible && !is_formula && (is_ended || is_set_off) && mark.numbers[0].value > 0).then_some(mark)
    }

    /// A number after a few words, such as `Exercise 3` or `Solution to problem no. 2`.
    fn worded(mut text: &'a str, is_set_off: bool) -> Option<Self> {
        const MOST_WORDS: usize = 4;
        let is_capitalised = !text.starts_with(char::is_lowercase);
        for count in 1..=MOST_WORDS {
            let (word, after) = split_run(text);
            text = after.trim_start_matches([' ', '\u{A0}', '.', '#', '-', '°', '№']);
            let text_after_sign = after_number_sign(text);
            let (is_task, length) = (is_task_word(word), word.chars().count());
            if !word.starts_with(char::is_alphabetic) || length > 20 {
                return None;
            }
            let is_keyword = match length {
                1 if after.len() > text.len() => false,
                1 if count == 1 => word == "Q" || is_set_off && "PAETq".contains(word),
                1 => is_set_off && word == "Q",
                _ => {
                    is_task
                        || count == 1 && is_capitalised
                        || count == 2 && is_set_off && is_capitalised && word.starts_with(char::is_uppercase)
                }
            };
            let Some((mark, is_ended)) = Self::numbers(text_after_sign.unwrap_or(text)).filter(|_| is_keyword) else {
                continue;
            };
            let is_closed = mark.shape.0.is_some() || mark.rest.is_empty();
            let fits = match mark.numbers[0].numeral {
                Numeral::Arabic if is_set_off || is_task || length == 1 => {
                    is_ended && !mark.rest.starts_with(['→', '=', ','])
                }
                Numeral::Arabic => {
                    is_ended && after.len() > text.len() && (is_closed || mark.rest.starts_with(['(', '[']))
                }
                _ => {
                    is_closed
                        && (is_set_off || count == 1)
                        && after.len() > text.len()
                        && (is_set_off || is_task || !mark.shape.1)
                }
            };
            if fits {
                return Some(Self { keyword: word.to_lowercase(), ..mark });
            }
        }
        None
    }

    /// `2`, `2.4c`, `(b)`, `1 (a)` or `3.-`, and whether it ends where a word may end.
    fn numbers(text: &'a str) -> Option<(Self, bool)> {
        const MOST_NUMBERS: usize = 4;
        let mut mark = Self { keyword: String::new(), numbers: Vec::new(), shape: (None, false), rest: text };
        while mark.numbers.len() < MOST_NUMBERS {
            let joined = mark.rest.strip_prefix(['.', '-']).filter(|_| !mark.numbers.is_empty()).unwrap_or(mark.rest);
            let inside = joined.strip_prefix(['(', '[', '（']);
            let (run, after) = split_run(inside.unwrap_or(joined));
            let closed = after.strip_prefix([')', ']', '）']).or_else(|| after.strip_prefix(".)"));
            let follows_bracket = mark.shape.0 == Some(')') && inside.is_none();
            let is_joined = mark.numbers.is_empty()
                || !mark.rest.starts_with('-')
                || run.starts_with(|c: char| c.is_ascii_digit())
                || closed.is_some();
            let Some(number) =
                Number::parse(run).filter(|_| (inside.is_none() || closed.is_some()) && !follows_bracket && is_joined)
            else {
                break;
            };
            // In `1.S → a` the `S` is no part.
            if !mark.numbers.is_empty()
                && run.starts_with(char::is_uppercase)
                && closed.is_none()
                && !(after.is_empty() || after.starts_with(['.', ':']))
            {
                break;
            }
            mark.numbers.push(number);
            mark.shape =
                (closed.map(|_| if inside.is_some() { '(' } else { ')' }), run.starts_with(char::is_uppercase));
            mark.rest = closed.unwrap_or(after);
        }
        let unpunctuated = mark.rest.trim_start_matches(['.', ':', '、', '．', '：', '题', '\'', '׳']);
        if unpunctuated.len() < mark.rest.len() {
            mark.shape.0 = mark.shape.0.or(Some(if mark.rest.starts_with([':', '：']) { ':' } else { '.' }));
        }
        let undashed =
            unpunctuated.trim_start().strip_prefix(['-', '–', '—']).filter(|rest| !rest.starts_with(['>', '-']));
        let is_dashed = unpunctuated.starts_with("- ")
            && mark.numbers.first().is_some_and(|first| first.numeral == Numeral::Arabic);
        mark.shape.0 = mark.shape.0.or(is_dashed.then_some('-'));
        let is_ended = !unpunctuated.starts_with(|c: char| {
            !c.is_whitespace() && (mark.shape.0.is_none() || !c.is_alphabetic() && !"(-{<".contains(c))
        });
        // `e.g.` and `L(G)` number nothing.
        let is_abbreviation = mark.numbers.len() > 1
            && mark.numbers[0].numeral != Numeral::Arabic
            && (mark.shape.0 == Some('.') || text.starts_with(char::is_uppercase));
        mark.rest = undashed.unwrap_or(unpunctuated).trim_start();
        (!mark.numbers.is_empty() && !is_abbreviation).then_some((mark, is_ended))
    }
}
