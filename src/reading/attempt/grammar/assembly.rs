//! Which pieces belong to one grammar. That rests on the nonterminals that each defines and uses.

use rustc_hash::{FxHashMap, FxHashSet};

use super::pieces::{Piece, Rule};
use crate::base::{OrderedSet, Slice};
use crate::reading::attempt::lines::Region;

/// The pieces of one attempt.
pub(super) struct Assembled {
    pub pieces: Vec<Piece>,
    /// The last piece has nothing to do with the others.
    pub has_loose_end: bool,
}

impl Assembled {
    pub fn start(&self) -> usize {
        self.pieces[0].lines[0].0
    }

    pub fn end(&self) -> usize {
        self.pieces.iter().flat_map(|piece| &piece.lines).map(|line| line.0).max().unwrap_or(0)
    }

    pub fn whole(&self) -> Piece {
        let (lines, rules) =
            (self.pieces.iter().flat_map(|it| it.lines.clone()), self.pieces.iter().flat_map(|it| it.rules.clone()));
        Piece { lines: lines.collect(), rules: rules.collect() }
    }

    /// Each head with the rules of the last piece that has any for it. The first head stays first.
    pub fn latest(&self) -> Piece {
        let owners: FxHashMap<&str, usize> = (self.pieces.iter().enumerate())
            .flat_map(|(index, piece)| piece.rules.iter().map(move |rule| (rule.head.as_str(), index)))
            .collect();
        let owners = &owners;
        let owned = self
            .pieces
            .iter()
            .enumerate()
            .flat_map(|(index, piece)| piece.rules.iter().filter(move |rule| owners[rule.head.as_str()] == index));
        let mut rules: Vec<&Rule> = owned.collect();
        rules.sort_by_key(|rule| rule.head != self.pieces[0].rules[0].head);
        self.whole().keeping(&rules)
    }
}

/// The symbols of a region, to tell which a body uses.
pub(super) struct Names<'r> {
    region: &'r Region<'r>,
    /// The longest first.
    heads: Vec<String>,
}

impl<'r> Names<'r> {
    pub fn new<'a>(region: &'r Region, rules: impl Iterator<Item = &'a Rule>) -> Self {
        let mut heads: Vec<String> =
            rules.map(|rule| rule.head.clone()).collect::<OrderedSet<_>>().into_iter().collect();
        // A head such as `_` is squeezed to nothing.
        heads.retain(|head| !head.is_empty());
        heads.sort_by_key(|head| std::cmp::Reverse(head.len()));
        Self { region, heads }
    }

    /// The nonterminals of a body, and whether it has a letter from outside the alphabet.
    pub fn scan<'a>(&self, rule: &'a Rule) -> (Vec<&'a str>, bool) {
        let (mut used, mut is_foreign, mut rest) = (Vec::new(), false, rule.body.as_str());
        while let Some(next) = rest.chars().next() {
            let letter = self.region.wanted.alphabet.names().filter(|name| rest.starts_with(name)).map(str::len).max();
            let head = self
                .heads
                .iter()
                .find(|head| rest.starts_with(head.as_str()))
                .map(String::len)
                .filter(|&it| Some(it) > letter);
            let (symbol, after) = rest.halves(head.or(letter).unwrap_or(next.len_utf8()));
            used.extend((head.is_some() || letter.is_none() && next.is_uppercase()).then_some(symbol));
            is_foreign |= head.or(letter).is_none() && next.is_lowercase() && rule.body != "e";
            rest = after;
        }
        (used, is_foreign)
    }

    /// The nonterminals of a body, unless it has a letter from outside the alphabet.
    pub fn used_by<'a>(&self, rule: &'a Rule) -> Option<Vec<&'a str>> {
        Some(self.scan(rule)).filter(|found| !found.1).map(|found| found.0)
    }

    /// Whether a piece is about this task, unlike a scheme such as `A → α`: at least half of its rules keep to the
    /// alphabet, or another line with an arrow has its first head.
    pub fn fits(&self, piece: &Piece) -> bool {
        let is_used = |head: &str| {
            self.region.lines.iter().any(|line| {
                piece.lines.iter().all(|own| own.0 != line.block)
                    && line.text.contains(['→', '>'])
                    && line.text.contains(head)
            })
        };
        2 * piece.rules.iter().filter(|rule| self.scan(rule).1).count() <= piece.rules.len()
            || piece.rules[0].head.chars().count() > 1 && is_used(&piece.rules[0].head)
            || piece.rules.iter().all(|rule| !rule.body.contains(['α', 'β', 'γ', 'w']) && !rule.body.contains(".."))
                && is_used(&piece.rules[0].head)
    }

    /// Whether it defines all that it uses, and its first head yields a word.
    pub fn is_complete(&self, piece: &Piece) -> bool {
        let uses: Vec<Vec<&str>> = piece.rules.iter().map(|rule| self.scan(rule).0).collect();
        let heads: FxHashSet<&str> = piece.rules.iter().map(|rule| rule.head.as_str()).collect();
        let mut productive = FxHashSet::default();
        while let Some((rule, _)) = (piece.rules.iter().zip(&uses).rev()).find(|(rule, used)| {
            !productive.contains(rule.head.as_str()) && used.iter().all(|name| productive.contains(name))
        }) {
            productive.insert(rule.head.as_str());
        }
        uses.iter().flatten().all(|name| heads.contains(name)) && productive.contains(piece.rules[0].head.as_str())
    }

    /// Sorts the pieces into grammars. A piece that only repeats some rules cites them, and is dropped. One that
    /// repeats some and changes others, or is a whole grammar for the same heads, begins anew. Any other adds to the
    /// last one.
    pub fn assemble(&self, pieces: Vec<Piece>) -> Vec<Assembled> {
        let mut grammars: Vec<Assembled> = Vec::new();
        for piece in pieces {
            let Some(current) = grammars.last_mut() else {
                grammars.push(Assembled { pieces: vec![piece], has_loose_end: false });
                continue;
            };
            let so_far = current.whole();
            let known: FxHashSet<_> = so_far.rules.iter().map(Rule::key).collect();
            let shared = piece.rules.iter().filter(|rule| known.contains(&rule.key())).count();
            let redefines = piece.rules.iter().any(|rule| so_far.defines(&rule.head));
            let uses = |user: &Piece, other: &Piece| {
                user.rules.iter().any(|rule| self.scan(rule).0.iter().any(|name| other.defines(name)))
            };
            let stands_alone = self.is_complete(&piece);
            let is_whole_again = stands_alone && piece.defines(&so_far.rules[0].head) && 3 * shared >= known.len();
            if shared == piece.rules.len() && !is_whole_again {
                continue;
            } else if shared > 0
                || redefines
                    && stands_alone
                    && self.is_complete(&so_far)
                    && (uses(&piece, &piece) || piece.rules.len() > 2)
            {
                grammars.push(Assembled { pieces: vec![piece], has_loose_end: false });
            } else {
                current.has_loose_end = !redefines && !uses(&so_far, &piece) || redefines && stands_alone;
                current.pieces.push(piece);
            }
        }
        grammars
    }

    /// A stage may give only the rules that change. The others are the last ones before it, or else after it.
    pub fn completed(&self, mut piece: Piece, sources: &[Rule]) -> Piece {
        let (first, mut next) = (piece.rules[0].block, 0);
        while let Some(rule) = piece.rules.get(next).cloned() {
            next += 1;
            for name in self.scan(&rule).0 {
                let defining = || sources.iter().filter(|source| source.head == name);
                let Some(nearest) = defining()
                    .rfind(|source| source.block < first)
                    .or(defining().next())
                    .filter(|_| !piece.defines(name))
                else {
                    continue;
                };
                // Its alternatives may have a line each.
                let runs = sources.chunk_by(|a, b| a.head == b.head && b.block <= a.block + 2);
                let added = Piece::of(
                    runs.into_iter()
                        .find(|run| run.iter().any(|rule| std::ptr::eq(rule, nearest)))
                        .unwrap_or_default()
                        .to_vec(),
                );
                piece.lines.extend(added.lines);
                piece.rules.extend(added.rules);
            }
        }
        piece
    }
}
