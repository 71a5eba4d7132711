//! The strings of an exercise file that variants change, and their new texts.

use std::collections::BTreeSet;

use super::item::{Item, collect};
use super::options::Choice;
use super::renaming::Renaming;
use super::symbols::{self, Mention, WORD_VARIABLES, is_string_of, pieces, runs, stem};
use crate::base::{OrderedMap, Slice};
use crate::grading::Grader;
use crate::grading::exercise::{Edits, Place};
use crate::reading::notation::convention::End;
use crate::reading::notation::{Expect, Passage, print};
use crate::theory::automaton::Automaton;
use crate::theory::set::Set;

/// Other words or another grammar, in place of the author's.
pub(super) type Core = OrderedMap<Place, Item>;

pub(super) struct Material {
    pub items: OrderedMap<Place, Item>,
    /// Those whose options can be shuffled.
    pub choices: Vec<Choice>,
    /// The letters and the nonterminals that can be replaced, sorted.
    pub letters: String,
    pub names: String,
    /// The characters that stand for something else, and stay.
    pub taken: String,
    /// How the titles and statements speak of the letters.
    mention: Mention,
    /// A statement may mean the letters in ways that cannot be seen, as in "binary numbers" or "the language of the lecture".
    has_legend: bool,
    /// They say more than what to do, so they may depend on the word or on the rules.
    pub is_specific: bool,
}

impl Material {
    pub fn of(graders: &[&Grader]) -> Self {
        let (mut items, mut choices) = (OrderedMap::default(), Vec::new());
        for (part, grader) in graders.iter().enumerate() {
            let strings = grader.exercise.source.strings();
            collect(&grader.exercise, part, &strings).for_each(|(place, item)| _ = items.entry(place).or_insert(item));
            choices.extend(Choice::of(&strings));
        }
        let has_cells = graders.iter().any(|it| it.exercise.keys.special_keys().any(|key| key.0 == "blanks"));
        let singles = graders.iter().flat_map(|it| it.exercise.alphabet.names()).filter_map(|name| name.parse().ok());
        let (letters, kept): (BTreeSet<char>, BTreeSet<char>) =
            singles.partition(|c: &char| c.is_ascii_lowercase() || c.is_ascii_digit() && !has_cells);
        let letters = String::from_iter(letters);

        let prose = || items.values().filter_map(|item| if let Item::Prose(text) = item { Some(text) } else { None });
        let mut taken = String::from_iter(kept);
        for (piece, is_formula) in prose().flat_map(|text| pieces(text)) {
            let is_symbols = |run: &&str| if is_formula { is_string_of(run, &letters) } else { run.len() == 1 };
            taken.extend(runs(piece).into_iter().map(|run| piece.part(run)).filter(is_symbols));
        }
        let shown = items.values().filter_map(|item| match item {
            Item::Grammar { grammar, is_shown: true } => Some(grammar),
            _ => None,
        });
        let stems = BTreeSet::from_iter(shown.flat_map(|it| it.nonterminals().filter_map(|one| stem(it.name(one)))));
        let names_nonterminal = stems.iter().any(|&c| taken.contains(c));
        for item in items.values() {
            match item {
                Item::Set(set, _) => {
                    taken.extend(set.clauses.iter().flat_map(|it| it.written.names()).map(String::as_str))
                }
                Item::Automaton(automaton, _) => {
                    taken.extend(automaton.states().map(|it| automaton.state_name(it)).filter(|it| it.len() == 1))
                }
                _ => {}
            }
        }
        taken.extend(
            graders
                .iter()
                .flat_map(|it| it.exercise.keys.languages.keys())
                .filter(|it| it.len() == 1)
                .map(String::as_str),
        );
        taken.retain(|c| !letters.contains(c));
        // Beside `u` and `w`, a letter `v` would look like another variable.
        if taken.contains(|c| WORD_VARIABLES.contains(c)) {
            taken += WORD_VARIABLES;
        }

        let mention = prose().map(|text| symbols::mention(text, &letters)).max().unwrap_or(Mention::None);
        let statements = || {
            graders
                .iter()
                .flat_map(|it| it.exercise.source.lead().into_iter().chain(it.exercise.keys.statement.as_deref()))
        };
        Self {
            names: stems.into_iter().filter(|&c| c != 'S' && !taken.contains(c)).collect(),
            is_specific: mention != Mention::None || names_nonterminal || !statements().all(symbols::only_sets_task),
            has_legend: mention == Mention::Unclear || statements().next().is_some(),
            mention,
            items,
            choices,
            letters,
            taken,
        }
    }

    /// A regular expression is kept as text, and not every one can be rewritten.
    pub fn can_take(&self, renaming: &Renaming) -> bool {
        self.items.values().all(|item| !matches!(item, Item::Regex(..)) || self.text(item, renaming).is_some())
    }

    pub fn edits(&self, core: &Core, renaming: &Renaming, orders: &[Vec<usize>]) -> Edits {
        let mut edits = Edits::default();
        let changed = self.items.iter().map(|(place, item)| (place, core.get(place).unwrap_or(item)));
        edits.texts.extend(changed.filter_map(|(&place, item)| Some((place, self.text(item, renaming)?))));
        self.choices.iter().zip(orders).for_each(|(choice, order)| choice.rearrange(order, &mut edits));
        if self.has_legend {
            edits.legend = renaming.letters.iter().map(|pair| pair.map(String::from)).collect();
        }
        edits
    }

    fn text(&self, item: &Item, renaming: &Renaming) -> Option<String> {
        let letters = renaming.of_letters_only();
        let in_formulas = |text: &str| {
            pieces(text)
                .into_iter()
                .map(|(piece, is_formula)| if is_formula { letters.formula(piece) } else { piece.to_owned() })
                .collect()
        };
        let renamed = |automaton: &Automaton| {
            let mut renamed = automaton.clone();
            renamed.alphabet = renaming.alphabet(&automaton.alphabet);
            renamed
        };
        Some(match item {
            Item::Letters(text) => text.chars().map(|c| renaming.letter(&c.to_string())).collect(),
            Item::Word { word, alphabet, .. } => renaming.alphabet(alphabet).spell(word),
            Item::Grammar { grammar, is_shown } => {
                let names = if *is_shown { renaming } else { &letters };
                print::grammar(&grammar.renamed(renaming.alphabet(&grammar.alphabet), |name| names.name(name)))
            }
            Item::Automaton(automaton, _) if automaton.is_finite() => print::automaton(&renamed(automaton)),
            Item::Automaton(automaton, convention) => {
                let top = convention.top.unwrap_or_default();
                let shown = if top == End::Right { renamed(automaton).with_top_on_right() } else { renamed(automaton) };
                format!("{}\n{}", convention.departures(top).join("\n"), print::automaton(&shown))
            }
            Item::Regex(automaton, text) => {
                let (wanted, text) = (renamed(automaton), letters.formula(text));
                let expect = Expect { alphabet: Some(&wanted.alphabet), ..Expect::default() };
                let read = Passage::of_text(&text, expect.alphabet).regex(expect).ok()?.value;
                (print::automaton(&read) == print::automaton(&wanted)).then_some(text)?
            }
            // The author's way to write it is kept where it means the same.
            Item::Set(set, text) => {
                let (alphabet, text) = (renaming.alphabet(&set.alphabet), letters.formula(text));
                let expect = Expect { alphabet: Some(&alphabet), ..Expect::default() };
                let read = Passage::of_text(&text, expect.alphabet).set(expect).ok().map(|it| print::set(&it.value));
                let plain = print::set(&Set { alphabet, ..set.clone() });
                if read.as_ref() == Some(&plain) { text } else { plain }
            }
            Item::Prose(text) if self.mention == Mention::Clear => in_formulas(text),
            Item::Title(text) if self.mention.max(symbols::mention(text, &self.letters)) == Mention::Clear => {
                in_formulas(text)
            }
            Item::Prose(text) | Item::Title(text) => text.clone(),
            Item::Remark(text) if symbols::mention(text, &self.letters) < Mention::Unclear => in_formulas(text),
            Item::Remark(text) => {
                let pairs = Vec::from_iter(letters.letters.iter().map(|[old, new]| format!("`{old}` → `{new}`")));
                if pairs.is_empty() { text.clone() } else { format!("{} ({})", text.trim(), pairs.join(", ")) }
            }
            Item::Formula { text, has_names } => if *has_names { renaming } else { &letters }.formula(text),
        })
    }
}
