//! `cfgrade normalize`.

use std::path::PathBuf;

use super::input::AlphabetFlag;
use super::output::Format;
use super::{Finished, Status, terminal};
use crate::reading::notation::write::construction::stage_title;
use crate::theory::construct;
use crate::theory::grammar::transform::Textbook;
use crate::theory::grammar::{Grammar, analysis};
use crate::theory::language::Description;
use crate::wording::{self as say};
use crate::{Error, Form};

#[derive(clap::Args)]
pub(super) struct Normalize {
    /// A file with a grammar, automaton or `regex:`
    file: PathBuf,
    /// The normal form to convert it to
    #[arg(long, value_name = "FORM")]
    to: Form,
    /// Show the grammar after each step that changes it
    #[arg(long)]
    steps: bool,
    /// The order of the steps for Chomsky normal form
    #[arg(long, value_name = "ORDER", default_value = "split-first")]
    order: Textbook,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    alphabet: AlphabetFlag,
}

impl Normalize {
    pub fn run(&self) -> Finished {
        let description = self.alphabet.read(&self.file)?;
        let (given, stages) = construct::normalize(&description, self.to, self.order)
            .map_err(|message| Error::about(&self.file, message))?;
        let show = |grammar: &Grammar| self.format.description(&Description::Grammar(grammar.clone()));
        if self.to == Form::StrictCnf && analysis::nullable(&given).contains(given.start) {
            terminal::note(say::empty_word_is_lost());
        }
        if !self.steps {
            return terminal::print(show(stages.last().map_or(&given, |stage| &stage.1))?).map(|()| Status::Yes);
        } else if self.format == Format::Jflap {
            return Err(say::format_does_not_fit("several stages").into());
        }
        let mut parts = vec![self.format.comment(say::stage_given()) + &show(&given)?];
        let befores = std::iter::once(&given).chain(stages.iter().map(|stage| &stage.1));
        for (number, ((stage, after), before)) in stages.iter().zip(befores).enumerate() {
            let heading = self.format.comment(format_args!("{}. {}", number + 1, stage_title(*stage, before)));
            parts.push(heading + &show(after)?);
        }
        terminal::print(parts.join("\n")).map(|()| Status::Yes)
    }
}
