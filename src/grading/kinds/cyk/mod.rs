//! `cyk`: fill in the CYK table of a word.

mod grid;
mod members;
mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use super::grammar::forms::Inspector;
use super::{Definition, Draft, Judgement, Kind, parsers};
use crate::Error;
use crate::base::Word;
use crate::grading::editors::{Content, Editor, Grid, Row, Slot, Writing};
use crate::grading::exercise::schema::{DescriptionKey, Setting, spelled, value};
use crate::grading::exercise::{Exercise, Given, Task};
use crate::grading::figure::Figure;
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::attempt::Shape;
use crate::reading::notation::answer::Vocabulary;
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult, print};
use crate::theory::grammar::form::Form;
use crate::theory::grammar::{Cell, Grammar, Indexing, Table};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    own_keys: &["index", "blanks"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    reserved: "vx",
    ..Definition::new(
        |exercise| Ok(Box::new(CykKind::new(exercise)?)),
        "{U} {U, W} {W}\n{} {U}\n{W}",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `cyk`: what the two indices of a cell mean.
    #[schemars(with = "Option<Indexing>")]
    index: Setting<Indexing>,
    /// For `cyk`, `ll-table` and `lr-table`: the cells that students fill in, each as "row, column". They see the others.
    #[schemars(with = "Option<Vec<String>>")]
    blanks: Setting<Vec<toml::Spanned<String>>>,
}

struct CykKind {
    grammar: Grammar,
    word: Word,
    indexing: Option<Indexing>,
    solution: Table,
    /// With any, the other cells are given.
    blanks: Vec<Cell>,
}

/// The share for a right table with the wrong conclusion.
const FOR_TABLE_ALONE: f64 = 0.75;

impl CykKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let (grammar, word) = (exercise.grammar()?, exercise.word()?);
        let rule = |id| say::verbatim(code(print::rule(&grammar, grammar.rule(id))));
        if let Some(flaw) =
            (Inspector { grammar: &grammar, rule: &rule, budget: &exercise.target.budget }).flaw(Form::Cnf)
        {
            return Err(parsers::fault(exercise, say::cyk_needs_cnf(flaw)));
        } else if !(1..=Table::LONGEST_WORD).contains(&word.len()) {
            return Err(exercise.fault_of_word(say::word_length_outside(1usize, Table::LONGEST_WORD)));
        }
        let (keys, solution): (Keys, _) = (exercise.own_keys()?, Table::new(&grammar, &word));
        let indexing = value(&keys.index).or(keys.blanks.as_ref().map(|_| Indexing::default()));
        let cell = |first: &str, second: &str| {
            let indices: [usize; 2] = [first.parse().ok()?, second.parse().ok()?];
            solution.cells().find(|&cell| indexing.unwrap_or_default().indices(cell) == indices)
        };
        Ok(Self {
            blanks: parsers::blanks(exercise, &keys.blanks, "\"1, 3\"", cell)?,
            solution,
            grammar,
            word,
            indexing,
        })
    }

    /// Whether the task shows what the cell holds.
    fn is_given(&self, cell: Cell) -> bool {
        !self.blanks.is_empty() && !self.blanks.contains(&cell)
    }

    /// As an answer names the cell: `V[1,3]`.
    fn variable(&self, cell: Cell) -> String {
        let [first, second] = self.indexing.unwrap_or_default().indices(cell);
        format!("V[{first},{second}]")
    }

    /// As feedback names the cell.
    fn name(&self, cell: Cell) -> Message {
        let [first, second] = self.indexing.unwrap_or_default().indices(cell);
        say::cell_name(first, second, code(self.grammar.alphabet.spell(cell.letters(&self.word))))
    }

    /// The share of cells without a mistake of their own. Cells that are rightly empty cost no work, and do not count.
    fn share(&self, given: &Table, wrong: &[Cell], answer: &Passage) -> Share {
        if !self.blanks.is_empty() {
            return Share::of(
                self.blanks.iter().filter(|cell| !wrong.contains(cell)).count(),
                self.blanks.len(),
                parsers::say::by_entries,
            );
        }
        let last_row = given.cells().filter(|&cell| !given[cell].is_empty()).last().map_or(0, |cell| cell.length);
        // Empty rows follow rightly from an empty row, but a table that breaks off has not earned them.
        let written = answer.text.lines().filter(|line| line.contains(|c: char| c.is_uppercase() || "{∅-".contains(c)));
        let breaks_off = last_row == 0
            || last_row == 1 && written.count() == 1
            || wrong.iter().filter(|cell| cell.length > last_row).count() > 1;
        let counted = || given.cells().filter(|&cell| !given[cell].is_empty() || !self.solution[cell].is_empty());
        let right =
            counted().filter(|cell| wrong.binary_search(cell).is_err() && (cell.length <= last_row || !breaks_off));
        Share::of(right.count(), counted().count(), say::by_cells)
    }

    /// Why the first wrong cell is wrong. All that it rests on is right.
    fn explain(&self, cell: Cell, given: &Table) -> Message {
        let grammar = &self.grammar;
        let mut reasons = self.solution.reasons(grammar, &self.word, cell);
        if let Some((id, length)) = reasons.find(|reason| !given[cell].contains(&grammar.rule(reason.0).head)) {
            let (head, rule) =
                (code(grammar.name(grammar.rule(id).head)), code(print::rule(grammar, grammar.rule(id))));
            return match cell.length {
                1 => say::cell_lacks_for_letter(self.name(cell), head, rule),
                _ => say::cell_lacks(
                    self.name(cell),
                    head,
                    rule,
                    self.name(cell.parts(length)[0]),
                    self.name(cell.parts(length)[1]),
                ),
            };
        }
        let extra = given[cell].difference(&self.solution[cell]).next().map_or("", |&extra| grammar.name(extra));
        if cell.length == 1 {
            say::cell_has_extra_for_letter(self.name(cell), code(extra))
        } else {
            say::cell_has_extra(self.name(cell), code(extra))
        }
    }
}

impl Kind for CykKind {
    fn statement(&self) -> Message {
        say::ask_cyk()
    }

    fn facts(&self) -> Vec<Message> {
        let index = self.indexing.map(|index| say::fact_index(code(spelled(index))));
        index.into_iter().chain((!self.blanks.is_empty()).then(parsers::say::fact_blanks)).collect()
    }

    fn complete(&self, task: &mut Task) {
        let mut rows = vec![self.grammar.alphabet.names_of(&self.word)];
        rows.resize(self.word.len() + 1, Vec::new());
        for cell in self.solution.cells() {
            let asked = self.blanks.contains(&cell).then(|| format!("{} = ?", self.variable(cell)));
            rows[cell.length].push(asked.unwrap_or_else(|| print::members(&self.grammar, &self.solution[cell])));
        }
        task.given.extend((!self.blanks.is_empty()).then(|| Given::printed(print::columns(&rows, usize::MAX), None)));
    }

    fn shape(&self) -> Shape {
        Shape::Table
    }

    fn editor(&self) -> Option<Editor> {
        let slot = |cell: Cell| {
            let given = self.is_given(cell).then(|| print::members(&self.grammar, &self.solution[cell]));
            Some(Slot { given, ..Slot::new(self.variable(cell), Content::Set) })
        };
        let row = |length: usize| Row {
            title: length.to_string(),
            slots: (0..=self.word.len() - length).map(|start| slot(Cell { length, start })).collect(),
        };
        Grid::new(
            self.grammar.alphabet.names_of(&self.word),
            (1..=self.word.len()).map(row).collect(),
            Writing::Triangle,
        )
        .map(Editor::Grid)
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("cells", say::check_cells())]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![print::table(&self.grammar, &self.word, &self.solution).into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer
            .read_with(exercise.expect(picks), Prepared::WithoutComments, |reader| {
                read::read(reader, &Vocabulary::of(&self.grammar), &self.solution, self.indexing)
            })?
            .map(|mut given| {
                for cell in self.solution.cells().filter(|&cell| self.is_given(cell)) {
                    given[cell].clone_from(&self.solution[cell]);
                }
                let differing = given.cells().filter(|&cell| given[cell] != self.solution[cell]);
                let (inherited, wrong): (Vec<Cell>, Vec<Cell>) =
                    differing.partition(|&cell| given[cell] == given.implied(&self.grammar, &self.word, cell));
                let fault = wrong.first().map(|&first| {
                    let others = (wrong.len() > 1).then(|| say::more_wrong_cells(wrong.len() - 1));
                    self.explain(first, &given)
                        .and(others)
                        .and((!inherited.is_empty()).then(|| say::inherited_cells(inherited.len())))
                });
                let whole = Cell { length: self.word.len(), start: 0 };
                let is_member = self.solution[whole].contains(&self.grammar.start);
                let misconcludes = fault.is_none() && answer.conclusion() == Some(!is_member);
                let start = code(self.grammar.name(self.grammar.start));
                let fault = fault.or(misconcludes
                    .then(|| if is_member { say::word_is_member(start) } else { say::word_is_no_member(start) }));
                let share = if misconcludes {
                    Share { value: FOR_TABLE_ALONE, reason: say::by_table_alone(say::percent(FOR_TABLE_ALONE)) }
                } else {
                    self.share(&given, &wrong, answer)
                };
                Judgement {
                    share: Some(share),
                    marked_lines: wrong.iter().map(|cell| cell.length).collect(),
                    figures: Vec::from_iter(Figure::of_table(&self.grammar, &self.word, &given, &wrong)),
                    ..Judgement::new(
                        print::table(&self.grammar, &self.word, &given),
                        [Finding::unless(fault, say::all_cells_right())],
                    )
                }
            }))
    }
}
