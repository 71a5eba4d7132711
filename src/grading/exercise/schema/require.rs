//! What an answer has to satisfy beside its language.

use clap::ValueEnum;
use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::{Setting, spelled};
use crate::theory::automaton::Acceptance;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::parsing::Method;
use crate::wording::codes;

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Require {
    /// The forms that a grammar has to have.
    #[schemars(with = "Option<Vec<Demand>>")]
    pub form: Setting<Vec<Demand>>,
    /// `false`: the start symbol may be in no body.
    #[schemars(with = "Option<bool>")]
    pub start_in_body: Setting<bool>,
    /// Every state needs a move for every letter.
    #[schemars(with = "Option<bool>")]
    pub total: Setting<bool>,
    /// A deterministic finite automaton has to have the fewest states.
    #[schemars(with = "Option<bool>")]
    pub minimal: Setting<bool>,
    /// How the trees of a grammar have to group operators, the weakest first: ["left + -", "left * /", "right ^"].
    #[schemars(with = "Option<Vec<String>>")]
    pub precedence: Setting<Vec<Spanned<String>>>,
    /// Each alternative counts as a rule.
    #[schemars(with = "Option<usize>")]
    pub max_rules: Setting<usize>,
    /// The most nonterminals that a grammar may have.
    #[schemars(with = "Option<usize>")]
    pub max_nonterminals: Setting<usize>,
    /// The most states that an automaton may have.
    #[schemars(with = "Option<usize>")]
    pub max_states: Setting<usize>,
    /// How an automaton has to accept; also the mode of one that states none.
    #[schemars(with = "Option<Acceptance>")]
    pub acceptance: Setting<Acceptance>,
}

/// What `form` can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) enum Demand {
    Form(Form),
    Unambiguous,
    /// The parser never has a choice.
    Parser(Method),
    /// An s-grammar.
    Simple,
}

impl Demand {
    pub fn all() -> impl Iterator<Item = Self> {
        let forms = Form::value_variants().iter().copied().map(Self::Form);
        forms.chain([Self::Unambiguous]).chain(Method::all().map(Self::Parser)).chain([Self::Simple])
    }

    pub fn name(self) -> String {
        match self {
            Self::Form(form) => spelled(form),
            Self::Parser(method) => method.key(),
            _ => spelled(self),
        }
    }
}

impl JsonSchema for Demand {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Form".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({ "type": "string", "enum": Self::all().map(Self::name).collect::<Vec<_>>() })
    }
}

impl TryFrom<String> for Demand {
    type Error = String;

    /// The error is worded as serde's own, so that it gets the same suggestions.
    fn try_from(name: String) -> Result<Self, String> {
        let unknown = || format!("unknown variant `{name}`, expected one of {}", codes(Self::all().map(Self::name)));
        Self::all().find(|demand| demand.name() == name).ok_or_else(unknown)
    }
}
