//! The order in which people read exercises. Files for programs keep the order of the ids as text.

use crate::grading::submission::Marks;

/// The positions of a student's results, with exercise 2 before exercise 10.
pub(super) fn by_number(marks: &Marks) -> Vec<usize> {
    let mut order = Vec::from_iter(0..marks.results.len());
    order.sort_by_cached_key(|&index| key(&marks.results[index].outcome.exercise));
    order
}

/// The id with its numbers padded, and without a part's letters: parts stay as their file has them.
fn key(id: &str) -> String {
    const DIGITS: usize = 20;
    let is_letters = |part: &str| part.chars().all(char::is_alphabetic);
    let file = id.rsplit_once('.').filter(|(_, part)| is_letters(part)).map_or(id, |(file, _)| file);
    let characters = Vec::from_iter(file.chars());
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
    runs.map(|run| match run[0].is_ascii_digit() {
        true => format!("{:0>DIGITS$}", String::from_iter(run)),
        false => String::from_iter(run),
    })
    .collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_compared_by_value_and_parts_keep_their_order() {
        let mut ids = ["1.10", "1.2", "10", "2.v", "2.ix", "anbn", "task10", "task2"];
        ids.sort_by_key(|id| super::key(id));
        assert_eq!(ids, ["1.2", "1.10", "2.v", "2.ix", "10", "anbn", "task2", "task10"]);
    }
}
