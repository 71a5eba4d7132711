//! What a kind finds out about one reading of an answer.

use super::located;
use crate::grading::evidence;
use crate::grading::exercise::Exercise;
use crate::grading::figure::Figure;
use crate::grading::groundwork::Groundwork;
use crate::grading::marking::Share;
use crate::grading::outcome::{Finding, Status, Verdict};
use crate::reading::notation::{Passage, Placed, Span, print};
use crate::theory::automaton::MoveId;
use crate::theory::compare::Evidence;
use crate::theory::grammar::RuleId;
use crate::theory::language::Description;
use crate::wording::{self as say, Message};

pub(crate) struct Judgement {
    /// The answer in plain notation.
    pub read_as: String,
    /// One for each check, in the order of their names.
    pub findings: Vec<Finding>,
    /// Without one, a wrong answer earns nothing.
    pub(in crate::grading) share: Option<Share>,
    /// The lines of `read_as`, from 0, that the findings are about.
    pub marked_lines: Vec<usize>,
    /// The answer as pictures.
    pub figures: Vec<Figure>,
    pub compared: Option<Compared>,
    /// A low share is no sign that the layout was misread.
    pub is_layout_sure: bool,
    /// For later parts. An answer that is compared need not name its description here.
    pub groundwork: Groundwork,
}

/// An answer that describes a language.
pub(crate) struct Compared {
    /// Over the evidence's alphabet.
    pub answer: Description,
    places: Vec<Span>,
    /// It only stands for what the student wrote, so its parts mean nothing to them.
    pub is_stand_in: bool,
    pub evidence: Evidence,
    pub in_question: Vec<Part>,
}

#[derive(Clone, Copy)]
pub(crate) enum Part {
    Rule(RuleId),
    Move(MoveId),
}

impl Judgement {
    pub(super) fn new(read_as: String, findings: impl IntoIterator<Item = Finding>) -> Self {
        Self {
            read_as,
            findings: findings.into_iter().collect(),
            share: None,
            marked_lines: Vec::new(),
            figures: Vec::new(),
            compared: None,
            is_layout_sure: false,
            groundwork: Groundwork::default(),
        }
    }

    /// Compares a description with the target. Those checks come before the required ones, which `require`
    /// makes with a way to name the parts that it finds fault with.
    pub(super) fn of_language(
        exercise: &Exercise,
        Placed { value, places }: Placed<Description>,
        document: &Passage,
        require: impl FnOnce(&Description, &dyn Fn(Part) -> Message) -> Vec<Finding>,
    ) -> Self {
        let evidence = exercise.target.compare(&value);
        let mut compared = Compared {
            answer: value.over(&evidence.alphabet),
            places,
            is_stand_in: false,
            evidence,
            in_question: Vec::new(),
        };
        let named = std::cell::RefCell::new(Vec::new());
        let required = require(&compared.answer, &|part| {
            named.borrow_mut().push(part);
            compared.locate(part, document)
        });
        compared.in_question = named.into_inner();
        let findings = evidence::findings(&compared.evidence, &compared.answer).into_iter().chain(required);
        let judgement = Self::new(print::description(&compared.answer), findings);
        Self { compared: Some(compared), ..judgement }
    }

    /// For an answer that may mean more than was read.
    pub(super) fn leave_faults_to_person(&mut self) {
        for finding in self.findings.iter_mut().filter(|finding| finding.status == Status::Failed) {
            *finding = Finding::undecided(finding.message.clone().and(say::may_mean_more()));
        }
    }

    pub fn verdict(&self) -> Verdict {
        let has = |status| self.findings.iter().any(|finding| finding.status == status);
        match (has(Status::Failed), has(Status::Undecided)) {
            (true, _) => Verdict::Wrong,
            (false, true) => Verdict::Review,
            (false, false) => Verdict::Correct,
        }
    }

    /// Marks the parts in question, and draws an automaton.
    pub fn illustrate(&mut self) {
        let Some(Compared { answer, in_question, is_stand_in: false, .. }) = &self.compared else { return };
        let mut moves = Vec::new();
        for &part in in_question {
            let line = match (part, answer) {
                (Part::Rule(id), Description::Grammar(grammar)) => {
                    let beginning = format!("{} -> ", grammar.name(grammar.rule(id).head));
                    self.read_as.lines().position(|line| line.starts_with(&beginning))
                }
                (Part::Move(id), Description::Automaton(automaton)) => {
                    moves.push(id);
                    (self.read_as.lines().count() + id.index()).checked_sub(automaton.moves().len())
                }
                _ => None,
            };
            self.marked_lines.extend(line);
        }
        if let Description::Automaton(automaton) = answer {
            self.figures.extend(Figure::of_automaton(automaton, &moves));
        }
    }
}

impl Compared {
    /// A rule or move, with the line that it stands on.
    pub fn locate(&self, part: Part, document: &Passage) -> Message {
        let (text, index) = match (part, &self.answer) {
            (Part::Rule(id), Description::Grammar(grammar)) => (print::rule(grammar, grammar.rule(id)), id.index()),
            (Part::Move(id), Description::Automaton(automaton)) => {
                (print::step(automaton, automaton.step(id)), id.index())
            }
            _ => unreachable!("grammars have rules, and automata have moves"),
        };
        located(text, self.places[index], document)
    }
}
