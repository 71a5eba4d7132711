//! A list of who is in the class, from any system.

use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Existing, Layout, Reason, Submission};
use crate::Error;
use crate::base::Slice;
use crate::grading::submission::Person;
use crate::reading::files::{Row, Spreadsheet};

/// Those under which Moodle and Canvas give their own ids.
pub(super) const LMS_ID_HEADERS: &[&str] = &["identifier", "id"];
/// In lower case, the most telling first.
const ID_HEADERS: &[&str] = &[
    "identifier",
    "id",
    "usr_id",
    "user id",
    "userid",
    "student id",
    "student_id",
    "sid",
    "uid",
    "matrikelnummer",
    "matriculation number",
    "id number",
    "id-nummer",
    "login",
    "username",
    "benutzername",
    "anmeldename",
    "student",
    "email",
    "email address",
    "e-mail",
    "e-mail-adresse",
    "name",
];
const NAME_HEADERS: &[&str] = &["full name", "vollständiger name", "student", "name"];
const FIRST_NAME_HEADERS: &[&str] = &["first name", "firstname", "vorname"];
const LAST_NAME_HEADERS: &[&str] = &["last name", "lastname", "surname", "nachname"];
pub(super) const GROUP_HEADERS: &[&str] = &["group", "gruppe"];

pub(crate) struct Roster {
    pub sheet: Spreadsheet,
}

/// What a list says of one person.
#[derive(Default)]
pub(super) struct Listed {
    pub row: usize,
    pub person: Person,
    /// The word before the number of one of Moodle's participants, which stands for their name if grading is anonymous.
    pub alias: String,
    pub group: String,
    /// Most lists do not tell.
    pub has_submitted: Option<bool>,
    pub has_own_deadline: bool,
    pub bar: Option<Reason>,
    pub existing: Existing,
    pub key: String,
}

/// Which submission is a listed person's.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Match {
    Own(usize),
    Group(usize),
    /// There is one that may be theirs.
    Unsure,
    None,
}

/// What a column of a list may hold of those in a download.
type Field = fn(&Person) -> &str;
const FIELDS: [Field; 2] = [|person| &person.login, |person| &person.id];

/// Moodle's `Participant 4711` as its word and its number.
pub(super) fn participant(cell: &str) -> Option<(&str, &str)> {
    let (word, number) = cell.halves(cell.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    (!word.is_empty() && !number.is_empty()).then_some((word.trim(), number))
}

/// Whether it is the row of Canvas's export that tells each assignment's points.
pub(super) fn has_maxima(row: &Row) -> bool {
    row.cells().any(|cell| cell.to_lowercase().split_whitespace().eq(["points", "possible"]))
}

/// Spreadsheets drop leading zeros or add `.0`, and folders may be named after the start of an address.
fn loosely(id: &str) -> String {
    let id = id.strip_suffix(".0").unwrap_or(id);
    id.split('@').next().unwrap_or(id).trim_start_matches('0').to_lowercase()
}

/// For each id, the submission that has it. A loose likeness counts only if it is the only one on both sides.
fn join(ids: &[&str], found: &[Submission], field: Field) -> Vec<Match> {
    let named = || found.iter().map(|it| field(&it.person)).enumerate().filter(|entry| !entry.1.is_empty());
    let exact: FxHashMap<&str, usize> = named().map(|(index, id)| (id, index)).collect();
    let distinct: FxHashSet<&str> = ids.iter().copied().collect();
    let mut alike: FxHashMap<String, (Vec<usize>, Vec<&str>)> = FxHashMap::default();
    for (index, id) in named().filter(|entry| !distinct.contains(entry.1)) {
        alike.entry(loosely(id)).or_default().0.push(index);
    }
    for id in distinct.iter().filter(|id| !id.is_empty() && !exact.contains_key(*id)) {
        alike.entry(loosely(id)).and_modify(|sides| sides.1.push(id));
    }
    let own = |id: &&str| match (exact.get(id), alike.get(&loosely(id)).filter(|sides| sides.1.contains(id))) {
        (Some(&index), _) => Match::Own(index),
        (None, Some((owners, claims))) if owners.len() == 1 && claims.len() == 1 => {
            // Two whole addresses are two people.
            let is_other = id.contains('@') && {
                let theirs = field(&found[owners[0]].person);
                theirs.contains('@') && !theirs.eq_ignore_ascii_case(id)
            };
            if is_other { Match::None } else { Match::Own(owners[0]) }
        }
        (None, Some(_)) => Match::Unsure,
        (None, None) => Match::None,
    };
    ids.iter().map(own).collect()
}

impl Roster {
    pub fn open(path: &Path) -> Result<Self, Error> {
        Spreadsheet::open(path).map(|sheet| Self { sheet })
    }

    /// The row of headers: an early one with a header that we know, or a first row that alone has no digits.
    pub fn header(&self) -> Option<usize> {
        let rows = &self.sheet.rows;
        let has_digits = |row: &Row| row.cells().any(|cell| cell.contains(|c: char| c.is_ascii_digit()));
        let named = rows
            .iter()
            .take(5)
            .position(|row| [ID_HEADERS, LAST_NAME_HEADERS].iter().any(|headers| row.column(headers).is_some()));
        named.or((!has_digits(&rows[0]) && rows.len() > 1 && rows[1..].iter().all(has_digits)).then_some(0))
    }

    pub fn column(&self, headers: &[&str]) -> Option<usize> {
        self.sheet.rows[self.header()?].column(headers)
    }

    /// Those of people, with their indices.
    pub fn rows(&self) -> impl Iterator<Item = (usize, &Row)> + Clone {
        let below = self.sheet.rows.iter().enumerate().skip(self.header().map_or(0, |header| header + 1));
        below.filter(|(_, row)| !has_maxima(row) && !row.is_total())
    }

    /// Each row's name.
    pub fn namer(&self) -> impl Fn(&Row) -> String {
        let first = self.column(FIRST_NAME_HEADERS);
        let whole = self.column(NAME_HEADERS).filter(|_| first.is_none());
        let last = whole.or(self.column(LAST_NAME_HEADERS)).or(self.column(&["name"]));
        move |row| format!("{} {}", row.get(first), row.get(last)).trim().to_owned()
    }

    /// Each with their row, and with the id that the list itself gives them, whatever a download calls them.
    pub fn people(&self) -> impl Iterator<Item = (usize, Person)> + use<> {
        // This layout keeps the names, and cuts no id down to its number unless it is plainly a participant's.
        self.read(Layout::Canvas, &[]).0.into_iter().map(|listed| (listed.row, listed.person))
    }

    /// The people, and their submissions. The ids are in the column that fits most of those.
    pub(super) fn read(&self, layout: Layout, found: &[Submission]) -> (Vec<Listed>, Vec<Match>) {
        let has_participants = self.rows().all(|(_, row)| participant(row.get(0)).is_some());
        let split = |cell| {
            let is_known = |word: &str| ["Participant", "Teilnehmer"].iter().any(|known| word.starts_with(known));
            participant(cell).filter(|split| layout == Layout::Moodle || is_known(split.0)).unwrap_or(("", cell))
        };
        let ids = |column: usize| self.rows().map(|(_, row)| split(row.get(column)).1).collect::<Vec<_>>();
        let official = match layout {
            Layout::Moodle => self.column(LMS_ID_HEADERS).or(has_participants.then_some(0)),
            Layout::Canvas => self.column(LMS_ID_HEADERS),
            _ => None,
        };
        let preferred = official.or(self.column(ID_HEADERS)).unwrap_or(0);
        let others = (0..self.sheet.rows[self.header().unwrap_or(0)].cells().count()).filter(|_| official.is_none());
        let ways = others.chain([preferred]).flat_map(|column| FIELDS.map(|field| (column, field)));
        // Of equally good ways the last wins, which is why the preferred column comes last.
        let joined = ways.map(|(column, field)| (column, join(&ids(column), found, field)));
        let hits = |matches: &[Match]| matches.iter().filter(|it| matches!(it, Match::Own(_))).count();
        let (column, matches) = joined.max_by_key(|way| hits(&way.1)).unwrap_or_default();

        let (name, group) = (self.namer(), self.column(GROUP_HEADERS));
        let listed = self.rows().map(|(index, row)| {
            let (alias, id) = split(row.get(column));
            let person = Person::new(id, &if layout == Layout::Plain { String::new() } else { name(row) });
            Listed {
                row: index,
                person,
                alias: alias.to_owned(),
                group: row.get(group).to_owned(),
                ..Listed::default()
            }
        });
        let mut seen = FxHashSet::default();
        listed.zip(matches).filter(|(it, _)| !it.person.id.is_empty() && seen.insert(it.person.id.clone())).unzip()
    }
}
