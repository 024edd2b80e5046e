//! The options of a choice that keep a place while the rest are shuffled.

use serde::{Deserialize, Serialize};

/// For each printed place, the option that always stands there, by its place among the author's. Issued exams keep it,
/// so a late paper is ordered like the rest, however a later release reads the words.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PinnedOptions(pub Vec<Option<usize>>);

impl PinnedOptions {
    /// All of `count` options, in the author's order.
    pub fn in_order(count: usize) -> Self {
        Self((0..count).map(Some).collect())
    }

    /// Whether every option is shuffled.
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(Option::is_none)
    }

    /// Whether it has a place for each of `count` options, and none of them twice.
    pub(super) fn suits(&self, count: usize) -> bool {
        let stands_once = |option: usize| self.0.iter().filter(|own| **own == Some(option)).count() == 1;
        self.0.len() == count && self.0.iter().flatten().all(|option| *option < count && stands_once(*option))
    }

    /// The pinned options in their places, and the others in the order that they have in `shuffled`.
    pub fn arrange(&self, shuffled: &[usize]) -> Vec<usize> {
        let mut others = shuffled.iter().copied().filter(|option| !self.0.contains(&Some(*option)));
        self.0.iter().filter_map(|pinned| pinned.or_else(|| others.next())).collect()
    }
}
