//! From an LMS's download to each student's files, and from their marks to its upload. Each system has a folder.
//!
//! A mark is uploaded only if it is certain whose it is and on what scale, and a 0 only if it is certain that nothing
//! was handed in. [`reconciliation`] decides that for all systems.
//!
//! [`layout`] sorts a download's files into [`Submission`]s, and [`enrolment`] joins those to the people on a list. After
//! [`Class::grade`], [`upload`] writes the files that the LMS imports.

pub(crate) mod autograders;
mod canvas;
mod enrolment;
mod history;
mod ilias;
mod layout;
mod moodle;
mod plain;
mod reason;
mod reconciliation;
mod roster;
mod upload;

pub(crate) use enrolment::List;
pub(crate) use roster::Roster;
pub(crate) use upload::{Upload, Wishes};

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use self::reason::Reason;
use crate::grading::submission::{Marks, Person, Sheet};
use crate::grading::variants::StudentId;
use crate::grading::variants::attribution::Cohort;
use crate::reading::files::{Entry, File, Listing};
use crate::wording as say;
use crate::{Error, Verdict};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Layout {
    /// "Download all submissions", with or without folders
    Moodle,
    /// "Download submissions"
    Canvas,
    /// "Download all submissions" of an exercise
    Ilias,
    /// A folder or a file per student
    Plain,
    /// The table of a quiz's responses
    #[value(skip)]
    MoodleQuiz,
}

/// What an LMS needs to know whose feedback a file is. It comes from names in the download.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Address {
    /// The name and number of a participant or group.
    Moodle {
        name: String,
        id: String,
    },
    /// The names of the attachments, as in the download.
    Canvas {
        attachments: Vec<String>,
    },
    /// A quiz takes no files back.
    CanvasQuiz,
    Ilias {
        assignment: String,
        folder: String,
    },
}

/// What a layout makes of one entry's path.
#[derive(Clone)]
struct Claim {
    person: Person,
    address: Option<Address>,
    /// Within the submission.
    path: String,
    bar: Option<Reason>,
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// What the LMS has for someone before the upload.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Existing {
    #[default]
    Nothing,
    /// A mark that the comment beside it shows to be cfgrade's.
    Ours(f64),
    /// It is a person's, unless an earlier run offered it.
    Mark(f64),
    /// A mark that is no number, or a change to what cfgrade wrote.
    Edited,
}

#[derive(Clone, Default)]
pub(crate) struct Submission {
    pub person: Person,
    address: Option<Address>,
    /// The person's row in the list.
    row: Option<usize>,
    /// Their paths are within the submission.
    entries: Vec<Entry>,
    /// Why there may be work of theirs that we do not have. All their answers are then under review.
    missing: Option<Reason>,
    /// Why no mark of theirs can be uploaded.
    bar: Option<Reason>,
    /// Its answers come from several attempts at a quiz, and no one attempt has them all.
    is_pieced_together: bool,
    existing: Existing,
    /// What Moodle's gradebook knows them by.
    key: String,
}

impl Submission {
    pub fn has_files(&self) -> bool {
        !self.entries.is_empty()
    }
}

pub(crate) struct Class {
    listing: Listing,
    pub layout: Layout,
    /// In alphabetical order.
    pub submissions: Vec<Submission>,
    /// Files of a download that belong to nobody.
    strays: Vec<String>,
    list: Option<List>,
    quiz: Option<moodle::Quiz>,
    /// Whose variants the only student has, if the instructor says so.
    stated_id: Option<StudentId>,
}

impl Class {
    /// A folder or archive of submissions, or a quiz's responses. `excluded` are paths that belong to the run itself,
    /// should they lie inside.
    pub fn open(
        path: &Path,
        excluded: &[PathBuf],
        layout: Option<Layout>,
        list: Option<List>,
        sheet: &Sheet,
    ) -> Result<Self, Error> {
        let mut class = if moodle::Quiz::may_be_at(path) {
            let (quiz, submissions) = moodle::Quiz::open(path, sheet)?;
            Self { layout: Layout::MoodleQuiz, quiz: Some(quiz), ..Self::of(Listing::Folder, submissions) }
        } else {
            let (listing, entries) = Listing::open(path, excluded, 1)?;
            let layout = layout.unwrap_or_else(|| Layout::of(&entries));
            let (submissions, strays) = layout.sort_out(entries, listing.is_archive(), list.as_ref().map(List::roster));
            Self { layout, strays, ..Self::of(listing, submissions) }
        };
        if class.submissions.is_empty() {
            return Err(Error::about(path, say::no_students()));
        }
        if let Some(list) = &list {
            class.submissions = list.enrol(&class);
        }
        class.submissions.sort_by_cached_key(|submission| submission.person.label());
        Ok(Self { list, ..class })
    }

    /// One student's folder, archive or file.
    pub fn single(path: &Path, excluded: &[PathBuf], stated_id: Option<StudentId>) -> Result<Self, Error> {
        let full = path.canonicalize().map_err(Error::reading(path))?;
        let name =
            |part: Option<&std::ffi::OsStr>| part.map_or("student".into(), |name| name.to_string_lossy().into_owned());
        let (listing, mut entries, student) = if full.is_dir() {
            let (listing, entries) = Listing::open(path, excluded, 0)?;
            (listing, entries, name(full.file_name()))
        } else {
            (Listing::Folder, vec![Entry::on_disk(name(full.file_name()), full.clone())], name(full.file_stem()))
        };
        entries.retain(|entry| !entry.is_folder());
        let only = Submission { person: Person::new(&student, ""), entries, ..Submission::default() };
        Ok(Self { stated_id, ..Self::of(listing, vec![only]) })
    }

    fn of(listing: Listing, submissions: Vec<Submission>) -> Self {
        Self {
            listing,
            layout: Layout::Plain,
            submissions,
            strays: Vec::new(),
            list: None,
            quiz: None,
            stated_id: None,
        }
    }

    pub fn people(&self) -> impl Iterator<Item = &Person> + Clone {
        self.submissions.iter().map(|submission| &submission.person)
    }

    /// In the order of the submissions. `on_graded` is called after each.
    pub fn grade(&self, sheet: &Sheet, on_graded: impl Fn() + Sync) -> Vec<Marks> {
        if !sheet.varies() {
            let submissions = self.submissions.par_iter().with_max_len(1);
            return submissions.map(|it| self.grade_one(sheet, it, None)).inspect(|_| on_graded()).collect();
        }
        let listed: FxHashMap<usize, Person> = self.list.iter().flat_map(|list| list.roster().people()).collect();
        let ids = |Submission { person, row, key, .. }: &Submission| {
            let listed = row.and_then(|row| listed.get(&row)).unwrap_or(person);
            [&listed.id, &person.id, &person.login, key].map(|id| self.stated_id.clone().or_else(|| StudentId::new(id)))
        };
        let cohort = Cohort {
            sheet,
            members: self.submissions.iter().map(|submission| (&submission.person, ids(submission))).collect(),
            are_ids_stated: self.stated_id.is_some(),
            files: &|member| self.files(&self.submissions[member]),
            grade: &|member, id| self.grade_one(sheet, &self.submissions[member], id),
        };
        cohort.grade(on_graded)
    }

    fn grade_one(&self, sheet: &Sheet, submission: &Submission, id: Option<&StudentId>) -> Marks {
        match submission.missing {
            Some(_) => sheet.postpone(&submission.person, id),
            None => {
                let mut marks = sheet.grade(&submission.person, id, &self.files(submission));
                if self.quiz.is_some() {
                    moodle::allow_for_losses(sheet, &mut marks);
                }
                for (mark, grader) in marks.results.iter_mut().zip(&sheet.graders) {
                    let doubt = match mark.outcome.verdict {
                        Verdict::Absent => {
                            (submission.address == Some(Address::CanvasQuiz)).then(say::not_among_the_files)
                        }
                        _ => submission.is_pieced_together.then(say::attempts_differ),
                    };
                    doubt.into_iter().for_each(|doubt| mark.outcome = grader.doubted(&mark.outcome, doubt));
                }
                marks
            }
        }
    }

    /// A student's files, with their archives opened.
    pub fn files<'a>(&'a self, submission: &'a Submission) -> Vec<File<'a>> {
        File::listed(&self.listing, &submission.entries)
    }
}
