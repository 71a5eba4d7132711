//! What is wrong with an answer's language, and where.

mod patterns;
mod witness;

use super::describe::Describer;
use super::evidence::{indented, tells_against};
use super::kinds::{Compared, Judgement, Part};
use super::marking::Share;
use crate::grading::exercise::schema::Level;
use crate::grading::exercise::{Exercise, Mistake};
use crate::reading::notation::{Passage, print};
use crate::theory::compare::{Budget, Direction, Overlap, Relation, Side};
use crate::theory::grammar::Extent;
use crate::theory::language::Description;
use crate::theory::repair::{self, Repair, Repairs, Site};
use crate::wording::{self as say, Message, code};

#[derive(Default)]
pub(super) struct Explanation {
    /// The most useful first.
    pub hints: Vec<Message>,
    pub repair: Option<String>,
    pub described: Option<String>,
    pub overlap: Option<Overlap>,
    pub listed_points: Option<f64>,
}

/// Also adds to the judgement: how each witness comes about, the parts in question, and the share.
pub(super) fn explain(
    exercise: &Exercise,
    (repairs, describer): (&Repairs, &Describer),
    document: &Passage,
    judgement: &mut Judgement,
    is_allowed: &dyn Fn(&Description) -> bool,
) -> Explanation {
    let Some(compared) =
        judgement.compared.as_mut().filter(|compared| compared.evidence.relation() == Relation::Different)
    else {
        return Explanation::default();
    };
    // A budget of its own keeps marks from depending on the exercise's.
    let side = Side::new(compared.answer.clone(), &Budget::default()).ok();
    for (finding, direction) in judgement.findings.iter_mut().zip([Direction::Extra, Direction::Missing]) {
        let word = compared.evidence.witnesses(direction).first().filter(|_| !compared.is_stand_in);
        if let Some((message, figure)) = word.and_then(|word| witness::explain(&compared.answer, direction, word)) {
            finding.message = Message::joined([&finding.message, &message], "\n");
            finding.figures.extend(figure);
        }
    }

    let overlap = side.as_ref().map(|side| exercise.target.overlap(side));
    judgement.share = side
        .as_ref()
        .zip(overlap.as_ref())
        .map(|(side, overlap)| Share::of_language(&overlap.tallies, side, &exercise.target.side));

    let mistake = exercise.mistakes.iter().find(|mistake| is_made(mistake, compared));
    let find_repair = || repairs.find(&exercise.target, &compared.answer, &compared.evidence, is_allowed);
    let repair = (!compared.is_stand_in).then(find_repair).flatten();
    let repaired = repair.as_ref().map(|repair| print::description(&repair.repaired));
    let mut hints = Vec::from_iter(mistake.map(|mistake| say::verbatim(&mistake.message)));
    let described = describer.find(&compared.answer, &exercise.alphabet);
    hints.extend(described.as_ref().filter(|_| side.as_ref().and_then(Side::extent) != Some(Extent::Empty)).map(
        |set| match compared.answer {
            _ if compared.is_stand_in => say::answer_describes(code(set)),
            Description::Automaton(_) => say::automaton_accepts(code(set)),
            _ => say::grammar_generates(code(set)),
        },
    ));
    if let Some((Repair { site, has_two_edits, .. }, repaired)) = repair.zip(repaired.as_ref()) {
        let edit = (exercise.keys.feedback == Level::Repair && repair::is_mostly_kept(&judgement.read_as, repaired))
            .then(|| say::the_edit(indented(&repair::diff(&judgement.read_as, repaired).join("\n"))));
        let (pointer, part) = pointer(site, compared, document);
        let pointer = if has_two_edits {
            say::two_edits().and(subject(site, compared, document).map(say::one_edit_concerns))
        } else {
            pointer
        };
        hints.push(pointer.and(edit));
        compared.in_question.extend(part.filter(|_| exercise.keys.feedback >= Level::Hints));
    }
    hints.extend(patterns::find(compared, side.as_ref(), &exercise.target));
    Explanation {
        hints,
        repair: repaired,
        described,
        overlap,
        listed_points: mistake.and_then(|mistake| mistake.points),
    }
}

fn is_made(mistake: &Mistake, Compared { answer, evidence, .. }: &Compared) -> bool {
    tells_against(evidence, mistake.language.side.description()) && mistake.language.compare(answer).relation().passes()
}

/// The rule or move that an edit changes, or the nonterminal or state to which it adds one.
fn subject(site: Site, compared: &Compared, document: &Passage) -> Option<Message> {
    match (site, &compared.answer) {
        (Site::Rule(id), _) => Some(compared.locate(Part::Rule(id), document)),
        (Site::Move(id), _) => Some(compared.locate(Part::Move(id), document)),
        (Site::NewRule(head), Description::Grammar(grammar)) => Some(say::verbatim(code(grammar.name(head)))),
        (Site::NewMove(from), Description::Automaton(automaton)) => {
            Some(say::verbatim(code(automaton.state_name(from))))
        }
        _ => None,
    }
}

/// Says where a repair is made, and not how.
fn pointer(site: Site, compared: &Compared, document: &Passage) -> (Message, Option<Part>) {
    let located = |part: Part| compared.locate(part, document);
    match (site, &compared.answer) {
        (Site::Rule(id), _) => (say::look_at_rule(located(Part::Rule(id))), Some(Part::Rule(id))),
        (Site::Move(id), _) => (say::look_at_move(located(Part::Move(id))), Some(Part::Move(id))),
        (Site::NewRule(head), Description::Grammar(grammar)) => {
            let first = grammar.numbered_rules().find(|(_, rule)| rule.head == head);
            (say::lacks_one_rule(code(grammar.name(head))), first.map(|(id, _)| Part::Rule(id)))
        }
        (Site::StartSymbol, Description::Grammar(grammar)) => {
            (say::look_at_start(code(grammar.name(grammar.start))), None)
        }
        (Site::NewMove(from), Description::Automaton(automaton)) => {
            (say::lacks_one_move(code(automaton.state_name(from))), None)
        }
        (Site::StartState, Description::Automaton(automaton)) => {
            (say::look_at_start_state(code(automaton.state_name(automaton.start))), None)
        }
        _ => (say::look_at_acceptance(), None),
    }
}
