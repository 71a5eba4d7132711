//! The sets and tables that `inspect` prints. Each is the sample solution of an exercise of its kind.

use crate::grading::kinds::first_follow::{Family, FirstFollowKind};
use crate::grading::kinds::ll_table::LlTableKind;
use crate::grading::kinds::lr_table::LrTableKind;
use crate::grading::kinds::parsers::too_large;
use crate::reading::notation::parsing::Signs;
use crate::theory::grammar::Grammar;
use crate::theory::grammar::parsing::Method;
use crate::wording::Message;

/// Titles and texts.
pub(crate) fn sections(grammar: &Grammar, methods: &[Method]) -> Result<Vec<(String, String)>, Message> {
    let mut sections = vec![("rules".to_owned(), Signs::new(grammar).numbered_rules())];
    for &method in methods {
        let k = method.lookahead();
        let title = if k == 1 { "FIRST and FOLLOW".to_owned() } else { format!("FIRST_{k} and FOLLOW_{k}") };
        if sections.iter().all(|section| section.0 != title) {
            let sets = FirstFollowKind::of_grammar(grammar, vec![Family::First, Family::Follow], k)
                .and_then(|sets| sets.solution());
            sections.push((title, sets.map_err(too_large)?));
        }
        let table = match method {
            Method::Ll(k) => LlTableKind::of_grammar(grammar, k).map_err(too_large)?.solution(),
            _ => {
                let parser = LrTableKind::of_grammar(grammar, method)?;
                sections.push((format!("{} item sets", method.name()), parser.states()));
                parser.solution()
            }
        };
        sections.push((format!("{} table", method.name()), table));
    }
    Ok(sections)
}
