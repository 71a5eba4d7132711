//! XML, parsed only after its shape is known to be harmless.

use crate::base::Slice;
use crate::reading::limits;
use crate::reading::notation::{Diagnostic, Span};
use crate::wording as say;

/// The name of the first element, if the text begins like XML.
pub(crate) fn root_name(text: &str) -> Option<&str> {
    let mut rest = text.trim_start();
    while rest.starts_with("<?") || rest.starts_with("<!") {
        rest = rest.split_once(if rest.starts_with("<!--") { "-->" } else { ">" })?.1.trim_start();
    }
    rest.strip_prefix('<')?.split([' ', '>', '\n', '\r', '\t', '/']).next()
}

pub(in crate::reading) fn parse<'a>(text: &'a str, format: &str) -> Result<roxmltree::Document<'a>, Diagnostic> {
    if let Some((position, excess)) = first_excess(text) {
        let message = match excess {
            Excess::Depth => say::nested_too_deep(limits::NESTING),
            Excess::Attributes => say::broken_file(format, roxmltree::Error::AttributesLimitReached.to_string()),
        };
        return Err(Diagnostic::error(message, Span::from(position..position + 1)));
    }
    roxmltree::Document::parse(text).map_err(|error| {
        let line_start: usize = text.split_inclusive('\n').take(error.pos().row as usize - 1).map(str::len).sum();
        let column: usize =
            text.part(line_start..).chars().take(error.pos().col as usize - 1).map(char::len_utf8).sum();
        Diagnostic::error(
            say::broken_file(format, error.to_string()),
            Span::from(line_start + column..line_start + column + 1),
        )
    })
}

pub(super) fn is_too_deep(text: &str) -> bool {
    matches!(first_excess(text), Some((_, Excess::Depth)))
}

enum Excess {
    /// The parser recurses once per level, and would overflow the stack.
    Depth,
    /// It compares each attribute of an element with all others, and copies all namespaces where one is declared.
    Attributes,
}

fn first_excess(text: &str) -> Option<(usize, Excess)> {
    const MOST_ATTRIBUTES: usize = 256;
    const MOST_COPIES: usize = 8_000_000;
    // For each open element, how many namespaces are declared in it and around it.
    let mut open: Vec<usize> = Vec::new();
    let mut copies = 0;
    let mut rest = text;
    while let Some(start) = rest.find('<') {
        let tag = rest.part(start..);
        let end = match [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")]
            .into_iter()
            .find(|pair| tag.starts_with(pair.0))
        {
            Some((open, close)) => open.len() + tag.part(open.len()..).find(close)?,
            None => {
                let (mut quote, mut attributes) = (None, 0);
                let end = tag.find(|c: char| {
                    quote = match quote {
                        None => Some(c).filter(|c| "\"'".contains(*c)),
                        open => open.filter(|&open| open != c),
                    };
                    attributes += usize::from(quote.is_none() && c == '=');
                    quote.is_none() && c == '>'
                })?;
                let declared = if attributes > 0 { tag.part(..end).matches("xmlns").count() } else { 0 };
                let known = open.last().unwrap_or(&0) + declared;
                copies += known * declared;
                if attributes > MOST_ATTRIBUTES || copies > MOST_COPIES {
                    return Some((text.len() - tag.len(), Excess::Attributes));
                } else if tag.starts_with("</") {
                    open.pop();
                } else if !tag.part(..end).ends_with('/') {
                    open.push(known);
                }
                end
            }
        };
        if open.len() > limits::NESTING {
            return Some((text.len() - tag.len(), Excess::Depth));
        }
        rest = tag.part(end..);
    }
    None
}
