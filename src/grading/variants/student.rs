//! What a student's variants are drawn from.

use unicode_normalization::UnicodeNormalization;

/// It is the same however a list spells it: `Participant 0471` is `471`, and `AB12` is `ab12`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize)]
pub(crate) struct StudentId(String);

impl StudentId {
    /// There is none for a blank text.
    pub fn new(typed: &str) -> Option<Self> {
        let id = typed.trim().nfc().collect::<String>().to_lowercase();
        let word = id.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_moodles = ["participant", "teilnehmer"].iter().any(|known| word.starts_with(known)) && word != id;
        let id = id.strip_prefix(word).filter(|_| is_moodles).unwrap_or(&id);
        // Spreadsheets drop leading zeros.
        let short = Some(id.trim_start_matches('0')).filter(|rest| !rest.is_empty()).unwrap_or(id);
        (!id.is_empty()).then(|| Self(short.to_owned()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl std::str::FromStr for StudentId {
    type Err = String;

    fn from_str(typed: &str) -> Result<Self, String> {
        Self::new(typed).ok_or_else(|| crate::wording::blank_student().to_string())
    }
}
