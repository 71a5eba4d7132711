//! A sheet in LaTeX that needs only `amsmath` and `amssymb`. Formulas between `$` signs in a statement are
//! the author's own LaTeX; all other text is escaped.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::Entry;
use crate::base::Slice;
use crate::grading::exercise::Given;
use crate::reading::notation::write::diagram;
use crate::reading::notation::write::latex::{self, text};
use crate::theory::language::Description;
use crate::wording::{self as say, Message, Phrase};

const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage{amsmath,amssymb}
\allowdisplaybreaks
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\begin{document}";

/// pdfLaTeX has to be told the signs that students type.
const TEMPLATE: &str = r"\pagestyle{empty}
\ifdefined\DeclareUnicodeCharacter
\DeclareUnicodeCharacter{03B5}{\ensuremath{\varepsilon}}
\DeclareUnicodeCharacter{03BB}{\ensuremath{\lambda}}
\DeclareUnicodeCharacter{03B4}{\ensuremath{\delta}}
\DeclareUnicodeCharacter{2192}{\ensuremath{\to}}
\DeclareUnicodeCharacter{21D2}{\ensuremath{\Rightarrow}}
\DeclareUnicodeCharacter{22A2}{\ensuremath{\vdash}}
\DeclareUnicodeCharacter{2205}{\ensuremath{\emptyset}}
\DeclareUnicodeCharacter{2208}{\ensuremath{\in}}
\DeclareUnicodeCharacter{2260}{\ensuremath{\neq}}
\DeclareUnicodeCharacter{2264}{\ensuremath{\leq}}
\DeclareUnicodeCharacter{2265}{\ensuremath{\geq}}
\DeclareUnicodeCharacter{222A}{\ensuremath{\cup}}
\DeclareUnicodeCharacter{22A5}{\ensuremath{\bot}}
\DeclareUnicodeCharacter{2209}{\ensuremath{\notin}}
\fi
\begin{document}";

pub(super) fn document(sheets: &[String], is_template: bool) -> String {
    let preamble = if is_template { PREAMBLE.replace(r"\begin{document}", TEMPLATE) } else { PREAMBLE.to_owned() };
    let next_sheet = "\n\n\\clearpage\\setcounter{page}{1}\\setcounter{section}{0}\n\n";
    format!("{preamble}\n\n{}\n\n\\end{{document}}\n", sheets.join(next_sheet))
}

pub(super) fn write(title: &str, entries: &[Entry]) -> String {
    let mut blocks = vec![format!(r"{{\LARGE\bfseries {}\par}}", text(title))];
    let is_counted = entries.iter().zip(1..).all(|(entry, place)| entry.number == place.to_string());
    for Entry { number, task, tongue, solution, blank } in entries {
        let said = |message: &Message| from_markdown(&message.said_in(*tongue));
        let heading = match blank {
            Some(blank) => format!(r"\section*{{{}}}", text(&blank.heading.said_in(*tongue))),
            None if is_counted => format!(r"\section{{{}}}", text(&task.title)),
            None => format!(r"\section*{{{number}\quad {}}}", text(&task.title)),
        };
        blocks.extend([heading, said(&task.statement)]);
        blocks.extend(task.given.iter().map(display));
        blocks.push(format!(r"{{\small {}.\par}}", task.facts.iter().map(said).collect::<Vec<_>>().join(". ")));
        if let Some(blank) = blank {
            let [example, empty] =
                [blank.example.part(..), ""].map(|text| format!("\\begin{{verbatim}}\n{text}\n\\end{{verbatim}}"));
            blocks.extend([
                said(&say::form_example()),
                example,
                format!("\\textbf{{{}}}\n{empty}", said(&say::answer_prompt())),
            ]);
        }
        let Some(solution) = solution else { continue };
        blocks.push(format!(r"\subsection*{{{}}}", said(&say::solution_heading())));
        let Some(solution) = solution else {
            blocks.push(said(&say::no_solution()));
            continue;
        };
        for (step, result) in &solution.work {
            blocks.push(format!("{}.\n{}", said(step), result.as_ref().map(display).unwrap_or_default()));
        }
        blocks.push(display(&solution.answer));
    }
    blocks.join("\n\n")
}

fn display(Given { name, text: plain, model, formula, diagrams, .. }: &Given) -> String {
    let body = match model {
        _ if !diagrams.is_empty() => diagram::in_latex(diagrams),
        _ if let Some(set) = formula => {
            format!("\\begin{{center}}\n${}$\n\\end{{center}}\n", crate::report::formula::latex(set))
        }
        Some(Description::Grammar(grammar)) if grammar.rules().len() > 0 => latex::grammar(grammar),
        Some(Description::Automaton(automaton)) => latex::automaton(automaton),
        _ => typed(plain),
    };
    name.as_ref().map_or(String::new(), |name| format!("{}:\n", text(name))) + &body
}

/// Columns stay aligned, and long lines still break.
fn typed(plain: &str) -> String {
    let lines: Vec<String> = plain
        .lines()
        .map(|line| format!(r"\mbox{{}}{}", line.split(' ').map(text).collect::<Vec<_>>().join(r"\ ")))
        .collect();
    format!("\\begin{{quote}}\\ttfamily\\raggedright\n{}\n\\end{{quote}}\n", lines.join("\\\\\n"))
}

fn from_markdown(markdown: &str) -> String {
    let (mut result, mut code_block) = (String::new(), None::<String>);
    for event in Parser::new_ext(markdown, Options::ENABLE_MATH) {
        if let (Some(block), Event::Text(line)) = (&mut code_block, &event) {
            *block += line;
            continue;
        }
        result += &match event {
            Event::Text(plain) | Event::Html(plain) | Event::InlineHtml(plain) => text(&plain),
            Event::Code(code) => format!(r"\texttt{{{}}}", text(&code)),
            Event::InlineMath(formula) => format!("${}$", latex::formula(&formula)),
            Event::DisplayMath(formula) => format!(r"\[{}\]", latex::formula(&formula)),
            Event::SoftBreak => "\n".to_owned(),
            Event::HardBreak | Event::Rule | Event::End(TagEnd::Paragraph) => "\n\n".to_owned(),
            Event::Start(Tag::Emphasis) => r"\emph{".to_owned(),
            Event::Start(Tag::Strong | Tag::Heading { .. }) => r"\textbf{".to_owned(),
            Event::End(TagEnd::Emphasis | TagEnd::Strong) => "}".to_owned(),
            Event::End(TagEnd::Heading(_)) => "}\n\n".to_owned(),
            Event::Start(Tag::List(first)) => format!("\\begin{{{}}}\n", list(first.is_some())),
            Event::End(TagEnd::List(is_numbered)) => format!("\n\\end{{{}}}\n", list(is_numbered)),
            Event::Start(Tag::Item) => "\n\\item{} ".to_owned(),
            Event::Start(Tag::CodeBlock(_)) => code_block.insert(String::new()).clone(),
            Event::End(TagEnd::CodeBlock) => typed(&code_block.take().unwrap_or_default()),
            _ => String::new(),
        };
    }
    result.trim_end().to_owned()
}

fn list(is_numbered: bool) -> &'static str {
    if is_numbered { "enumerate" } else { "itemize" }
}
