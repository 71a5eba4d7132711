//! Markdown within a line: formulas, code, emphasis, pictures, and the little HTML that it allows.

use super::Reader;
use crate::base::Slice;
use crate::reading::document::{html, include_figure, latex};

/// Emphasis, code and crossing out end within this many bytes.
const LONGEST_SPAN: usize = 2_000;
/// Tags that change nothing but the looks.
const LOOKS: &str = "b i u em strong span font center div p code pre details summary mark small big tt kbd";

impl Reader<'_, '_> {
    pub(super) fn inline(&mut self, line: &str) {
        let has_commands = latex::has_commands(line);
        let (mut plain, mut rest) = (String::new(), line);
        // The marks that close the emphases that are open, each with the length of what follows it.
        let mut open: Vec<(&str, usize)> = Vec::new();
        while let Some(next) = rest.chars().next() {
            let before = line.halves(line.len() - rest.len()).0;
            if "\\$`*_~<![&:".contains(next) {
                self.code(&std::mem::take(&mut plain));
                if let Some((mark, _)) = open.pop_if(|open| open.1 >= rest.len()) {
                    self.out.is_bold &= mark.len() < 2;
                    rest = rest.strip_prefix(mark).unwrap_or(rest);
                    continue;
                } else if let Some((mark, left)) = self.emphasis(before, rest) {
                    open.push((mark, left));
                    self.out.is_bold |= mark.len() == 2;
                    rest = rest.part(mark.len()..);
                    continue;
                } else if let Some(after) = self.span(before, rest, has_commands) {
                    rest = after;
                    continue;
                }
            }
            // A command keeps its argument with it.
            let length = if next == '\\' && has_commands { command_length(rest) } else { next.len_utf8() };
            plain += rest.part(..length);
            rest = rest.part(length..);
        }
        self.code(&plain);
        self.out.is_bold = false;
    }

    /// A mark that opens before a word, and how much of the line is left at the mark that closes it.
    fn emphasis(&self, before: &str, ahead: &str) -> Option<(&'static str, usize)> {
        let mark = ["**", "__", "*"].into_iter().find(|mark| ahead.starts_with(mark))?;
        let inside = ahead.part(mark.len()..);
        let is_letter = self.folder.is_letter("*");
        // `a*b*` is an expression, unless the head of its rule is emphasised as well.
        let head = near(before).trim_start().strip_prefix('*').and_then(|head| head.split_once('*'));
        let has_emphasised_head =
            head.is_some_and(|head| ["->", "→"].iter().any(|arrow| head.1.trim_start().starts_with(arrow)));
        let within_words = (mark == "**" || mark == "*" && has_emphasised_head) && !is_letter;
        let opens = !before.ends_with(|c: char| c.is_alphanumeric() && !within_words || ")]}'\"\\".contains(c))
            && (!before.ends_with('*') || before.ends_with("**"))
            && inside
                .starts_with(|c: char| c.is_alphanumeric() || "<⟨$".contains(c) || mark == "**" && "(*[".contains(c));
        let reach = near(inside);
        let (end, _) = reach.match_indices(mark).find(|(end, _)| {
            let is_in_formula = self.has_math && reach.part(..*end).matches('$').count() % 2 == 1;
            *end > 0 && !reach.part(..*end).ends_with([' ', '^']) && !is_in_formula
        })?;
        (opens && (mark != "*" || !is_letter)).then_some((mark, inside.len() - end))
    }

    /// Shows what begins here, and returns what follows it.
    fn span<'t>(&mut self, before: &str, ahead: &'t str, has_commands: bool) -> Option<&'t str> {
        let enclosed = |open: &str, close: &str| {
            let inside = ahead.strip_prefix(open)?;
            let reach = if near(inside).contains('\n') { inside } else { near(inside) };
            let (end, _) =
                reach.match_indices(close).find(|(end, _)| close != "$" || !inside.part(..*end).ends_with('\\'))?;
            Some((inside.part(..end), inside.part(end + close.len()..)))
        };
        let dollars = [("$$", "$$"), ("$`", "`$"), ("$", "$")].into_iter().filter(|_| self.has_math);
        let brackets = [("\\\\(", "\\\\)"), ("\\(", "\\)"), ("\\[", "\\]")].into_iter().filter(|_| has_commands);
        let mut delimiters = dollars.chain(brackets).chain([(":math:`", "`")]);
        if let Some((open, (formula, rest))) = delimiters.find_map(|(open, close)| Some((open, enclosed(open, close)?)))
        {
            // Some renderers need their backslashes doubled.
            let formula =
                formula.replace("\\\\{", "\\{").replace("\\\\}", "\\}").replace("\\*", "*").replace("\\\\\\\\", "\\\\");
            let formula = formula.replace("\\_", "_").replace("&gt;", ">").replace("&lt;", "<");
            let is_display = ["$$", "\\["].contains(&open) && before.trim().is_empty();
            self.formula(&if is_display { format!("\\[{formula}\\]") } else { format!("\\({formula}\\)") });
            return Some(rest);
        } else if ahead.starts_with("\\begin{") || ahead.starts_with("\\newcommand") || ahead.starts_with("\\Tree") {
            self.formula(ahead);
            return Some("");
        } else if ahead.starts_with("<table") {
            html::read(ahead, self.folder, self.out).unwrap_or_else(|cause| self.out.damage(cause));
            return Some("");
        }
        let struck = [("~~", "~~"), ("<del>", "</del>"), ("<s>", "</s>"), ("<strike>", "</strike>")];
        let scripts = [('_', "<sub>", "</sub>"), ('^', "<sup>", "</sup>"), ('_', "~", "~")];
        let is_index = |open: &str, text: &str| {
            open != "~" || before.ends_with(char::is_alphabetic) && text.parse::<u16>().is_ok()
        };
        if let Some((_, rest)) =
            struck.iter().find_map(|it| enclosed(it.0, it.1)).filter(|_| !self.folder.is_letter("~"))
        {
            self.out.strike();
            Some(rest)
        } else if let Some((mark, (script, rest))) =
            scripts.iter().find_map(|it| Some((it.0, enclosed(it.1, it.2).filter(|found| is_index(it.1, found.0))?)))
        {
            self.out.script(mark, script.trim_matches('*'));
            Some(rest)
        } else if let Some((_, rest)) =
            enclosed("<!--", "-->").or_else(|| enclosed("[^", "]").filter(|_| !self.folder.is_letter("^")))
        {
            Some(rest)
        } else if let Some((letter, rest)) = enclosed("`", "'").filter(|found| self.folder.is_letter(found.0)) {
            // LaTeX quotes a terminal as `a'.
            self.out.push(&format!("\"{letter}\""));
            Some(rest)
        } else if before.ends_with('"')
            && (ahead.starts_with("`\"")
                || html::tag_at(near(ahead)).is_some_and(|tag| ahead.halves(tag.2).1.starts_with('"')))
        {
            // A backtick or a tag in quotes is a letter.
            None
        } else if let Some((code, rest)) = ["```", "``", "`"].into_iter().find_map(|ticks| enclosed(ticks, ticks)) {
            self.code(code);
            Some(rest)
        } else if let Some((file, rest)) = enclosed("![[", "]]").or_else(|| picture(ahead)) {
            include_figure(file.split(['|', '"']).next().unwrap_or(file), self.folder, self.out);
            Some(rest.trim_start_matches('\\'))
        } else {
            self.sign(ahead, has_commands)
        }
    }

    /// A tag, an entity or an escaped character.
    fn sign<'t>(&mut self, ahead: &'t str, has_commands: bool) -> Option<&'t str> {
        const LONGEST_ENTITY: usize = 12;
        if let Some((name, is_end, length)) = html::tag_at(near(ahead)) {
            // `<b>` may as well be a nonterminal.
            let is_tag =
                is_end || length > name.len() + 2 || near(ahead).contains(&format!("</{name}>")) || name.len() > 2;
            match name {
                "br" => self.out.break_line(),
                "img" => html::picture(ahead.part(..length), self.folder, self.out),
                _ if is_tag
                    && LOOKS.split(' ').any(|known| known == name)
                    && !ahead.part(length..).trim_start().starts_with("::=") => {}
                _ => return None,
            }
            return Some(ahead.part(length..));
        } else if let Some(name) = ahead.strip_prefix('&') {
            let end = name.bytes().take(LONGEST_ENTITY).position(|byte| byte == b';')? + 2;
            let decoded =
                Some(html_escape::decode_html_entities(ahead.part(..end))).filter(|it| it.chars().count() == 1)?;
            self.out.push(&decoded);
            return Some(ahead.part(end..));
        }
        let escaped = ahead.strip_prefix('\\').filter(|_| has_commands || !self.folder.is_letter("\\"))?;
        let (sign, rest) = escaped.halves(escaped.chars().next().map_or(0, char::len_utf8));
        let is_bracket = "()".contains(sign) && self.folder.is_letter("(");
        ("|*_#<>-$[]{}+.".contains(sign) || is_bracket).then(|| self.out.push(sign)).map(|()| rest)
    }
}

fn near(text: &str) -> &str {
    text.halves(text.floor_char_boundary(LONGEST_SPAN)).0
}

/// The file of `![text](file)`, and what follows. One that is named elsewhere, as in `![text][1]`, is not found.
fn picture(text: &str) -> Option<(&str, &str)> {
    let after = text.part(near(text.strip_prefix("![")?).find(']')? + 3..);
    after.strip_prefix('(').and_then(|inside| inside.split_once(')')).or(Some(("", after)))
}

/// Of `\name`, with `{…}` if that follows closely.
fn command_length(text: &str) -> usize {
    let after = text.part(1..).trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let argument = near(after).strip_prefix('{').and_then(|inside| inside.find('}')).map_or(0, |end| end + 2);
    text.len() - after.len() + argument
}
