//! Joins the people on a list to the submissions in a download.

use std::path::Path;

use super::moodle::Worksheet;
use super::roster::{Listed, Match, Roster};
use super::{Class, Layout, Reason, Submission, canvas, ilias, moodle};
use crate::Error;
use crate::grading::submission::Person;

/// Who is in the class.
pub(crate) enum List {
    /// To be filled in.
    Worksheet(Worksheet),
    Roster(Roster),
}

impl List {
    pub fn worksheet(path: &Path) -> Result<Self, Error> {
        Worksheet::open(path).map(Self::Worksheet)
    }

    pub fn any(path: &Path) -> Result<Self, Error> {
        Roster::open(path).map(Self::Roster)
    }

    pub(super) fn roster(&self) -> &Roster {
        let (Self::Worksheet(Worksheet { roster, .. }) | Self::Roster(roster)) = self;
        roster
    }

    /// A submission for everyone on the list, and then those that are no one's.
    pub(super) fn enrol(&self, class: &Class) -> Vec<Submission> {
        let (layout, found) = (class.layout, &class.submissions[..]);
        let (mut listed, mut matches) = self.roster().read(layout, found);
        if let Self::Worksheet(worksheet) = self {
            worksheet.describe(&mut listed, found);
        }
        if layout == Layout::Moodle {
            matches = moodle::join(&listed, found);
        }
        // Why anyone without a submission may have handed one in, where the list does not tell.
        let general_doubt = match layout {
            Layout::Canvas => canvas::doubt_about_absence(&listed, &matches, found),
            Layout::Ilias => ilias::has_teams(found).then_some(Reason::MaybeInGroup),
            Layout::Moodle | Layout::MoodleQuiz | Layout::Plain => None,
        };
        let general_doubt = general_doubt.or((!class.strays.is_empty()).then_some(Reason::MaybeUnclaimed));

        let fits_no_one = matches.iter().all(|own| matches!(own, Match::None | Match::Unsure));

        let mut is_claimed = vec![false; found.len()];
        let mut enrolled = Vec::new();
        for (Listed { row, person, has_submitted, has_own_deadline, bar, existing, key, .. }, own) in
            listed.into_iter().zip(matches)
        {
            let submission = match own {
                Match::Own(index) | Match::Group(index) => {
                    is_claimed[index] = true;
                    let theirs = found[index].clone();
                    let known = match own {
                        Match::Group(_) => Person { group: theirs.person.name.clone(), ..person.clone() },
                        _ if layout == Layout::Canvas && !person.name.is_empty() => {
                            Person { name: person.name, ..theirs.person.clone() }
                        }
                        _ => theirs.person.clone(),
                    };
                    let (is_late, is_draft) = (person.is_late || known.is_late, person.is_draft);
                    Submission { person: Person { is_late, is_draft, ..known }, ..theirs }
                }
                Match::Unsure => Submission { person, missing: Some(Reason::MaybeUnclaimed), ..Submission::default() },
                Match::None => {
                    let missing = match has_submitted {
                        Some(true) => Some(Reason::NotDownloaded),
                        _ if fits_no_one && layout != Layout::Plain => Some(Reason::OtherList),
                        _ if has_own_deadline => Some(Reason::OwnDeadline),
                        Some(false) => None,
                        None => general_doubt,
                    };
                    let is_key = layout == Layout::MoodleQuiz && person.id.contains('@');
                    let key = if is_key { person.id.clone() } else { String::new() };
                    Submission { person, missing, key, ..Submission::default() }
                }
            };
            let key = if key.is_empty() { submission.key } else { key };
            let existing = if matches!(self, Self::Worksheet(_)) { existing } else { submission.existing };
            enrolled.push(Submission { row: Some(row), bar: submission.bar.or(bar), existing, key, ..submission });
        }
        let unclaimed = found.iter().zip(is_claimed).filter(|entry| !entry.1).map(|entry| entry.0);
        enrolled.extend(unclaimed.map(|it| Submission { bar: it.bar.or(Some(Reason::NotListed)), ..it.clone() }));
        enrolled
    }
}
