//! Which numbered lines are items of one list, and which belong to a list within an item, as the steps of a proof do.

use super::Strength;
use super::entry::{Carrier, Entry};
use super::number::{Number, Numeral};

impl Entry {
    /// Whether it ends the list that the first of some entries begins, and is no part of it.
    pub fn outranks(&self, entries: &[Entry]) -> bool {
        let first = &entries[0];
        let is_heading = matches!(self.style.carrier, Carrier::Heading(_));
        match (self.style.carrier, first.style.carrier) {
            (Carrier::Heading(level), Carrier::Heading(other)) | (Carrier::Item(level), Carrier::Item(other)) => {
                level < other
            }
            _ if first.strength > Strength::Plain => false,
            // A lone `Problem 2` may begin a sentence.
            _ if self.strength == Strength::Task => {
                is_heading || entries.iter().filter(|other| other.style == self.style).nth(1).is_some()
            }
            _ => is_heading && [Numeral::Arabic, first.numbers[0].numeral].contains(&self.numbers[0].numeral),
        }
    }
}

/// The entries that are items of the first one's list, each with its number.
pub(super) fn members(entries: &[Entry]) -> Vec<(usize, Number)> {
    let first = &entries[0];
    let is_typed = matches!(first.style.carrier, Carrier::Bold | Carrier::Plain) && first.style.keyword.is_empty();
    let mut members = vec![(0, first.numbers[0])];
    // The last entry of a list of the same shape within the current item.
    let mut inner: Option<&Entry> = None;
    for (index, entry) in entries.iter().enumerate().skip(1) {
        let (at, last) = members[members.len() - 1];
        let follows_letter = last.numeral == Numeral::Letter && entry.numbers[0].as_letter().value == last.value + 1;
        let number = if follows_letter { entry.numbers[0].as_letter() } else { entry.numbers[0] };
        if number.numeral != last.numeral
            || number == last
                && (entry.numbers.len() > 1 || entry.strength > Strength::Plain && entry.style == first.style)
        {
            continue;
        }
        // Later numbers of its style, up to where they begin anew.
        let later = || {
            let alike = entries[index + 1..]
                .iter()
                .filter(|other| other.style == entry.style && other.numbers[0].numeral == number.numeral);
            alike.map(|other| other.numbers[0].value).take_while(|&value| value > 1).take(20)
        };
        let is_member = match () {
            _ if entry.style != first.style => fills_in(entries, at, index, last, number),
            _ if !is_typed => true,
            // Parts are lettered once for the tasks and again for the answers. Numbers begin anew for steps.
            _ if number.value <= last.value => number.numeral != Numeral::Arabic && number.value == 1,
            // It may go on either list. The indent tells, or else whether the number comes once more.
            _ if inner.is_some_and(|inner| inner.numbers[0].value + 1 == number.value) => match inner {
                Some(inner) if inner.indent > first.indent + 1 => entry.indent <= first.indent + 1,
                _ => number.value == last.value + 1 && later().all(|value| value != number.value),
            },
            // A stray number must not hide those after it.
            _ => later().all(|value| value <= last.value || value >= number.value),
        };
        if is_member {
            members.push((index, number));
            inner = None;
        } else if entry.style == first.style {
            inner = Some(entry);
        }
    }
    members
}

/// People are not consistent, so the next number counts in any style, unless it goes on a list within the item.
fn fills_in(entries: &[Entry], item: usize, index: usize, last: Number, number: Number) -> bool {
    let (first, entry) = (&entries[0], &entries[index]);
    let are_tasks = entry.strength == Strength::Task && first.strength == Strength::Task;
    let is_next = number.value == last.value + 1 || number.value > last.value && are_tasks;
    let may_be_task = entry.strength != Strength::Worded
        && (entry.strength >= first.strength || !matches!(entry.style.carrier, Carrier::Item(_)));
    let is_inner = |other: &Entry| {
        other.style == entry.style && other.numbers.len() == 1 && other.numbers[0].numeral == number.numeral
    };
    is_next
        && may_be_task
        && !entries[item + 1..index].iter().any(is_inner)
        && !entries[index + 1..].iter().any(|other| other.style == first.style && other.numbers[0] == number)
}
