//! Which exercise a file's name or a heading stands for.

use unicode_normalization::UnicodeNormalization;

use crate::exercise::Exercise;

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
    let once = &name[..shorter(name).unwrap_or(name.len())];
    let is_double =
        [".txt", ".md", ".tex", ".jff", ".docx", ".cfg"].iter().any(|inner| once.to_ascii_lowercase().ends_with(inner));
    &once[..shorter(once).filter(|_| is_double).unwrap_or(once.len())]
}

/// The names under which answers to one exercise may come.
pub(super) struct Names {
    id: String,
    patterns: Vec<String>,
    title: Option<String>,
}

/// How well a name fits. A closer way wins, then a longer name.
pub(super) type Fit = (u8, usize);

impl Names {
    pub fn of(exercise: &Exercise) -> Self {
        let patterns = exercise.keys.files.iter().flat_map(|pattern| [key(pattern), key(stem(pattern))]);
        Self { id: key(&exercise.id), patterns: patterns.collect(), title: exercise.keys.title.as_deref().map(key) }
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

    /// `text` is a line without the marks around it.
    pub fn fit_of_heading(&self, text: &str) -> Option<Fit> {
        let whole = heading_tokens(text);
        let parts = std::iter::once(text)
            .chain(text.split([':', '(', '–', '—']).flat_map(|part| part.split(" - ")))
            .map(heading_tokens);
        let is_generic = |word: &String| GENERIC.contains(&word.as_str()) && word.len() > 1;
        let fit = |words: &[String]| {
            self.exactly(words).or((self.title == Some(joined(words))).then_some(1)).filter(|_| !words.is_empty())
        };
        let named = parts.clone().find_map(|words| {
            let unnumbered = words
                .iter()
                .skip_while(|word| is_generic(word) || word.starts_with(char::is_numeric))
                .cloned()
                .collect::<Vec<_>>();
            fit(&words)
                .or_else(|| fit(&words[usize::from(words.first().is_some_and(is_generic))..]))
                .or_else(|| fit(&unnumbered))
        });
        let numbered = || parts.take(2).any(|words| self.by_number(&words)) && whole.first().is_some_and(is_generic);
        named.map(|length| (2, length)).or_else(|| numbered().then_some((1, 0)))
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

/// `Aufgabe 3`, whether or not it is one of ours.
pub(super) fn is_generic_heading(text: &str) -> bool {
    match &heading_tokens(text)[..] {
        [word, number, ..] if word.len() > 2 && GENERIC.contains(&word.as_str()) => {
            number.starts_with(char::is_numeric)
        }
        [word] | [word, _] => EXTRAS.contains(&word.as_str()),
        _ => false,
    }
}

/// The exercises that fit best. There are several only if their names cannot tell them apart.
pub(super) fn best(names: &[Names], fit: impl Fn(&Names) -> Option<Fit>) -> Vec<usize> {
    let fits: Vec<Option<Fit>> = names.iter().map(fit).collect();
    let best = fits.iter().max().copied().flatten();
    (0..names.len()).filter(|&index| best.is_some() && fits[index] == best).collect()
}
