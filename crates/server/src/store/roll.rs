//! Where each student of a sitting stands. SQLite counts and filters, so that only one page of rows is ever read.

use jiff::Timestamp;
use sqlx::Row;
use sqlx::sqlite::SqliteRow;

use super::times::time;
use super::{Store, StoreError};

/// Begins a query with the table `roll`, of the exam `?1` at the time `?2`.
macro_rules! with_roll {
    ($query:literal) => {
        concat!(
            "WITH roll AS (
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

/// Which seats to list.
#[derive(Debug, Default)]
pub struct RosterQuery<'a> {
    /// `None` for the whole class.
    pub among: Option<Vec<&'a str>>,
    /// A state, or `extra-time`; empty for all.
    pub only: &'a str,
    pub skipped: u32,
    pub most: u32,
}

impl Store {
    /// Each state that anyone is in, with how many are.
    pub(crate) async fn head_count(&self, exam: &str, now: Timestamp) -> Result<Vec<(String, u32)>, StoreError> {
        let counts = with_roll!(
            "SELECT state, count(*) FROM roll GROUP BY state
             UNION ALL SELECT 'extra-time', count(*) FROM candidates WHERE exam = ?1 AND extra_seconds > 0"
        );
        Ok(sqlx::query_as(counts).bind(exam).bind(now.as_millisecond()).fetch_all(&self.readers).await?)
    }

    /// In the order of the roster.
    pub(crate) async fn roster_rows(
        &self,
        exam: &str,
        wanted: RosterQuery<'_>,
        now: Timestamp,
    ) -> Result<Vec<RosterRow>, StoreError> {
        let roster_rows = with_roll!(
            "SELECT *, (SELECT max(saved_at) FROM (SELECT saved_at FROM revisions WHERE attempt = page.attempt
                        UNION ALL SELECT saved_at FROM photos WHERE attempt = page.attempt)) AS saved_at
             FROM (SELECT * FROM roll WHERE (?3 IS NULL OR student IN (SELECT value FROM json_each(?3)))
                   AND (?4 IN ('', state) OR ?4 = 'extra-time' AND extra_seconds > 0)
                   ORDER BY place LIMIT ?5 OFFSET ?6) AS page ORDER BY place"
        );
        let among = wanted.among.map(|ids| serde_json::Value::from(ids).to_string());
        let roster_rows = sqlx::query(roster_rows).bind(exam).bind(now.as_millisecond()).bind(among).bind(wanted.only);
        let rows = roster_rows.bind(wanted.most).bind(wanted.skipped).fetch_all(&self.readers).await?;
        Ok(rows.iter().map(seat).collect::<Result<_, _>>()?)
    }
}

fn seat(row: &SqliteRow) -> sqlx::Result<RosterRow> {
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
