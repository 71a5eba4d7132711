//! An exercise as students may see it. Pages and sheets are made from this alone, so they cannot leak the rest.

use super::schema::{DescriptionKey, LanguageTable, value};
use super::target::TargetReader;
use super::{Described, Exercise};
use crate::Error;
use crate::grading::groundwork::Worked;
use crate::reading::notation::expression::Piece;
use crate::reading::notation::write::diagram::{self, Diagram};
use crate::reading::notation::{Passage, print};
use crate::theory::language::Description;
use crate::wording::{self as say, Message, code};

#[derive(Clone)]
pub(crate) struct Task {
    pub id: String,
    pub title: String,
    pub points: f64,
    /// In Markdown: the author's, or else the kind's.
    pub statement: Message,
    /// The alphabet, the word and the requirements.
    pub facts: Vec<Message>,
    pub given: Vec<Given>,
}

#[derive(Clone)]
pub(crate) struct Given {
    /// That of a table under `[languages]`.
    pub name: Option<String>,
    /// The key of the exercise file that holds it.
    pub key: Option<DescriptionKey>,
    pub text: String,
    /// There is none where only the text was given.
    pub model: Option<Description>,
    /// A set, for typesetting.
    pub formula: Option<Vec<Piece>>,
    /// A grammar that is drawn. The text then draws it too.
    pub diagrams: Vec<Diagram>,
}

impl Given {
    pub fn of(model: Description) -> Self {
        Self::printed(print::description(&model).trim().to_owned(), Some(model))
    }

    pub fn printed(text: String, model: Option<Description>) -> Self {
        let set = model.as_ref().filter(|model| matches!(model, Description::Set(_)));
        let formula = set.and_then(|set| Passage::verbatim(&text).formula(set.alphabet()));
        Self { name: None, key: None, text, model, formula, diagrams: Vec::new() }
    }

    /// As its table says.
    fn shown(name: Option<&String>, described: &Described, table: &LanguageTable) -> Self {
        match &described.description {
            Description::Grammar(grammar) if table.diagram && described.key == DescriptionKey::Grammar => {
                let diagrams = Diagram::all(grammar);
                let text = diagram::text(&diagrams).trim_end().to_owned();
                Self { name: name.cloned(), key: None, text, model: None, formula: None, diagrams }
            }
            _ => Self::new(name, described),
        }
    }

    pub fn new(name: Option<&String>, Described { key, description, written, formula, .. }: &Described) -> Self {
        let text = written.clone().unwrap_or_else(|| print::description(description)).trim().to_owned();
        let printed = Self::printed(text, written.is_none().then(|| description.clone()));
        Self { name: name.cloned(), key: Some(*key), formula: formula.clone().or(printed.formula.clone()), ..printed }
    }
}

/// What `given` names in the target and its parts, and what the kind works on.
pub(super) fn given(
    reader: &TargetReader,
    works_on: &[DescriptionKey],
    table: &LanguageTable,
    described: &[Described],
) -> Result<Vec<Given>, Error> {
    let is_listed = |table: &LanguageTable, one: &Described| {
        table.given.iter().any(|key| *key.get_ref() == one.key) || table.diagram && one.key == DescriptionKey::Grammar
    };
    let first_of = |keys: &[DescriptionKey]| described.iter().map(|one| one.key).find(|key| keys.contains(key));
    let worked_on = first_of(works_on).or_else(|| first_of(&reader.source.part()?.shown));
    let mut given = Vec::new();
    for (name, part) in
        reader.languages.iter().filter(|(_, part)| !part.get_ref().given.is_empty() || part.get_ref().diagram)
    {
        let (_, described) = reader.language(name, part, &[])?;
        given.extend(
            described
                .iter()
                .filter(|one| is_listed(part.get_ref(), one))
                .map(|one| Given::shown(Some(name), one, part.get_ref())),
        );
    }
    let shown = described.iter().filter(|one| is_listed(table, one) || Some(one.key) == worked_on);
    given.extend(shown.map(|one| Given::shown(None, one, table)));
    Ok(given)
}

impl Exercise {
    /// With the statement and the facts that the kind supplies.
    pub(in crate::grading) fn task(&self, usual_statement: Message, own_facts: Vec<Message>) -> Task {
        let (keys, require) = (&self.keys, &self.keys.require);
        let lead = self.source.lead().map(|lead| say::verbatim(lead.trim()));
        let pairs = self.source.legend().iter().map(|[old, new]| say::letter_for_letter(code(new), code(old)));
        let legend = (pairs.len() > 0).then(|| say::own_letters(Message::joined(pairs, ", ")));
        let statement = keys.statement.as_ref().map_or(usual_statement, say::verbatim);
        let has_own_word = matches!(self.groundwork.worked, Some(Worked::Word(_)));
        let subject = [
            self.source.earlier().and_then(|earlier| Some(say::fact_works_on(&earlier.0.part()?.name))),
            (self.alphabet.len() > 0)
                .then(|| say::fact_alphabet(Message::joined(self.alphabet.names().map(code), ", "))),
            self.word().ok().filter(|_| !has_own_word).map(|word| say::fact_word(code(self.alphabet.show(&word)))),
        ];
        let requirements = [
            (value(&require.start_in_body) == Some(false)).then(say::fact_start_in_no_body),
            (value(&require.total) == Some(true)).then(say::fact_total),
            (value(&require.minimal) == Some(true)).then(say::fact_minimal),
            value(&require.acceptance)
                .map(|mode| say::fact_acceptance(crate::reading::notation::acceptance_name(mode))),
            value(&require.max_rules).map(say::rules).map(say::fact_at_most),
            value(&require.max_nonterminals).map(say::nonterminals).map(say::fact_at_most),
            value(&require.max_states).map(say::states).map(say::fact_at_most),
            self.target.ignore_empty_word.then(say::fact_without_empty_word),
        ];
        Task {
            id: self.id.clone(),
            title: keys.title.clone().unwrap_or_else(|| self.id.clone()),
            points: self.points,
            statement: Message::joined(lead.into_iter().chain([statement]).chain(legend), "\n\n"),
            facts: subject.into_iter().flatten().chain(own_facts).chain(requirements.into_iter().flatten()).collect(),
            given: self.given.clone(),
        }
    }
}
