//! Releasing results, and hiding them again.

pub mod hiding;

use jiff::Timestamp;
use sqlx::{FromRow, Row, SqliteConnection};

use super::database::columns::time;
use super::exams::headings::{is_archived, is_released};
use super::exams::log::{self, Event};
use super::scripts::write::ScriptWrites;
use super::sitting::allowance::Allowance;
use super::sitting::attempt::Attempt;
use super::{Store, StoreError};

/// The students whom a release would shut out, by id in the order of the roster.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct StillSitting {
    /// Their attempts are under way.
    pub writing: Vec<String>,
    /// They have not started, and still could.
    pub unstarted: Vec<String>,
}

impl Store {
    /// Stores the `marks` and releases the results at `now`. If they were not out before, `describe` is told who was
    /// still sitting.
    ///
    /// While anyone could still be sitting it does nothing and gives `Ok(Err(them))`. With `force` it ends their
    /// attempts instead, and gives `Ok(Ok(them))`.
    pub(crate) async fn record_release(
        &self,
        exam: &str,
        marks: ScriptWrites,
        force: bool,
        now: Timestamp,
        describe: impl FnOnce(&StillSitting) -> Vec<Event> + Send + 'static,
    ) -> Result<Result<StillSitting, StillSitting>, StoreError> {
        let exam = exam.to_owned();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let sitting = still_sitting(db, &exam, now).await?;
                if !force && sitting != StillSitting::default() {
                    return Ok(Err(sitting));
                }
                let end = "UPDATE attempts SET deadline = ? WHERE candidate IN (
                               SELECT id FROM candidates WHERE exam = ? AND student IN (SELECT value FROM json_each(?)))";
                let end = sqlx::query(end).bind(now.as_millisecond()).bind(&exam);
                end.bind(serde_json::json!(sitting.writing).to_string()).execute(&mut *db).await?;
                marks.insert(db).await?;
                let release =
                    sqlx::query("INSERT INTO releases (exam, released_at) VALUES (?, ?) ON CONFLICT DO NOTHING");
                if release.bind(&exam).bind(now.as_millisecond()).execute(&mut *db).await?.rows_affected() > 0 {
                    log::record(db, &exam, &describe(&sitting)).await?;
                }
                Ok(Ok(sitting))
            })
        });
        change.await
    }

    pub(crate) async fn still_sitting(&self, exam: &str, now: Timestamp) -> Result<StillSitting, StoreError> {
        Ok(still_sitting(&mut *self.readers.acquire().await?, exam, now).await?)
    }
}

async fn still_sitting(db: &mut SqliteConnection, exam: &str, now: Timestamp) -> sqlx::Result<StillSitting> {
    let mut sitting = StillSitting::default();
    let is_shut = is_archived(db, exam).await? || is_released(db, exam).await?;
    // Whoever has sat their paper in print is not waited for.
    let class = "SELECT attempts.*, student, could_see_solution, extra_seconds, opens, closes, time_zone
                 FROM candidates LEFT JOIN attempts ON candidate = candidates.id LEFT JOIN schedules USING (exam)
                 WHERE exam = ? AND (attempts.id IS NOT NULL OR NOT EXISTS (
                     SELECT 1 FROM (SELECT answers, doubt, max(id) FROM printed_scripts WHERE candidate = candidates.id
                                    GROUP BY script) WHERE answers <> '{}' AND doubt IS NOT 'empty-row'))
                 ORDER BY candidates.id";
    for row in sqlx::query(class).bind(exam).fetch_all(db).await? {
        let attempt = time(&row, "started_at")?.map(|_| Attempt::from_row(&row)).transpose()?;
        let is_closed = Allowance::from_row(&row)?.schedule.closes.is_some_and(|closes| closes <= now);
        let is_too_late = is_shut || is_closed || row.try_get::<bool, _>("could_see_solution")?;
        match attempt {
            None if !is_too_late => sitting.unstarted.push(row.try_get("student")?),
            Some(attempt) if !attempt.is_over(now) => sitting.writing.push(row.try_get("student")?),
            _ => {}
        }
    }
    Ok(sitting)
}
