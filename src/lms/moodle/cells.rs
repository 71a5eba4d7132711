//! Cells that Moodle's tables have in every language, told by their shape.

use rustc_hash::FxHashMap;

use crate::reading::files::Row;

pub(super) fn is_blank(cell: &str) -> bool {
    ["", "-"].contains(&cell)
}

pub(super) fn has_digit(cell: &str) -> bool {
    cell.contains(char::is_numeric)
}

/// A day with its time. A duration has fewer numbers.
pub(super) fn is_date(cell: &str) -> bool {
    const LONGEST: usize = 80;
    let numbers: Vec<&str> = cell.split(|c: char| !c.is_numeric()).filter(|run| !run.is_empty()).collect();
    let has_year = numbers.iter().any(|number| number.chars().count() == 4);
    cell.chars().count() <= LONGEST && !cell.contains('@') && numbers.len() >= if has_year { 3 } else { 4 }
}

/// The column by which the gradebook finds most people: addresses, user names or ID numbers, in this order.
pub(super) fn key_column(header: &Row, rows: &[Row], before: usize) -> Option<usize> {
    let is_address = |cell: &str| cell.contains('@') && !cell.contains(' ');
    let filled = |column: usize| rows.iter().map(move |row| row.get(column)).filter(|cell| !cell.is_empty());
    let addresses = (1..before).rev().find(|&column| filled(column).next().is_some() && filled(column).all(is_address));
    let named = [&["id number", "id-nummer"], &["username", "anmeldename"]].map(|headers| header.column(headers));
    named.into_iter().chain([addresses]).flatten().max_by_key(|&column| filled(column).count())
}

/// Empties the keys that several people have, since the gradebook would take one for the other.
pub(super) fn drop_shared_keys(keys: Vec<&mut String>) {
    let mut counts: FxHashMap<String, usize> = FxHashMap::default();
    keys.iter().for_each(|key| *counts.entry(key.to_lowercase()).or_default() += 1);
    keys.into_iter().filter(|key| counts[&key.to_lowercase()] > 1).for_each(String::clear);
}
