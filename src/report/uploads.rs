//! What an LMS imports after a whole class was graded.

use std::io::{self, Cursor, Write};

use super::{Artifact, Site, canvas, moodle, pages, safe_name, text};
use crate::grade::submission::Marks;
use crate::intake::{Address, Class, Gradebook, Layout, Worksheet};
use crate::wording::{self as say, Message, codes};

pub(crate) struct Upload<'a> {
    pub site: &'a Site,
    pub class: &'a Class,
    pub worksheet: Option<&'a Worksheet>,
    pub gradebook: Gradebook,
}

impl Upload<'_> {
    pub fn artifacts(&self) -> Vec<Artifact<'_>> {
        let layout = self.class.layout;
        let all = [
            self.worksheet
                .map(|sheet| Artifact::new("worksheet.csv", |class, out| moodle::worksheet(sheet, class, out))),
            (layout == Layout::Canvas)
                .then(|| Artifact::new("gradebook.csv", |class, out| canvas::gradebook(&self.gradebook, class, out))),
            (layout != Layout::Plain)
                .then(|| Artifact::new("feedback.zip", |class, out| feedback_zip(self.site, class, out))),
        ];
        all.into_iter().flatten().collect()
    }

    /// Who is left out of the uploads, and why.
    pub fn warnings(&self, class: &[Marks]) -> Vec<Message> {
        let named = |test: &dyn Fn(&Marks) -> bool| {
            Some(codes(class.iter().filter(|marks| test(marks)).map(|marks| &marks.student)))
                .filter(|list| !list.is_empty())
        };
        let is_locked = |marks: &Marks| {
            self.worksheet
                .zip(marks.person.row)
                .is_some_and(|(sheet, row)| sheet.is_locked(&sheet.roster.sheet.rows[row]))
        };
        let is_cut_off = |marks: &Marks| {
            self.class.layout != Layout::Plain && !marks.handed_in_nothing() && path_of(marks).is_none()
        };
        let is_anonymous =
            |marks: &Marks| matches!(marks.person.address, Some(Address::Canvas { is_anonymous: true, .. }));
        let all = [
            named(&is_locked).map(say::locked_grades),
            named(&is_cut_off).map(say::no_way_back),
            named(&is_anonymous).map(|_| say::anonymous_ids()),
        ];
        all.into_iter().flatten().collect()
    }
}

/// Where in the archive the LMS looks for someone's feedback.
fn path_of(marks: &Marks) -> Option<String> {
    Some(match marks.person.address.as_ref()? {
        // The trailing underscore suits old and new versions. The name must have none.
        Address::Moodle { name, id } => {
            format!("{}_{id}_assignsubmission_file_/feedback.html", safe_name(name).replace('_', " "))
        }
        Address::Canvas { attachments, .. } => {
            canvas::carrier(attachments)?.replace(['/', '\\', ':'], "_").trim_start_matches('.').to_owned()
        }
        Address::Ilias { assignment, folder } => {
            let (name, id) = folder.rsplit_once('_')?;
            format!("multi_feedback_{}/{}_{id}/feedback.html", safe_name(assignment).replace(' ', "_"), safe_name(name))
        }
    })
}

fn feedback_zip(site: &Site, class: &[Marks], out: &mut dyn Write) -> io::Result<()> {
    // The members of a group share one entry.
    let mut taken = rustc_hash::FxHashSet::default();
    let addressed =
        class.iter().filter_map(|marks| Some((path_of(marks).filter(|path| taken.insert(path.clone()))?, marks)));
    let content = |path: &str, marks: &Marks| {
        let mut page = Vec::new();
        pages::feedback(site, marks, &mut page)?;
        canvas::suited_to(path, text::letter(marks), page)
    };
    out.write_all(&zipped(addressed.map(|(path, marks)| content(&path, marks).map(|content| (path, content))))?)
}

/// Its entries have a fixed date, so that equal runs give equal bytes.
pub(super) fn zipped(entries: impl IntoIterator<Item = io::Result<(String, Vec<u8>)>>) -> io::Result<Vec<u8>> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for entry in entries {
        let (path, content) = entry?;
        writer.start_file(path, zip::write::SimpleFileOptions::default().last_modified_time(zip::DateTime::DEFAULT))?;
        writer.write_all(&content)?;
    }
    Ok(writer.finish()?.into_inner())
}
