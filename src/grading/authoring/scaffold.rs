//! Commented, working exercises to start from.

use crate::grading::kinds::KindName;

pub(crate) fn exercise(kind: KindName) -> String {
    format!("{}{}", include_str!("scaffolds/common.toml"), kind.definition().scaffold)
}

/// The files of a course folder, by their paths.
pub(crate) fn course() -> Vec<(&'static str, String)> {
    vec![
        ("README.md", include_str!("scaffolds/course.md").to_owned()),
        ("exercises/blocks.toml", exercise(KindName::Grammar)),
        ("exercises/derive.toml", exercise(KindName::Derivation)),
        ("submissions/s01/blocks.txt", "S -> aSb | ε\n".to_owned()),
        ("submissions/s01/derive.txt", "S => aSbS => abS => abaSbS => ababS => abab\n".to_owned()),
        ("submissions/s02/blocks.txt", "S -> aSb | ab\n".to_owned()),
        ("submissions/s02/derive.txt", "S => aSbS => abS => abab\n".to_owned()),
    ]
}
