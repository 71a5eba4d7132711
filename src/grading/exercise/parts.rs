//! `[[part]]`: one file as several exercises.

use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::schema::{DescriptionKey, SHARED_KEYS, Setting, value};
use crate::grading::kinds::{DEFINITIONS, KindName};
use crate::reading::outline::{Label, Numeral};
use crate::wording::{self as say, Message, code, codes};

const MOST_PARTS: usize = 26;

/// One part of a file.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    index: usize,
    pub name: String,
    pub label: Label,
    /// The file's statement, which comes before the part's.
    pub(super) lead: Setting<String>,
    /// The position of the part whose answer this one works on.
    pub on: Setting<usize>,
    pub is_worked_on: bool,
    /// What other parts show of the target that it shares with them.
    pub(super) shown: Vec<DescriptionKey>,
    kind: KindName,
    /// Keys that `ambiguity` can do without, and that the file has for parts of other kinds.
    not_inherited: Vec<&'static str>,
}

/// What has to be known of all parts before one is read.
#[derive(Deserialize)]
pub(super) struct Overview {
    kind: Setting<KindName>,
    statement: Setting<String>,
    part: Option<Spanned<Vec<Spanned<Heading>>>>,
}

#[derive(Deserialize)]
struct Heading {
    label: Setting<String>,
    on: Setting<String>,
    kind: Setting<KindName>,
    target: Option<serde::de::IgnoredAny>,
}

type Fault = (Message, std::ops::Range<usize>);

impl Overview {
    /// None at all for a file that is one exercise.
    pub fn parts(&self) -> Result<Vec<Part>, Fault> {
        let Some(all) = &self.part else { return Ok(Vec::new()) };
        if !(1..=MOST_PARTS).contains(&all.get_ref().len()) {
            return Err((say::number_of_parts(MOST_PARTS), all.span()));
        }
        let headings = || all.get_ref().iter().map(Spanned::get_ref);
        let kind = |heading: &Heading| value(&heading.kind).or(value(&self.kind)).unwrap_or(KindName::Grammar);
        let sharing = headings().filter(|heading| heading.target.is_none() && heading.on.is_none());
        let shown = Vec::from_iter(sharing.flat_map(|heading| kind(heading).definition().works_on).copied());
        let mut parts: Vec<Part> = Vec::new();
        for (index, table) in all.get_ref().iter().enumerate() {
            let heading = table.get_ref();
            let typed = value(&heading.label).unwrap_or_else(|| Numeral::Letter.print(index as i64 + 1));
            let name = typed.trim_matches(|c: char| !c.is_alphanumeric()).to_owned();
            let place = heading.label.as_ref().map_or(table.span(), Spanned::span);
            let label = Label::parse(&name).ok_or_else(|| (say::bad_label_of_part(), place.clone()))?;
            if parts.iter().any(|other| other.label == label) {
                return Err((say::repeated_part(code(&name)), place));
            }
            let earlier = |on: &Spanned<String>| {
                let found = parts.iter().position(|other| Some(&other.label) == Label::parse(on.get_ref()).as_ref());
                let known = (!parts.is_empty()).then(|| say::use_one_of(codes(parts.iter().map(|it| &it.name))));
                let fault = || (say::no_earlier_part(code(on.get_ref())).with_help(known), on.span());
                found.map(|index| Spanned::new(on.span(), index)).ok_or_else(fault)
            };
            let on = heading.on.as_ref().map(earlier).transpose()?;
            on.iter().for_each(|on| parts[*on.get_ref()].is_worked_on = true);
            let shown = if heading.target.is_none() { shown.clone() } else { Vec::new() };
            let lead = self.statement.clone();
            let others = || headings().map(kind).filter(|&other| other != KindName::Ambiguity);
            let is_for_others =
                |key: &&str| kind(heading) == KindName::Ambiguity && others().any(|it| it.definition().takes(key));
            let not_inherited = ["word", "order"].into_iter().filter(is_for_others).collect();
            let kind = kind(heading);
            parts.push(Part { index, name, label, lead, on, is_worked_on: false, shown, kind, not_inherited });
        }
        Ok(parts)
    }
}

impl Part {
    /// Makes a file's table that of this part alone.
    pub(super) fn select<'i>(&self, file: &mut DeTable<'i>) {
        let parts = file.remove("part").map(Spanned::into_inner);
        let own = parts.as_ref().and_then(|parts| parts.as_array()?.get(self.index)?.get_ref().as_table());
        let Some(mut own) = own.cloned() else { return };
        ["label", "on"].into_iter().for_each(|key| _ = own.remove(key));

        // What is meant for parts of other kinds stays behind.
        let special = DEFINITIONS.iter().flat_map(|kind| kind.own_keys).chain(&SHARED_KEYS).copied();
        let is_for_others = |key: &&str| !self.kind.definition().takes(key) || self.not_inherited.contains(key);
        for key in special.filter(is_for_others).chain(["statement", "solution", "answer"]) {
            file.remove(key);
            if let Some(DeValue::Table(require)) = file.get_mut("require").map(Spanned::get_mut) {
                require.remove(key);
            }
        }
        // Descriptions of two languages must not be mixed.
        let is_setting = |key: &str| ["given", "diagram", "ignore_empty_word", "accept", "reject"].contains(&key);
        let target = own.get("target").and_then(|target| target.get_ref().as_table());
        if target.is_some_and(|target| !target.keys().all(|key| is_setting(key.get_ref()))) {
            file.remove("target");
        }
        for (key, value) in own {
            match (file.get_mut(&key).map(Spanned::get_mut), value.get_ref()) {
                (Some(DeValue::Table(inherited)), DeValue::Table(more)) => inherited.extend(more.clone()),
                _ => _ = file.insert(key, value),
            }
        }
    }
}
