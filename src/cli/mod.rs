//! The command line: the only code that prints or exits.

mod check;
mod compare;
mod convert;
mod exercises;
mod grade;
mod input;
mod inspect;
mod manuals;
mod new;
mod normalize;
mod out_folder;
mod output;
mod parse;
mod replacing;
mod review;
mod run;
mod serve;
mod sheet;
mod terminal;
mod try_answer;
mod words;

use std::process::ExitCode;

use clap::builder::RangedU64ValueParser;
use clap::{Parser, Subcommand};

use crate::grading::STACK_BYTES;

/// Grades exercises on context-free grammars and pushdown automata.
#[derive(Parser)]
#[command(
    version,
    after_help = "A file name of `-` reads standard input. Status 2 means that a command could not do its job."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Grade a class, and write results, grades, feedback and reports
    Grade(run::Arguments),
    /// Grade a class, and open a desk in the browser to decide unclear answers and appeals
    Review(review::Review),
    /// Grade one answer, with feedback (status 0 if it is correct, else 1)
    Try(try_answer::Try),
    /// Compare two languages (status 0 if no difference is found, 1 if they differ)
    Compare(compare::Compare),
    /// Print an equivalent grammar in a normal form
    Normalize(normalize::Normalize),
    /// Convert between grammars and automata, or build a union, complement and the like
    Convert(convert::Convert),
    /// Decide whether a word is in a language (status 0 if it is, else 1), with its table, trees or run
    Parse(parse::Parse),
    /// List or sample the words of a language
    Words(words::Words),
    /// Show how a file was read, and its properties
    Inspect(inspect::Inspect),
    /// Write an example exercise with comments, a random one, or a course folder
    New(new::New),
    /// Test exercises (status 0 if no error is found, else 1)
    Check(check::Check),
    /// Print exercises as a sheet, with or without solutions
    Sheet(sheet::Sheet),
    /// Serve a page on which students practise
    Serve(serve::Serve),
    /// Print the JSON Schema of exercise files, for editors
    Schema,
    /// Print completions for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    Man,
}

/// How a command ended that did its job.
#[derive(Clone, Copy)]
enum Status {
    Yes = 0,
    No = 1,
    /// It ran, but has no answer.
    Undecided = 2,
}

impl From<bool> for Status {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

type Finished = Result<Status, crate::Error>;

/// For a flag that takes a number from 0 to `most`.
fn up_to(most: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(0..=most as u64)
}

/// Runs the `cfgrade` command with the arguments of this process.
pub fn run() -> ExitCode {
    // On Windows the main thread has a stack of only 1 MiB.
    match std::thread::Builder::new().stack_size(STACK_BYTES).spawn(dispatch) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => dispatch(),
    }
}

fn dispatch() -> ExitCode {
    let finished = match Arguments::parse().command {
        Command::Grade(arguments) => grade::run(arguments),
        Command::Review(command) => command.run(),
        Command::Try(command) => command.run(),
        Command::Compare(command) => command.run(),
        Command::Normalize(command) => command.run(),
        Command::Convert(command) => command.run(),
        Command::Parse(command) => command.run(),
        Command::Words(command) => command.run(),
        Command::Inspect(command) => command.run(),
        Command::New(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Sheet(command) => command.run(),
        Command::Serve(command) => command.run(),
        Command::Schema => manuals::schema(),
        Command::Completions { shell } => manuals::completions(shell),
        Command::Man => manuals::man_page(),
    };
    let status = finished.unwrap_or_else(|error| {
        terminal::eprint(error);
        Status::Undecided
    });
    ExitCode::from(status as u8)
}
