//! What expands to other tokens: macros and counters. Nothing here can run a program or write a file.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::commands::lookup;
use super::input::Input;
use super::tokens::{Kind, Token, lex, spelled};
use crate::reading::document::Place;
use crate::reading::outline::Numeral;

#[derive(Clone)]
enum Parameter {
    Required,
    Optional(Vec<Token>),
    /// A sign that may follow, such as a star. The argument is empty without it.
    Switch(Kind),
    /// Between these two signs, or else the default.
    Between(Kind, Kind, Vec<Token>),
    /// All up to this token, as in `\def\rule#1->#2`.
    Until(Kind),
    /// A token of a definition's pattern, which is no argument.
    Expected(Kind),
}

#[derive(Clone, Default)]
struct Macro {
    parameters: Vec<Parameter>,
    body: Vec<Token>,
}

/// Style files build these anew from TeX's primitives, for looks alone.
const KEPT: &str = "begin end item chapter section subsection subsubsection paragraph subparagraph maketitle caption \
    input include label ref par \\ [ ] newcommand def to rightarrow Rightarrow mid epsilon varepsilon tableofcontents";

#[derive(Default)]
pub(super) struct Macros {
    defined: FxHashMap<Rc<str>, Rc<Macro>>,
    counters: FxHashMap<String, i64>,
    /// Pairs of a counter and one that it resets.
    resets: Vec<(String, String)>,
    /// The meanings that open groups have replaced, innermost last.
    replaced: Vec<(Rc<str>, Rc<Macro>)>,
    /// The next definition outlasts its group.
    is_global: bool,
}

/// Ends the name of a command that keeps its usual meaning, whatever the document defines.
pub(super) const USUAL: &str = "@usual";

impl Macros {
    pub fn is_defined(&self, name: &str) -> bool {
        self.defined.contains_key(name)
    }

    pub fn define_as(&mut self, name: &str, source: &str) {
        self.define(name, Macro { parameters: Vec::new(), body: lex(source, Place::default(), false) });
    }

    fn define(&mut self, name: &str, definition: Macro) {
        let is_global = std::mem::take(&mut self.is_global);
        if !KEPT.split(' ').any(|kept| kept == name) {
            let old = self.defined.insert(name.into(), Rc::new(definition));
            self.replaced.extend(old.filter(|_| !is_global).map(|old| (name.into(), old)));
        }
    }

    /// Marks the start of a group for [`Self::leave_group`].
    pub fn enter_group(&self) -> usize {
        self.replaced.len()
    }

    /// What was defined anew gets its old meaning back. A new name stays, since not all braces are groups.
    pub fn leave_group(&mut self, start: usize) {
        self.defined.extend(self.replaced.drain(start.min(self.replaced.len())..).rev());
    }

    /// What a macro without parameters stands for. Any other text stands for itself.
    pub fn meaning(&self, text: &str) -> String {
        const LONGEST: usize = 100;
        match text.strip_prefix('\\').and_then(|name| self.defined.get(name)) {
            Some(own) if own.parameters.is_empty() && own.body.len() < LONGEST => spelled(&own.body),
            None if ["\\empty", "\\@empty"].contains(&text) => String::new(),
            _ => text.to_owned(),
        }
    }

    /// The value of a conditional such as `ifdraft`, which the document has made.
    pub fn flag(&self, name: &str) -> Option<bool> {
        let [only] = &self.defined.get(name).filter(|_| name.starts_with("if"))?.body[..] else { return None };
        only.is_command("iftrue").then_some(true).or(only.is_command("iffalse").then_some(false))
    }

    pub fn new_flag(&mut self, flag: &str, is_on: bool) {
        self.define_as(&format!("if{flag}"), &format!("\\if{is_on}"));
        for value in [true, false] {
            self.define_as(&format!("{flag}{value}"), &format!("\\def\\if{flag}{{\\if{value}}}"));
        }
    }

    pub fn count(&self, counter: &str) -> i64 {
        self.counters.get(counter).copied().unwrap_or(0)
    }

    pub fn set(&mut self, counter: &str, value: i64) {
        self.counters.insert(counter.to_owned(), value);
    }

    pub fn step(&mut self, counter: &str) {
        self.set(counter, self.count(counter).saturating_add(1));
        for (_, inner) in self.resets.iter().filter(|pair| pair.0 == counter) {
            self.counters.insert(inner.clone(), 0);
        }
    }

    pub fn new_counter(&mut self, name: &str, within: Option<String>) {
        const MOST_RESETS: usize = 100;
        self.is_global = true;
        self.define_as(&format!("the{name}"), &format!("\\arabic{{{name}}}"));
        self.resets.extend(within.filter(|_| self.resets.len() < MOST_RESETS).map(|outer| (outer, name.to_owned())));
    }

    /// Replaces a command, which was just read, by what it stands for. Returns false if it is not expandable.
    pub fn expand(&mut self, name: &str, place: Place, input: &mut Input) -> bool {
        if let Some(definition) = self.defined.get(name).cloned() {
            call(&definition, place, input);
            return true;
        }
        self.definition(name, input) || self.counting(name, place, input) || self.conditional(name, input)
    }

    fn definition(&mut self, command: &str, input: &mut Input) -> bool {
        let name = |input: &mut Input| {
            input.star();
            input.word().trim_start_matches('\\').to_owned()
        };
        match command {
            "newcommand"
            | "renewcommand"
            | "providecommand"
            | "newrobustcmd"
            | "DeclareRobustCommand"
            | "DeclareMathOperator" => {
                let name = name(input);
                let definition = Macro { parameters: counted_parameters(input), body: input.argument() };
                if command != "providecommand" || !self.is_defined(&name) {
                    self.define(&name, definition);
                }
            }
            "NewDocumentCommand"
            | "RenewDocumentCommand"
            | "ProvideDocumentCommand"
            | "NewExpandableDocumentCommand"
            | "DeclareDocumentCommand" => {
                let name = name(input);
                self.define(&name, Macro { parameters: listed_parameters(input), body: input.argument() });
            }
            "newenvironment" | "renewenvironment" | "NewDocumentEnvironment" => {
                let name = name(input);
                let parameters =
                    if command.starts_with('N') { listed_parameters(input) } else { counted_parameters(input) };
                let (begin, end) = (input.argument(), input.argument());
                if !["document", "enumerate", "itemize", "tabular", "equation"].contains(&name.as_str()) {
                    self.define(&format!("begin {name}"), Macro { parameters, body: begin });
                    self.define(&format!("end {name}"), Macro { parameters: Vec::new(), body: end });
                }
            }
            "def" | "gdef" | "edef" | "xdef" => {
                let name = name(input);
                let parameters = pattern(input.until(&Kind::Open));
                self.is_global |= command.starts_with(['g', 'x']);
                self.define(&name, Macro { parameters, body: input.until(&Kind::Close) });
            }
            "let" => {
                let name = name(input);
                input.take(&Kind::Char('='));
                let mut body = input.argument();
                let other = self.defined.get(spelled(&body).trim_start_matches('\\')).map(|other| (**other).clone());
                if let [Token { kind: Kind::Command(usual), .. }] = &mut body[..]
                    && lookup(usual).is_some()
                {
                    *usual = format!("{usual}{USUAL}").into();
                }
                self.define(&name, other.unwrap_or(Macro { parameters: Vec::new(), body }));
            }
            "DeclarePairedDelimiter" => {
                let (name, open, close) = (name(input), input.word(), input.word());
                let body = lex(&format!("{open} #1{close}"), Place::default(), false);
                self.define(&name, Macro { parameters: vec![Parameter::Required], body });
            }
            "newif" => {
                let name = name(input);
                self.new_flag(name.strip_prefix("if").unwrap_or(&name), false);
            }
            "global" => self.is_global = true,
            _ => return false,
        }
        true
    }

    fn counting(&mut self, command: &str, place: Place, input: &mut Input) -> bool {
        let numeral = match command {
            "arabic" | "value" => Numeral::Arabic,
            "alph" | "Alph" => Numeral::Letter,
            "roman" | "Roman" => Numeral::Roman,
            _ => {
                match command {
                    "newcounter" => self.new_counter(&input.word(), input.option().map(|outer| spelled(&outer))),
                    "stepcounter" | "refstepcounter" => self.step(&input.word()),
                    "setcounter" | "addtocounter" => {
                        let (counter, value) = (input.word(), self.number(&input.word()));
                        let base = if command == "setcounter" { 0 } else { self.count(&counter) };
                        self.set(&counter, base.saturating_add(value));
                    }
                    _ => return false,
                }
                return true;
            }
        };
        let printed = numeral.print(self.count(&input.word()));
        input.insert(lex(
            &if command.starts_with(['A', 'R']) { printed.to_uppercase() } else { printed },
            place,
            false,
        ));
        true
    }

    /// `3`, `\value{part}` or `\numexpr 3 - 1`.
    pub fn number(&self, text: &str) -> i64 {
        let text = text.replace("\\numexpr", "").replace("\\relax", "").replace(' ', "").replace('-', "+-");
        let term = |term: &str| match term.strip_prefix("\\value").or(term.strip_prefix("\\arabic")) {
            Some(counter) => self.count(counter.trim_matches(['{', '}'])),
            None => term
                .strip_prefix("\\the")
                .map_or_else(|| self.meaning(term).trim().parse().unwrap_or(0), |counter| self.count(counter)),
        };
        text.split('+').map(term).fold(0, i64::saturating_add)
    }
}

fn call(definition: &Macro, place: Place, input: &mut Input) {
    let arguments: Vec<Vec<Token>> = (definition.parameters.iter())
        .filter_map(|parameter| match parameter {
            Parameter::Required => Some(input.argument()),
            Parameter::Optional(default) => Some(input.option().unwrap_or_else(|| default.clone())),
            Parameter::Switch(kind) => {
                Some(Vec::from_iter(input.take(kind).then(|| Token { kind: kind.clone(), place })))
            }
            Parameter::Between(open, close, default) => {
                Some(if input.take(open) { input.until(close) } else { default.clone() })
            }
            Parameter::Until(end) => Some(input.until(end)),
            Parameter::Expected(kind) => {
                input.take(kind);
                None
            }
        })
        .collect();
    let mut expansion = Vec::new();
    let mut body = definition.body.iter().peekable();
    while let Some(token) = body.next().filter(|_| expansion.len() <= crate::reading::limits::MACRO_STEPS) {
        let slot =
            body.next_if(|next| token.kind == Kind::Char('#') && matches!(next.kind, Kind::Char('1'..='9' | '#')));
        match slot.map(|slot| &slot.kind) {
            Some(&Kind::Char(digit @ '1'..='9')) => {
                expansion.extend(arguments.get(digit as usize - '1' as usize).into_iter().flatten().cloned());
            }
            _ => expansion.push(Token { kind: token.kind.clone(), place }),
        }
    }
    input.insert(expansion);
}

/// `[2][default]`.
fn counted_parameters(input: &mut Input) -> Vec<Parameter> {
    let count = input.option().and_then(|count| spelled(&count).trim().parse::<usize>().ok()).unwrap_or(0).min(9);
    let first = input.option().map(Parameter::Optional);
    first.into_iter().chain(std::iter::repeat(Parameter::Required)).take(count).collect()
}

/// `{s o m O{default} r()}`.
fn listed_parameters(input: &mut Input) -> Vec<Parameter> {
    const MOST: usize = 9;
    let letters = input.argument();
    let depth = input.set_apart(letters);
    let mut parameters = Vec::new();
    let sign = |input: &mut Input| input.argument().pop().map_or(Kind::Close, |token| token.kind);
    while let Some(token) = input.next().filter(|_| parameters.len() < MOST) {
        parameters.extend(match token.kind {
            Kind::Char('m' | 'v') => Some(Parameter::Required),
            Kind::Char('o') => Some(Parameter::Optional(Vec::new())),
            Kind::Char('O') => Some(Parameter::Optional(input.argument())),
            Kind::Char('s') => Some(Parameter::Switch(Kind::Char('*'))),
            Kind::Char('t') => Some(Parameter::Switch(sign(input))),
            Kind::Char('r' | 'd') => Some(Parameter::Between(sign(input), sign(input), Vec::new())),
            Kind::Char('R' | 'D') => Some(Parameter::Between(sign(input), sign(input), input.argument())),
            _ => None,
        });
    }
    input.rejoin(depth);
    parameters
}

/// `#1->#2`.
fn pattern(tokens: Vec<Token>) -> Vec<Parameter> {
    const LONGEST_PATTERN: usize = 40;
    let mut kinds = tokens.into_iter().filter(|token| !token.is_blank()).map(|token| token.kind).peekable();
    let parameters = std::iter::from_fn(|| {
        Some(match kinds.next()? {
            Kind::Char('#') => {
                kinds.next();
                kinds.next_if(|next| *next != Kind::Char('#')).map_or(Parameter::Required, Parameter::Until)
            }
            kind => Parameter::Expected(kind),
        })
    });
    parameters.take(LONGEST_PATTERN).collect()
}
