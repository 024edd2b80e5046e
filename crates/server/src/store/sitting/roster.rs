//! Where each student of a sitting stands. SQLite counts and filters, so that only one page of rows is ever read.

use jiff::Timestamp;
use sqlx::Row;
use sqlx::sqlite::SqliteRow;

use super::attempt::{Attempt, Ending};
use crate::store::database::columns::time;
use crate::store::{Store, StoreError};

/// Begins a query with the table `roster`, of the exam `?1` at the time `?2`.
macro_rules! with_roster {
    ($query:literal) => {
        concat!(
            "WITH roster AS (
                 SELECT candidates.id AS place, student, extra_seconds, attempts.id AS attempt, receipt, started_at,
                     coalesce(submitted_at, timed_out_at, deadline) AS ends_at, reopened_until,
                     CASE WHEN started_at IS NULL THEN 'not-started'
                          WHEN submitted_at IS NOT NULL THEN 'submitted'
                          WHEN timed_out_at IS NOT NULL OR deadline <= ?2 THEN 'out-of-time'
                          ELSE 'writing' END AS state
                 FROM candidates LEFT JOIN attempts ON candidate = candidates.id WHERE exam = ?1) ",
            $query
        )
    };
}

/// One student in a sitting.
#[derive(Debug, Clone)]
pub struct RosterRow {
    pub student: String,
    /// `not-started`, `writing`, `submitted` or `out-of-time`.
    pub state: String,
    pub extra_seconds: u32,
    pub is_reopened: bool,
    pub receipt: Option<String>,
    pub started_at: Option<Timestamp>,
    /// When the latest answer or photo arrived.
    pub saved_at: Option<Timestamp>,
    /// When the attempt ended, or will.
    pub ends_at: Option<Timestamp>,
}

/// Which rows to list.
#[derive(Debug, Default)]
pub struct RosterQuery<'a> {
    /// `None` for the whole class.
    pub among: Option<Vec<&'a str>>,
    /// A state, or `extra-time`; empty for all.
    pub only: &'a str,
    pub skipped: u32,
    pub most: u32,
}

/// Where the students who have started an exam stand. Each is counted once.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// They have submitted.
    pub submitted: usize,
    /// Their time ran out before they submitted. What they saved stands.
    pub timed_out: usize,
    /// They can still change their answers.
    pub writing: usize,
}

impl Store {
    /// How many have submitted, run out of time, or are still writing.
    pub async fn progress(&self, exam: &str) -> Result<Progress, StoreError> {
        self.exam(exam).await?;
        let attempts = "SELECT attempts.* FROM candidates JOIN attempts ON candidate = candidates.id WHERE exam = ?";
        let attempts: Vec<Attempt> = sqlx::query_as(attempts).bind(exam).fetch_all(&self.readers).await?;
        let now = Timestamp::now();
        let mut progress = Progress::default();
        for attempt in attempts {
            match attempt.end(now).map(|end| end.how) {
                Some(Ending::Submitted) => progress.submitted += 1,
                Some(Ending::TimeUp) => progress.timed_out += 1,
                None => progress.writing += 1,
            }
        }
        Ok(progress)
    }

    /// Whether any attempt is under way at `now`.
    pub(crate) async fn is_being_sat(&self, exam: &str, now: Timestamp) -> Result<bool, StoreError> {
        let any = "SELECT EXISTS (SELECT 1 FROM attempts JOIN candidates ON candidates.id = candidate WHERE exam = ?
                   AND coalesce(submitted_at, timed_out_at) IS NULL AND coalesce(deadline > ?, TRUE))";
        Ok(sqlx::query_scalar(any).bind(exam).bind(now.as_millisecond()).fetch_one(&self.readers).await?)
    }

    /// Each state that anyone is in, with how many are.
    pub(crate) async fn head_count(&self, exam: &str, now: Timestamp) -> Result<Vec<(String, u32)>, StoreError> {
        let counts = with_roster!(
            "SELECT state, count(*) FROM roster GROUP BY state
             UNION ALL SELECT 'extra-time', count(*) FROM candidates WHERE exam = ?1 AND extra_seconds > 0"
        );
        Ok(sqlx::query_as(counts).bind(exam).bind(now.as_millisecond()).fetch_all(&self.readers).await?)
    }

    /// In the order of the roster.
    pub(crate) async fn roster_rows(
        &self,
        exam: &str,
        query: RosterQuery<'_>,
        now: Timestamp,
    ) -> Result<Vec<RosterRow>, StoreError> {
        let page = with_roster!(
            "SELECT *, (SELECT max(saved_at) FROM (SELECT saved_at FROM revisions WHERE attempt = page.attempt
                        UNION ALL SELECT saved_at FROM photos WHERE attempt = page.attempt)) AS saved_at
             FROM (SELECT * FROM roster WHERE (?3 IS NULL OR student IN (SELECT value FROM json_each(?3)))
                   AND (?4 IN ('', state) OR ?4 = 'extra-time' AND extra_seconds > 0)
                   ORDER BY place LIMIT ?5 OFFSET ?6) AS page ORDER BY place"
        );
        let among = query.among.map(|ids| serde_json::Value::from(ids).to_string());
        let page = sqlx::query(page).bind(exam).bind(now.as_millisecond()).bind(among).bind(query.only);
        let rows = page.bind(query.most).bind(query.skipped).fetch_all(&self.readers).await?;
        Ok(rows.iter().map(roster_row).collect::<Result<_, _>>()?)
    }
}

fn roster_row(row: &SqliteRow) -> sqlx::Result<RosterRow> {
    Ok(RosterRow {
        student: row.try_get("student")?,
        state: row.try_get("state")?,
        extra_seconds: row.try_get("extra_seconds")?,
        is_reopened: time(row, "reopened_until")?.is_some(),
        receipt: row.try_get("receipt")?,
        started_at: time(row, "started_at")?,
        saved_at: time(row, "saved_at")?,
        ends_at: time(row, "ends_at")?,
    })
}
