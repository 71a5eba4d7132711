//! Everything that cfgrade says to people. Other modules import this one as `say`.
//!
//! Each language is a file in [Fluent](https://projectfluent.org)'s format, and each kind of exercise has files of its
//! own. What only instructors read is in English.

mod catalogue;
mod headings;
mod keys;
mod message;
mod terms;

pub(crate) use catalogue::{Catalogue, Tongue};
pub(crate) use headings::Headings;
pub(crate) use keys::*;
pub(crate) use message::{Message, Phrase};
pub(crate) use terms::*;

use std::fmt::Display;

use crate::base::Slice;

/// Makes a function of each message. Without `in`, they stand in `en.ftl` and `de.ftl` beside the calling file.
macro_rules! messages {
    (in $catalogue:ident: $($(#[$condition:meta])? $key:ident($($argument:ident),*);)*) => {
        $($(#[$condition])? pub(crate) fn $key($($argument: impl $crate::wording::Phrase),*) -> $crate::wording::Message {
            $crate::wording::Message::of(&$catalogue, stringify!($key), &[$((stringify!($argument), &$argument)),*])
        })*

        #[test]
        fn the_catalogue_fits_its_keys() {
            $catalogue.assert_fits(&[$((stringify!($key), &[$(stringify!($argument)),*])),*]);
        }
    };
    ($($keys:tt)*) => {
        pub(crate) static CATALOGUE: $crate::wording::Catalogue = $crate::wording::Catalogue::new(&[
            ($crate::wording::Tongue::English, include_str!("en.ftl")),
            ($crate::wording::Tongue::German, include_str!("de.ftl")),
        ]);
        $crate::wording::messages! { in CATALOGUE: $($keys)* }
    };
}
pub(crate) use messages;

/// Makes a function of the [`Headings`] of each check. Without `in`, they stand with the calling file's messages.
macro_rules! check_headings {
    (in $catalogue:ident: $($key:ident($($argument:ident),*);)*) => {
        $(pub(crate) fn $key($($argument: impl $crate::wording::Phrase),*) -> $crate::wording::Headings {
            $crate::wording::Headings::of(&$catalogue, stringify!($key), &[$((stringify!($argument), &$argument)),*])
        })*

        #[test]
        fn every_check_has_all_its_headings() {
            $($key($(concat!("<", stringify!($argument), ">")),*).assert_complete();)*
        }
    };
    ($($keys:tt)*) => {
        $crate::wording::check_headings! { in CATALOGUE: $($keys)* }
    };
}
pub(crate) use check_headings;

/// A user's text in backticks, cut short if it is long.
pub(crate) fn code(text: impl Display) -> String {
    const LONGEST: usize = 160;
    let text = text.to_string();
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("`{}…`", text.part(..end)),
        None => format!("`{text}`"),
    }
}

/// Items in backticks, with commas; the first few of a long list.
pub(crate) fn codes<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    const MOST: usize = 24;
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(MOST).map(code).collect();
    shown.extend(items.next().map(|_| "…".to_owned()));
    shown.join(", ")
}
