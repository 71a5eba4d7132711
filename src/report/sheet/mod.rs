//! Exercises as a sheet for students, as a template that they fill in, or with solutions for tutors.

pub(crate) mod entry;
mod latex;
mod markdown;
mod template;
mod typst;

pub(crate) use entry::{Entry, Printout};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    #[value(alias = "md")]
    Markdown,
    /// One page that needs no network
    Html,
    /// A whole document, for pdflatex
    #[value(alias = "tex")]
    Latex,
    /// A whole document
    #[value(alias = "typ")]
    Typst,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Markdown => "md",
            Self::Html => "html",
            Self::Latex => "tex",
            Self::Typst => "typ",
        }
    }
}

/// One document, in which each sheet begins a new page.
pub(crate) fn write(sheets: &[Printout], format: Format) -> String {
    let each =
        |write: fn(&str, &[Entry]) -> String| Vec::from_iter(sheets.iter().map(|it| write(&it.title, &it.entries)));
    match format {
        Format::Markdown => each(markdown::write).join("\n---\n\n"),
        Format::Html => super::pages::sheet(sheets),
        Format::Latex => {
            latex::document(&each(latex::write), sheets.iter().flat_map(|it| &it.entries).any(|it| it.blank.is_some()))
        }
        Format::Typst => typst::document(&each(typst::write)),
    }
}
