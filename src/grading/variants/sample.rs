//! Tries some variants, for `check`.

use super::StudentId;
use super::item::Item;
use crate::grading::Grader;
use crate::grading::authoring::solution;
use crate::wording::{self as say, Message, code};

const SAMPLE: usize = 12;
/// More than so many are not counted out.
const PLENTY: usize = 10_000;

/// What varies, if anything does; or the fault of some variant.
pub(crate) fn try_on(grader: &Grader) -> Result<Option<Message>, Message> {
    let Some(variety) = &grader.variety else { return Ok(None) };
    let is_solved = |grader: &Grader| matches!(solution::find(grader), Ok(Some(_)));
    let needs_solution = is_solved(grader);
    let ids = Vec::from_iter((1..=SAMPLE).filter_map(|number| StudentId::new(&number.to_string())));
    for id in &ids {
        let fault = |cause: Message| say::variant_has_fault(code(id.as_str()), cause);
        let own = grader.variant(id).and_then(|own| own.map(Grader::cross_checked).transpose());
        let own = own.map_err(|error| fault(say::verbatim(&error.faults()[0].message)))?;
        if needs_solution && !own.as_ref().is_some_and(is_solved) {
            return Err(fault(say::variant_lacks_solution()));
        }
    }
    let draw = variety.draw(&ids[0]);
    let has_other_rules = variety.cores.iter().any(|core| core.values().any(Item::is_grammar));
    let what = [
        (!draw.renaming.letters.is_empty()).then(say::other_letters),
        (!draw.renaming.names.is_empty()).then(say::other_names),
        (variety.cores.len() > 1).then(|| {
            if has_other_rules {
                say::other_grammars(variety.cores.len())
            } else {
                say::other_words(variety.cores.len())
            }
        }),
        (!draw.orders.is_empty()).then(say::other_order),
    ];
    let found =
        say::variants_tried(variety.count().min(PLENTY), Message::joined(what.into_iter().flatten(), ", "), SAMPLE);
    Ok(Some(found.and(needs_solution.then(say::variants_solved))))
}
