//! Finds a short formula that holds for just the chosen ones among some samples.

const MOST_ATOMS: usize = 3;

/// A set of samples, a bit each.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Samples(Vec<u64>);

impl FromIterator<bool> for Samples {
    fn from_iter<I: IntoIterator<Item = bool>>(members: I) -> Self {
        let members = Vec::from_iter(members);
        Self(
            members
                .chunks(64)
                .map(|part| part.iter().rev().fold(0, |bits, &is_in| bits << 1 | u64::from(is_in)))
                .collect(),
        )
    }
}

impl Samples {
    pub fn without(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(own, other)| own & !other).collect())
    }

    fn shared_with(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(own, other)| own & other).collect())
    }

    fn count_outside(&self, other: &Self) -> u32 {
        self.0.iter().zip(&other.0).map(|(own, other)| (own & !other).count_ones()).sum()
    }

    fn is_within(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(own, other)| own & !other == 0)
    }

    fn is_empty(&self) -> bool {
        self.0.iter().all(|&bits| bits == 0)
    }
}

/// A simple condition such as `n ≤ m`, and the samples for which it holds.
pub(super) struct Atom {
    pub text: String,
    pub holds: Samples,
}

/// A few atoms that all hold for `inside`, and together for nothing of `outside`. Of equally good ones the first counts.
fn conjunction<'a>(atoms: &'a [Atom], inside: &Samples, mut outside: Samples) -> Option<Vec<&'a Atom>> {
    let true_ones = Vec::from_iter(atoms.iter().filter(|atom| inside.is_within(&atom.holds)));
    let mut chosen = Vec::new();
    while !outside.is_empty() {
        let best = *true_ones
            .iter()
            .rev()
            .max_by_key(|atom| outside.count_outside(&atom.holds))
            .filter(|_| chosen.len() < MOST_ATOMS)?;
        outside = outside.shared_with(&best.holds);
        chosen.push(best);
    }
    Some(chosen)
}

/// It is empty if nothing is outside. `parts` of the inside are tried as alternatives, where one conjunction fails.
pub(super) fn formula(atoms: &[Atom], inside: &Samples, outside: &Samples, parts: &[&Samples]) -> Option<String> {
    let said = |atoms: &[&Atom], and: &str| Vec::from_iter(atoms.iter().map(|atom| atom.text.as_str())).join(and);
    if let Some(atoms) = conjunction(atoms, inside, outside.clone()) {
        return Some(said(&atoms, ", "));
    }
    let (mut open, mut alternatives) = (inside.clone(), Vec::new());
    while !open.is_empty() {
        (alternatives.len() < MOST_ATOMS).then_some(())?;
        let largest = parts.iter().rev().max_by_key(|part| std::cmp::Reverse(open.count_outside(part)));
        let whole = conjunction(atoms, &open, outside.clone());
        let atoms = whole.or_else(|| conjunction(atoms, largest?, outside.clone()))?;
        open = open.without(&atoms.iter().fold(open.clone(), |all, atom| all.shared_with(&atom.holds)));
        alternatives.push(said(&atoms, " ∧ "));
    }
    Some(alternatives.join(" ∨ "))
}
