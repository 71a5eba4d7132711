//! Grammars come in [`pieces`]. A piece quotes the task, adds to the grammar so far, replaces it, or only cites it.

mod assembly;
mod pieces;
mod start;

use rustc_hash::FxHashSet;

use self::assembly::{Assembled, Names};
use self::pieces::{Found, Piece, Rule};
use super::lines::{Region, squeezed};
use super::{Attempt, Cut, not_understood};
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

/// The last grammar is the result, unless an earlier one is called final. Other ways to put its pieces together are
/// further results, or rivals.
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
    if let Some(index) = called_final {
        grammars[index..].rotate_left(1);
    }

    let attempt = |piece: &Piece, since: usize| {
        let mut completed = names.completed(piece.clone(), &all);
        completed.lines.splice(..0, start::declared(region, since, &completed));
        Attempt::of(completed.lines)
    };
    // The first block after all that comes before a grammar. Its start symbol may be declared from there on.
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
    // The student may also have meant all grammars together, rules from sentences too, or less than we took.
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
