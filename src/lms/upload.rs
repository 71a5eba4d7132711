//! What an LMS imports after a whole class was graded.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::canvas::Gradebook;
use super::history::{self, History};
use super::reconciliation::{Destination, Reconciliation};
use super::{Address, Class, Existing, Layout, List, Reason, Submission, canvas, ilias, moodle};
use crate::Error;
use crate::base::OrderedMap;
use crate::grading::submission::Marks;
use crate::report::{Artifact, Site, pages, text, zipped};
use crate::wording::{self as say, Message, codes};

const WORKSHEET: &str = "worksheet.csv";
const GRADEBOOK: &str = "gradebook.csv";
const FEEDBACK: &str = "feedback.zip";

/// What the instructor asks of the uploads.
pub(crate) struct Wishes<'a> {
    /// The column of Canvas's gradebook.
    pub assignment: Option<&'a str>,
    /// The title and maximum of the sheet, for a column that is new.
    pub sheet: (&'a str, f64),
    /// Marks that a person entered are replaced too.
    pub overwrite: bool,
    pub out: &'a Path,
}

pub(crate) struct Upload {
    pub class: Class,
    gradebook: Option<Gradebook>,
    title: String,
    overwrite: bool,
    /// What earlier runs offered.
    history: History,
    out: PathBuf,
}

impl Destination for Upload {
    fn maximum(&self, submission: &Submission, marks: &Marks) -> Result<f64, Reason> {
        match (&self.class.list, &self.gradebook, &self.class.quiz) {
            (Some(List::Worksheet(worksheet)), ..) => {
                submission.row.map(|row| worksheet.maximum(row)).ok_or(Reason::NotListed)
            }
            (_, Some(gradebook), _) => gradebook.maximum.ok_or(Reason::UnknownScale),
            (.., Some(_)) if submission.key.is_empty() => Err(Reason::NoKey),
            (.., Some(quiz)) => Ok(quiz.maximum.unwrap_or(marks.maximum())),
            _ => Ok(marks.maximum()),
        }
    }

    fn may_replace(&self, Submission { existing, person, .. }: &Submission) -> bool {
        match *existing {
            Existing::Nothing | Existing::Ours(_) => true,
            Existing::Mark(mark) => self.overwrite || self.history.has(self.column(), &person.id, mark),
            Existing::Edited => self.overwrite,
        }
    }
}

impl Upload {
    pub fn new(mut class: Class, wishes: Wishes) -> Result<Self, Error> {
        let Wishes { assignment, sheet, overwrite, out } = wishes;
        let gradebook = match &class.list {
            Some(List::Worksheet(_)) => None,
            _ if class.layout != Layout::Canvas => None,
            list => {
                Some(Gradebook::choose(list.as_ref().map(List::roster), assignment, sheet, &mut class.submissions)?)
            }
        };
        let (title, history) = (sheet.0.to_owned(), History::in_folder(out));
        Ok(Self { class, gradebook, title, overwrite, history, out: out.to_owned() })
    }

    /// Moodle's numbers of participants differ from one assignment to the next, so they need no column.
    fn column(&self) -> &str {
        self.gradebook.as_ref().map_or("", |gradebook| &gradebook.header)
    }

    pub fn reconcile<'a>(&'a self, marks: &'a [Marks]) -> Reconciliation<'a> {
        Reconciliation::new(&self.class, marks, self)
    }

    fn worksheet(&self) -> Option<&moodle::Worksheet> {
        if let Some(List::Worksheet(worksheet)) = &self.class.list { Some(worksheet) } else { None }
    }

    /// The header of the column by which Moodle's gradebook finds people, if we have one.
    fn moodle_key(&self) -> Option<&str> {
        self.worksheet().map_or_else(|| self.class.quiz.as_ref()?.key.as_deref(), moodle::Worksheet::key)
    }

    fn has_marks(&self) -> bool {
        self.worksheet().is_some() || self.gradebook.is_some() || self.moodle_key().is_some()
    }

    fn has_feedback(&self) -> bool {
        let is_quiz = self.class.submissions.iter().any(|it| it.address == Some(Address::CanvasQuiz));
        !is_quiz && matches!(self.class.layout, Layout::Moodle | Layout::Canvas | Layout::Ilias)
    }

    pub fn artifacts<'a>(&'a self, site: &'a Site) -> Vec<Artifact<'a>> {
        let all = [
            self.worksheet().map(|sheet| {
                Artifact::new(WORKSHEET, |marks, out| {
                    moodle::upload::worksheet(sheet, &self.reconcile(marks).postings(), self.overwrite, out)
                })
            }),
            self.moodle_key().map(|key| {
                Artifact::new(GRADEBOOK, |marks, out| {
                    let postings = self.reconcile(marks).postings();
                    let maximum = postings.first().and_then(|first| self.maximum(first.submission, first.marks).ok());
                    moodle::upload::gradebook(key, &self.title, maximum, &postings, out)
                })
            }),
            self.gradebook.as_ref().map(|column| {
                Artifact::new(GRADEBOOK, |marks, out| {
                    canvas::upload::gradebook(column, &self.reconcile(marks).postings(), out)
                })
            }),
            self.has_feedback().then(|| Artifact::new(FEEDBACK, |marks, out| self.feedback_zip(site, marks, out))),
            (self.class.layout != Layout::Plain || self.class.list.is_some())
                .then(|| Artifact::new("reconciliation.csv", |marks, out| self.reconcile(marks).write(out))),
            (self.has_marks() || self.out.join(history::FILE).exists())
                .then(|| Artifact::new(history::FILE, |marks, out| self.record(marks, out))),
        ];
        all.into_iter().flatten().collect()
    }

    /// Read anew, since the desk writes uploads more than once.
    fn record(&self, marks: &[Marks], out: &mut dyn Write) -> io::Result<()> {
        let mut history = History::in_folder(&self.out);
        for Submission { existing, person, .. } in &self.class.submissions {
            if let Existing::Mark(mark) | Existing::Ours(mark) = *existing {
                history.see(self.column(), &person.id, mark);
            }
        }
        for posting in self.reconcile(marks).postings().into_iter().filter(|_| self.has_marks()) {
            history.add(self.column(), &posting.submission.person.id, posting.mark);
        }
        Ok(serde_json::to_writer(out, &history)?)
    }

    /// What to do with the files.
    pub fn instructions(&self) -> Option<Message> {
        let has_gradebook = self.gradebook.is_some() || self.worksheet().is_none() && self.moodle_key().is_some();
        let files =
            [(self.worksheet().is_some(), WORKSHEET), (has_gradebook, GRADEBOOK), (self.has_feedback(), FEEDBACK)];
        let files = Vec::from_iter(files.iter().filter(|file| file.0).map(|file| file.1));
        (!files.is_empty()).then(|| say::upload(files.join(", then ")))
    }

    pub fn warnings(&self, marks: &[Marks]) -> Vec<Message> {
        let letters = self.letters(marks);
        let is_cut_off = |(submission, marks): &(&Submission, &Marks)| {
            submission.has_files()
                && !marks.handed_in_nothing()
                && feedback_path(submission).is_none_or(|path| !letters.contains_key(&path))
        };
        let cut_off = codes(self.class.submissions.iter().zip(marks).filter(is_cut_off).map(|pair| &pair.1.student));
        let reconciliation = self.reconcile(marks);
        let (mut warnings, postings) = (reconciliation.warnings(), reconciliation.postings());
        let keyless = codes(postings.iter().filter(|it| it.submission.key.is_empty()).map(|it| &it.marks.student));
        warnings.extend((self.moodle_key().is_some() && !keyless.is_empty()).then(|| say::not_in_gradebook(keyless)));
        warnings.extend(self.gradebook.iter().filter_map(|gradebook| gradebook.warning.clone()));
        warnings.extend(self.class.quiz.iter().flat_map(|quiz| quiz.warnings.clone()));
        warnings.extend((self.has_feedback() && !cut_off.is_empty()).then(|| say::no_way_back(cut_off)));
        warnings
    }

    /// By their paths in the archive. The members of a group share one, so it is left out if theirs differ.
    fn letters<'m>(&self, marks: &'m [Marks]) -> OrderedMap<String, Vec<&'m Marks>> {
        let mut letters: OrderedMap<String, Vec<&Marks>> = OrderedMap::default();
        for (submission, marks) in self.class.submissions.iter().zip(marks) {
            feedback_path(submission).into_iter().for_each(|path| letters.entry(path).or_default().push(marks));
        }
        letters.retain(|_, members| members.windows(2).all(|pair| text::letter(pair[0]) == text::letter(pair[1])));
        letters
    }

    fn feedback_zip(&self, site: &Site, marks: &[Marks], out: &mut dyn Write) -> io::Result<()> {
        let entry = |(path, members): (String, Vec<&Marks>)| {
            let (marks, mut page) = (members[0], Vec::new());
            let addressee = if members.len() > 1 { &marks.person.group } else { &marks.student };
            pages::feedback(site, marks, addressee, &mut page)?;
            // The paths of Moodle and ILIAS end in `.html`, so they get the page.
            canvas::upload::suited_to(&path, text::letter(marks), page).map(|content| (path, content))
        };
        out.write_all(&zipped(self.letters(marks).into_iter().map(entry))?)
    }
}

/// Where in the archive the LMS looks for someone's feedback.
fn feedback_path(submission: &Submission) -> Option<String> {
    match submission.address.as_ref()? {
        Address::Moodle { name, id } => Some(moodle::upload::feedback_path(name, id)),
        Address::Canvas { attachments } if submission.bar != Some(Reason::UncertainOwner) => {
            canvas::upload::feedback_path(attachments)
        }
        Address::Canvas { .. } | Address::CanvasQuiz => None,
        Address::Ilias { assignment, folder } => ilias::upload::feedback_path(assignment, folder),
    }
}
