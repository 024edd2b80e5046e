//! Letting a student go on with an attempt that is over.

use flyball_exam::issued::Schedule;
use jiff::Timestamp;
use sqlx::{FromRow, Row};

use super::allowance::{Allowance, later};
use super::attempt::{Attempt, End};
use super::deadlines::movable;
use crate::store::exams::log::{self, Event};
use crate::store::{Store, StoreError};

/// What an attempt was like before it was reopened.
pub struct Reopened {
    pub end: End,
    pub schedule: Schedule,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NotReopened {
    /// There is none, or the results are out, or the exam is archived.
    NoAttempt,
    UnderWay,
    CouldSeeSolution,
}

impl Store {
    /// Gives a student `seconds` more, from `now`. Their answers stay, and so does this deadline when the exam's times
    /// change.
    pub(crate) async fn reopen_attempt(
        &self,
        exam: &str,
        student: &str,
        seconds: u32,
        now: Timestamp,
        describe: impl FnOnce(Reopened) -> Event + Send + 'static,
    ) -> Result<Result<(), NotReopened>, StoreError> {
        let exam = exam.to_owned();
        let only = serde_json::json!([student]).to_string();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let Some(row) = sqlx::query(movable!()).bind(&exam).bind(only).fetch_optional(&mut *db).await? else {
                    return Ok(Err(NotReopened::NoAttempt));
                };
                let attempt = Attempt::from_row(&row)?;
                let allowance = Allowance::from_row(&row)?;
                let Some(end) = attempt.end(now) else { return Ok(Err(NotReopened::UnderWay)) };
                if row.try_get::<bool, _>("could_see_solution")? {
                    return Ok(Err(NotReopened::CouldSeeSolution));
                }
                let update = "UPDATE attempts SET deadline = ?1, reopened_until = ?1 - 1000 * ?2,
                              submitted_at = NULL, timed_out_at = NULL, total = NULL WHERE id = ?3";
                let deadline = later(now, seconds).as_millisecond();
                let update = sqlx::query(update).bind(deadline).bind(allowance.extra_seconds).bind(attempt.id);
                update.execute(&mut *db).await?;
                let event = describe(Reopened { end, schedule: allowance.schedule });
                log::record(db, &exam, &[event]).await.map(Ok)
            })
        });
        change.await
    }
}
