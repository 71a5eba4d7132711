//! Other texts in place of some strings of an exercise file. They make it one student's variant.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// Where a string begins in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Place(usize);

impl Place {
    pub fn of<T>(value: &Spanned<T>) -> Self {
        Self(value.span().start)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Edits {
    /// A text for a key such as `grammar_file` is the description itself.
    pub texts: FxHashMap<Place, String>,
    /// Old and new letters, where the statement may still mean the old ones.
    pub legend: Vec<[String; 2]>,
}

impl Edits {
    pub(super) fn apply(&self, table: &mut DeTable) {
        let is_inlined =
            |key: &str, value: &Spanned<DeValue>| key.ends_with("_file") && self.texts.contains_key(&Place::of(value));
        for (mut key, mut value) in std::mem::take(table) {
            if is_inlined(key.get_ref(), &value) {
                *key.get_mut() = Cow::Owned(key.get_ref().trim_end_matches("_file").to_owned());
            }
            self.apply_to(&mut value);
            table.insert(key, value);
        }
    }

    fn apply_to(&self, value: &mut Spanned<DeValue>) {
        let edit = self.texts.get(&Place::of(value));
        match value.get_mut() {
            DeValue::String(text) => edit.into_iter().for_each(|edit| *text = Cow::Owned(edit.clone())),
            DeValue::Array(items) => items.iter_mut().for_each(|item| self.apply_to(item)),
            DeValue::Table(table) => self.apply(table),
            _ => {}
        }
    }
}

/// All strings at any depth, each with the key nearest to it.
pub(super) fn strings(table: &DeTable) -> Vec<(String, Spanned<String>)> {
    fn within(key: &str, value: &Spanned<DeValue>) -> Vec<(String, Spanned<String>)> {
        match value.get_ref() {
            DeValue::String(text) => vec![(key.to_owned(), Spanned::new(value.span(), text.to_string()))],
            DeValue::Array(items) => items.iter().flat_map(|item| within(key, item)).collect(),
            DeValue::Table(table) => strings(table),
            _ => Vec::new(),
        }
    }
    table.iter().flat_map(|(key, value)| within(key.get_ref(), value)).collect()
}
