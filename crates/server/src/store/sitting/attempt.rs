//! One student's attempt at their paper, and how it ends.

use jiff::Timestamp;
use serde::Serialize;
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row};

use crate::store::database::columns::time;

/// A row of `attempts`.
#[derive(Debug, Clone)]
pub struct Attempt {
    pub(in crate::store) id: i64,
    pub receipt: String,
    pub deadline: Option<Timestamp>,
    submitted_at: Option<Timestamp>,
    timed_out_at: Option<Timestamp>,
}

/// How an attempt came to be over.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    Submitted,
    TimeUp,
}

/// How and when an attempt came to be over.
#[derive(Debug, Clone, Copy)]
pub struct End {
    pub how: Ending,
    pub at: Timestamp,
}

impl Attempt {
    /// `None` while it is under way at `now`.
    pub fn end(&self, now: Timestamp) -> Option<End> {
        if let Some(at) = self.submitted_at {
            return Some(End { how: Ending::Submitted, at });
        }
        let passed_deadline = self.deadline.filter(|deadline| *deadline <= now);
        self.timed_out_at.or(passed_deadline).map(|at| End { how: Ending::TimeUp, at })
    }

    pub fn is_over(&self, now: Timestamp) -> bool {
        self.end(now).is_some()
    }

    /// Whole seconds, rounded up, if it has a clock.
    pub fn seconds_left(&self, now: Timestamp) -> Option<u64> {
        let milliseconds = self.deadline?.as_millisecond() - now.as_millisecond();
        Some(u64::try_from(milliseconds).unwrap_or(0).div_ceil(1000))
    }
}

impl FromRow<'_, SqliteRow> for Attempt {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        Ok(Self {
            id: row.try_get("id")?,
            receipt: row.try_get("receipt")?,
            deadline: time(row, "deadline")?,
            submitted_at: time(row, "submitted_at")?,
            timed_out_at: time(row, "timed_out_at")?,
        })
    }
}
