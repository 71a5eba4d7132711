//! What a line of Markdown begins, and how many lines that takes.

use crate::base::Slice;
use crate::reading::document::latex;

/// The number of lines that the settings at the top take.
pub(super) fn front_matter(lines: &[&str]) -> usize {
    let is_setting =
        |line: &&str| line.starts_with([' ', '-']) || line.split_once(':').is_some_and(|it| !it.0.contains(' '));
    let end = lines.iter().skip(1).position(|line| line.trim_end() == "---").filter(|_| lines[0].trim_end() == "---");
    end.filter(|&end| {
        lines[1..=end].iter().all(is_setting) && lines[1..=end].iter().any(|line| line.starts_with("title"))
    })
    .map_or(0, |end| end + 2)
}

/// `[//]: # (text)` shows nothing, and is the usual way to write a comment.
pub(super) fn is_link_definition(line: &str) -> bool {
    let target = line.trim_start().strip_prefix('[').and_then(|rest| rest.split_once("]: ")).map(|split| split.1);
    target.is_some_and(|target| ["# (", "# \"", "<> (", "http://", "https://"].iter().any(|it| target.starts_with(it)))
}

/// The number of lines that one pair of `~~` strikes out, if there are several. It ends within its paragraph.
pub(super) fn struck_lines(lines: &[&str]) -> Option<usize> {
    const LONGEST: usize = 40;
    let is_odd = |line: &str| line.matches("~~").count() % 2 == 1 && !line.contains("~~~");
    let opens = is_odd(lines[0]) && lines[0].rsplit("~~").next()?.starts_with(|c: char| !c.is_whitespace());
    let paragraph = lines.iter().take(if opens { LONGEST } else { 0 }).skip(1);
    Some(paragraph.take_while(|line| !line.trim().is_empty()).position(|line| is_odd(line))? + 2)
}

/// The number of lines of a command such as `\lstset{`, whose argument ends on a line of its own.
pub(super) fn command_block(lines: &[&str]) -> Option<usize> {
    const LONGEST: usize = 40;
    let name = lines[0].trim().strip_prefix('\\')?.strip_suffix('{')?;
    let end = lines.iter().take(LONGEST).position(|line| line.trim() == "}")?;
    (!name.is_empty() && name.chars().all(char::is_alphabetic)).then_some(end + 1)
}

/// The marks that open a listing, and its language.
pub(super) fn fence(line: &str) -> Option<(&str, &str)> {
    let fence = ["```", "~~~"].into_iter().find(|fence| line.trim_start().starts_with(fence))?;
    let language = line.trim().trim_start_matches(['`', '~']);
    language.chars().all(|c| c.is_alphanumeric() || " {}.,#=\"-_+".contains(c)).then_some((fence, language))
}

/// `|---|:--:|`, or the `+---+` of a drawn table.
pub(super) fn is_table_rule(line: &str) -> bool {
    let has_dashes = line.contains("--") || line.contains(":-") || line.contains("|-|");
    has_dashes && line.contains(['|', '+']) && line.trim().chars().all(|c| "|-:+= ".contains(c))
}

/// The mark of an item, and the fence that follows it at once.
pub(super) fn fence_in_item(line: &str) -> Option<(&str, (&str, &str))> {
    let (mark, rest) = line.trim_start().split_once(' ')?;
    let is_mark = ["-", "*", "+"].contains(&mark) || mark.len() < 5 && mark.ends_with(['.', ')']);
    Some((line.part(..line.len() - rest.len()), fence(rest).filter(|_| is_mark)?))
}

/// The number of lines that a formula between single dollars takes, if there are several.
pub(super) fn formula_lines(lines: &[&str]) -> Option<usize> {
    const LONGEST: usize = 10;
    let is_odd = |line: &str| (line.matches('$').count() - line.matches("\\$").count()) % 2 == 1;
    let (before, formula) = lines[0].rsplit_once('$').filter(|_| is_odd(lines[0]))?;
    let opens = !before.ends_with(|c: char| !c.is_whitespace())
        && formula.starts_with(|c: char| c.is_alphabetic() || c == '\\');
    let paragraph = lines.iter().take(if opens && latex::has_commands(formula) { LONGEST } else { 0 }).skip(1);
    let last = 1 + paragraph.take_while(|line| !line.trim().is_empty()).position(|line| line.contains('$'))?;
    // The next line may have the same slip.
    (is_odd(lines[last]) && !lines[last].split('$').next()?.trim().is_empty()).then_some(last + 1)
}

pub(super) fn leaves_open(line: &str, open: &str, close: &str) -> bool {
    line.rsplit_once(open).is_some_and(|split| !split.1.contains(close))
}

/// The lines of a text. Those of a listing or formula within a quotation are without their `>`.
pub(super) fn unquoted(text: &str) -> Vec<&str> {
    let mut is_within = false;
    let lines = text.split('\n').map(|line| {
        let inner = line.trim_start().strip_prefix('>').map(|inner| inner.strip_prefix(' ').unwrap_or(inner));
        let is_edge = inner.is_some_and(|inner| fence(inner).is_some() || inner.trim() == "$$");
        let shown = inner.filter(|_| is_within || is_edge).unwrap_or(line);
        is_within = inner.is_some() && is_within != is_edge;
        shown
    });
    lines.collect()
}
