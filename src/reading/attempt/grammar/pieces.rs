//! The rules of a region: those that stand on lines of their own, in runs, and those that sentences mention.

use rustc_hash::FxHashSet;

use crate::base::Slice;
use crate::reading::attempt::lines::{Formula, Line, Region, arrows, is_double, squeezed};
use crate::reading::notation::scan::{around, name_at_end};
use crate::reading::notation::spelling::AND_WORDS;

/// One alternative. Head and body are [`squeezed`].
#[derive(Clone, Debug)]
pub(super) struct Rule {
    pub head: String,
    pub body: String,
    /// As written, from the head on.
    pub source: String,
    pub block: usize,
}

impl Rule {
    pub fn key(&self) -> (&str, &str) {
        (&self.head, &self.body)
    }
}

/// Rules with no words between them.
#[derive(Clone, Debug, Default)]
pub(super) struct Piece {
    pub lines: Vec<(usize, String)>,
    pub rules: Vec<Rule>,
}

impl Piece {
    pub fn of(rules: Vec<Rule>) -> Self {
        Self { lines: rules.iter().map(|rule| (rule.block, rule.source.clone())).collect(), rules }
    }

    /// With only these of its rules. If they are all, the lines stay as they were written.
    pub fn keeping(&self, rules: &[&Rule]) -> Self {
        if rules.len() == self.rules.len() { self.clone() } else { Self::of(rules.iter().copied().cloned().collect()) }
    }

    pub fn defines(&self, name: &str) -> bool {
        self.rules.iter().any(|rule| rule.head == name)
    }
}

#[derive(Default)]
pub(super) struct Found<'r> {
    pub pieces: Vec<Piece>,
    pub mentions: Vec<Rule>,
    /// Formulas that touch a piece or have a rule's signs, and are no rules.
    pub strays: Vec<&'r Line<'r>>,
}

enum Kind {
    Blank,
    /// It ends a piece.
    Other,
    Rules {
        text: String,
        rules: Vec<Rule>,
        /// At most a lead-in such as `Rules:` stands before them, and they end the line.
        is_alone: bool,
        /// At most a remark follows them.
        ends_line: bool,
        begins_line: bool,
    },
    /// A line without words or arrows.
    Symbols,
}

/// Rules with words around them belong to a piece only if the lines beside them hold rules too. Else they are mentions.
pub(super) fn find<'r>(region: &'r Region) -> Found<'r> {
    let has_single =
        region.lines.iter().any(|line| line.is_text() && arrows(&line.text).first().is_some_and(|it| !is_double(it)));
    let mut found = Found::default();
    let kinds: Vec<Kind> =
        region.lines.iter().map(|line| kind(region, line, has_single, &mut found.mentions)).collect();
    let is_alone =
        |index: Option<usize>| matches!(index.and_then(|it| kinds.get(it)), Some(Kind::Rules { is_alone: true, .. }));
    let is_remarked = |index: Option<usize>| {
        matches!(index.and_then(|it| kinds.get(it)), Some(Kind::Rules { begins_line: true, .. }))
    };
    let (mut piece, mut adjoins) = (Piece::default(), false);
    // Where a blank line, or the first head with a rule that it had before, may begin the grammar anew.
    let mut restarts: Vec<usize> = Vec::new();
    for (index, (line, kind)) in region.lines.iter().zip(&kinds).enumerate() {
        let (before, after) = (index.checked_sub(1), Some(index + 1));
        let is_open = piece.lines.last().is_some_and(|last| last.1.trim_end().ends_with(['|', '→', '>']));
        match kind {
            Kind::Blank => {
                restarts.push(piece.lines.len());
                adjoins = false;
            }
            Kind::Rules { text, rules, is_alone: alone, ends_line, begins_line } => {
                let is_member = *alone
                    || *ends_line && (is_alone(after) || *begins_line)
                    || *begins_line
                        && (adjoins
                            || is_alone(after)
                            || is_remarked(after) && !is_alone(before) && !is_cited(rules, &found));
                if !*begins_line || !is_member {
                    found.close(&mut piece, &mut restarts);
                }
                adjoins = is_member;
                if is_member {
                    piece.lines.push((line.block, text.clone()));
                    piece.rules.extend(rules.iter().cloned());
                } else {
                    found.mentions.extend(rules.iter().cloned());
                }
            }
            Kind::Symbols
                if let Some(last) = piece.rules.last().cloned()
                    && (is_open && adjoins
                        || line.text.trim_start().starts_with(['|', '→'])
                        || line.text.trim_start().starts_with("->")) =>
            {
                let body = line.text.trim().trim_start_matches(['→', '-', '>']);
                let head = last.source.split("->").next().unwrap_or_default().trim();
                piece.rules.pop_if(|rule| is_open && rule.body.is_empty() && rule.source.trim_end().ends_with('>'));
                piece.rules.extend(alternatives(head, body.trim_start_matches('|'), line.block));
                piece.lines.push((line.block, line.text.clone()));
                adjoins = true;
            }
            Kind::Symbols => {
                let is_frame = !line.text.contains(char::is_alphanumeric) || line.text.trim_start().starts_with('}');
                let is_equation = line
                    .text
                    .split_once(['=', '∈'])
                    .is_some_and(|sides| sides.1.contains(['{', '(', '⟨', '<']) || !sides.1.contains('|') && !adjoins);
                let has_bar =
                    line.text.contains('|') && !line.text.contains('{') && !line.text.contains(['=', '≤', '≥']);
                if !is_frame
                    && !is_equation
                    && (adjoins || is_alone(after) && line.text.trim().contains(' ') || has_bar)
                {
                    found.strays.push(line);
                }
                adjoins &= is_frame;
                restarts.push(piece.lines.len());
            }
            Kind::Other => {
                found.close(&mut piece, &mut restarts);
                adjoins = false;
            }
        }
    }
    found.close(&mut piece, &mut restarts);
    found
}

/// Whether a line's rules have all been given before, so that it only discusses them.
fn is_cited(rules: &[Rule], found: &Found) -> bool {
    found.pieces.last().is_some_and(|piece| {
        rules.iter().all(|rule| piece.rules.iter().take(200).any(|known| known.key() == rule.key()))
    })
}

impl Found<'_> {
    /// Ends a run of rules. It is cut where its first head comes again, with a rule that it has had or after a gap.
    fn close(&mut self, run: &mut Piece, gaps: &mut Vec<usize>) {
        let (Piece { lines, rules }, gaps) = (std::mem::take(run), std::mem::take(gaps));
        let mut piece = Piece::default();
        let (mut seen, mut heads) = (FxHashSet::default(), FxHashSet::default());
        let mut rest = &rules[..];
        for (index, line) in lines.into_iter().enumerate() {
            let own;
            (own, rest) = rest.split_at(rest.iter().take_while(|rule| rule.block == line.0).count());
            let follows_gap = gaps.binary_search(&index).is_ok();
            let begins_anew = own.first().is_some_and(|rule| match piece.rules.first() {
                Some(_) if follows_gap => heads.contains(&rule.head) && (heads.len() > 1 || own.len() > 1),
                Some(first) => {
                    rule.head == first.head && heads.len() > 1 && own.iter().any(|rule| seen.contains(&rule.key()))
                }
                None => false,
            });
            if begins_anew {
                self.pieces.push(std::mem::take(&mut piece));
                (seen, heads) = Default::default();
            }
            seen.extend(own.iter().map(Rule::key));
            heads.extend(own.iter().map(|rule| &rule.head));
            piece.lines.push(line);
            piece.rules.extend_from_slice(own);
        }
        self.pieces.extend((!piece.rules.is_empty()).then_some(piece));
    }
}

/// `has_single` says that some line's first arrow is a single one, so that double ones are those of derivations.
fn kind(region: &Region, line: &Line, has_single: bool, mentions: &mut Vec<Rule>) -> Kind {
    if line.is_blank() {
        return Kind::Blank;
    } else if !line.is_text() {
        return Kind::Other;
    }
    let text = line.text.replace('\t', "  ");
    let formulas = region.formulas(&text);
    let mut with_rules =
        formulas.iter().filter_map(|formula| Some((formula, rules_in(region, formula.text, has_single, line.block)?)));
    let Some((formula, mut rules)) = with_rules.next() else {
        let is_symbols = matches!(&formulas[..], [only] if only.lead.is_empty() && (only.trail.is_empty() || only.text.starts_with('|')));
        let goes_on = text.trim_start().starts_with('→') || text.trim_start().starts_with("->");
        return if is_symbols && arrows(&text).len() <= usize::from(goes_on) { Kind::Symbols } else { Kind::Other };
    };
    // `S → aT and T → b` is one formula, with a word of any language for the comma.
    let (mut joined, mut last) = (formula.text.to_owned(), formula);
    for (next, more) in with_rules {
        let between = around(last.trail, next.text).0.trim();
        if AND_WORDS.contains(&between) || !between.contains(' ') && between.chars().count() <= 3 {
            (joined, last) = (format!("{}; {}", joined.trim_end_matches(','), next.text), next);
            rules.extend(more);
        } else {
            mentions.extend(more);
        }
    }
    let Formula { lead, .. } = formula;
    let is_remark = last.trail.starts_with("  ")
        || last.trail.trim_start().starts_with('(')
        || last.text.ends_with(['/', '#', '%', '-', '(', '←']);
    let ends_line = last.trail.trim().is_empty() || is_remark;
    let adds_to_set = joined.split_once('{').is_some_and(|sides| sides.0.contains('∪') && arrows(sides.0).is_empty());
    let is_introduced = lead.is_empty()
        || lead.ends_with(':')
        || joined.split('{').next().is_some_and(|before| before.len() < joined.len() && arrows(before).is_empty());
    if adds_to_set {
        mentions.extend(rules);
        return Kind::Other;
    }
    // The notation knows a remark after a rule, and says that it skipped it.
    let text = format!("{}{}", joined.trim_start_matches([':', ',', ' ']), last.trail);
    Kind::Rules { text, rules, is_alone: is_introduced && ends_line, ends_line, begins_line: lead.is_empty() }
}

/// `None` for a formula that is no list of rules, such as a derivation or a move.
fn rules_in(region: &Region, text: &str, has_single: bool, block: usize) -> Option<Vec<Rule>> {
    let mut arrows = arrows(text);
    arrows.retain(|arrow| !region.prose().is_letter(arrow));
    let (first, mut rules) = (*arrows.first()?, Vec::new());
    let before = around(text, first).0.trim_end();
    let mut head =
        name_at_end(before).filter(|name| !name.starts_with(|c: char| c.is_ascii_digit()) && !"ελ".contains(*name))?;
    let lead = around(before, head).0.trim_end();
    let is_move = lead.ends_with(',') && !lead.contains(['{', '}', ':', '=']);
    if is_move
        || arrows.iter().any(|arrow| {
            is_double(arrow) == has_single || around(text, arrow).1.starts_with(['^', '_']) && is_double(arrow)
        })
    {
        return None;
    }
    for (index, arrow) in arrows.iter().enumerate() {
        let rest = around(text, arrow).1;
        let (body, next) = match arrows.get(index + 1) {
            Some(next) => {
                let between = around(rest, next).0.trim_end();
                let next = name_at_end(between).filter(|name| {
                    name.len() < between.trim_start().len() && !name.starts_with(|c: char| c.is_ascii_digit())
                })?;
                (around(between, next).0, next)
            }
            None if lead.contains('{') && !region.prose().is_letter("}") => (closed(rest), head),
            None => (rest, head),
        };
        let is_end = |c: char| c.is_whitespace() || ",;.".contains(c) && !region.prose().is_letter_char(c);
        rules.extend(alternatives(head, body.trim_end_matches(is_end), block));
        head = next;
    }
    Some(rules)
}

/// A body up to the brace that closes the set of rules.
fn closed(body: &str) -> &str {
    let mut depth = 0;
    let end = body.find(|c: char| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth < 0
    });
    body.halves(end.unwrap_or(body.len())).0
}

fn alternatives(head: &str, body: &str, block: usize) -> impl Iterator<Item = Rule> {
    let rule = move |body: &str| Rule {
        head: squeezed(head),
        body: squeezed(body),
        source: format!("{head} -> {}", body.trim()),
        block,
    };
    body.trim_end().trim_end_matches('|').split('|').map(rule)
}
