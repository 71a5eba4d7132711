//! Whole hand-ins that students have published. They are not part of the repository.
//!
//! `CFGRADE_HAND_INS` names a folder with a checkout `OWNER+NAME` of each repository, and `CFGRADE_PUBLIC` the one with
//! `hand-ins.jsonl`, which has the model-written labels.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::*;

/// Copies a file, and those beside or below it that its text names.
fn hand_in(sandbox: &Sandbox, file: &Path) {
    let folder = file.parent().unwrap();
    let (mut others, mut text) = (files_below(folder), String::new());
    let mut taken = vec![file.to_owned()];
    while let Some(next) = taken.pop() {
        let bytes = fs::read(&next).unwrap();
        text += str::from_utf8(&bytes).unwrap_or_default();
        sandbox.write(&format!("class/student/{}", next.strip_prefix(folder).unwrap().display()), bytes);
        let is_named = |other: &mut PathBuf| {
            let name = other.strip_prefix(folder).unwrap();
            let spellings = [name.display().to_string(), name.with_extension("").display().to_string()];
            other.file_stem() != file.file_stem()
                && spellings.iter().any(|name| {
                    ["{_}", "{./_}", "(_)", "(./_)", "\"_\""].iter().any(|form| text.contains(&form.replace('_', name)))
                })
        };
        taken.extend(others.extract_if(.., is_named));
    }
}

#[test]
#[ignore = "needs the published hand-ins"]
fn published_hand_ins_get_their_labels() {
    let (Ok(public), Ok(repositories)) = (std::env::var("CFGRADE_PUBLIC"), std::env::var("CFGRADE_HAND_INS")) else {
        return eprintln!("skipped: CFGRADE_HAND_INS or CFGRADE_PUBLIC is not set");
    };
    // Graded and in all, for sources and for PDFs.
    let (mut counts, mut false_verdicts) = ([[0; 2]; 2], Vec::new());
    for line in fs::read_to_string(Path::new(&public).join("hand-ins.jsonl")).unwrap().lines() {
        let record: Value = serde_json::from_str(line).unwrap();
        let answers = record["answers"].as_array().unwrap();
        let repository = Path::new(&repositories).join(record["repo"].as_str().unwrap().replace('/', "+"));
        for path in ["path", "pdf"].iter().filter_map(|key| record[key].as_str()) {
            let sandbox = Sandbox::new();
            hand_in(&sandbox, &repository.join(path));
            for answer in answers {
                sandbox.write(
                    &format!("ex/{}.toml", answer["id"].as_str().unwrap()),
                    answer["exercise"].as_str().unwrap(),
                );
            }
            sandbox.verdicts();
            for result in sandbox.results() {
                let label = &answers.iter().find(|answer| answer["id"] == result["exercise"]).unwrap()["verdict"];
                let [graded, all] = &mut counts[usize::from(path.ends_with(".pdf"))];
                (*graded, *all) = (*graded + usize::from(result["verdict"] == *label), *all + 1);
                if result["verdict"] != *label && result["verdict"] != "review" {
                    false_verdicts.push(format!("{path} {}: {} for {label}", result["exercise"], result["verdict"]));
                }
            }
        }
    }
    let [sources, pdfs] = counts;
    println!("graded as labelled: {} of {} in sources, {} of {} in PDFs", sources[0], sources[1], pdfs[0], pdfs[1]);
    assert!(false_verdicts.is_empty(), "{}", false_verdicts.join("\n"));
    assert!(sources[1] > 0 && 10 * sources[0] >= 8 * sources[1] && 10 * pdfs[0] >= 6 * pdfs[1], "{counts:?}");
}
