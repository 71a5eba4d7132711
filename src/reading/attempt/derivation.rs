//! Derivations are chains of arrows, which may run over several lines and through sentences.

use super::lines::{Line, Region, arrows, is_double, squeezed};
use super::{Attempt, Cut, not_understood};
use crate::base::Slice;
use crate::reading::document::Role;
use crate::reading::notation::answer::Stride;
use crate::reading::notation::answer::chain::stride_at;
use crate::reading::notation::scan::around;
use crate::reading::notation::sentence::Sentence;
use crate::theory::grammar::Order;
use crate::wording::{self as say, Message};

#[derive(Default)]
pub(super) struct Chain {
    /// Each sentential form with its block, and with `^{*}` or the like before it if several steps lead there.
    forms: Vec<(usize, String)>,
    /// What the student calls it.
    order: Option<Order>,
    doubt: Option<Message>,
    /// An arrow still lacks its form.
    is_open: bool,
}

impl Chain {
    pub fn word(&self) -> String {
        self.forms.last().map_or(String::new(), |form| squeezed(bare(&form.1)))
    }

    /// One line for each step.
    pub fn attempt(&self) -> Attempt {
        let steps = self.forms.iter().enumerate().map(|(index, (block, form))| {
            (
                *block,
                format!(
                    "{}{form}",
                    if index == 0 {
                        ""
                    } else if form.starts_with('^') {
                        "=>"
                    } else {
                        "=> "
                    }
                ),
            )
        });
        let mut lines: Vec<(usize, String)> = steps.collect();
        if let [first, second, ..] = &mut lines[..] {
            second.1 = format!("{} {}", first.1, second.1);
            first.1.clear();
        }
        if matches!(&lines[..], [first, second, ..] if first.0 == second.0) {
            lines.remove(0);
        }
        Attempt { lines, doubt: self.doubt.clone().or(self.is_open.then(say::form_unknown)) }
    }
}

pub(super) fn cut(region: &Region, word: &str, order: Order) -> Cut {
    let chains = chains(region);
    let (mut own, others): (Vec<&Chain>, Vec<&Chain>) = chains.iter().partition(|chain| chain.word() == word);
    let is_called_otherwise = |chain: &&Chain| order != Order::Any && chain.order.is_some_and(|called| called != order);
    let (misnamed, named): (Vec<&Chain>, Vec<&Chain>) = own.iter().copied().partition(is_called_otherwise);
    own = if named.is_empty() && misnamed.len() == 1 { misnamed.clone() } else { named };
    let is_plain = !own.is_empty() || matches!(&others[..], [only] if only.forms.len() > 2);
    let doubt = (!is_plain).then(say::none_for_word);
    let mut cut = Cut::of(if own.is_empty() { &others } else { &own }.iter().map(|chain| chain.attempt()).collect());
    // A derivation in the other order is no later draft.
    if order != Order::Any && !own.is_empty() {
        cut.results.extend(cut.drafts.drain(..).rev());
    }
    let is_finished = |chain: &&Chain| !chain.word().contains(char::is_uppercase);
    cut.working = chains.iter().filter(is_finished).flat_map(|chain| &chain.forms).map(|form| form.0).collect();
    cut.rivals.extend(misnamed.iter().map(|chain| chain.attempt()));
    cut.doubted(doubt)
}

/// All derivations that begin at the start symbol.
pub(super) fn chains(region: &Region) -> Vec<Chain> {
    let lines = || region.lines.iter().filter(|line| line.is_text());
    let has_double = lines().any(|line| arrows(&line.text).into_iter().any(is_double));
    let given = region.wanted.given.as_ref();
    let start = given.map_or(String::new(), |given| squeezed(given.name(given.start)));
    let mut chains: Vec<Chain> = Vec::new();
    let (mut called, mut last_block) = (None, 0);
    for line in lines() {
        let text = undecorated(&line.text, has_double, region.prose().is_letter("*"));
        called = order_in(&line.text).or(called);
        for formula in region.formulas(&text) {
            let is_awaited = formula.lead.is_empty() && chains.last().is_some_and(|chain| chain.is_open);
            let mut steps = arrows(formula.text);
            steps.retain(|arrow| is_double(arrow) == has_double && !region.prose().is_letter(arrow));
            let is_rule = !has_double && formula.text.contains('|') && !region.prose().is_letter("|");
            if steps.is_empty() && !is_awaited || is_rule {
                // The first form may stand alone above the first arrow.
                if squeezed(formula.text) == start && formula.lead.is_empty() && formula.trail.is_empty() {
                    chains.push(Chain { forms: vec![(line.block, formula.text.to_owned())], ..Chain::default() });
                } else if last_block + 1 == line.block
                    && formula.lead.is_empty()
                    && formula.trail.is_empty()
                    && !is_rule
                    && formula.text.contains(char::is_uppercase)
                {
                    chains.last_mut().into_iter().for_each(|chain| chain.doubt = Some(not_understood(line)));
                }
                continue;
            }
            add(&mut chains, line, &forms(formula.text, &steps), &start, region, &mut called);
            last_block = line.block;
        }
    }
    chains.extend(columns(region, &start));
    chains.retain(|chain| chain.forms.len() > 1 && squeezed(&chain.forms[0].1) == start);
    // A sentence such as `so S ⇒* w` only sums up.
    if chains.iter().any(|chain| chain.forms.len() > 2) {
        chains.retain(|chain| {
            chain.forms.len() > 2 || has_double && chain.doubt.is_none() && !chain.forms[1].1.starts_with('^')
        });
    }
    chains
}

/// A table without arrows may have a derivation in each column that holds the start symbol.
fn columns(region: &Region, start: &str) -> Vec<Chain> {
    let tables = region
        .lines
        .chunk_by(|a, b| a.role == b.role)
        .filter(|rows| rows.iter().all(|row| *row.role == Role::Row && arrows(&row.text).is_empty()));
    let column = |rows: &[Line], index: usize| {
        let cells = rows.iter().map_while(|row| Some((row.block, row.text.split('\t').nth(index)?.trim().to_owned())));
        let forms = cells.skip_while(|cell| squeezed(&cell.1) != start).take_while(|cell| !cell.1.is_empty());
        Chain { forms: forms.collect(), doubt: Some(say::form_unknown()), ..Chain::default() }
    };
    let chains =
        tables.flat_map(|rows| (0..rows[0].text.split('\t').count().min(4)).map(move |index| column(rows, index)));
    chains.filter(|chain| chain.forms.len() > 2 && !chain.word().contains(char::is_uppercase)).collect()
}

/// What stands before, between and after the arrows.
fn forms<'t>(text: &'t str, arrows: &[&'t str]) -> Vec<&'t str> {
    let mut rest = text;
    let mut forms: Vec<&str> = Vec::new();
    for arrow in arrows {
        let form;
        (form, rest) = around(rest, arrow);
        forms.push(form);
    }
    forms.into_iter().chain([rest]).map(str::trim).collect()
}

/// Adds the forms of one formula: to the last chain if they go on with it, and else to a new one. A new chain takes
/// the order that it was `called`.
fn add(chains: &mut Vec<Chain>, line: &Line, forms: &[&str], start: &str, region: &Region, called: &mut Option<Order>) {
    let is_sign = |c: char| ".,;:".contains(c) && !region.prose().is_letter_char(c);
    let mut begin = |chains: &mut Vec<Chain>, form: &str| {
        chains.push(Chain { forms: vec![(line.block, form.to_owned())], order: called.take(), ..Chain::default() });
    };
    for (index, form) in forms.iter().enumerate() {
        let is_last = index + 1 == forms.len();
        let form = form
            .rsplit(|c| index == 0 && (c == '=' && !region.prose().is_letter("=") || c == ':' && is_sign(c)))
            .next()
            .unwrap_or(form)
            .trim();
        let form = if is_last && form != "..." { form.trim_end_matches(|c| is_sign(c) || c == '.') } else { form };
        // One derivation may end, and the next begin, between two arrows.
        let split = form
            .strip_suffix(start)
            .filter(|before| !is_last && index > 0 && (before.ends_with("  ") || before.trim_end().ends_with(is_sign)));
        let current = chains.last_mut();
        match current {
            // The arrow's form follows on the next line.
            Some(chain) if is_last && form.starts_with('^') && bare(form).is_empty() => {
                chain.forms.push((line.block, "...".to_owned()));
                chain.is_open = true;
            }
            Some(chain) if form.is_empty() => chain.is_open = is_last && index > 0,
            Some(chain) if index > 0 || chain.is_open => {
                chain.forms.push((
                    line.block,
                    split.unwrap_or(form).trim_end().trim_end_matches(|c| split.is_some() && is_sign(c)).to_owned(),
                ));
                chain.is_open = false;
                if split.is_some() {
                    begin(chains, start);
                }
            }
            Some(chain) if chain.word() == squeezed(form) && (squeezed(form) != start || chain.forms.len() == 1) => {}
            // Some write `S ⇒ …` anew for each step.
            Some(chain)
                if squeezed(form) == start
                    && forms.len() == 2
                    && is_restated(chain, line, bare(forms[1]), region)
                    && bare(forms[1]) == forms[1] => {}
            _ if form.is_empty() => {}
            _ => begin(chains, form),
        }
    }
}

/// Whether `S ⇒ form` goes on with the chain on the lines above, which has had one step on each.
fn is_restated(chain: &Chain, line: &Line, form: &str, region: &Region) -> bool {
    let has_nonterminal = |form: &str| {
        region.wanted.given.iter().any(|given| given.nonterminals().any(|name| form.contains(given.name(name))))
    };
    let (block, last) = &chain.forms[chain.forms.len() - 1];
    chain.forms.len() > 1
        && line.block <= block + 2
        && chain.forms.windows(2).skip(1).all(|pair| pair[0].0 != pair[1].0)
        && (has_nonterminal(last) || squeezed(last) == squeezed(form))
}

fn order_in(text: &str) -> Option<Order> {
    const ORDERS: [(Order, &[&str]); 2] = [
        (Order::Leftmost, &["leftmost|lm|lmd|linksableitung|izquierda|gauche", "left most"]),
        (Order::Rightmost, &["rightmost|rm|rmd|rechtsableitung|derecha|droite", "right most"]),
    ];
    let sentence = Sentence::new(text);
    let mut named = ORDERS.iter().filter(|order| sentence.affirms(order.1));
    named.next().filter(|_| named.next().is_none()).map(|order| order.0)
}

/// A form without the count of the steps that lead to it.
fn bare(form: &str) -> &str {
    stride_at(form, true).1.trim_start()
}

/// A line without the rule beside a step, and with nothing on its arrows but the count of their steps.
fn undecorated(text: &str, has_double: bool, is_star_a_letter: bool) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    let mut ahead = arrows(text).into_iter().peekable();
    while let Some(arrow) = ahead.find(|arrow| around(text, arrow).0.len() + rest.len() >= text.len()) {
        let (before, after) = around(rest, arrow);
        if has_double && !is_double(arrow) {
            let remark =
                before.rfind("  ").or(before.rfind('\t')).or(before.rfind(['(', '['])).filter(|_| !plain.is_empty());
            plain += before.halves(remark.unwrap_or(before.len())).0;
            rest = if remark.is_some() {
                while ahead.next_if(|next| !is_double(next)).is_some() {}
                ahead.peek().map_or("", |next| after.part(around(after, next).0.len()..))
            } else {
                after
            };
            plain += if remark.is_some() { " " } else { arrow };
            continue;
        }
        let (stride, after) = stride_at(after, is_star_a_letter);
        let count = match stride {
            Stride::One => String::new(),
            Stride::Counted(count) => format!("^{{{count}}}"),
            Stride::Open => "^{*}".to_owned(),
        };
        plain.extend([before, " ", arrow, &count, " "]);
        rest = after;
    }
    (plain + rest).replace('\t', "  ")
}
