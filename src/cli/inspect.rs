//! `cfgrade inspect`.

use std::path::PathBuf;
use std::sync::LazyLock;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::Value;

use super::input::{AlphabetFlag, prepare};
use super::{Finished, Status, terminal};
use crate::base::OrderedMap;
use crate::reading::notation::print;
use crate::report::{parsers, properties};
use crate::theory::compare::Budget;
use crate::theory::grammar::parsing::Method;
use crate::theory::language::Description;
use crate::{Error, wording as say};

#[derive(clap::Args)]
pub(super) struct Inspect {
    /// A file with a grammar, automaton, set or `regex:`
    file: PathBuf,
    #[command(flatten)]
    alphabet: AlphabetFlag,
    /// Print the sets and tables of these parsers [default: ll1 and slr, if their tables are within the limits]
    #[arg(long, value_name = "METHOD", value_delimiter = ',', value_parser = methods())]
    parser: Vec<Method>,
    /// Print the properties as JSON
    #[arg(long)]
    json: bool,
}

impl Inspect {
    pub fn run(&self) -> Finished {
        let input = self.alphabet.read_quietly(&self.file)?;
        let read_as = print::description(&input.description);
        let notes: Vec<String> = input.remarks.iter().map(|remark| remark.brief(&input.document).to_string()).collect();
        let side = prepare(
            &self.file,
            input.description.clone(),
            &Budget { max_length: properties::COUNTED_LENGTHS, ..Budget::default() },
        );
        let properties = properties::of(&input.description, side.as_ref().ok());
        let tables = match (&input.description, &self.parser[..]) {
            (Description::Grammar(grammar), []) => {
                let usual = parsers::sections(grammar, &[Method::Ll(1), Method::Slr]);
                usual.or_else(|_| parsers::sections(grammar, &[Method::Ll(1)])).unwrap_or_default()
            }
            (Description::Grammar(grammar), methods) => {
                parsers::sections(grammar, methods).map_err(|cause| Error::about(&self.file, cause))?
            }
            (_, []) => Vec::new(),
            _ => return Err(Error::about(&self.file, say::expected_grammar())),
        };
        if self.json {
            let tables = Value::from_iter(tables);
            let all = [("read_as", read_as.into()), ("notes", notes.into())]
                .into_iter()
                .chain(properties)
                .chain([("tables", tables)]);
            terminal::print_json(&all.collect::<OrderedMap<_, Value>>())?;
        } else {
            let rows: Vec<Vec<String>> =
                properties.iter().map(|(key, value)| vec![key.replace('_', " "), show(value)]).collect();
            let notes: String = notes.iter().map(|note| format!("// {note}\n")).collect();
            let tables: String = tables.iter().map(|(title, text)| format!("\n\n// {title}\n{text}")).collect();
            terminal::print(format_args!("{read_as}{notes}\n{}{tables}", print::columns(&rows, 2)))?;
        }
        Ok(Status::Yes)
    }
}

fn methods() -> impl TypedValueParser<Value = Method> {
    static KEYS: LazyLock<Vec<String>> = LazyLock::new(|| Method::all().map(Method::key).collect());
    PossibleValuesParser::new(KEYS.iter().map(String::as_str))
        .map(|key| Method::all().find(|it| it.key() == key).unwrap_or(Method::Slr))
}

fn show(value: &Value) -> String {
    match value {
        Value::Null => "unknown".to_owned(),
        Value::Bool(holds) => if *holds { "yes" } else { "no" }.to_owned(),
        Value::String(text) => text.clone(),
        Value::Array(items) if items.is_empty() => "none".to_owned(),
        Value::Array(items) => {
            items.iter().map(show).collect::<Vec<_>>().join(if items[0].is_array() { "; then " } else { ", " })
        }
        other => other.to_string(),
    }
}
