//! How a question's values are drawn, as an issued exam keeps it, so that a late paper needs no bank.
//!
//! The names here are part of the format of `issued.json`. The generator does the drawing.

mod derived;
mod distribution;
mod pinned;

pub use derived::Derived;
pub use distribution::{Distribution, on_grid};
use flyball_solver::Formula;
pub use pinned::PinnedOptions;
use serde::{Deserialize, Serialize};

use crate::issued::Question;

/// A question's ranges and rules. Nothing else reads or writes [`Question::drawing`], in which they are stored.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Sampling {
    /// Each given value by name, in the order they are drawn.
    pub given: Vec<(String, Distribution)>,
    /// What must hold of a draw.
    #[serde(default)]
    pub require: Vec<Formula>,
    /// The options that are not shuffled, after the place of each part that has any.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub pinned: Vec<(usize, PinnedOptions)>,
}

impl Sampling {
    /// What `question` has stored; `None` if it has nothing that can be read.
    pub fn of(question: &Question) -> Option<Self> {
        Self::deserialize(&question.drawing).ok()
    }

    /// Stores it in `question`.
    pub fn store_in(&self, question: &mut Question) {
        question.drawing = serde_json::to_value(self).unwrap_or_default();
    }

    /// Whether two questions have the same ranges and rules, written the same way.
    pub fn is_same_in(one: &Question, other: &Question) -> bool {
        ["given", "require"].iter().all(|key| one.drawing.get(key) == other.drawing.get(key))
    }

    /// Whether students can get different values.
    pub fn varies(&self) -> bool {
        self.given.iter().any(|(_, distribution)| distribution.combinations() > 1.0)
    }

    /// The options of the part at `place` that keep their places, if any do.
    pub fn pinned_in(&self, place: usize) -> Option<&PinnedOptions> {
        self.pinned.iter().find(|(part, _)| *part == place).map(|(_, pinned)| pinned)
    }

    /// The values that are worked out from others, by name and in order.
    pub fn derived(&self) -> impl DoubleEndedIterator<Item = (&String, &Derived)> {
        self.given.iter().filter_map(|(name, distribution)| match distribution {
            Distribution::Derived(derived) => Some((name, derived)),
            _ => None,
        })
    }

    /// Whether `question` can be drawn from it: every value has a choice, and pinned options suit their parts.
    pub fn suits(&self, question: &Question) -> bool {
        let suits_its_part = |(place, pinned): &(usize, PinnedOptions)| {
            question.parts.get(*place).is_some_and(|part| pinned.suits(part.answer.options().len()))
        };
        let can_be_drawn = self.given.iter().all(|(_, distribution)| distribution.combinations() >= 1.0);
        can_be_drawn && self.pinned.iter().all(suits_its_part)
    }
}
