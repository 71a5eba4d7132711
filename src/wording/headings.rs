//! The headings of a check. Each says what is the case, so there is one for every way that the check can end.

use super::catalogue::Catalogue;
use super::{Message, Phrase};

/// An entry whose text is for a check that passed. It has the attributes `.failed` and `.whether`; the latter
/// completes a sentence such as "It is not certain whether …".
#[derive(Clone)]
pub(crate) struct Headings {
    catalogue: &'static Catalogue,
    key: &'static str,
    arguments: Vec<(&'static str, Message)>,
}

impl Headings {
    pub fn of(catalogue: &'static Catalogue, key: &'static str, arguments: &[(&'static str, &dyn Phrase)]) -> Self {
        let worded = |phrase: &dyn Phrase| Message::composed(|tongue| phrase.said_in(tongue));
        Self { catalogue, key, arguments: arguments.iter().map(|it| (it.0, worded(it.1))).collect() }
    }

    pub fn passed(&self) -> Message {
        self.worded(None)
    }

    pub fn failed(&self) -> Message {
        self.worded(Some("failed"))
    }

    /// The question that the check settles, as a clause.
    pub fn whether(&self) -> Message {
        self.worded(Some("whether"))
    }

    fn worded(&self, attribute: Option<&str>) -> Message {
        Message::composed(|tongue| {
            let arguments = Vec::from_iter(self.arguments.iter().map(|it| (it.0, it.1.said_in(tongue))));
            self.catalogue.part(tongue, self.key, attribute, &arguments).unwrap_or_default()
        })
    }

    /// In every tongue there are three headings of its own, and each shows every argument.
    #[cfg(test)]
    pub fn assert_complete(&self) {
        for tongue in super::Tongue::ALL {
            let texts = [self.passed(), self.failed(), self.whether()].map(|heading| heading.said_in(tongue));
            let is_whole =
                |text: &String| !text.is_empty() && self.arguments.iter().all(|it| text.contains(it.1.text(tongue)));
            assert!(texts.iter().all(is_whole) && texts[0] != texts[1], "{} in {tongue:?}: {texts:?}", self.key);
        }
    }
}
