//! The marks of some parts, while others may be under review.

use flyball_exam::Marks;

/// Scores compare by what is earned, and then by what review could make of it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    pub earned: Marks,
    pub at_most: Marks,
}

impl Score {
    /// Adds a part that is worth `out_of`. Its `marks` are `None` under review.
    pub fn add(&mut self, marks: Option<Marks>, out_of: Marks) {
        self.earned = self.earned + marks.unwrap_or_default();
        self.at_most = self.at_most + marks.unwrap_or(out_of);
    }
}
