//! The languages, and their catalogues. Of Fluent they use variables, literals, and choices by an exact number.

use std::sync::OnceLock;

use fluent_syntax::ast::{self, Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use rustc_hash::FxHashMap;

macro_rules! tongues {
    ($($(#[$attribute:meta])* $name:ident = $code:literal,)*) => {
        /// A human language. "Language" is taken: it means a set of words here.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
        pub(crate) enum Tongue {
            $($(#[$attribute])* #[serde(rename = $code)] #[value(name = $code)] $name,)*
        }

        impl Tongue {
            pub const ALL: [Self; [$($code),*].len()] = [$(Self::$name),*];
            const CODES: [&str; Self::ALL.len()] = [$($code),*];
            const SOURCES: [(Self, &str); Self::ALL.len()] = [$((Self::$name, include_str!(concat!($code, ".ftl")))),*];
        }
    };
}

tongues! {
    /// English
    #[default]
    English = "en",
    /// German
    German = "de",
}

/// By their keys, with `_` for `-`.
type Entries = FxHashMap<String, ast::Message<&'static str>>;

/// Messages in several tongues: the common ones, or those of one kind of exercise.
pub(crate) struct Catalogue {
    sources: &'static [(Tongue, &'static str)],
    parsed: OnceLock<[Entries; Tongue::ALL.len()]>,
}

pub(super) static COMMON: Catalogue = Catalogue::new(&Tongue::SOURCES);

impl Tongue {
    pub fn code(self) -> &'static str {
        Self::CODES[self as usize]
    }
}

impl Catalogue {
    pub const fn new(sources: &'static [(Tongue, &'static str)]) -> Self {
        Self { sources, parsed: OnceLock::new() }
    }

    fn source(&self, tongue: Tongue) -> &'static str {
        self.sources.iter().find(|source| source.0 == tongue).map_or("", |source| source.1)
    }

    fn entries(&self, tongue: Tongue) -> &Entries {
        let parse = |tongue| {
            let resource = fluent_syntax::parser::parse_runtime(self.source(tongue)).unwrap_or_else(|partly| partly.0);
            let messages = resource
                .body
                .into_iter()
                .filter_map(|entry| if let Entry::Message(it) = entry { Some(it) } else { None });
            messages.map(|message| (message.id.name.replace('-', "_"), message)).collect()
        };
        &self.parsed.get_or_init(|| Tongue::ALL.map(parse))[tongue as usize]
    }

    /// A further tongue may have all its messages in the common catalogue.
    fn translation(&self, tongue: Tongue, key: &str) -> Option<&ast::Message<&'static str>> {
        self.entries(tongue).get(key).or_else(|| COMMON.entries(tongue).get(key))
    }

    /// A message's text and its help, with the arguments filled in.
    pub(super) fn say(
        &self,
        tongue: Tongue,
        key: &str,
        arguments: &[(&str, String)],
    ) -> Option<(String, Option<String>)> {
        let english = self.entries(Tongue::English).get(key)?;
        let message = self.translation(tongue, key).unwrap_or(english);
        let help = message.attributes.first().map(|help| filled(&help.value, arguments));
        Some((filled(message.value.as_ref()?, arguments), help))
    }

    /// A message's text, or one of its attributes, with the arguments filled in.
    pub(super) fn part(
        &self,
        tongue: Tongue,
        key: &str,
        attribute: Option<&str>,
        arguments: &[(&str, String)],
    ) -> Option<String> {
        let message = self.translation(tongue, key).or(self.entries(Tongue::English).get(key))?;
        let pattern = match attribute {
            Some(name) => &message.attributes.iter().find(|it| it.id.name == name)?.value,
            None => message.value.as_ref()?,
        };
        Some(filled(pattern, arguments))
    }
}

fn filled(pattern: &Pattern<&str>, arguments: &[(&str, String)]) -> String {
    let value = |expression: &InlineExpression<&str>| match expression {
        InlineExpression::VariableReference { id } => {
            arguments.iter().find(|it| it.0 == id.name).map(|it| it.1.clone())
        }
        InlineExpression::StringLiteral { value } => Some((*value).to_owned()),
        _ => None,
    };
    let mut text = String::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => text += value,
            PatternElement::Placeable { expression: Expression::Inline(inline) } => text.extend(value(inline)),
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                let chosen = value(selector);
                let fits = |key: &VariantKey<&str>| matches!(key, VariantKey::NumberLiteral { value } if chosen.as_deref() == Some(value));
                let variant = variants.iter().find(|it| fits(&it.key)).or(variants.iter().find(|it| it.default));
                text.extend(variant.map(|it| filled(&it.value, arguments)));
            }
        }
    }
    text
}

#[cfg(test)]
impl Catalogue {
    /// All that students read is translated, and every message uses just its arguments.
    pub fn assert_fits(&self, keys: &[(&str, &[&str])]) {
        use std::collections::BTreeSet;

        /// In `en.ftl`, what follows this line is only for instructors.
        const ENGLISH_ONLY: &str = "### Not translated";
        let keys_in = |source: &'static str| {
            let resource = fluent_syntax::parser::parse(source).unwrap_or_else(|faulty| panic!("{:?}", faulty.1));
            let ids =
                resource.body.into_iter().filter_map(|it| if let Entry::Message(it) = it { Some(it.id) } else { None });
            BTreeSet::from_iter(ids.map(|id| id.name.replace('-', "_")))
        };
        let for_students = keys_in(self.source(Tongue::English).split(ENGLISH_ONLY).next().unwrap());
        assert_eq!(keys_in(self.source(Tongue::German)), for_students);
        for tongue in Tongue::ALL {
            for key in &for_students {
                let attributes = |tongue| {
                    let message = self.translation(tongue, key).unwrap_or_else(|| panic!("no {key} in {tongue:?}"));
                    Vec::from_iter(message.attributes.iter().map(|it| it.id.name))
                };
                assert_eq!(attributes(tongue), attributes(Tongue::English), "{key} in {tongue:?}");
            }
            for (key, names) in keys {
                assert!(
                    std::ptr::eq(self, &COMMON) || !COMMON.entries(Tongue::English).contains_key(*key),
                    "{key} is taken"
                );
                let tree =
                    format!("{:?}", self.translation(tongue, key).unwrap_or(&self.entries(Tongue::English)[*key]));
                let used = tree.split("VariableReference { id: Identifier { name: \"").skip(1);
                let used = used.map(|rest| rest.split('"').next().unwrap());
                assert_eq!(BTreeSet::from_iter(used), names.iter().copied().collect(), "{key} in {tongue:?}");
            }
        }
    }
}
