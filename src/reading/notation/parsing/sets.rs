//! FIRST and FOLLOW sets and their kin: as equations, as a list below a heading, or as a table.

use std::cell::Cell;

use super::Found;
use super::signs::Signs;
use super::topics::{Family, Stated, Topic, family_at, family_in, topic, word_starts};
use crate::base::{OrderedMap, Slice, Word};
use crate::reading::notation::answer::conclusion::vote;
use crate::reading::notation::answer::grid;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{list_items, without_label};
use crate::reading::notation::spelling::NOTHING;
use crate::theory::grammar::Nonterminal;
use crate::theory::grammar::parsing::Prefixes;

/// A set that an equation names, or the text between two of them.
#[derive(Clone)]
enum Piece<'a> {
    Name(Topic),
    Text(&'a str),
}

struct Scanner<'a, 's> {
    signs: &'s Signs,
    k: usize,
    found: Found<'a, Stated>,
    /// Sets that are said to be a union of others, with the text of that.
    formulas: Vec<(Topic, Vec<Piece<'a>>, &'a str)>,
    /// Those that were only named in the middle of an equation.
    incidental: Vec<(Topic, Prefixes)>,
    /// Whether a FOLLOW set has had a marker for the end, and whether one has had ε. Books use one of them.
    ends: Cell<[bool; 2]>,
}

pub(super) fn take<'a>(
    reader: &mut Reader<'a>,
    lines: &mut Vec<&'a str>,
    signs: &Signs,
    k: usize,
) -> Found<'a, Stated> {
    let mut scanner = Scanner {
        signs,
        k,
        found: Found::default(),
        formulas: Vec::new(),
        incidental: Vec::new(),
        ends: Cell::default(),
    };
    let subject = |label: &str| Some(label.to_owned()).filter(|label| topic(signs, Family::First, label).is_some());
    let title = |title: &str| family_in(title).filter(|_| title.len() < 30 && !title.contains(['=', '{']));
    let grids = grid::take(reader.text.as_str(), lines, (&subject, &title));
    let mut heading = None;
    lines.retain(|&line| {
        let is_used = scanner.equations(line) || scanner.entries(heading, line);
        scanner.check_ends(line);
        // A `$` without its backslash vanishes from a formula.
        if is_used
            && family_in(line) == Some(Family::Follow)
            && ["{}", ",}", ", }", "{,"].iter().any(|it| line.contains(it))
        {
            scanner.found.guesses(line);
        }
        if !is_used && !grid::is_ruling(line) {
            heading = family_in(line).or(heading.filter(|_| reader.prose().word_count(line) == 0));
        }
        if is_used {
            reader.uses(line);
        }
        !is_used
    });
    // A table sums up the equations around it.
    for grid in grids {
        scanner.found.takes(&grid, reader);
        let mut texts: OrderedMap<(usize, usize), Vec<&str>> = OrderedMap::default();
        let cells = (0..grid.rows.len()).flat_map(|row| (0..grid.columns.len()).map(move |column| (row, column)));
        texts.extend(cells.map(|cell| (cell, Vec::new())));
        grid.cells.iter().for_each(|cell| texts[&(cell.0, cell.1)].push(cell.2));
        for ((row, column), texts) in texts {
            let Some(topic) = topic(signs, grid.columns[column], &grid.rows[row]) else { continue };
            match scanner.value(&topic, &texts.join(" ")) {
                Some(set) => scanner.state(topic, set),
                None => scanner.found.cannot_read(texts[0]),
            }
            if let Some(text) = texts.first() {
                scanner.check_ends(text);
            }
        }
    }
    scanner.finish()
}

impl<'a> Scanner<'a, '_> {
    fn state(&mut self, topic: Topic, set: Prefixes) {
        self.formulas.retain(|formula| formula.0 != topic);
        self.found.value.0.insert(topic, set);
    }

    /// Beside a marker, ε is a mistake, and no other name for the end.
    fn check_ends(&mut self, place: &'a str) {
        if self.ends.get() == [true; 2] {
            self.ends.take();
            self.found.cannot_read(place);
        }
    }

    fn value(&self, topic: &Topic, text: &str) -> Option<Prefixes> {
        let text = text.trim();
        if let Topic::Nullable(_) = topic {
            let says = vote(text.trim_end_matches(['.', ',', ';'])).or(self.signs.is_blank(text).then_some(false))?;
            return Some(Prefixes::from_iter(says.then(Word::new)));
        }
        let members = text.split(|c: char| c.is_whitespace() || "{},".contains(c));
        for member in members.filter(|_| matches!(topic, Topic::Follow(_)) && !text.contains(['-', '\\', '∖'])) {
            let [marked, empty] = self.ends.get();
            let is_marker = self.signs.first(member) == Some((None, member.len()));
            self.ends.set([marked || is_marker, empty || ["ε", "λ"].contains(&member) && !is_marker]);
        }
        // A remark or a full stop may follow the set.
        let closed =
            text.starts_with('{').then(|| text.match_indices('}').map(|it| text.halves(it.0 + 1)).rev().take(8));
        let is_over =
            |rest: &str| !rest.contains(['∪', '{', '\\', '∖']) && !rest.trim_start().starts_with(['U', '+', '-']);
        let texts = closed.into_iter().flatten().filter(|split| is_over(split.1)).map(|split| split.0);
        texts.chain([text, text.trim_end_matches(['.', ',', ';'])]).find_map(|text| self.signs.lookaheads(text, self.k))
    }

    /// `S: {a}, T: {b}`, below a heading that names the family, or after one.
    fn entries(&mut self, heading: Option<Family>, line: &'a str) -> bool {
        let titled = line.split_once(':').and_then(|(title, rest)| Some((family_in(title)?, rest)));
        let Some((family, list)) = titled.or(heading.zip(Some(line))) else { return false };
        if self.signs.is_letter("}") || list.matches('}').count() < 2 {
            return self.entry(family, list);
        }
        let pieces = list.split_inclusive('}').map(|piece| piece.trim_start_matches([',', ';', ' ', '\t']));
        let read = Vec::from_iter(pieces.filter(|piece| piece.contains('{')).map(|piece| self.entry(family, piece)));
        if read.contains(&true) && read.contains(&false) {
            self.found.guesses(line);
        }
        read.contains(&true)
    }

    /// `S: {a, b}`.
    fn entry(&mut self, family: Family, line: &'a str) -> bool {
        let line = without_label(line);
        let cuts = line.match_indices(['=', ':', '→', '>', '\t', ' ']).take(12);
        let mut entries = cuts.filter_map(|(at, sign)| {
            let (subject, text) = (line.part(..at).trim_end_matches(['-', ':', ' ']), line.part(at + sign.len()..));
            let topic = topic(self.signs, family, subject.trim_start_matches('(').trim_end_matches(')'))?;
            // `S -> a` is a rule.
            let is_set = text.trim_start().starts_with('{') || "=:\t".contains(sign) && !text.trim().is_empty();
            Some((self.value(&topic, text).filter(|_| is_set && !subject.is_empty())?, topic))
        });
        entries.next().map(|(set, topic)| self.state(topic, set)).is_some()
    }

    /// The name such as `FIRST(S)` that a text begins with, and the rest.
    fn name_at(&self, text: &'a str) -> Option<(Topic, &'a str)> {
        let (family, rest) = family_at(text)?;
        let inside = rest.trim_start().strip_prefix(['(', '[', '{'])?;
        let ends = inside.match_indices([')', ']', '}']).map(|found| found.0).take(8);
        let names =
            ends.filter_map(|end| Some((topic(self.signs, family, inside.part(..end))?, inside.part(end + 1..))));
        // The subject may hold brackets of its own.
        let names =
            Vec::from_iter(names.take_while(|found| !inside.part(..inside.len() - found.1.len()).contains(" = {")));
        names.iter().find(|found| found.1.trim_start().starts_with(['=', ':'])).or(names.first()).cloned()
    }

    /// Whether the line has any.
    fn equations(&mut self, line: &'a str) -> bool {
        if self.nullable_symbols(line) {
            return true;
        }
        let (mut statements, mut rest): (Vec<Vec<Piece>>, _) = (Vec::new(), line);
        while let Some((at, (topic, after))) =
            word_starts(rest).find_map(|at| Some((at, self.name_at(rest.part(at..))?)))
        {
            let between = rest.part(..at);
            let is_joined = between.trim_end().ends_with(['=', '∪', '(', 'U', '+', '-', '\\', '⊇', '⊆']);
            if let Some(last) = statements.last_mut() {
                last.push(Piece::Text(between));
            }
            match statements.last_mut().filter(|_| is_joined) {
                Some(last) => last.push(Piece::Name(topic)),
                None => statements.push(vec![Piece::Name(topic)]),
            }
            rest = after;
        }
        if let Some(last) = statements.last_mut() {
            last.push(Piece::Text(rest));
        }
        statements.iter().filter(|statement| self.statement(statement, line)).count() > 0
    }

    /// `nullable = {A, B}`.
    fn nullable_symbols(&mut self, line: &str) -> bool {
        let Some((label, list)) = line.split_once(['=', ':']).filter(|sides| !sides.0.contains('(')) else {
            return false;
        };
        let items = list_items(list.trim().trim_end_matches('.')).into_iter().filter(|item| !NOTHING.contains(item));
        let members: Option<Vec<Nonterminal>> = items.map(|item| self.signs.nonterminal(item)).collect();
        let is_named = family_in(label) == Some(Family::Nullable) && !label.to_lowercase().contains("no")
            || label.trim().eq_ignore_ascii_case("nullable nonterminals");
        let Some(members) = members.filter(|_| is_named && !list.trim().is_empty()) else { return false };
        for one in self.signs.grammar.nonterminals() {
            self.state(Topic::Nullable(one), Prefixes::from_iter(members.contains(&one).then(Word::new)));
        }
        true
    }

    /// Names and texts in turn, from a name on. The last side of the equation counts.
    fn statement(&mut self, pieces: &[Piece<'a>], line: &'a str) -> bool {
        let [Piece::Name(topic), Piece::Text(first), ..] = pieces else { return false };
        let first = first.trim_start();
        let Some(opening) =
            first.strip_prefix(":=").or(first.strip_prefix(['=', ':', '→'])).or(first.strip_prefix("->"))
        else {
            // `FOLLOW(A) ⊇ …` adds to a set, and the sum may never be written down.
            if first.starts_with(['⊇', '⊆', '+', '∪', '∋']) && !self.found.value.0.contains_key(topic) {
                self.found.guesses(line);
            }
            return false;
        };
        let mut sides: Vec<Vec<Piece>> = vec![Vec::new()];
        for piece in std::iter::once(Piece::Text(opening)).chain(pieces[2..].iter().cloned()) {
            let Piece::Text(text) = piece else {
                if let Some(side) = sides.last_mut() {
                    side.push(piece.clone());
                }
                continue;
            };
            for (index, part) in self.sides(text).into_iter().enumerate() {
                sides.extend((index > 0).then(Vec::new));
                if let Some(side) = sides.last_mut().filter(|_| !part.trim().is_empty()) {
                    side.push(Piece::Text(part));
                }
            }
        }
        let last = sides.pop().unwrap_or_default();
        match last[..] {
            [Piece::Text(text)] if let Some(set) = self.value(topic, text) => {
                for side in sides {
                    self.incidental.extend(if let [Piece::Name(other)] = &side[..] {
                        Some((other.clone(), set.clone()))
                    } else {
                        None
                    });
                }
                self.state(topic.clone(), set);
            }
            _ => self.formulas.push((topic.clone(), last, line)),
        }
        true
    }

    /// A text cut at the signs `=` that are outside braces, and no letters.
    fn sides(&self, text: &'a str) -> Vec<&'a str> {
        if self.signs.is_letter("=") && !text.contains('{') && text.trim() != "=" {
            return vec![text];
        }
        let (mut sides, mut start, mut is_inside) = (Vec::new(), 0, false);
        for (at, sign) in text.match_indices(['=', '{', '}']) {
            is_inside = sign == "{" || is_inside && sign != "}";
            if sign == "=" && !is_inside && !text.part(at..).starts_with("=>") {
                sides.push(text.part(std::mem::replace(&mut start, at + 1)..at));
            }
        }
        sides.push(text.part(start..));
        sides
    }

    /// A union of sets that are known, each perhaps less ε.
    fn evaluated(&self, pieces: &[Piece]) -> Option<Prefixes> {
        let mut union = Prefixes::new();
        for (index, piece) in pieces.iter().enumerate() {
            let text = |index: usize| if let Some(Piece::Text(text)) = pieces.get(index) { *text } else { "" };
            let without_empty = |text: &'_ str| {
                let (removed, rest) = text.trim_start().strip_prefix(['-', '\\', '∖'])?.split_once('}')?;
                (self.signs.lookaheads(&format!("{removed}}}"), self.k)? == Prefixes::from([Word::new()]))
                    .then_some(rest.len())
            };
            match piece {
                Piece::Name(topic) => {
                    let is_kept = |word: &&Word| !word.is_empty() || without_empty(text(index + 1)).is_none();
                    union.extend(self.found.value.0.get(topic)?.iter().filter(is_kept).cloned());
                }
                Piece::Text(all) => {
                    let rest = all.part(without_empty(all).map_or(0, |left| all.len() - left)..);
                    let terms = rest
                        .split('∪')
                        .flat_map(|term| term.split(" U "))
                        .map(|it| it.trim_matches([' ', '(', ')', '.', ',', ';']));
                    for term in terms.filter(|term| !term.is_empty()) {
                        union.extend(self.signs.lookaheads(term, self.k).filter(|_| term.starts_with('{'))?);
                    }
                }
            }
        }
        Some(union).filter(|_| !pieces.is_empty())
    }

    fn finish(mut self) -> Found<'a, Stated> {
        const DEEPEST_REFERENCE: usize = 16;
        for (topic, set) in std::mem::take(&mut self.incidental) {
            self.found.value.0.entry(topic).or_insert(set);
        }
        // A formula beside the set itself explains it.
        let mut open = std::mem::take(&mut self.formulas);
        open.retain(|formula| !self.found.value.0.contains_key(&formula.0));
        for _ in 0..DEEPEST_REFERENCE {
            open.retain(|(topic, pieces, _)| {
                self.evaluated(pieces).map(|set| self.found.value.0.insert(topic.clone(), set)).is_none()
            });
        }
        if let Some(formula) = open.first() {
            self.found.cannot_read(formula.2);
        }
        self.found
    }
}
