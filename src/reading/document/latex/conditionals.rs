//! The conditionals of TeX, and those of the packages `ifthen`, `etoolbox` and `xparse`.

use super::input::Input;
use super::macros::Macros;
use super::tokens::{Kind, Token, spelled};

/// The counter of `\ifcase`. No document can name it.
const CASES: &str = " cases";

impl Macros {
    /// Returns false if the command is no conditional.
    pub(super) fn conditional(&mut self, command: &str, input: &mut Input) -> bool {
        match command {
            "fi" => {}
            // The branch that was taken ends here.
            "else" => _ = self.skip_branch(input, &["fi"]),
            // Without cases, it may be a sign of logic.
            "or" if self.count(CASES) > 0 => _ = self.skip_branch(input, &["fi"]),
            "ifcase" => {
                self.step(CASES);
                let mut left = self.number(&test_of_numbers(input));
                while left != 0 && self.skip_branch(input, &["or", "else", "fi"]) == Some("or") {
                    left = left.saturating_sub(1);
                }
            }
            "unless" => {
                let name = input.word();
                let name = name.trim_start_matches('\\');
                let holds = self.flag(name).or_else(|| self.holds(name, input));
                (holds == Some(true)).then(|| self.skip_branch(input, &["else", "fi"]));
            }
            _ => match self.holds(command, input) {
                Some(holds) => _ = (!holds).then(|| self.skip_branch(input, &["else", "fi"])),
                None => return self.choice(command, input),
            },
        }
        true
    }

    /// Reads the test of a conditional that ends with `\fi`.
    fn holds(&self, command: &str, input: &mut Input) -> Option<bool> {
        Some(match command {
            "iftrue" | "ifmmode" => true,
            "ifnum" => self.compares(&test_of_numbers(input)),
            "ifodd" => self.number(&test_of_numbers(input)) % 2 != 0,
            "ifx" | "if" => self.meaning(&input.word()) == self.meaning(&input.word()),
            "ifdefined" => self.is_defined(input.word().trim_start_matches('\\')),
            _ => is_primitive(command).then_some(false)?,
        })
    }

    /// Conditionals that take their branches as arguments, and their switches.
    fn choice(&mut self, command: &str, input: &mut Input) -> bool {
        let test = command.trim_end_matches(['T', 'F']);
        let holds = match test {
            "newtoggle" | "newboolean" | "newbool" | "provideboolean" | "providetoggle" | "togglefalse"
            | "boolfalse" | "toggletrue" | "booltrue" | "setboolean" | "settoggle" | "setbool" => {
                let name = input.word();
                let is_on = command.ends_with("true") || command.starts_with("set") && input.word() == "true";
                // A toggle has no commands of its own.
                if command.contains("toggle") {
                    self.set(&format!("toggle {name}"), i64::from(is_on));
                } else {
                    self.new_flag(&name, is_on);
                }
                return true;
            }
            "iftoggle" | "nottoggle" => (self.count(&format!("toggle {}", input.word())) == 1) == (test == "iftoggle"),
            "ifbool" => self.flag(&format!("if{}", input.word())) == Some(true),
            "ifthenelse" => self.passes(&input.word()),
            "ifstrequal" => input.word() == input.word(),
            "ifstrempty" | "ifblank" | "IfNoValue" | "IfBlank" => input.word().is_empty(),
            "IfValue" | "IfBoolean" => !input.word().is_empty(),
            _ => return false,
        };
        let has = |branch: char| test == command || command.trim_start_matches(test).contains(branch);
        let [then, otherwise] = ['T', 'F'].map(|branch| if has(branch) { input.argument() } else { Vec::new() });
        input.insert(if holds { then } else { otherwise });
        true
    }

    /// The test of `\ifthenelse`.
    fn passes(&self, test: &str) -> bool {
        let negated = test.strip_prefix("\\not").or(test.strip_prefix("\\NOT"));
        let test = negated.unwrap_or(test).trim();
        let inside = |name: &str| test.strip_prefix(name)?.strip_prefix('{')?.strip_suffix('}');
        let holds = match (inside("\\equal").and_then(|pair| pair.split_once("}{")), inside("\\boolean")) {
            (Some((left, right)), _) => self.meaning(left) == self.meaning(right),
            (_, Some(flag)) => flag == "true" || self.flag(&format!("if{flag}")) == Some(true),
            _ => test.ends_with("{}") || self.compares(test),
        };
        holds != negated.is_some()
    }

    fn compares(&self, test: &str) -> bool {
        use std::cmp::Ordering::{Equal, Greater, Less};
        [('<', Less), ('=', Equal), ('>', Greater)].into_iter().any(|(sign, order)| {
            test.split_once(sign).is_some_and(|(left, right)| self.number(left).cmp(&self.number(right)) == order)
        })
    }

    /// Drops all up to the first of some commands that belongs to this conditional, and returns it.
    fn skip_branch(&self, input: &mut Input, ends: &[&'static str]) -> Option<&'static str> {
        let (mut depth, mut skipped) = (0usize, Vec::<Token>::new());
        while let Some(token) = input.next().filter(|_| !input.is_exhausted()) {
            if let Kind::Command(name) = &token.kind {
                // In `\newif\ifdraft` the conditional is only named.
                let is_named = skipped.last().is_some_and(|last| last.is_command("newif"));
                match ends.iter().copied().find(|end| *end == &**name) {
                    Some(end) if depth == 0 => return Some(end),
                    Some("fi") => depth -= 1,
                    _ => depth += usize::from(!is_named && (is_primitive(name) || self.flag(name).is_some())),
                }
            }
            skipped.push(token);
        }
        input.unread(skipped);
        None
    }
}

fn is_primitive(name: &str) -> bool {
    const TEX: &str = "if iftrue iffalse ifnum ifx ifdim ifcase ifodd ifdefined ifmmode ifhmode ifvmode ifcsname ifpdf \
        ifxetex ifluatex ifPDFTeX ifXeTeX ifLuaTeX ifprintanswers";
    name.starts_with("if") && (name.contains('@') || TEX.split(' ').any(|known| known == name))
}

/// `\value{part} > 0` or `2`. It ends with its last number.
fn test_of_numbers(input: &mut Input) -> String {
    const LONGEST: usize = 40;
    let (mut test, mut is_complete) = (Vec::new(), false);
    while let Some(token) = input.next() {
        let goes_on = match &token.kind {
            Kind::Char('0'..='9' | '<' | '=' | '>' | '+' | '-') => true,
            _ if token.is_blank() && is_complete => {
                ['<', '=', '>'].iter().any(|&sign| input.peek() == Some(Kind::Char(sign)))
            }
            _ => !is_complete || token.is_command("relax"),
        };
        if !goes_on || test.len() == LONGEST {
            input.put_back(token);
            break;
        }
        let goes_on = ["value", "arabic", "numexpr", "the"].iter().any(|name| token.is_command(name));
        is_complete = matches!(token.kind, Kind::Char('0'..='9') | Kind::Close | Kind::Command(_)) && !goes_on;
        test.push(token);
    }
    spelled(&test)
}
