//! A sheet of exercises as a page.

use askama::Template;

use super::drawing::Picture;
use super::prose::Prose;
use super::{GivenView, TaskView, Voice};
use crate::grading::authoring::solution::Solution;
use crate::report::sheet::entry::{Entry, Printout};
use crate::wording::{self as say, Tongue};

#[derive(Template)]
#[template(path = "sheet.html")]
struct Page<'a> {
    voice: Voice,
    title: &'a str,
    /// Each with its title.
    sheets: Vec<(&'a str, Vec<EntryView>)>,
}

type EntryView = (TaskView, Option<SolutionView>);

struct SolutionView {
    work: Vec<(Prose, Option<GivenView>)>,
    answer: Option<GivenView>,
    pictures: Vec<Picture>,
}

fn view(solution: Option<&Solution>, voice: Voice) -> SolutionView {
    let work = solution.iter().flat_map(|solution| &solution.work);
    SolutionView {
        work: work
            .map(|(step, result)| {
                (voice.prose(step.clone()), result.as_ref().map(|result| GivenView::new(result, voice)))
            })
            .collect(),
        answer: solution.map(|solution| GivenView::new(&solution.answer, voice)),
        pictures: solution.map_or(Vec::new(), |solution| Picture::all(&solution.figures, voice)),
    }
}

pub(crate) fn write(sheets: &[Printout]) -> String {
    let entry = |Entry { task, tongue, solution, .. }: &Entry| {
        (TaskView::new(task, *tongue), solution.as_ref().map(|solution| view(solution.as_ref(), Voice(*tongue))))
    };
    let (title, tongue) = sheets.first().map_or(("", Tongue::English), |first| (&first.title, first.tongue));
    let sheets = sheets.iter().map(|sheet| (sheet.title.as_str(), sheet.entries.iter().map(entry).collect()));
    Page { voice: Voice(tongue), title, sheets: sheets.collect() }.to_string()
}
