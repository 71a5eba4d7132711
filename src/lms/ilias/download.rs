//! ILIAS: `ASSIGNMENT/SUBMISSIONS/LAST_FIRST_LOGIN_ID/FILE`, with `Team ID/` before the person in teams.

use crate::base::OrderedMap;
use crate::grading::submission::Person;
use crate::lms::{Address, Claim, Submission, is_number};
use crate::reading::files::Entry;

const LATE_LABELS: &[&str] = &["Late Submission - ", "Verspätete Abgabe - ", "Verspaetete Abgabe - "];
/// An outer folder, the assignment, its submissions, and a team.
const DEEPEST_PERSON: usize = 4;

pub(in crate::lms) fn is_peer_feedback(path: &str) -> bool {
    path.split('/').any(|folder| folder == "Feedback_files")
}

fn is_list(folder: &str) -> bool {
    ["Abgaben", "Submissions"].contains(&folder)
}

/// Drops peer feedback, ILIAS's own workbook, and the folders above a list of submissions, whose titles may look like people.
pub(in crate::lms) fn keep_submissions(entries: &mut Vec<Entry>) {
    let has_list = |entry: &Entry| entry.path.split('/').any(is_list);
    let is_listed = entries.iter().any(has_list);
    let is_own = |entry: &Entry| is_listed && !has_list(entry) && (entry.is_folder() || entry.path.ends_with(".xlsx"));
    entries.retain(|entry| !is_peer_feedback(&entry.path) && !is_own(entry));
}

pub(in crate::lms) fn claim(path: &str) -> Option<Claim> {
    let components: Vec<&str> = path.split('/').collect();
    let folders = &components[..(components.len() - 1).min(DEEPEST_PERSON + 1)];
    let is_team =
        |folder: &str| folder.strip_prefix("Team").is_some_and(|rest| is_number(rest.trim_start_matches([' ', '_'])));
    let is_person = |folder: &str| folder.matches('_').count() >= 3 && folder.rsplit('_').next().is_some_and(is_number);
    // A title may look like a person, so the search begins below the list of submissions.
    let first = folders.iter().position(|folder| is_list(folder)).map_or(0, |list| list + 1);
    // Without that list, the outermost folder is a team only if a person follows, and the second is a person only in a team.
    let team = (first..folders.len()).find(|&at| {
        is_team(folders[at]) && (first > 0 || at > 0 || folders.get(1).is_some_and(|next| is_person(next)))
    });
    let own = (first..folders.len()).find(|&at| is_person(folders[at]) && (first > 0 || at != 1 || team.is_some()));
    let group = team.filter(|&team| own.is_none_or(|own| team < own)).map_or("", |team| folders[team]);

    let inside = components[own.or(team)? + 1..].join("/");
    let on_time = LATE_LABELS.iter().find_map(|label| inside.strip_prefix(label));
    let (person, address) = match own.map(|own| folders[own]) {
        // Some teams have folders with plain names, and no ids.
        None => (Person::new(group, ""), None),
        Some(folder) => {
            let parts: Vec<&str> = folder.split('_').collect();
            let assignment = if first >= 2 { folders[first - 2] } else { "" }.to_owned();
            let address = Some(Address::Ilias { assignment, folder: folder.to_owned() });
            let name = format!("{} {}", parts[1], parts[0]);
            (
                Person { login: parts[2..parts.len() - 1].join("_"), ..Person::new(parts[parts.len() - 1], &name) },
                address,
            )
        }
    };
    let person = Person { group: group.to_owned(), is_late: on_time.is_some(), ..person };
    Some(Claim { person, address, path: on_time.unwrap_or(&inside).to_owned(), bar: None })
}

/// Files lie in the folder of whoever uploaded them, but count for the whole team.
pub(in crate::lms) fn share_within_teams(submissions: &mut Vec<Submission>) {
    let mut teams: OrderedMap<String, (Vec<_>, bool)> = OrderedMap::default();
    for Submission { person, entries, .. } in
        submissions.iter_mut().filter(|submission| !submission.person.group.is_empty())
    {
        let (files, has_members) = teams.entry(person.group.clone()).or_default();
        files.append(entries);
        *has_members |= person.id != person.group;
    }
    submissions.retain_mut(|Submission { person, entries, .. }| {
        let Some((files, has_members)) = teams.get(&person.group) else { return true };
        entries.clone_from(files);
        person.id != person.group || !has_members
    });
}

/// A team's member who uploaded nothing has no folder, and so looks like someone who handed in nothing.
pub(in crate::lms) fn has_teams(submissions: &[Submission]) -> bool {
    submissions.iter().any(|submission| !submission.person.group.is_empty())
}
