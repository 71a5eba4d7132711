//! `cfgrade convert`.

use std::path::PathBuf;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::input::{AlphabetFlag, refuse_stdin_twice};
use super::output::Format;
use super::{Finished, Status, terminal};
use crate::reading::notation::write::construction;
use crate::theory::construct::{self, Obstacle};
use crate::theory::language::Description;
use crate::wording::{self as say, Message};
use crate::{Error, Operation, Shape};

#[derive(clap::Args)]
pub(super) struct Convert {
    /// A file with a grammar, automaton or `regex:`
    file: PathBuf,
    /// What to turn it into [default: itself, in another format]
    #[arg(long, value_name = "GOAL")]
    to: Option<Goal>,
    /// A file with the other language, for union, concat and intersect
    #[arg(long, value_name = "FILE", requires = "to")]
    with: Vec<PathBuf>,
    /// With `--to grammar`: print every rule of the triple construction, including useless ones
    #[arg(long, requires = "to")]
    full: bool,
    /// How to print the result
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    alphabet: AlphabetFlag,
}

#[derive(Clone, Copy)]
enum Goal {
    Shape(Shape),
    Operation(Operation),
}

impl ValueEnum for Goal {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: std::sync::LazyLock<Vec<Goal>> = std::sync::LazyLock::new(|| {
            let shapes = Shape::value_variants().iter().copied().map(Goal::Shape);
            shapes.chain(Operation::value_variants().iter().copied().map(Goal::Operation)).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Shape(shape) => shape.to_possible_value(),
            Self::Operation(operation) => operation.to_possible_value(),
        }
    }
}

impl Convert {
    pub fn run(&self) -> Finished {
        self.with.iter().try_for_each(|other| refuse_stdin_twice([&self.file, other]))?;
        let mut operands =
            Error::gather(std::iter::once(&self.file).chain(&self.with).map(|file| self.alphabet.read(file)))?;
        let result = match self.to {
            Some(Goal::Operation(operation)) => construct::combine(operation, &operands, construction::language_of)
                .map_err(|obstacle| {
                    let help = matches!(obstacle, Obstacle::Operands { .. }).then(say::name_others_with);
                    Message::from(obstacle).with_help(help)
                }),
            _ if operands.len() > 1 => Err(say::needs_operands(say::one_language())),
            Some(Goal::Shape(shape)) if self.full => match &operands[0] {
                Description::Automaton(pda) if shape == Shape::Grammar && pda.is_ready_for_triples() => {
                    let grammar = pda.all_triples(&mut construct::allowance());
                    grammar.map(Description::Grammar).map_err(|cause| Obstacle::from(cause).into())
                }
                _ => Err(say::not_ready_for_triples()),
            },
            Some(Goal::Shape(shape)) => construct::convert(&operands[0], shape).map_err(Message::from),
            None => Ok(operands.remove(0)),
        };
        terminal::print(self.format.description(&result.map_err(|message| Error::about(&self.file, message))?)?)?;
        Ok(Status::Yes)
    }
}
