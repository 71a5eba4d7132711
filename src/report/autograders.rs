//! The formats of systems that run a grader once per submission.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{Artifact, number, text, visible};
use crate::grade::submission::Marks;
use crate::grade::{Outcome, Verdict};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Autograder {
    /// DIR/junit.xml, for Artemis, GitLab and Jenkins; every run writes it
    #[value(alias = "artemis", alias = "gitlab", alias = "jenkins")]
    Junit,
    /// DIR/gradescope/results.json
    Gradescope,
    /// DIR/prairielearn/results.json
    Prairielearn,
    /// DIR/vpl/output.txt, which is also all that is printed
    Vpl,
}

/// PrairieLearn refuses results above 1 MiB.
const MOST_OUTPUT: usize = 400_000;

impl Autograder {
    /// `top_grade` is the end of VPL's scale, if that is known.
    pub fn artifact(self, top_grade: Option<f64>) -> Option<Artifact<'static>> {
        let as_json = |value: Value, out: &mut dyn Write| -> io::Result<()> { writeln!(out, "{value:#}") };
        Some(match self {
            Self::Junit => return None,
            Self::Gradescope => {
                Artifact::new("gradescope/results.json", move |class, out| as_json(gradescope(&class[0]), out))
            }
            Self::Prairielearn => {
                Artifact::new("prairielearn/results.json", move |class, out| as_json(prairielearn(&class[0]), out))
            }
            Self::Vpl => {
                Artifact::new("vpl/output.txt", move |class, out| out.write_all(vpl(&class[0], top_grade).as_bytes()))
            }
        })
    }
}

fn output(outcome: &Outcome, marks: &Marks) -> String {
    let mut text = visible(&text::feedback(outcome));
    text.truncate(text.floor_char_boundary(MOST_OUTPUT / marks.results.len()));
    text
}

/// Every test needs a score, so one under review has 0 for now, and the tag `review`.
fn gradescope(marks: &Marks) -> Value {
    let test = |outcome: &Outcome| {
        json!({
            "name": outcome.exercise,
            "score": outcome.points.unwrap_or(0.0),
            "max_score": outcome.max_points,
            "status": if outcome.verdict == Verdict::Correct { "passed" } else { "failed" },
            "output": output(outcome, marks),
            "tags": [outcome.verdict],
        })
    };
    let score: f64 = marks.outcomes().filter_map(|outcome| outcome.points).sum();
    json!({
        "score": score + 0.0,
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "stdout_visibility": "hidden",
        "tests": marks.outcomes().map(test).collect::<Value>(),
    })
}

/// A submission that is not gradable gets no score and costs no attempt.
fn prairielearn(marks: &Marks) -> Value {
    let is_unread = |outcome: &Outcome| matches!(outcome.verdict, Verdict::Unreadable | Verdict::Absent);
    let Some(score) = marks.scaled(1.0).filter(|_| !marks.outcomes().all(is_unread)) else {
        let reasons = marks
            .outcomes()
            .filter(|outcome| is_unread(outcome) || outcome.points.is_none())
            .map(|outcome| output(outcome, marks));
        return json!({ "gradable": false, "format_errors": reasons.collect::<Value>() });
    };
    let test = |outcome: &Outcome| json!({ "name": outcome.exercise, "points": outcome.points, "max_points": outcome.max_points, "output": output(outcome, marks) });
    json!({ "gradable": true, "score": score, "tests": marks.outcomes().map(test).collect::<Value>() })
}

/// Every line of feedback stands behind `>`, so none can be taken for a grade, a title or the end of the
/// comment. Under review there is no grade.
pub(crate) fn vpl(marks: &Marks, top_grade: Option<f64>) -> String {
    let mut lines = vec!["<|--".to_owned()];
    for outcome in marks.outcomes() {
        lines.push(format!("-{}", visible(&outcome.exercise).replace('\n', " ")));
        let feedback =
            output(outcome, marks).replace(":=>>", ": =>>").replace("--|>", "-- |>").replace("<|--", "<| --");
        lines.extend(feedback.split(['\n', '\u{2028}', '\u{2029}']).map(|line| format!(">{line}")));
    }
    lines.push("--|>".to_owned());
    lines.extend(
        marks.scaled(top_grade.unwrap_or(marks.maximum())).map(|grade| format!("Grade :=>> {}", number(grade))),
    );
    lines.join("\n") + "\n"
}
