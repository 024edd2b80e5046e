//! A pick of questions by `topic`, `kind` and `level`.

use std::collections::BTreeSet;

use flyball_exam::DiagnosticKind;
use flyball_solver::InputError;

use crate::bank::question::{level, topic_of};
use crate::bank::{Bank, Kind};
use crate::support::yaml::{Fields, Node};

/// What a pick by kind and level looks at.
#[derive(Clone, Copy)]
pub(super) struct KindAndLevel {
    pub kind: Kind,
    pub level: Option<&'static str>,
}

/// What a pick asks of a question. What is left empty rules out none.
pub(super) struct Pick {
    topics: Vec<String>,
    levels: Vec<&'static str>,
    kind: Option<Kind>,
}

impl Pick {
    pub fn read(fields: &Fields, bank: &Bank) -> Option<Self> {
        let known: BTreeSet<&str> = bank.ids().map(topic_of).collect();
        let topic = |node: Node| match node.text()? {
            topic if known.contains(topic) => Some(topic.to_owned()),
            topic => {
                let unknown = InputError::unknown("topic", topic, known.iter().copied());
                node.report_of_kind(DiagnosticKind::UnknownTopic, unknown);
                None
            }
        };
        let topics = fields.get("topic").map_or(Some(Vec::new()), |topics| topics.each("topic", topic));
        let levels = fields.get("level").map_or(Some(Vec::new()), |levels| levels.each("level", level));
        let kind = fields.get("kind").map_or(Some(None), |kind| kind.one_of("kind", &Kind::NAMES).map(Some));
        let pick = Self { topics: topics?, levels: levels?, kind: kind? };
        if pick.topics.is_empty() && pick.levels.is_empty() && pick.kind.is_none() {
            let hint = "add `question`, `pool`, `topic` or `kind`";
            return fields.node.fault_of_kind(
                DiagnosticKind::UnnarrowedPick,
                "nothing says which question this is",
                hint,
            );
        }
        Some(pick)
    }

    pub fn has_topic_of(&self, id: &str) -> bool {
        self.topics.is_empty() || self.topics.iter().any(|topic| topic == topic_of(id))
    }

    pub fn suits(&self, question: KindAndLevel) -> bool {
        self.kind.is_none_or(|kind| kind == question.kind)
            && (self.levels.is_empty() || question.level.is_some_and(|level| self.levels.contains(&level)))
    }

    /// Such as ``choice questions in `cams` of level `apply` ``.
    pub fn in_words(&self) -> String {
        let mut words = self.kind.map_or_else(|| "questions".to_owned(), |kind| format!("{} questions", kind.name()));
        if !self.topics.is_empty() {
            words += &format!(" in `{}`", self.topics.join("` or `"));
        }
        if !self.levels.is_empty() {
            words += &format!(" of level `{}`", self.levels.join("` or `"));
        }
        words
    }
}
