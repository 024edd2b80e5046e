//! The list of exams, and taking one off it by archiving or deleting.

use flyball_exam::issued::{Issued, Schedule};
use jiff::Timestamp;
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row, SqliteConnection};

use super::log::{self, Event};
use super::schedule;
use crate::store::database::columns::time;
use crate::store::student_id::fold;
use crate::store::{Store, StoreError};

/// Children come before their parents. A table that refers to an exam or a candidate is either here or in `IS_SAT`.
const DELETIONS: [&str; 8] = [
    "DELETE FROM sessions WHERE candidate IN (SELECT id FROM candidates WHERE exam = ?)",
    "DELETE FROM access_codes WHERE candidate IN (SELECT id FROM candidates WHERE exam = ?)",
    "DELETE FROM candidates WHERE exam = ?",
    "DELETE FROM schedules WHERE exam = ?",
    "DELETE FROM releases WHERE exam = ?",
    "DELETE FROM log WHERE exam = ?",
    "DELETE FROM headings WHERE exam = ?",
    "DELETE FROM exams WHERE id = ?",
];
const IS_SAT: &str = "SELECT EXISTS (SELECT 1 FROM candidates WHERE exam = ? AND (
                          EXISTS (SELECT 1 FROM attempts WHERE candidate = candidates.id)
                          OR EXISTS (SELECT 1 FROM printed_scripts WHERE candidate = candidates.id)
                          OR EXISTS (SELECT 1 FROM given_marks WHERE candidate = candidates.id)))";

/// An exam as a list shows it.
#[derive(Debug, Clone)]
pub struct Heading {
    pub id: String,
    pub title: String,
    pub course: Option<String>,
    pub added_at: Timestamp,
    pub schedule: Schedule,
    pub is_archived: bool,
    pub is_released: bool,
    pub papers: u32,
    pub started: u32,
    pub writing: u32,
}

#[derive(FromRow)]
pub struct UnreleasedExam {
    pub id: String,
    pub has_student: bool,
}

impl FromRow<'_, SqliteRow> for Heading {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        Ok(Self {
            id: row.try_get("exam")?,
            title: row.try_get("title")?,
            course: row.try_get("course")?,
            added_at: time(row, "added_at")?.unwrap_or_default(),
            schedule: schedule::from_row(row)?,
            is_archived: time(row, "archived_at")?.is_some(),
            is_released: row.try_get("is_released")?,
            papers: row.try_get("papers")?,
            started: row.try_get("started")?,
            writing: row.try_get("writing")?,
        })
    }
}

impl Store {
    /// Every exam, the newest first, or `only` one. No exam's JSON is read.
    pub(crate) async fn headings(&self, only: Option<&str>, now: Timestamp) -> Result<Vec<Heading>, StoreError> {
        let all = "SELECT headings.*, opens, closes, time_zone,
                       exam IN (SELECT exam FROM releases) AS is_released,
                       count(candidates.id) AS papers, count(attempts.id) AS started,
                       count(attempts.id) FILTER (WHERE coalesce(submitted_at, timed_out_at) IS NULL
                                                  AND coalesce(deadline > ?2, TRUE)) AS writing
                   FROM headings LEFT JOIN schedules USING (exam) LEFT JOIN candidates USING (exam)
                   LEFT JOIN attempts ON candidate = candidates.id
                   WHERE ?1 IS NULL OR exam = ?1 GROUP BY exam ORDER BY added_at DESC, headings.rowid DESC";
        Ok(sqlx::query_as(all).bind(only).bind(now.as_millisecond()).fetch_all(&self.readers).await?)
    }

    pub(crate) async fn heading(&self, exam: &str, now: Timestamp) -> Result<Heading, StoreError> {
        self.headings(Some(exam), now).await?.pop().ok_or_else(|| StoreError::NoExam(exam.to_owned()))
    }

    /// Whether an instructor has put the exam away, so that nobody can sit it.
    pub async fn is_archived(&self, exam: &str) -> Result<bool, StoreError> {
        Ok(is_archived(&mut *self.readers.acquire().await?, exam).await?)
    }

    pub(crate) async fn is_released(&self, exam: &str) -> Result<bool, StoreError> {
        Ok(is_released(&mut *self.readers.acquire().await?, exam).await?)
    }

    /// Each exam whose results are not out, with whether it has a paper for `student`.
    pub(crate) async fn unreleased_exams(&self, student: &str) -> Result<Vec<UnreleasedExam>, StoreError> {
        let unreleased =
            "SELECT id, EXISTS (SELECT 1 FROM candidates WHERE exam = exams.id AND folded = ?) AS has_student
                          FROM exams WHERE id NOT IN (SELECT exam FROM releases)";
        Ok(sqlx::query_as(unreleased).bind(fold(student)).fetch_all(&self.readers).await?)
    }

    /// Whether it has any attempt, printed script or mark.
    pub(crate) async fn is_sat(&self, exam: &str) -> Result<bool, StoreError> {
        Ok(sqlx::query_scalar(IS_SAT).bind(exam).fetch_one(&self.readers).await?)
    }

    /// Archives the exam at `now`, which ends the attempts under way as if time were up. `describe` is told how many
    /// those were. If it is archived already, nothing changes and nothing is logged.
    pub(crate) async fn archive(
        &self,
        exam: &str,
        now: Timestamp,
        describe: impl FnOnce(u64) -> Event + Send + 'static,
    ) -> Result<(), StoreError> {
        let exam = exam.to_owned();
        let now = now.as_millisecond();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let archive = "UPDATE headings SET archived_at = ? WHERE exam = ? AND archived_at IS NULL";
                if sqlx::query(archive).bind(now).bind(&exam).execute(&mut *db).await?.rows_affected() == 0 {
                    return Ok(());
                }
                let end = "UPDATE attempts SET deadline = ?1
                           WHERE candidate IN (SELECT id FROM candidates WHERE exam = ?2)
                           AND coalesce(submitted_at, timed_out_at) IS NULL AND coalesce(deadline > ?1, TRUE)";
                let ended = sqlx::query(end).bind(now).bind(&exam).execute(&mut *db).await?.rows_affected();
                log::record(db, &exam, &[describe(ended)]).await
            })
        });
        change.await
    }

    /// Takes the exam out of the archive. If it is not there, nothing changes and nothing is logged.
    pub(crate) async fn restore(&self, exam: &str, event: Event) -> Result<(), StoreError> {
        let exam = exam.to_owned();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let restore = "UPDATE headings SET archived_at = NULL WHERE exam = ? AND archived_at IS NOT NULL";
                if sqlx::query(restore).bind(&exam).execute(&mut *db).await?.rows_affected() == 0 {
                    return Ok(());
                }
                log::record(db, &exam, &[event]).await
            })
        });
        change.await
    }

    /// Removes every trace of the exam, or gives `false` and removes nothing if it [has been sat](Self::is_sat).
    pub(crate) async fn delete_exam(&self, exam: &str) -> Result<bool, StoreError> {
        let id = exam.to_owned();
        let is_deleted = self.writer.write(move |db| {
            Box::pin(async move {
                if sqlx::query_scalar(IS_SAT).bind(&id).fetch_one(&mut *db).await? {
                    return Ok(false);
                }
                for deletion in DELETIONS {
                    sqlx::query(deletion).bind(&id).execute(&mut *db).await?;
                }
                Ok(true)
            })
        });
        is_deleted.await.inspect(|_| self.exams.forget(exam))
    }
}

pub async fn is_archived(db: &mut SqliteConnection, exam: &str) -> sqlx::Result<bool> {
    let archived = "SELECT EXISTS (SELECT 1 FROM headings WHERE exam = ? AND archived_at IS NOT NULL)";
    sqlx::query_scalar(archived).bind(exam).fetch_one(db).await
}

pub async fn is_released(db: &mut SqliteConnection, exam: &str) -> sqlx::Result<bool> {
    sqlx::query_scalar("SELECT EXISTS (SELECT 1 FROM releases WHERE exam = ?)").bind(exam).fetch_one(db).await
}

pub(super) async fn put(db: &mut SqliteConnection, issued: &Issued, now: i64) -> sqlx::Result<()> {
    let put = "INSERT INTO headings (exam, title, course, amendments, added_at) VALUES (?, ?, ?, ?, ?)
               ON CONFLICT DO UPDATE SET amendments = excluded.amendments";
    let put = sqlx::query(put).bind(&issued.id).bind(&issued.title).bind(&issued.course);
    put.bind(issued.amendments().len() as i64).bind(now).execute(db).await.map(drop)
}
