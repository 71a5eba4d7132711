//! Why someone's mark is left out of the uploads.

use crate::wording::{self as say, Message};

/// Reports list them in this order, and of several doubts about an absence the earliest is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Reason {
    UnderReview,
    FilesAfterZero,

    // We have no files, but there may be some.
    NotDownloaded,
    OwnDeadline,
    MaybeInGroup,
    MaybeUnclaimed,
    OtherList,
    OnlyQuizFiles,
    UnfinishedAttempt,

    // We do not know whose mark it is, or on what scale.
    NotListed,
    UncertainOwner,
    Anonymous,
    NoKey,
    UnknownScale,

    // The LMS has something that stays.
    Excused,
    Locked,
    Entered,
    MarkedWithoutFiles,
}

impl Reason {
    /// Its help is the cure.
    pub fn said(self) -> Message {
        match self {
            Self::UnderReview => say::out_under_review(),
            Self::NotDownloaded => say::out_not_downloaded(),
            Self::OwnDeadline => say::out_own_deadline(),
            Self::MaybeInGroup => say::out_maybe_in_group(),
            Self::MaybeUnclaimed => say::out_maybe_unclaimed(),
            Self::OtherList => say::out_other_list(),
            Self::FilesAfterZero => say::out_files_after_zero(),
            Self::OnlyQuizFiles => say::out_only_quiz_files(),
            Self::UnfinishedAttempt => say::out_unfinished_attempt(),
            Self::NotListed => say::out_not_listed(),
            Self::UncertainOwner => say::out_uncertain_owner(),
            Self::Anonymous => say::out_anonymous(),
            Self::NoKey => say::out_no_key(),
            Self::UnknownScale => say::out_unknown_scale(),
            Self::Excused => say::out_excused(),
            Self::Locked => say::out_locked(),
            Self::Entered => say::out_entered(),
            Self::MarkedWithoutFiles => say::out_marked_without_files(),
        }
    }
}
