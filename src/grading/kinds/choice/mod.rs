//! `choice`: tick the options that are right.

mod pieces;
mod read;
pub(super) mod say;

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::grading::exercise::schema::Setting;
use crate::grading::exercise::{Exercise, Task};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::wording::{Message, Tongue, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["options", "right"],
    schema: Some(Keys::json_schema),
    needs_target: false,
    ..Definition::new(|exercise| Ok(Box::new(ChoiceKind::new(exercise)?)), "x, z", include_str!("scaffold.toml"))
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `choice`: the options, in Markdown. They are called a, b, c and so on.
    #[schemars(with = "Option<Vec<String>>")]
    options: Setting<Vec<String>>,
    /// For `choice`: the options that are right, such as ["a", "c"].
    #[schemars(with = "Option<Vec<String>>")]
    right: Setting<Vec<Spanned<String>>>,
}

struct ChoiceKind {
    options: Vec<String>,
    right: BTreeSet<usize>,
}

const LETTERS: &str = "abcdefghijklmnopqrstuvw";

pub(crate) fn letter(option: usize) -> char {
    LETTERS.chars().nth(option).unwrap_or('?')
}

/// The option that has this letter or text.
pub(crate) fn named(options: &[String], name: &str) -> Option<usize> {
    let by_letter = (0..options.len()).find(|&it| name.to_lowercase() == letter(it).to_string());
    by_letter.or_else(|| options.iter().position(|option| option == name))
}

fn show(ticked: &BTreeSet<usize>) -> String {
    let letters = Vec::from_iter(ticked.iter().map(|&option| letter(option).to_string()));
    if letters.is_empty() { "none".to_owned() } else { letters.join(", ") }
}

impl ChoiceKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let (keys, source): (Keys, _) = (exercise.own_keys()?, &exercise.source);
        let listed = exercise.needs(&keys.options, "options = [\"regular\", \"not regular\"]")?;
        let options = listed.get_ref().clone();
        if !(2..=LETTERS.len()).contains(&options.len()) {
            return Err(source.fault(say::number_of_options(LETTERS.len()), listed.span()));
        }
        let is_misleading = |(index, text): (usize, &String)| {
            options[..index].contains(text)
                || (0..options.len()).any(|it| it != index && *text == letter(it).to_string())
        };
        if let Some((_, text)) = options.iter().enumerate().find(|&it| is_misleading(it)) {
            return Err(source.fault(say::option_is_ambiguous(code(text)), listed.span()));
        }
        let option = |name: &Spanned<String>| {
            named(&options, name.get_ref())
                .ok_or_else(|| source.fault(say::no_such_option(code(letter(options.len() - 1))), name.span()))
        };
        let right = Error::gather(exercise.needs(&keys.right, "right = [\"a\"]")?.get_ref().iter().map(option))?;
        Ok(Self { right: right.into_iter().collect(), options })
    }
}

impl Kind for ChoiceKind {
    fn statement(&self) -> Message {
        say::ask_choice()
    }

    fn facts(&self) -> Vec<Message> {
        vec![say::fact_name_letters()]
    }

    fn complete(&self, task: &mut Task) {
        let options = self
            .options
            .iter()
            .enumerate()
            .map(|(index, text)| say::verbatim(format_args!("({}) {text}", letter(index))));
        task.statement = Message::joined(std::iter::once(task.statement.clone()).chain(options), "\n\n");
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("options", say::check_options())]
    }

    fn translated(&self, answer: String, tongue: Tongue) -> String {
        if answer == show(&BTreeSet::new()) { say::keyword_none().text(tongue).to_owned() } else { answer }
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![show(&self.right).into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let reading =
            answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |it| read::read(it, &self.options))?;
        Ok(reading.map(|ticked| {
            let extra = ticked.difference(&self.right).next().map(|&it| say::option_is_wrong(code(letter(it))));
            let fault = extra.or_else(|| self.right.difference(&ticked).next().map(|_| say::right_option_missing()));
            let decisions = Vec::from_iter(
                (0..self.options.len()).map(|it| (self.right.contains(&it), Some(ticked.contains(&it)))),
            );
            // With one right option, the question is which. To name several is to hedge.
            let share = if self.right.len() == 1 {
                Share::none(say::one_option_is_right())
            } else {
                Share::of_decisions(&decisions)
            };
            Judgement {
                share: Some(share),
                ..Judgement::new(show(&ticked), [Finding::unless(fault, say::options_are_right())])
            }
        }))
    }
}
