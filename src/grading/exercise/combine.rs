//! `combine = "intersect(star(A), R)"`: a language built from those under `[languages]`.

use toml::Spanned;

use super::target::TargetReader;
use crate::Error;
use crate::base::{Slice, closest};
use crate::reading::notation::write::construction;
use crate::reading::notation::{Diagnostic, Span};
use crate::theory::automaton::Regex;
use crate::theory::construct::{self, Operation};
use crate::theory::language::Description;
use crate::wording::{self as say, Message, code, codes};

const OPERATIONS: [(&str, Operation); 6] = [
    ("union", Operation::Union),
    ("concat", Operation::Concat),
    ("star", Operation::Star),
    ("reverse", Operation::Reverse),
    ("intersect", Operation::Intersect),
    ("complement", Operation::Complement),
];
/// Each name is read anew wherever it stands, so this bounds the work.
const LONGEST_FORMULA: usize = 500;
const DEEPEST_REFERENCE: usize = 4;

impl TargetReader<'_> {
    pub fn combined(&self, formula: &Spanned<String>, users: &[&str]) -> Result<Description, Error> {
        let mut parser = Formula { reader: self, formula, rest: formula.get_ref(), users };
        if parser.rest.len() > LONGEST_FORMULA {
            return Err(parser.fault(say::expression_too_large(), parser.rest));
        }
        let mut descriptions = parser.language()?;
        parser.expect("")?;
        Ok(descriptions.remove(0))
    }
}

struct Formula<'a> {
    reader: &'a TargetReader<'a>,
    formula: &'a Spanned<String>,
    rest: &'a str,
    users: &'a [&'a str],
}

impl<'a> Formula<'a> {
    /// `place` is where the rest of the formula once began.
    fn fault(&self, message: Message, place: &str) -> Error {
        let start = self.formula.get_ref().len() - place.len();
        let length = place.find(['(', ')', ',', ' ']).unwrap_or(place.len());
        self.reader
            .source
            .faults_within(self.formula, vec![Diagnostic::error(message, Span::from(start..start + length))])
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    /// The empty sign is the end.
    fn expect(&mut self, sign: &str) -> Result<(), Error> {
        if self.eat(sign) && (!sign.is_empty() || self.rest.is_empty()) {
            Ok(())
        } else {
            Err(self.fault(say::malformed_formula(), self.rest))
        }
    }

    /// All descriptions that there are of it, since an operation may need a certain kind.
    fn language(&mut self) -> Result<Vec<Description>, Error> {
        let place = self.rest.trim_start();
        let (name, rest) =
            place.halves(place.find(|c: char| !c.is_alphanumeric() && !"_-'".contains(c)).unwrap_or(place.len()));
        self.rest = rest;
        if name.is_empty() {
            return Err(self.fault(say::malformed_formula(), place));
        } else if !self.eat("(") {
            return self.named(name, place);
        }
        let Some(&(_, operation)) = OPERATIONS.iter().find(|entry| entry.0 == name) else {
            return Err(self.fault(
                say::unknown_value(code(name)).with_help(say::use_one_of(codes(OPERATIONS.map(|entry| entry.0)))),
                place,
            ));
        };
        let mut operands = vec![self.language()?];
        while self.eat(",") {
            operands.push(self.language()?);
        }
        self.expect(")")?;
        let chosen: Vec<Description> =
            operands.into_iter().filter_map(|all| all.into_iter().min_by_key(|one| operation.unfitness(one))).collect();
        Ok(vec![
            construct::combine_keeping_regular(operation, &chosen, construction::language_of)
                .map_err(|obstacle| self.fault(obstacle.into(), place))?,
        ])
    }

    fn named(&self, name: &str, place: &str) -> Result<Vec<Description>, Error> {
        let languages = self.reader.languages;
        let Some(table) = languages.get(name) else {
            let near = closest(name, languages.keys().map(String::as_str)).map(|near| say::did_you_mean(code(near)));
            return Err(self.fault(say::unknown_language(name).with_help(near), place));
        };
        if self.users.contains(&name) || self.users.len() >= DEEPEST_REFERENCE {
            return Err(self.fault(say::circular_language(name, DEEPEST_REFERENCE), place));
        }
        let (_, described) = self.reader.language(name, table, self.users)?;
        let descriptions = described.into_iter().map(|one| one.description);
        if !table.get_ref().ignore_empty_word {
            return Ok(descriptions.collect());
        }
        let alphabet = self.reader.alphabet;
        let letters = Regex::Plus(Box::new(Regex::Choice(alphabet.letters().map(Regex::Letter).collect())));
        let without_empty_word = |one: Description| {
            let nonempty = letters.to_automaton(alphabet, &mut construct::allowance())?;
            construct::combine(
                Operation::Intersect,
                &[one, Description::Automaton(nonempty)],
                construction::language_of,
            )
        };
        descriptions
            .map(without_empty_word)
            .collect::<Result<_, _>>()
            .map_err(|obstacle: construct::Obstacle| self.fault(obstacle.into(), place))
    }
}
