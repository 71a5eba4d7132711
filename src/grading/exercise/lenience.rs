//! What people get wrong in TOML without leaving any doubt about what they mean.

use std::borrow::Cow;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::base::Slice;

/// The keys whose values are numbers or truth values, and the tables that have only such.
const UNQUOTED: &str = "format points attempts inside outside length k pumping_length step weights budget max_rules \
    max_nonterminals max_states vary holds shortest skip_steps total minimal start_in_body all_or_nothing ignore_empty_word diagram";
/// The keys whose values are texts that may look like numbers.
const QUOTED: &str = "label title on alphabet word words accept reject options";

/// A file that was copied from a web page may have the fence of its code block. Blanks keep all places as they are.
pub(super) fn without_fence(text: String) -> String {
    let inside = text.trim();
    let Some(((first, _), (_, last))) = inside.split_once('\n').zip(inside.rsplit_once('\n')) else { return text };
    let is_fence = |line: &str| ["```", "~~~"].iter().any(|fence| line.trim_start().starts_with(fence));
    if !is_fence(first) || !is_fence(last) {
        return text;
    }
    let start = text.len() - text.trim_start().len();
    [text.part(..start), &" ".repeat(first.len()), inside.part(first.len()..inside.len() - last.len())].concat()
}

/// Takes `points = "2"` as `points = 2`, and `label = 2` as `label = "2"`. `text` is what the table was parsed from.
pub(super) fn settle_quotes<'i>(table: &mut DeTable<'i>, text: &'i str) {
    table.iter_mut().for_each(|(key, value)| settle(key.get_ref(), value, text));
}

fn settle<'i>(key: &str, value: &mut Spanned<DeValue<'i>>, text: &'i str) {
    let is_among = |keys: &str| keys.split_whitespace().any(|known| known == key);
    let written = text.part(value.span());
    match value.get_mut() {
        DeValue::Array(items) => items.iter_mut().for_each(|item| settle(key, item, text)),
        DeValue::Table(table) if is_among(UNQUOTED) => table.iter_mut().for_each(|entry| settle(key, entry.1, text)),
        DeValue::Table(table) => settle_quotes(table, text),
        own @ DeValue::String(_) if is_among(UNQUOTED) => {
            let bare = DeValue::parse(written.trim_matches(['"', '\'']).trim()).map(Spanned::into_inner);
            if let Ok(bare @ (DeValue::Integer(_) | DeValue::Float(_) | DeValue::Boolean(_))) = bare {
                *own = bare;
            }
        }
        own @ (DeValue::Integer(_) | DeValue::Float(_)) if is_among(QUOTED) => {
            *own = DeValue::String(Cow::Borrowed(written))
        }
        _ => {}
    }
}
