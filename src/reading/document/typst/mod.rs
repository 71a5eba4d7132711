//! Typst, in its own two stages: [`evaluation`] turns source into a [`value`], and [`setting`] shows that.
//!
//! Nothing is laid out, and no package is loaded. What cannot be computed without them is left to a person.

mod evaluation;
mod numbering;
mod setting;
mod value;

use self::evaluation::Evaluator;
use super::{Composer, Folder};

pub(super) fn read(text: &str, folder: &mut Folder, out: &mut Composer) {
    let mut evaluator = Evaluator::new(folder);
    let content = evaluator.file(0, "", text).0;
    setting::set(&content, &mut evaluator, out);
}
