//! LaTeX that needs only `amsmath`; trees need `forest`.

use crate::base::{Letter, Slice};
use crate::reading::notation::print;
use crate::theory::automaton::{Acceptance, Automaton, Configuration, StackSymbol};
use crate::theory::grammar::{Grammar, Symbol, Table, Tree};

/// Signs that LaTeX reserves or lacks, as they are written in formulas.
const SIGNS: &[(char, &str)] = &[
    ('#', r"\#"),
    ('$', r"\$"),
    ('%', r"\%"),
    ('&', r"\&"),
    ('_', r"\_"),
    ('{', r"\{"),
    ('}', r"\}"),
    ('~', r"{\sim}"),
    ('^', r"{\wedge}"),
    ('\\', r"{\backslash}"),
    ('ε', r"\varepsilon "),
    ('λ', r"\lambda "),
    ('⊥', r"\bot "),
    ('□', r"\diamond "),
    ('<', r"\langle "),
    ('>', r"\rangle "),
    ('⟨', r"\langle "),
    ('⟩', r"\rangle "),
    (' ', r"\ "),
    ('[', "{[}"),
    (']', "{]}"),
    (',', "{,}"),
    ('"', r"\text{''}"),
    ('¬', r"\neg "),
    ('∧', r"\wedge "),
    ('∨', r"\vee "),
    ('→', r"\to "),
    ('·', r"\cdot "),
    ('×', r"\times "),
    ('≤', r"\le "),
    ('≥', r"\ge "),
    ('≠', r"\ne "),
    ('∈', r"\in "),
    ('∉', r"\notin "),
    ('∪', r"\cup "),
    ('∩', r"\cap "),
    ('∅', r"\emptyset "),
    ('⊆', r"\subseteq "),
    ('⊂', r"\subset "),
    ('∖', r"\setminus "),
    ('⇒', r"\Rightarrow "),
    ('⊢', r"\vdash "),
    ('ℕ', r"\mathbf{N} "),
    ('Σ', r"\Sigma "),
    ('Γ', r"\Gamma "),
    ('δ', r"\delta "),
    ('α', r"\alpha "),
    ('β', r"\beta "),
    ('γ', r"\gamma "),
    ('∀', r"\forall "),
    ('∃', r"\exists "),
    ('…', r"\dots "),
    ('∗', r"\ast "),
    ('∘', r"\circ "),
    ('≡', r"\equiv "),
    ('≢', r"\not\equiv "),
    ('⇔', r"\Leftrightarrow "),
    ('∣', r"\mid "),
    ('∤', r"\not\mid "),
    ('−', "-"),
    ('ℤ', r"\mathbf{Z} "),
];

/// Raised and lowered characters, above the plain ones that they stand for.
const RAISED: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵐⁱʲᵏˡᵖʳᴿ", "0123456789+-nmijklprR"];
const LOWERED: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉ₐᵢⱼₖₙ", "0123456789aijkn"];

/// A character in a formula. One that pdflatex has no glyph for is spelled out, so that the document compiles.
fn sign(c: char) -> String {
    let plain =
        |[shifted, plain]: [&str; 2]| shifted.chars().zip(plain.chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    match (SIGNS.iter().find(|sign| sign.0 == c), plain(RAISED), plain(LOWERED)) {
        (Some(sign), ..) => sign.1.to_owned(),
        (_, Some(raised), _) => format!("{{}}^{{{raised}}}"),
        (.., Some(lowered)) => format!("{{}}_{{{lowered}}}"),
        _ if c.is_ascii_graphic() => c.to_string(),
        _ if is_typeset(c) => format!(r"\text{{{c}}}"),
        _ => format!(r"\text{{U+{:04X}}}", u32::from(c)),
    }
}

fn is_typeset(c: char) -> bool {
    "ÄÖÜäöüßÀÁÂÇÈÉÊÑàáâçèéêëíîïñóôøåæúùû–—‘’“”".contains(c)
}

fn escaped(text: &str) -> String {
    text.chars().map(sign).collect()
}

/// An author's formula, in which only what is not ASCII is replaced.
pub(crate) fn formula(source: &str) -> String {
    source.chars().map(|c| if c.is_ascii() { c.to_string() } else { sign(c) }).collect()
}

/// Running text.
pub(crate) fn text(plain: &str) -> String {
    let character = |c: char| match c {
        '#' | '$' | '%' | '&' => format!(r"\{c}"),
        '<' | '>' | '|' => format!("${{{c}}}$"),
        '^' | '~' => format!(r"\{c}{{}}"),
        '„' => "“".to_owned(),
        '-' | '`' => format!("{c}{{}}"),
        _ if c.is_whitespace() => " ".to_owned(),
        _ if c.is_ascii_graphic() && !"_{}\\".contains(c) || is_typeset(c) => c.to_string(),
        _ => format!("${}$", sign(c)),
    };
    plain.chars().map(character).collect()
}

/// A name in a formula, with its index lowered.
pub(crate) fn name(text: &str) -> String {
    let core = text.trim_end_matches('\'');
    let primes = if core.is_empty() { "{}'" } else { text.part(core.len()..) };
    let has_brackets = core.starts_with(['[', '<', '⟨']);
    let (stem, index) = core
        .split_once('_')
        .filter(|(stem, index)| !has_brackets && !stem.is_empty() && !index.is_empty())
        .unwrap_or((core, ""));
    let stem = match stem {
        "<" | ">" => format!("{{{stem}}}"),
        _ if stem.chars().filter(char::is_ascii_alphabetic).count() > 1 => format!(r"\mathit{{{}}}", escaped(stem)),
        _ => escaped(stem),
    };
    let index = index.strip_prefix('{').and_then(|index| index.strip_suffix('}')).unwrap_or(index);
    if index.is_empty() { stem + primes } else { format!("{stem}_{{{}}}{primes}", escaped(index)) }
}

fn string<'a>(names: impl Iterator<Item = &'a str>) -> String {
    Some(names.map(name).collect::<Vec<_>>().join(r"\, "))
        .filter(|text| !text.is_empty())
        .unwrap_or_else(|| r"\varepsilon".to_owned())
}

fn form(grammar: &Grammar, form: &[Symbol]) -> String {
    string(form.iter().map(|&symbol| grammar.name(symbol)))
}

fn set<'a>(names: impl Iterator<Item = &'a str>) -> String {
    Some(names.map(name).collect::<Vec<_>>().join(", "))
        .filter(|text| !text.is_empty())
        .map_or(r"\emptyset".to_owned(), |text| format!(r"\{{{text}\}}"))
}

fn aligned(lines: impl Iterator<Item = String>) -> String {
    format!("\\begin{{align*}}\n  {}\n\\end{{align*}}\n", lines.collect::<Vec<_>>().join(" \\\\\n  "))
}

pub(crate) fn grammar(grammar: &Grammar) -> String {
    const ALTERNATIVES_PER_LINE: usize = 6;
    let rules = grammar.rules_by_head();
    let lines = print::heads(grammar).into_iter().flat_map(|head| {
        rules[head.index()].chunks(ALTERNATIVES_PER_LINE).enumerate().map(move |(line, rules)| {
            let bodies: Vec<String> = rules.iter().map(|&id| form(grammar, &grammar.rule(id).body)).collect();
            format!(
                "{} {}",
                if line == 0 { format!(r"{} &\to", name(grammar.name(head))) } else { r"&\mid".to_owned() },
                bodies.join(r" \mid ")
            )
        })
    });
    aligned(lines)
}

pub(super) fn stack(automaton: &Automaton, symbols: &[StackSymbol]) -> String {
    string(symbols.iter().map(|&symbol| automaton.stack_name(symbol)))
}

pub(super) fn input(automaton: &Automaton, word: &[Letter]) -> String {
    string(word.iter().map(|&letter| automaton.alphabet.name(letter)))
}

pub(crate) fn automaton(automaton: &Automaton) -> String {
    let state = |state| name(automaton.state_name(state));
    let finals = set(automaton.finals.iter().map(|&last| automaton.state_name(last)));
    let mut lines = vec![format!(r"\text{{start: }} & {}", state(automaton.start))];
    lines.extend(
        (!automaton.is_finite()).then(|| format!(r"\text{{stack: }} & {}", stack(automaton, &automaton.initial_stack))),
    );
    lines.push(format!(
        r"\text{{accept: }} & {}",
        match automaton.acceptance {
            Acceptance::FinalState => finals,
            Acceptance::EmptyStack => r"\text{empty stack}".to_owned(),
            Acceptance::Both => finals + r" \text{ and empty stack}",
        }
    ));
    let moves = automaton.moves().map(|step| {
        let (from, read, to) = (state(step.from), input(automaton, &step.read), state(step.to));
        match automaton.is_finite() {
            true => format!(r"\delta({from}, {read}) &\ni {to}"),
            false => format!(
                r"\delta({from}, {read}, {}) &\ni ({to}, {})",
                stack(automaton, &step.pop),
                stack(automaton, &step.push)
            ),
        }
    });
    aligned(lines.into_iter().chain(moves))
}

fn chain(steps: impl Iterator<Item = String>, arrow: &str) -> String {
    let steps: Vec<String> = steps.collect();
    let later = steps.iter().skip(2).map(|step| format!("&{arrow} {step}"));
    aligned(std::iter::once(steps[..steps.len().min(2)].join(&format!(" &{arrow} "))).chain(later))
}

pub(crate) fn derivation(grammar: &Grammar, forms: impl Iterator<Item = Vec<Symbol>>) -> String {
    chain(forms.map(|symbols| form(grammar, &symbols)), r"\Rightarrow")
}

pub(crate) fn run(automaton: &Automaton, run: &[Configuration]) -> String {
    let configuration = |now: &Configuration| {
        let stack = if automaton.is_finite() { String::new() } else { format!(", {}", stack(automaton, &now.stack)) };
        format!("({}, {}{stack})", name(automaton.state_name(now.state)), input(automaton, &now.input))
    };
    chain(run.iter().map(configuration), r"\vdash")
}

pub(crate) fn table(grammar: &Grammar, word: &[Letter], table: &Table) -> String {
    let mut rows = vec![word.iter().map(|&letter| name(grammar.name(letter))).collect::<Vec<_>>()];
    rows.resize(word.len() + 1, Vec::new());
    table.cells().for_each(|cell| rows[cell.length].push(set(table[cell].iter().map(|&member| grammar.name(member)))));
    let lines: String =
        rows.iter().map(|row| format!("  {} \\\\ \\cline{{1-{}}}\n", row.join(" & "), row.len())).collect();
    format!("\\[\\begin{{array}}{{|{}}}\n{lines}\\end{{array}}\\]\n", "c|".repeat(word.len()))
}

pub(crate) fn tree(grammar: &Grammar, tree: &Tree) -> String {
    let (mut text, mut open) = (String::new(), 0);
    for node in tree.nodes(grammar) {
        text += &format!("{} [{{${}$}}", "]".repeat(open - node.depth), form(grammar, node.label.as_slice()));
        open = node.depth + 1;
    }
    format!("\\begin{{forest}}\n {text}{}\n\\end{{forest}}\n", "]".repeat(open))
}
