//! When one student may start, and how long they have. It is read afresh at each use, so another process can change it.

use flyball_exam::issued::Schedule;
use jiff::{SignedDuration, Timestamp};
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row, SqliteConnection};

use super::rejected::Rejected;
use super::sessions::Candidate;
use crate::store::exams::{headings, schedule};
use crate::store::{Store, StoreError};

/// An exam's times as they apply to one student.
#[derive(Debug, Clone, Default)]
pub struct Allowance {
    /// Its closing time includes the extra time.
    pub schedule: Schedule,
    pub(super) extra_seconds: u32,
    /// The results are out, or were while this student had a script.
    is_released: bool,
    is_withdrawn: bool,
}

impl Allowance {
    /// The seconds allowed to this student, where the class has `duration`.
    pub fn seconds(&self, duration: Option<u32>) -> Option<u32> {
        duration.map(|seconds| seconds.saturating_add(self.extra_seconds))
    }

    /// Refuses a start outside the times, once results are out, or while the exam is archived.
    pub fn admit(&self, now: Timestamp) -> Result<(), Rejected> {
        if self.is_released {
            return Err(Rejected::Released);
        }
        if self.is_withdrawn {
            return Err(Rejected::Withdrawn);
        }
        if let Some(opens) = self.schedule.opens.filter(|opens| now < *opens) {
            return Err(Rejected::NotOpen { opens, schedule: self.schedule.clone() });
        }
        if let Some(closed) = self.schedule.closes.filter(|closes| *closes <= now) {
            return Err(Rejected::Closed { closed, schedule: self.schedule.clone() });
        }
        Ok(())
    }

    /// The end of the time allowed or the closing time, whichever comes first.
    pub(super) fn deadline(&self, duration: Option<u32>, started: Timestamp) -> Option<Timestamp> {
        let time_up = self.seconds(duration).map(|seconds| later(started, seconds));
        time_up.into_iter().chain(self.schedule.closes).min()
    }
}

impl FromRow<'_, SqliteRow> for Allowance {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        let extra_seconds = row.try_get("extra_seconds")?;
        let mut schedule = schedule::from_row(row)?;
        schedule.closes = schedule.closes.map(|closes| later(closes, extra_seconds));
        Ok(Self { schedule, extra_seconds, ..Self::default() })
    }
}

impl Store {
    pub(crate) async fn allowance(&self, candidate: &Candidate) -> Result<Allowance, StoreError> {
        Ok(allowance(&mut *self.readers.acquire().await?, candidate).await?)
    }
}

pub(super) async fn allowance(db: &mut SqliteConnection, candidate: &Candidate) -> sqlx::Result<Allowance> {
    let times = "SELECT * FROM candidates JOIN headings USING (exam) LEFT JOIN schedules USING (exam)
                 WHERE id = ? AND archived_at IS NULL";
    let row = sqlx::query(times).bind(candidate.id).fetch_optional(&mut *db).await?;
    let is_released = headings::is_released(db, &candidate.issued.id).await?;
    let Some(row) = row else { return Ok(Allowance { is_released, is_withdrawn: true, ..Allowance::default() }) };
    let could_see_solution: bool = row.try_get("could_see_solution")?;
    Ok(Allowance { is_released: is_released || could_see_solution, ..Allowance::from_row(&row)? })
}

pub(super) fn later(moment: Timestamp, seconds: u32) -> Timestamp {
    moment.checked_add(SignedDuration::from_secs(seconds.into())).unwrap_or(Timestamp::MAX)
}
