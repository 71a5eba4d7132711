//! Whose a folder of Moodle's download is. Its number is a participant's or a group's, and only its name tells which.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::lms::Submission;
use crate::lms::roster::{Listed, Match, participant};
use crate::reading::files::Row;

/// A name as Moodle makes it part of a file's name.
fn cleaned(name: &str) -> String {
    let kept: String = name.chars().filter(|&c| !c.is_control() && !"&<>\"`|':\\/".contains(c)).collect();
    Vec::from_iter(kept.replace('_', " ").split_whitespace()).join(" ")
}

/// A group's name may be escaped for HTML in the folder's name, in the worksheet, or in both.
fn spellings(group: &str) -> BTreeSet<String> {
    let plain = html_escape::decode_html_entities(group);
    let escaped = [html_escape::encode_text(&plain), html_escape::encode_double_quoted_attribute(&plain)];
    let ampersands = plain.replace('&', "&amp;");
    [group, &plain, &ampersands, &escaped[0], &escaped[1]]
        .map(cleaned)
        .into_iter()
        .filter(|it| !it.is_empty())
        .collect()
}

fn words(name: &str) -> BTreeSet<String> {
    let name = cleaned(&html_escape::decode_html_entities(name)).to_lowercase();
    name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// Sites order a name's words as they like, and add some. Unpacking may have garbled those that are not ASCII.
fn is_named_after(folder: &str, name: &str) -> bool {
    let (folder, name) = (words(folder), words(name));
    let (plain, other): (Vec<&String>, Vec<&String>) = name.iter().partition(|word| word.is_ascii());
    let needed = if plain.is_empty() { other } else { plain };
    !needed.is_empty()
        && !folder.is_empty()
        && (needed.iter().all(|word| folder.contains(*word)) || folder.is_subset(&name))
}

/// The column of groups where its header is unknown: one of the two before the grade, with the name of a folder.
pub(super) fn column(rows: &[Row], grade: usize, found: &[Submission]) -> Option<usize> {
    let names: FxHashMap<&str, &str> =
        rows.iter().filter_map(|row| Some((participant(row.get(0))?.1, row.get(1)))).collect();
    let is_personal = |it: &&Submission| {
        names.get(it.person.id.as_str()).is_some_and(|name| cleaned(name) == cleaned(&it.person.name))
    };
    let folders: FxHashSet<String> =
        found.iter().filter(|it| !is_personal(it)).map(|it| cleaned(&it.person.name)).collect();
    let has_folder =
        |&column: &usize| rows.iter().any(|row| spellings(row.get(column)).iter().any(|it| folders.contains(it)));
    (grade.saturating_sub(2).max(2)..grade).find(has_folder)
}

/// Whether a folder that has someone's number is theirs by its name too, and no group's with the same number.
fn is_own_folder(name: &str, Listed { person, alias, group, .. }: &Listed) -> bool {
    let is_anonymous = is_named_after(name, alias) || name == "Participant";
    let is_named = is_anonymous || is_named_after(name, &person.name);
    if group.is_empty() {
        return is_named || person.name.is_empty() && alias.is_empty();
    }
    // Older versions have a folder for each member, as `GROUP-NAME`.
    let is_member = spellings(group).iter().any(|it| cleaned(name).starts_with(&format!("{it}-")));
    is_member && is_named || [&person.name, alias].iter().any(|own| words(own) == words(name))
}

/// For each listed person, their own folder or else their group's.
pub(in crate::lms) fn join(listed: &[Listed], found: &[Submission]) -> Vec<Match> {
    let mut by_name: FxHashMap<String, Vec<usize>> = FxHashMap::default();
    let mut by_id: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    for (index, Submission { person, .. }) in found.iter().enumerate() {
        by_name.entry(cleaned(&person.name)).or_default().push(index);
        by_id.entry(&person.id).or_default().push(index);
    }
    let folders_of =
        |name: &str| Vec::from_iter(spellings(name).iter().filter_map(|it| by_name.get(it)).flatten().copied());
    let groups: FxHashMap<&str, Vec<usize>> =
        listed.iter().map(|it| (it.group.as_str(), folders_of(&it.group))).collect();
    // By folder, how many groups it is named after.
    let mut claims = vec![0_usize; found.len()];
    groups.values().flatten().for_each(|&folder| claims[folder] += 1);
    let submitting: FxHashSet<&str> =
        listed.iter().filter(|it| it.has_submitted == Some(true)).map(|it| it.group.as_str()).collect();

    let own = |one: &Listed| {
        let Listed { person, group, has_submitted, .. } = one;
        let is_theirs = |&&folder: &&usize| claims[folder] == 0 && is_own_folder(&found[folder].person.name, one);
        let numbered = by_id.get(person.id.as_str()).map_or(&[][..], Vec::as_slice);
        match (&groups[group.as_str()][..], numbered.iter().find(is_theirs)) {
            // Members share their status, so this is another group of the same name.
            ([_], None) if *has_submitted == Some(false) && submitting.contains(group.as_str()) => Match::Unsure,
            (&[folder], None) if claims[folder] == 1 => Match::Group(folder),
            (_, Some(&folder)) => Match::Own(folder),
            ([], None) => Match::None,
            _ => Match::Unsure,
        }
    };
    let mut matches: Vec<Match> = listed.iter().map(own).collect();
    doubt_absences(listed, found, &mut matches);
    matches
}

/// Someone without a folder may own one of those that are left over.
fn doubt_absences(listed: &[Listed], found: &[Submission], matches: &mut [Match]) {
    let claimed = FxHashSet::from_iter(matches.iter().filter_map(|it| match it {
        Match::Own(folder) | Match::Group(folder) => Some(*folder),
        Match::Unsure | Match::None => None,
    }));
    let unclaimed = Vec::from_iter((0..found.len()).filter(|folder| !claimed.contains(folder)));
    let names = FxHashSet::from_iter(unclaimed.iter().map(|&folder| words(&found[folder].person.name)));
    let ids = FxHashSet::from_iter(unclaimed.iter().map(|&folder| found[folder].person.id.as_str()));
    for (it, own) in listed.iter().zip(matches).filter(|entry| *entry.1 == Match::None && !unclaimed.is_empty()) {
        let is_like = names.contains(&words(&it.person.name)) || ids.contains(it.person.id.as_str());
        let is_open = match it.has_submitted {
            Some(has_submitted) => has_submitted && is_like,
            None => is_like || claimed.is_empty() || !it.group.is_empty(),
        };
        *own = if is_open { Match::Unsure } else { Match::None };
    }
}
