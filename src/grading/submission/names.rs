//! Which exercise a file's name or a heading stands for.

use unicode_normalization::UnicodeNormalization;

use crate::base::Slice;
use crate::grading::exercise::Exercise;
use crate::reading::document::{Block, Role};
use crate::reading::outline::Label;

/// Words that only say that an exercise is meant.
const GENERIC: &[&str] = &[
    "exercise", "ex", "task", "problem", "question", "part", "aufgabe", "aufg", "ubung", "uebung", "teil", "nr", "q",
    "a",
];
/// What may stand before the name of an exercise in a heading.
const LEAD_INS: &[&str] =
    &["solution", "answer", "to", "for", "of", "losung", "loesung", "antwort", "zu", "zur", "fur", "der"];
/// Headings of tasks that have no number.
const EXTRAS: &[&str] = &["zusatzaufgabe", "bonusaufgabe", "bonus", "extra"];
/// What file managers append to the name of a copy.
const COPY_WORDS: &[&str] = &["copy", "kopie"];

/// The runs of letters and of digits, in lower case, without accents and leading zeros.
fn tokens(name: &str) -> Vec<String> {
    let plain: Vec<char> =
        name.nfd().filter(|c| !matches!(c, '\u{300}'..='\u{36F}')).flat_map(char::to_lowercase).collect();
    let class = |c: &char| (c.is_alphanumeric(), c.is_numeric(), *c == '*' || *c == '?');
    let runs = plain.chunk_by(|a, b| class(a) == class(b)).filter(|run| run[0].is_alphanumeric() || class(&run[0]).2);
    runs.map(String::from_iter).map(|run| run.parse::<u64>().map_or(run, |number| number.to_string())).collect()
}

/// Separators count only between numbers, since `1-1` is not `11`.
fn joined(tokens: &[String]) -> String {
    tokens.iter().fold(String::new(), |key, token| {
        let parts_numbers = key.ends_with(char::is_numeric) && token.starts_with(char::is_numeric);
        key + if parts_numbers { "." } else { "" } + token
    })
}

/// What is left of a name when case and separators are ignored.
pub(crate) fn key(name: &str) -> String {
    joined(&tokens(name))
}

/// `*` stands for any text, except that it does not lengthen a number: `task1*` is not `task10`.
fn fits(pattern: &str, text: &str) -> bool {
    let text: Vec<char> = text.chars().collect();
    let mut reached = vec![false; text.len() + 1];
    reached[0] = true;
    let mut after_digit = false;
    for wanted in pattern.chars() {
        let first =
            (0..=text.len()).find(|&at| reached[at] && !(after_digit && text.get(at).is_some_and(|c| c.is_numeric())));
        reached = (0..=text.len())
            .map(|at| match wanted {
                '*' => first.is_some_and(|first| at >= first),
                _ => at > 0 && reached[at - 1] && (wanted == '?' || text[at - 1] == wanted),
            })
            .collect();
        after_digit = wanted.is_numeric();
    }
    reached[text.len()]
}

/// `dyck` for `dyck.txt` and `dyck.txt.docx`; `1.2` keeps its number.
pub(crate) fn stem(name: &str) -> &str {
    let shorter = |name: &'_ str| {
        let (stem, extension) = name.rsplit_once('.')?;
        (!stem.is_empty() && extension.len() <= 8 && extension.starts_with(char::is_alphabetic)).then_some(stem.len())
    };
    let once = name.part(..shorter(name).unwrap_or(name.len()));
    let is_double =
        [".txt", ".md", ".tex", ".jff", ".docx", ".cfg"].iter().any(|inner| once.to_ascii_lowercase().ends_with(inner));
    once.part(..shorter(once).filter(|_| is_double).unwrap_or(once.len()))
}

/// The names under which answers to one exercise may come.
pub(in crate::grading) struct Names {
    id: String,
    patterns: Vec<String>,
    title: Option<String>,
    label: Option<Label>,
    /// The id is only a number, which the outline finds better.
    is_number: bool,
    /// The longer words of the statement.
    statement: Vec<String>,
}

/// How well a name fits. A closer way wins, then a longer name.
pub(super) type Fit = (u8, usize);

impl Names {
    pub fn of(exercise: &Exercise) -> Self {
        let patterns = exercise.keys.files.iter().flat_map(|pattern| [key(pattern), key(stem(pattern))]);
        // One file may answer all the parts.
        let patterns = patterns.chain(exercise.source.part().map(|_| key(&exercise.source.name())));
        Self {
            id: key(&exercise.id),
            patterns: patterns.collect(),
            title: exercise.keys.title.as_deref().map(key),
            label: exercise.label.clone(),
            is_number: exercise.label.as_ref().is_some_and(|label| label.is_all_of(&exercise.id)),
            statement: long_words(exercise.keys.statement.as_deref().unwrap_or_default()),
        }
    }

    fn exactly(&self, tokens: &[String]) -> Option<usize> {
        let key = joined(tokens);
        let by_pattern =
            self.patterns.iter().filter(|pattern| fits(pattern, &key)).map(|pattern| pattern.replace('*', "").len());
        (key == self.id).then_some(usize::MAX).or(by_pattern.max())
    }

    /// `Aufgabe 2` is `ex2`.
    fn by_number(&self, tokens: &[String]) -> bool {
        let number = |key: &str| {
            GENERIC
                .iter()
                .chain(&[""])
                .filter_map(|word| key.strip_prefix(word))
                .find(|rest| rest.starts_with(char::is_numeric))
                .map(str::to_owned)
        };
        number(&self.id).is_some_and(|own| Some(own) == number(&joined(tokens)))
    }

    /// Whether a file's name is nothing but the exercise's number, perhaps after a word for a task.
    pub fn is_label_of(&self, path: &str) -> bool {
        let name = key(stem(path.rsplit('/').next().unwrap_or(path)));
        let mut numbers = GENERIC.iter().chain(&[""]).filter_map(|word| name.strip_prefix(word));
        numbers.any(|number| {
            number.starts_with(char::is_numeric) && self.label.as_ref().is_some_and(|it| it.is_all_of(number))
        })
    }

    /// `path` is within the student's submission.
    pub fn fit_of_file(&self, path: &str) -> Option<Fit> {
        const MOST_TOKENS: usize = 24;
        let mut components = path.rsplit('/');
        let name = components.next()?;
        let words = tokens(stem(name));
        let is_suffix = |word: &String| word.starts_with(char::is_numeric) || COPY_WORDS.contains(&word.as_str());
        let bare = || {
            (1..=2)
                .filter_map(|count| words.split_at_checked(words.len().checked_sub(count)?))
                .filter(|split| split.1.iter().all(is_suffix))
        };
        // `dyck2` is not a copy of `dyck`, but `dyck (2)` and `dyck-2` are.
        let is_copy =
            stem(name).trim_end_matches(|c: char| c.is_numeric() || c == ')').ends_with(|c: char| !c.is_alphanumeric())
                || !words.last().is_some_and(|word| word.starts_with(char::is_numeric));
        let within = |words: &[String]| {
            let runs = (0..words.len().min(MOST_TOKENS))
                .flat_map(|start| (start + 1..=words.len().min(MOST_TOKENS)).map(move |end| (start, end)));
            // `ex1` is not within `ex1b`, which may be another task.
            let goes_on = |end: usize| {
                words.get(end).is_some_and(|next| {
                    next.len() == 1
                        || next.starts_with(char::is_numeric) && !self.id.ends_with(char::is_numeric) && !is_copy
                })
            };
            runs.filter(|&(_, end)| !goes_on(end))
                .any(|(start, end)| joined(&words[start..end]) == self.id && self.id.len() >= 3)
                .then_some(self.id.len())
        };
        // In `hw3_q1`, the first number is the sheet's.
        let ends_in_number = matches!(&words[..], [.., sheet, word, _] if sheet.starts_with(char::is_numeric) && GENERIC.contains(&word.as_str()))
            && self.by_number(&words[words.len() - 2..]);
        let ways = [
            self.exactly(&words).or_else(|| self.exactly(&tokens(name))),
            bare().filter(|_| is_copy).find_map(|split| self.exactly(split.0)),
            self.by_number(&words).then_some(0),
            within(&words),
            components.find_map(|folder| self.exactly(&tokens(stem(folder)))),
            ends_in_number.then_some(0),
        ];
        ways.into_iter().zip((1..=6).rev()).find_map(|(length, closeness)| Some((closeness, length?)))
    }

    pub fn fit_of_heading(&self, heading: &Heading) -> Option<Fit> {
        let fit = |(key, is_numbered): &(String, bool)| {
            let is_id = *key == self.id && (!self.is_number || *is_numbered);
            let by_pattern =
                self.patterns.iter().filter(|pattern| fits(pattern, key)).map(|pattern| pattern.replace('*', "").len());
            is_id.then_some(usize::MAX).or(by_pattern.max()).or((self.title.as_ref() == Some(key)).then_some(1))
        };
        heading.keys.iter().filter_map(fit).max().map(|length| (0, length))
    }

    /// Whether a line has nearly all the words of the statement.
    pub fn is_restated_in(&self, line: &str) -> bool {
        const FEWEST_WORDS: usize = 4;
        if self.statement.len() < FEWEST_WORDS || line.len() < 4 * self.statement.len() {
            return false;
        }
        let words = long_words(line);
        10 * self.statement.iter().filter(|word| words.contains(word)).count() >= 9 * self.statement.len()
    }
}

fn long_words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 2).take(200).map(str::to_lowercase).collect()
}

/// A line that may name an exercise.
pub(in crate::grading) struct Heading {
    /// Of the line and of its parts, each with whether it follows a word for a task in a real heading.
    keys: Vec<(String, bool)>,
    /// It is not marked as a heading, and has exponents.
    pub may_be_formula: bool,
}

impl Heading {
    pub fn of(block: &Block) -> Option<Self> {
        const LONGEST_HEADING: usize = 100;
        const POWERS: [char; 7] = ['^', 'ⁿ', 'ᵐ', 'ᵏ', 'ᵖ', 'ⁱ', 'ʲ'];
        let is_heading = matches!(block.role, Role::Heading { .. } | Role::Text { begins_bold: true, .. });
        let line = block
            .text
            .split_once(':')
            .filter(|_| Self::has_answer(block) || is_heading && block.text.len() > LONGEST_HEADING)
            .map_or(block.text.part(..), |sides| sides.0);
        let is_marked = is_heading
            || line.trim_start().starts_with(['#', '/', '%', '=', '*', '['])
            || line.trim_end().ends_with([':', ')']);
        let is_notation =
            line.contains(['→', '⇒', '|', '\t']) || ["->", "::=", "=>", ") = "].iter().any(|sign| line.contains(sign));
        let text = line.trim_matches(|c: char| !c.is_alphanumeric());
        // A bare `a` or `1` is more likely a symbol.
        if !block.is_text()
            || line.len() > LONGEST_HEADING
            || is_notation
            || text.chars().count() <= if is_marked { 0 } else { 2 }
        {
            return None;
        }
        let is_generic = |word: &String| GENERIC.contains(&word.as_str()) && word.len() > 1;
        let mut keys: Vec<(String, bool)> = Vec::new();
        for words in std::iter::once(text)
            .chain(text.split([':', '(', '–', '—']).flat_map(|part| part.split(" - ")))
            .map(heading_tokens)
        {
            let after_word = usize::from(words.first().is_some_and(is_generic));
            let unnumbered =
                words.iter().take_while(|word| is_generic(word) || word.starts_with(char::is_numeric)).count();
            for skipped in [0, after_word, unnumbered] {
                let key = (
                    joined(&words[skipped..]),
                    skipped == 1 && after_word == 1 && is_heading && words[0] != "part" && words[0] != "teil",
                );
                keys.extend((!key.0.is_empty() && !keys.contains(&key)).then_some(key));
            }
        }
        Some(Self { keys, may_be_formula: !is_marked && line.contains(POWERS) })
    }

    /// An answer may begin on the line of its heading.
    pub fn has_answer(block: &Block) -> bool {
        block.text.split_once(':').is_some_and(|sides| sides.1.contains(['{', '(', '→', '>', '=', '|']))
    }

    /// The heading of a task that has no number.
    pub fn is_extra(&self) -> bool {
        self.keys.iter().any(|key| EXTRAS.contains(&key.0.as_str()))
    }
}

/// `Lösung zu Aufgabe 3` and `3. Aufgabe` are `Aufgabe 3`.
fn heading_tokens(text: &str) -> Vec<String> {
    let mut words = tokens(text);
    let lead = words.iter().take_while(|word| LEAD_INS.contains(&word.as_str())).count();
    words.drain(..if lead < words.len() { lead } else { 0 });
    if matches!(&words[..], [number, word] if number.starts_with(char::is_numeric) && word.len() > 2 && GENERIC.contains(&word.as_str()))
    {
        words.swap(0, 1);
    }
    words
}

/// The exercises that fit best. There are several only if their names cannot tell them apart.
pub(super) fn best<T, F: Ord + Copy>(exercises: &[T], fit: impl Fn(&T) -> Option<F>) -> Vec<usize> {
    let fits: Vec<Option<F>> = exercises.iter().map(fit).collect();
    let best = fits.iter().max().copied().flatten();
    (0..exercises.len()).filter(|&index| best.is_some() && fits[index] == best).collect()
}
