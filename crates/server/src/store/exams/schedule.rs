//! The row that holds an exam's opening and closing times.

use flyball_exam::issued::Schedule;
use jiff::Timestamp;
use sqlx::sqlite::SqliteRow;
use sqlx::{Row, SqliteConnection};

use crate::store::database::columns::time;
use crate::store::{Store, StoreError};

impl Store {
    /// The exam's times as they stand now, without anyone's extra time.
    pub async fn schedule(&self, exam: &str) -> Result<Schedule, StoreError> {
        self.exam(exam).await?;
        let row = sqlx::query("SELECT * FROM schedules WHERE exam = ?").bind(exam);
        match row.fetch_optional(&self.readers).await? {
            Some(row) => Ok(from_row(&row)?),
            None => Ok(Schedule::default()),
        }
    }
}

pub fn from_row(row: &SqliteRow) -> sqlx::Result<Schedule> {
    let mut schedule = Schedule::default();
    schedule.opens = time(row, "opens")?;
    schedule.closes = time(row, "closes")?;
    schedule.time_zone = row.try_get("time_zone")?;
    Ok(schedule)
}

/// Records an exam's times, unless it has some already.
pub async fn add(db: &mut SqliteConnection, exam: &str, schedule: &Schedule) -> sqlx::Result<()> {
    let opens = schedule.opens.map(Timestamp::as_millisecond);
    let closes = schedule.closes.map(Timestamp::as_millisecond);
    let insert = "INSERT INTO schedules (exam, opens, closes, time_zone) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING";
    sqlx::query(insert).bind(exam).bind(opens).bind(closes).bind(&schedule.time_zone).execute(db).await.map(drop)
}
