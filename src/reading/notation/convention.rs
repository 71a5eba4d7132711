//! How a course writes pushdown automata. It holds wherever a text does not say otherwise.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::theory::automaton::Acceptance;

#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Convention {
    /// Which end of a pushed word is the top of the stack. The default is `left`.
    pub top: Option<End>,
    /// The order of the three parts of a label. The default is `read-pop-push`.
    pub label: Option<LabelOrder>,
    /// What is on the stack at first, such as "Z0", or "" for nothing.
    pub bottom: Option<String>,
    /// A further sign for the empty word, such as "e".
    pub empty: Option<String>,
    /// How an automaton accepts.
    pub acceptance: Option<Acceptance>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum End {
    #[default]
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum LabelOrder {
    #[default]
    ReadPopPush,
    PopReadPush,
    ReadPushPop,
}

impl Convention {
    /// The lines that a text needs in this course, if its moves go `read, pop -> push` with the top at this end.
    pub fn departures(&self, top: End) -> Vec<String> {
        let lines = [
            (top == End::Right).then_some("top: right"),
            (top == End::Left && self.top == Some(End::Right)).then_some("top: left"),
            (self.label.unwrap_or_default() != LabelOrder::ReadPopPush).then_some("labels: read, pop, push"),
        ];
        lines.into_iter().flatten().map(String::from).collect()
    }

    /// With what it leaves open taken from a more general one.
    pub fn or(self, general: Self) -> Self {
        Self {
            top: self.top.or(general.top),
            label: self.label.or(general.label),
            bottom: self.bottom.or(general.bottom),
            empty: self.empty.or(general.empty),
            acceptance: self.acceptance.or(general.acceptance),
        }
    }
}
