//! The version of the rules that an exam was issued under.

use serde::{Deserialize, Serialize};

/// The version of the rules by which an exam's marks are shared out and earned. An exam keeps the one it was issued
/// under, so a change of policy is a new version, and code that differs asks `issued.marking_rules >= Rules::SECOND`.
///
/// How an answer is read is no policy: a misreading is corrected for every exam.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Rules(u32);

impl Rules {
    /// Those of an exam that names none.
    pub const FIRST: Self = Self(1);
    /// A count must be exact, a slip or an answer earns later marks only on evidence, and rescaled marks come in halves.
    pub const SECOND: Self = Self(2);
    /// Those that exams are issued under now, and the newest that this release can mark by.
    pub const LATEST: Self = Self::SECOND;

    /// Its number, from 1.
    pub fn number(self) -> u32 {
        self.0
    }

    pub(super) fn is_first(&self) -> bool {
        *self == Self::FIRST
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self::FIRST
    }
}
