//! An exam's opening and closing times, and each student's extra time.

use flyball_exam::issued::{Issued, Schedule};
use jiff::Timestamp;

use super::allowance::later;
use super::deadlines::move_deadlines;
use crate::store::exams::log::{self, Event};
use crate::store::exams::schedule;
use crate::store::{Store, StoreError};

impl Store {
    /// Whether the exam is open to anyone at `now`, counting extra time. An exam with no times is always open,
    /// unless it is archived.
    pub async fn is_open(&self, exam: &str, now: Timestamp) -> Result<bool, StoreError> {
        let mut schedule = self.schedule(exam).await?;
        let longest = self.extra_times(exam).await?.into_iter().map(|(_, seconds)| seconds).max().unwrap_or(0);
        schedule.closes = schedule.closes.map(|closes| later(closes, longest));
        Ok(schedule.is_open(now) && !self.is_archived(exam).await?)
    }

    /// Each student who has extra time, with its seconds, in the order of the roster.
    pub async fn extra_times(&self, exam: &str) -> Result<Vec<(String, u32)>, StoreError> {
        let extra = "SELECT student, extra_seconds FROM candidates WHERE exam = ? AND extra_seconds > 0 ORDER BY id";
        Ok(sqlx::query_as(extra).bind(exam).fetch_all(&self.readers).await?)
    }

    /// Replaces the exam's times at the time of the `event`, and moves the deadlines of attempts that are not
    /// submitted. Gives the number of attempts that had run out of time and can now go on.
    pub(crate) async fn replace_schedule(
        &self,
        issued: &Issued,
        times: Schedule,
        event: Event,
    ) -> Result<usize, StoreError> {
        let exam = issued.id.clone();
        let duration = issued.duration;
        let now = event.by.at;
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                sqlx::query("DELETE FROM schedules WHERE exam = ?").bind(&exam).execute(&mut *db).await?;
                schedule::add(db, &exam, &times).await?;
                log::record(db, &exam, &[event]).await?;
                move_deadlines(db, &exam, None, duration, now).await
            })
        });
        Ok(change.await?.len())
    }

    /// Makes `seconds` the whole of a student's extra time, at the time of the `event`. Gives whether their attempt
    /// had run out of time and can now go on.
    pub(crate) async fn replace_extra_time(
        &self,
        issued: &Issued,
        student: &str,
        seconds: u32,
        event: Event,
    ) -> Result<bool, StoreError> {
        let exam = issued.id.clone();
        let student = student.to_owned();
        let duration = issued.duration;
        let now = event.by.at;
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let update = sqlx::query("UPDATE candidates SET extra_seconds = ? WHERE exam = ? AND student = ?");
                update.bind(seconds).bind(&exam).bind(&student).execute(&mut *db).await?;
                log::record(db, &exam, &[event]).await?;
                move_deadlines(db, &exam, Some(&[student]), duration, now).await
            })
        });
        Ok(!change.await?.is_empty())
    }
}
