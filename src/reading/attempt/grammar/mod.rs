//! Grammars come in [`pieces`]. A piece quotes the task, adds to the grammar so far, replaces it, or only cites it.

mod pieces;
mod start;

use rustc_hash::{FxHashMap, FxHashSet};

use self::pieces::{Found, Piece, Rule};
use super::lines::{Region, squeezed};
use super::{Attempt, Cut, not_understood};
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::sentence::Sentence;
use crate::wording::{self as say, code};

/// Beyond these sizes, a text is one large grammar with comments in it.
const MOST_PIECES: usize = 100;
const MOST_RULES: usize = 1_500;

/// The blocks that copy out the task's grammar, whole.
pub(super) fn quotation(region: &Region) -> Vec<usize> {
    let given = given_rules(region);
    if given.is_empty() {
        return Vec::new();
    }
    let is_given = |rule: &&Rule| given.contains(&(rule.head.clone(), rule.body.clone()));
    let mut quoted = Vec::new();
    for piece in pieces::find(region).pieces {
        // The answer may follow without a gap.
        let mut seen = FxHashSet::default();
        let mut copies = piece.rules.iter().take_while(is_given);
        let Some(last) = copies.find(|rule| seen.insert(rule.key()) && seen.len() == given.len()) else { continue };
        let later: Vec<&Rule> = piece.rules.iter().skip_while(|rule| !std::ptr::eq(*rule, last)).skip(1).collect();
        if later
            .first()
            .is_none_or(|next| next.block != last.block && later.iter().any(|rule| rule.head == piece.rules[0].head))
        {
            quoted.extend(piece.lines.iter().map(|line| line.0).filter(|&block| block <= last.block));
        }
    }
    quoted
}

fn given_rules(region: &Region) -> FxHashSet<(String, String)> {
    region.wanted.given_rules().map(|(head, body)| (squeezed(head), squeezed(&body))).collect()
}

/// Whether the rules of one region use a nonterminal that only the other defines, or are missing altogether.
pub(super) fn draws_on(later: &Region, earlier: &Region) -> bool {
    let [own, others] =
        [later, earlier].map(|it| pieces::find(it).pieces.into_iter().flat_map(|it| it.rules).collect::<Vec<_>>());
    if own.is_empty() || own.len() + others.len() > MOST_RULES {
        return true;
    }
    let names = Names::new(later, own.iter().chain(&others));
    let defines = |rules: &[Rule], name: &str| rules.iter().any(|rule| rule.head == name);
    own.iter().flat_map(|rule| names.scan(rule).0).any(|name| !defines(&own, name) && defines(&others, name))
}

pub(super) fn cut(region: &Region, quoted: &[usize]) -> Cut {
    let found = pieces::find(region);
    // Rules that are not in the result are stages, schemes or citations, and those that could matter are tried.
    let lines = found.pieces.iter().flat_map(|piece| &piece.lines).map(|line| line.0);
    let understood: Vec<usize> = lines.chain(found.mentions.iter().map(|rule| rule.block)).collect();
    let mut cut = assembled(region, quoted, found);
    let own: FxHashSet<usize> = cut.results.iter().take(1).flat_map(Attempt::blocks).collect();
    cut.working = understood.into_iter().filter(|block| !own.contains(block)).collect();
    cut
}

fn assembled(region: &Region, quoted: &[usize], Found { mut pieces, mentions, strays }: Found) -> Cut {
    let all: Vec<Rule> = pieces.iter().flat_map(|piece| piece.rules.clone()).collect();
    for piece in &mut pieces {
        piece.lines.retain(|line| quoted.binary_search(&line.0).is_err());
        piece.rules.retain(|rule| quoted.binary_search(&rule.block).is_err());
    }
    pieces.retain(|piece| !piece.rules.is_empty());
    if pieces.len() > MOST_PIECES || all.len() + mentions.len() > MOST_RULES {
        return Cut::of(vec![Attempt::of(pieces.into_iter().flat_map(|piece| piece.lines))]);
    }
    let names = Names::new(region, all.iter().chain(&mentions));
    // A scheme such as `A → α` is about grammars, and is none.
    if pieces.iter().any(|piece| names.fits(piece)) {
        pieces.retain(|piece| names.fits(piece));
    }
    let mut grammars = names.assemble(pieces);
    let Some(last) = grammars.len().checked_sub(1) else { return of_mentions(&names, mentions) };
    let called_final = (0..last)
        .rfind(|&index| is_called_final(region, &grammars[index]))
        .filter(|_| !is_called_final(region, &grammars[last]));
    called_final.into_iter().for_each(|index| grammars[index..].rotate_left(1));

    let attempt = |piece: &Piece, since: usize| {
        let mut completed = names.completed(piece.clone(), &all);
        completed.lines.splice(..0, start::declared(region, since, &completed));
        Attempt::of(completed.lines)
    };
    let since = |index: usize| {
        grammars[..index]
            .iter()
            .map(|earlier| earlier.end())
            .chain(quoted.iter().copied())
            .filter(|&end| end < grammars[index].start())
            .max()
            .map_or(0, |end| end + 1)
    };
    let mut cut = Cut::of((0..=last).map(|index| attempt(&grammars[index].whole(), since(index))).collect());
    let result = grammars[last].whole();
    let others =
        [grammars[last].latest(), without_old_rules(region, &result), names.completed(result.clone(), &mentions)];
    let others =
        others.into_iter().chain(grammars[last].pieces.last().filter(|_| grammars[last].has_loose_end).cloned());
    // A last stage without the start symbol gives only the rules that change.
    let stages = Assembled { pieces: grammars.iter().map(Assembled::whole).collect(), has_loose_end: false };
    let others = others.chain((!result.defines(&stages.pieces[0].rules[0].head)).then(|| stages.latest()));
    for other in others.map(|other| attempt(&other, since(last))) {
        cut.results.extend((!cut.results.contains(&other)).then_some(other));
    }

    // In a sentence, a letter after a rule may be a word, as `a` is in English and Spanish.
    let cites = |rule: &Rule, known: &Rule| {
        let shortened = rule
            .source
            .split_once("->")
            .and_then(|sides| sides.1.trim().rsplit_once(' '))
            .filter(|it| it.1.len() == 1 && !it.1.starts_with(char::is_uppercase));
        known.key() == rule.key() || shortened.is_some_and(|it| known.key() == (&rule.head, &squeezed(it.0)))
    };
    let later = |rule: &&Rule| rule.block > grammars[last].start() && !all.iter().any(|known| cites(rule, known));
    let extended = |rules: &[&Rule]| {
        let lines = rules.iter().map(|rule| (rule.block, rule.source.clone()));
        Attempt::of(cut.results[0].lines.iter().cloned().chain(lines))
    };
    let is_fitting = |rule: &&Rule| {
        result.defines(&rule.head)
            && names.used_by(rule).is_some_and(|used| used.iter().all(|name| result.defines(name)))
    };
    let fitting: Vec<&Rule> = mentions.iter().filter(is_fitting).collect();
    cut.additions =
        fitting.iter().copied().filter(later).map(|rule| (extended(&[rule]), rule.source.clone())).collect();
    let united = Attempt::of(grammars.iter().flat_map(|grammar| grammar.whole().lines));
    let unended = grammars[last]
        .pieces
        .split_last()
        .map(|split| Attempt::of(split.1.iter().flat_map(|piece| piece.lines.clone())));
    let undeclared = Attempt::of(names.completed(result.clone(), &all).lines);
    let new_heads: Vec<&Rule> = mentions.iter().filter(|rule| !result.defines(&rule.head)).collect();
    let rivals = [united, extended(&fitting), extended(&new_heads), undeclared].into_iter().chain(unended);
    cut.rivals = rivals.filter(|rival| !rival.lines.is_empty() && !cut.results.contains(rival)).collect();

    let strays: Vec<_> = strays.into_iter().filter(|line| line.block >= since(last)).collect();
    let is_garbled_rule = |text: &str| {
        text.contains(['|', '=']) && result.rules.iter().any(|rule| squeezed(text).starts_with(&rule.head))
    };
    cut.gap = strays
        .iter()
        .find(|line| line.block > grammars[last].start() && is_garbled_rule(&line.text))
        .map(|line| not_understood(line));
    cut.doubted(strays.first().map(|line| not_understood(line)))
}

/// Sentences may name all the rules, or only cite some.
fn of_mentions(names: &Names, mentions: Vec<Rule>) -> Cut {
    let piece = Piece::of(mentions);
    let doubt =
        piece.rules.first().filter(|_| names.is_complete(&piece)).map(|rule| say::rules_in_prose(code(&rule.source)));
    let attempt = doubt.map(|doubt| Attempt { doubt: Some(doubt), ..Attempt::of(piece.lines) });
    Cut { is_tentative: true, ..Cut::of(Vec::from_iter(attempt)) }
}

fn is_called_final(region: &Region, grammar: &Assembled) -> bool {
    let lead = region.lines.iter().rev().find(|line| line.block < grammar.start() && !line.is_blank());
    lead.is_some_and(|line| {
        Sentence::new(&line.text).affirms(&["final|endgültige answer|solution|version|antwort|lösung"])
    })
}

/// Some copy a head's old rules above its new ones.
fn without_old_rules(region: &Region, piece: &Piece) -> Piece {
    let given = given_rules(region);
    let is_old = |line: &[Rule]| {
        line.iter().all(|rule| given.contains(&(rule.head.clone(), rule.body.clone())))
            && line.len() == given.iter().filter(|rule| rule.0 == line[0].head).count()
            && piece.rules.iter().any(|later| later.block > line[0].block && later.head == line[0].head)
    };
    piece.keeping(
        &piece.rules.chunk_by(|a, b| a.block == b.block).filter(|line| !is_old(line)).flatten().collect::<Vec<_>>(),
    )
}

impl Piece {
    fn of(rules: Vec<Rule>) -> Self {
        Self { lines: rules.iter().map(|rule| (rule.block, rule.source.clone())).collect(), rules }
    }

    fn keeping(&self, rules: &[&Rule]) -> Self {
        if rules.len() == self.rules.len() { self.clone() } else { Self::of(rules.iter().copied().cloned().collect()) }
    }

    fn defines(&self, name: &str) -> bool {
        self.rules.iter().any(|rule| rule.head == name)
    }
}

/// The pieces of one attempt.
struct Assembled {
    pieces: Vec<Piece>,
    /// The last piece has nothing to do with the others.
    has_loose_end: bool,
}

impl Assembled {
    fn start(&self) -> usize {
        self.pieces[0].lines[0].0
    }

    fn end(&self) -> usize {
        self.pieces.iter().flat_map(|piece| &piece.lines).map(|line| line.0).max().unwrap_or(0)
    }

    fn whole(&self) -> Piece {
        let (lines, rules) =
            (self.pieces.iter().flat_map(|it| it.lines.clone()), self.pieces.iter().flat_map(|it| it.rules.clone()));
        Piece { lines: lines.collect(), rules: rules.collect() }
    }

    /// Each head with the rules of the last piece that has any for it. The first head stays first.
    fn latest(&self) -> Piece {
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
struct Names<'r> {
    region: &'r Region<'r>,
    /// The longest first.
    heads: Vec<String>,
}

impl<'r> Names<'r> {
    fn new<'a>(region: &'r Region, rules: impl Iterator<Item = &'a Rule>) -> Self {
        let mut heads: Vec<String> =
            rules.map(|rule| rule.head.clone()).collect::<OrderedSet<_>>().into_iter().collect();
        // A head such as `_` is squeezed to nothing.
        heads.retain(|head| !head.is_empty());
        heads.sort_by_key(|head| std::cmp::Reverse(head.len()));
        Self { region, heads }
    }

    /// The nonterminals of a body, and whether it has a letter from outside the alphabet.
    fn scan<'a>(&self, rule: &'a Rule) -> (Vec<&'a str>, bool) {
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

    fn used_by<'a>(&self, rule: &'a Rule) -> Option<Vec<&'a str>> {
        Some(self.scan(rule)).filter(|found| !found.1).map(|found| found.0)
    }

    fn fits(&self, piece: &Piece) -> bool {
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
    fn is_complete(&self, piece: &Piece) -> bool {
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

    fn assemble(&self, pieces: Vec<Piece>) -> Vec<Assembled> {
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
    fn completed(&self, mut piece: Piece, sources: &[Rule]) -> Piece {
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
