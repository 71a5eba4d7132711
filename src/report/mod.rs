//! Outcomes to files and to text.

mod grades;
pub(crate) mod json;
mod junit;
pub(crate) mod properties;
pub(crate) mod text;

use rustc_hash::FxHashSet;

use crate::grade::submission::Marks;

/// Writes one file of a run.
pub(crate) type Render<'a> = Box<dyn Fn(&mut dyn std::io::Write) -> std::io::Result<()> + Send + Sync + 'a>;

/// The paths of a run's files. They are known before anything is graded.
pub(crate) fn paths<'a>(students: impl Iterator<Item = &'a str>) -> Vec<String> {
    let class = ["results.json", "grades.csv", "junit.xml"].map(String::from);
    class.into_iter().chain(file_names(students).into_iter().map(|name| format!("junit/{name}.xml"))).collect()
}

/// The contents of a run's files, in the order of [`paths`].
pub(crate) fn renderers(class: &[Marks]) -> Vec<Render<'_>> {
    let mut all: Vec<Render> = vec![
        Box::new(|out| json::write(class, out)),
        Box::new(|out| grades::write(class, out)),
        Box::new(|out| junit::write(class, out)),
    ];
    all.extend(
        class.iter().map(|marks| -> Render { Box::new(move |out| junit::write(std::slice::from_ref(marks), out)) }),
    );
    all
}

/// For each student a name that is safe on every system, and distinct even where case is ignored.
fn file_names<'a>(students: impl Iterator<Item = &'a str>) -> Vec<String> {
    const LONGEST_BYTES: usize = 120;
    let mut taken = FxHashSet::default();
    let name = |student: &str| {
        let is_safe = |c: char| c.is_alphanumeric() || " -_.,+@()'".contains(c);
        let safe: String = student.chars().map(|c| if is_safe(c) { c } else { '_' }).collect();
        let safe = safe[..safe.floor_char_boundary(LONGEST_BYTES)].trim_matches([' ', '.']);
        let device =
            safe.split('.').next().unwrap_or(safe).trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase();
        let needs_prefix = safe.is_empty() || ["con", "prn", "aux", "nul", "com", "lpt"].contains(&device.as_str());
        let base = format!("{}{safe}", if needs_prefix { "_" } else { "" });
        let mut candidates = std::iter::once(base.clone()).chain((2..).map(|number| format!("{base}~{number}")));
        candidates.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
    };
    students.map(name).collect()
}

/// Text in which every character that could steer a terminal or break XML is spelled out.
pub(crate) fn visible(text: &str) -> String {
    let is_unsafe = |c: char| {
        c.is_control() && c != '\n' && c != '\t'
            || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
    };
    let mut result = String::with_capacity(text.len());
    for character in text.chars() {
        match is_unsafe(character) {
            true => result += &format!("<U+{:04X}>", u32::from(character)),
            false => result.push(character),
        }
    }
    result
}

/// A mark with at most two decimals.
pub(crate) fn number(points: f64) -> String {
    // Adding zero turns the −0 of an empty sum into 0.
    ((points * 100.0).round() / 100.0 + 0.0).to_string()
}
