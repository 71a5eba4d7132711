//! A sheet in Typst. All text stands in strings, so none of it is taken for markup.

use super::Entry;
use crate::grading::exercise::Given;
use crate::reading::notation::Passage;
use crate::wording::{self as say, Message, Phrase};

pub(super) fn document(sheets: &[String]) -> String {
    format!("#set page(paper: \"a4\")\n\n{}", sheets.join("\n#pagebreak()\n\n"))
}

pub(super) fn write(title: &str, entries: &[Entry]) -> String {
    let mut blocks = vec![format!("#text(size: 20pt, weight: \"bold\", {})", string(title))];
    for Entry { number, task, tongue, solution, blank } in entries {
        // Statements are Markdown with LaTeX in it, which Typst cannot set.
        let said =
            |message: &Message| format!("#{}", string(Passage::of_text(&message.said_in(*tongue), None).text.trim()));
        let heading =
            blank.as_ref().map_or_else(|| format!("{number}. {}", task.title), |blank| blank.heading.said_in(*tongue));
        blocks.extend([format!("= #{}", string(&heading)), said(&task.statement)]);
        blocks.extend(task.given.iter().map(display));
        blocks.push(task.facts.iter().map(|fact| format!("- {}", said(fact))).collect::<Vec<_>>().join("\n"));
        if let Some(blank) = blank {
            let prompt = format!("*{}*\n```\n\n```", say::answer_prompt().said_in(*tongue));
            blocks.extend([said(&say::form_example()), format!("```\n{}\n```", blank.example), prompt]);
        }
        let Some(solution) = solution else { continue };
        blocks.push(format!("== {}", said(&say::solution_heading())));
        let Some(solution) = solution else {
            blocks.push(said(&say::no_solution()));
            continue;
        };
        for (step, result) in &solution.work {
            blocks.extend([said(step) + "#\".\""].into_iter().chain(result.as_ref().map(display)));
        }
        blocks.push(display(&solution.answer));
    }
    blocks.join("\n\n") + "\n"
}

fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}

fn display(Given { name, text, formula, .. }: &Given) -> String {
    if let Some(set) = formula {
        let name = name.as_ref().map_or(String::new(), |name| format!("#{}:\n", string(name)));
        return format!("{name}#align(center)[${}$]", crate::report::formula::typst(set));
    }
    let name = name.as_ref().map_or(String::new(), |name| format!("{name}:\n"));
    format!("#raw(block: true, {})", string(&(name + text)))
}
