//! Recording that attempts have run out of time, and the total of each that is over.

use flyball_exam::Marks;
use jiff::Timestamp;
use sqlx::FromRow;

use super::answers::{self, SavedAnswers};
use crate::store::{Store, StoreError};

/// An attempt that is over.
#[derive(Debug, Clone, FromRow)]
pub struct EndedAttempt {
    /// The id of its row in `candidates`.
    pub candidate: i64,
    pub exam: String,
    pub student: String,
    ended_at: i64,
}

/// The total of an attempt as it stood at one ending.
pub struct AttemptTotal {
    candidate: i64,
    ended_at: i64,
    total: String,
}

impl EndedAttempt {
    pub fn with_total(&self, total: Marks) -> AttemptTotal {
        AttemptTotal { candidate: self.candidate, ended_at: self.ended_at, total: total.into() }
    }
}

impl Store {
    /// Ends the attempts whose deadline is no later than `passed`.
    pub(crate) async fn time_out_attempts(&self, passed: Timestamp) -> Result<(), StoreError> {
        let passed = passed.as_millisecond();
        let any_due = "SELECT EXISTS (SELECT 1 FROM attempts
                       WHERE total IS NULL AND coalesce(submitted_at, timed_out_at) IS NULL AND deadline <= ?)";
        if sqlx::query_scalar(any_due).bind(passed).fetch_one(&self.readers).await? {
            let end = "UPDATE attempts SET timed_out_at = deadline
                       WHERE coalesce(submitted_at, timed_out_at) IS NULL AND deadline <= ?";
            self.writer.write(move |db| Box::pin(sqlx::query(end).bind(passed).execute(db))).await?;
        }
        Ok(())
    }

    /// The attempts that are over and have no total.
    pub(crate) async fn unmarked_attempts(&self) -> Result<Vec<EndedAttempt>, StoreError> {
        let unmarked = "SELECT candidate, exam, student, coalesce(submitted_at, timed_out_at) AS ended_at
                        FROM attempts JOIN candidates ON candidates.id = candidate
                        WHERE total IS NULL AND ended_at IS NOT NULL";
        Ok(sqlx::query_as(unmarked).fetch_all(&self.readers).await?)
    }

    pub(crate) async fn final_answers(&self, attempt: &EndedAttempt) -> Result<SavedAnswers, StoreError> {
        Ok(answers::latest(&mut *self.readers.acquire().await?, attempt.candidate).await?)
    }

    /// An attempt that was reopened meanwhile is left for its next ending.
    pub(crate) async fn record_totals(&self, totals: Vec<AttemptTotal>) -> Result<(), StoreError> {
        let update = "UPDATE attempts SET total = ? WHERE candidate = ? AND coalesce(submitted_at, timed_out_at) = ?";
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                for AttemptTotal { candidate, ended_at, total } in totals {
                    sqlx::query(update).bind(total).bind(candidate).bind(ended_at).execute(&mut *db).await?;
                }
                Ok(())
            })
        });
        change.await
    }
}
