//! `cfgrade new`.

use std::path::{Path, PathBuf};

use clap::builder::RangedU64ValueParser;

use super::replacing::write_new;
use super::{Finished, Status, terminal};
use crate::grading::authoring::generate::{self, SIZES, Wish};
use crate::grading::authoring::scaffold;
use crate::grading::kinds::KindName;
use crate::grading::kinds::symbols::Property;
use crate::{Error, Form, wording as say};

#[derive(clap::Args)]
pub(super) struct New {
    /// The exercise file to write, or with --course the folder; `-` prints the exercise
    path: PathBuf,
    /// What students hand in
    #[arg(long, default_value = "grammar")]
    kind: KindName,
    /// Write a folder with exercises, made-up submissions and a README
    #[arg(long, conflicts_with_all = ["kind", "random"])]
    course: bool,
    /// Generate a random exercise of the kind cyk, derivation, tree or symbols, or grammar for a normal form
    #[arg(long)]
    random: bool,
    /// The seed for the random exercise
    #[arg(long, value_name = "N", default_value_t = 0, requires = "random")]
    seed: u64,
    /// The length of its word, or else its number of nonterminals, from 3 to 12
    #[arg(long, value_name = "N", default_value_t = 5, requires = "random")]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(*SIZES.start() as u64..=*SIZES.end() as u64))]
    size: usize,
    /// The normal form that it asks for: cnf, gnf, epsilon-free or unit-free
    #[arg(long, default_value = "cnf", requires = "random", hide_possible_values = true)]
    form: Form,
    /// The symbols that it asks for
    #[arg(long, default_value = "nullable", requires = "random")]
    property: Property,
}

impl New {
    pub fn run(&self) -> Finished {
        if self.course {
            let files = scaffold::course();
            if let Some(taken) =
                files.iter().map(|file| self.path.join(file.0)).find(|path| path.symlink_metadata().is_ok())
            {
                return Err(Error::about(&taken, say::already_there()));
            }
            files.iter().try_for_each(|(path, content)| write_new(&self.path.join(path), content))?;
            return terminal::print(say::wrote_course(self.path.display())).map(|()| Status::Yes);
        }
        let &Self { kind, size, form, property, seed, .. } = self;
        let text = if self.random {
            generate::exercise(&Wish { kind, size, form, property, seed })?
        } else {
            scaffold::exercise(kind)
        };
        if self.path == Path::new("-") {
            return terminal::print(text).map(|()| Status::Yes);
        }
        let is_named = self.path.extension().is_some_and(|extension| extension == "toml");
        let path = if is_named { self.path.clone() } else { self.path.with_added_extension("toml") };
        write_new(&path, &text)?;
        terminal::print(say::wrote_exercise(path.display())).map(|()| Status::Yes)
    }
}
