//! Goes through the lines in order and collects the rules, once the heads are known.
//!
//! A line without an arrow may go on with the rule above it, lack its arrow, or be prose. A rule within a sentence is
//! taken if the grammar needs it.

use rustc_hash::FxHashSet;

use super::lexicon::Lexicon;
use super::lines::{Arrow, Line, RawRule, looks_like_nonterminal};
use crate::base::Slice;
use crate::reading::notation::declaration::word_key;
use crate::reading::notation::reader::{Reader, Standing};
use crate::reading::notation::scan::{around, canonical_name, unquoted, without_label};
use crate::reading::notation::spelling::{ARROWS, has_arrow, has_double_arrow, is_empty_word};
use crate::reading::notation::text::stretch;
use crate::wording::{self as say, code};

pub(super) struct Walk<'w, 'a> {
    reader: &'w mut Reader<'a>,
    lexicon: &'w Lexicon<'a>,
    arrow: Arrow,
    /// Heads that only sentences define, and that the grammar needs.
    adopted: FxHashSet<&'a str>,
    rules: Vec<RawRule<'a>>,
    frame: Vec<&'a str>,
    /// Braces of `P = {` that a rule's end may close.
    open_braces: isize,
    /// The last line belonged to a rule.
    adjoins: bool,
}

impl<'w, 'a> Walk<'w, 'a> {
    /// `pairs` are the rules of a text that writes them as `(S, aSb)`.
    pub fn new(
        reader: &'w mut Reader<'a>,
        lexicon: &'w Lexicon<'a>,
        arrow: Arrow,
        adopted: FxHashSet<&'a str>,
        pairs: Vec<RawRule<'a>>,
    ) -> Self {
        Self { reader, lexicon, arrow, adopted, rules: pairs, frame: Vec::new(), open_braces: 0, adjoins: false }
    }

    /// The rules, and all text outside them. A line that is `None` holds declarations.
    pub fn collect(mut self, lines: Vec<(&'a str, Option<Line<'a>>)>) -> (Vec<RawRule<'a>>, Vec<&'a str>) {
        let ends_rule = |line: &str| line.trim_end().ends_with(';');
        let is_terminated = (matches!(self.arrow, Arrow::Weak(_)) || self.reader.text.as_str().contains("::="))
            && lines.iter().filter(|line| ends_rule(line.0)).count()
                >= lines.iter().filter(|line| matches!(line.1, Some(Line::Rules { .. }))).count();
        let has_pairs = !self.rules.is_empty();
        let mut asides = Vec::new();
        // Where the first head begins anew after some words.
        let mut drafts = vec![0];
        for (source, line) in lines {
            let adjoined = std::mem::take(&mut self.adjoins);
            let is_open = is_terminated && self.last_part().is_some_and(|part| !ends_rule(part));
            match line {
                None => self.frame.push(source),
                Some(Line::Rules { lead, rules }) => {
                    let repeats_first = self.rules.first().is_some_and(|first| first.head == rules[0].head);
                    if repeats_first
                        && (self.frame.last().is_some_and(|text| self.reader.prose().word_count(text) > 0)
                            || self.reader.prose().word_count(lead) > 0)
                    {
                        drafts.push(self.rules.len());
                    }
                    self.add_to_frame(lead);
                    rules.into_iter().for_each(|rule| self.add_rule(rule));
                }
                Some(Line::Asides(rules)) => {
                    self.frame.push(source);
                    if !rules.iter().map(|rule| self.aside(rule, source, &mut asides)).fold(false, |any, one| any | one)
                    {
                        self.reader.skip(say::skipped_line(), source);
                    }
                }
                Some(Line::Derivation { from }) if self.lexicon.is_head(from) || !looks_like_nonterminal(from) => {
                    self.reader.skip(say::skipped_derivation(), source);
                }
                Some(Line::Derivation { .. }) => self.reader.error(say::several_arrows(), source.trim()),
                Some(Line::Headless { arrow, body }) => match self.rules.last() {
                    Some(last) if adjoined => self.add_rule(RawRule::new(last.head, body)),
                    _ if self.lexicon.is_clean(body) && !self.reader.has_skipped() => {
                        self.reader.error(say::missing_head(), arrow)
                    }
                    _ if self.rules.is_empty() => self.reader.error(say::missing_head(), arrow),
                    _ => self.reader.skip(say::skipped_line(), source),
                },
                Some(Line::LongHead(head)) => self.reader.error(say::not_context_free(code(head)), head),
                Some(Line::Arrowless) if has_pairs => self.frame.push(source),
                Some(Line::Arrowless) if is_open => self.add_part(source),
                Some(Line::Arrowless) => self.arrowless(source, adjoined),
            }
        }
        drafts.push(self.rules.len());
        if drafts.len() > 2
            && let Some(draft) =
                self.reader.choose(Standing::Fallback, drafts.len(), say::doubt_which_answer(), None).checked_sub(1)
        {
            self.rules = self.rules[drafts[draft]..drafts[draft + 1]].to_vec();
        }
        self.weigh(asides);
        (self.rules, self.frame)
    }

    fn last_part(&self) -> Option<&'a str> {
        self.rules.last()?.parts.last().copied()
    }

    fn add_to_frame(&mut self, text: &'a str) {
        self.open_braces += text.matches('{').count() as isize - text.matches('}').count() as isize;
        self.frame.push(text);
    }

    fn add_rule(&mut self, rule: RawRule<'a>) {
        self.rules.push(RawRule { head: rule.head, parts: Vec::new() });
        self.add_part(rule.parts[0]);
    }

    /// Adds to the last rule's body, up to the brace that closes the set of rules.
    fn add_part(&mut self, text: &'a str) {
        let mut depth = 0;
        let closing = unquoted(text).filter(|_| self.open_braces > 0).find(|&(_, c)| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            depth < 0
        });
        let (part, tail) = text.halves(closing.map_or(text.len(), |found| found.0));
        self.adjoins = tail.is_empty();
        if !tail.is_empty() {
            self.add_to_frame(tail);
        }
        if let Some(rule) = self.rules.last_mut().filter(|rule| rule.parts.is_empty() || !part.trim().is_empty()) {
            rule.parts.push(part.trim());
        }
    }

    fn arrowless(&mut self, source: &'a str, adjoined: bool) {
        let line = source.trim();
        let is_clean = self.lexicon.is_clean(line);
        let awaits_more = self.last_part().is_some_and(|part| {
            part.is_empty() || part.ends_with('|') || part.ends_with(',') && !self.reader.is_letter(",")
        });
        let alternatives = line.strip_prefix('|').filter(|_| !self.rules.is_empty() && !line.starts_with("|-"));
        if line.is_empty() {
            // Word and HTML put blank lines between the lines of one rule.
            self.adjoins = adjoined;
        } else if alternatives.is_some_and(|rest| adjoined || rest.is_empty() || self.lexicon.is_clean(rest)) {
            self.continue_with_bar(line);
        } else if adjoined && is_clean && awaits_more {
            self.reader.note(say::read_as_continuation(), line);
            if !self.reader.falls_back(say::doubt_rule(code(line)), line) {
                self.add_part(line);
            }
        } else if self.lacks_arrow(without_label(line)) {
            self.reader.error(say::missing_arrow(), line);
        } else if adjoined && is_clean {
            self.stray_symbols(line, source.starts_with([' ', '\t']));
        } else {
            self.add_to_frame(source);
            if line != "end" && word_key(line.trim_end_matches(':')).is_none() && !line.contains("= (") {
                self.reader.skip(say::skipped_line(), source);
            }
        }
    }

    /// A bar that opens the first alternative is layout, but in yacc it follows an empty one.
    fn continue_with_bar(&mut self, line: &'a str) {
        let previous = self.last_part().unwrap_or_default();
        let is_layout = previous.ends_with('|')
            || previous.is_empty()
                && (self.arrow == Arrow::Weak(":")) == self.reader.falls_back(say::doubt_punctuation("`|`"), line);
        self.add_part(if is_layout { line.part(1..) } else { line });
    }

    /// `A aA | b`.
    fn lacks_arrow(&self, line: &'a str) -> bool {
        let Some((head, body)) = line.split_once(char::is_whitespace) else { return false };
        let is_known = self.lexicon.is_head(head);
        let is_wanted =
            || !is_known && (self.rules.is_empty() || self.rules.iter().any(|rule| rule.parts[0].contains(head)));
        (is_known || looks_like_nonterminal(head))
            && self.reader.prose().word_count(body) == 0
            && !body.contains(['=', ':'])
            && !has_double_arrow(body)
            && (body.contains('|')
                || !self.rules.is_empty() && is_wanted() && self.lexicon.is_clean(&body.replace(head, "ε")))
    }

    /// Symbols right below a rule: an example, more alternatives, or the rest of a wrapped line.
    fn stray_symbols(&mut self, line: &'a str, is_indented: bool) {
        const SKIP: usize = 0;
        const ALTERNATIVES: usize = 1;
        let has_nonterminal = line.contains('|') || self.lexicon.mentions_head(line) || is_empty_word(line);
        let choice = self.reader.choose(Standing::Fallback, 3, say::doubt_rule(code(line)), line);
        // The three meanings are tried in turn, from the likeliest one on.
        match (choice + usize::from(has_nonterminal || is_indented)) % 3 {
            SKIP => {
                self.adjoins = true;
                return self.reader.skip(say::skipped_line(), line);
            }
            ALTERNATIVES => self.add_rule(RawRule::new(self.rules[self.rules.len() - 1].head, line)),
            _ => self.add_part(line),
        }
        self.reader.note(say::read_as_continuation(), line);
    }

    /// Takes a rule from a sentence if the grammar needs it, or else keeps it to be weighed.
    /// Returns whether it is a rule at all.
    fn aside(&mut self, rule: &RawRule<'a>, line: &'a str, undecided: &mut Vec<RawRule<'a>>) -> bool {
        let text = rule.parts[0];
        let is_symbols =
            |chunk: &&str| *chunk == "|" || self.lexicon.is_clean(chunk.trim_end_matches([',', '.', ';', ')']));
        let mut chunks = text.split_whitespace().take_while(is_symbols);
        let Some(first) = chunks.next().filter(|_| self.lexicon.is_head(rule.head)) else { return false };
        let body = stretch(text, first, chunks.last().unwrap_or(first));
        let has_real_arrow = ARROWS.iter().any(|arrow| around(line, text).0.trim_end().ends_with(arrow));
        let is_whole = body.len() == text.trim_end().len();
        let declares_start = rule.head == "S" && self.lexicon.is_head(text) && !has_real_arrow && line.contains('=');
        if !has_real_arrow && !is_whole || declares_start {
            return declares_start;
        }
        let is_surplus = |c: char| ",.;".contains(c) || c == ')' && !self.reader.is_letter(")");
        let rule = RawRule::new(rule.head, body.trim_end_matches(is_surplus));
        let place = stretch(line, rule.head, rule.parts[0]);
        let opens_the_grammar = self.rules.is_empty() && is_whole && has_real_arrow;
        if self.adopted.contains(rule.head)
            || opens_the_grammar && !self.reader.falls_back(say::doubt_rule(code(place)), place)
        {
            self.reader.note(say::read_rule_in_prose(code(place)), place);
            self.add_rule(rule);
        } else if !opens_the_grammar {
            undecided.push(rule);
        }
        true
    }

    /// A sentence that repeats a rule changes nothing. Any other may or may not be meant as a rule.
    fn weigh(&mut self, asides: Vec<RawRule<'a>>) {
        let alternatives = |rule: &RawRule| -> Vec<(String, String)> {
            let squeezed = rule.parts.concat().split_whitespace().collect::<String>();
            squeezed.split('|').map(|body| (canonical_name(rule.head), body.to_owned())).collect()
        };
        let known: FxHashSet<_> = self.rules.iter().flat_map(alternatives).collect();
        for rule in asides.into_iter().filter(|rule| !alternatives(rule).iter().all(|body| known.contains(body))) {
            let place = stretch(self.reader.text.as_str(), rule.head, rule.parts[0]);
            // Without a real arrow, it is rather a damaged rule than a mention.
            if has_arrow(place) {
                self.reader.uses(place);
            }
            if self.reader.choose(Standing::Open, 2, say::doubt_rule(code(place)), place) == 1 {
                self.rules.push(rule);
            } else {
                self.reader.note(say::skipped_rule_in_prose(code(place)), place);
            }
        }
    }
}
