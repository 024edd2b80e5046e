//! An attempt from its start to its end. Each rule is checked in the transaction that it guards.

use jiff::Timestamp;
use serde::Serialize;
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row, SqliteConnection};

use super::times::{allowance, time};
use super::{Candidate, Entry, Saved, Store, StoreError, answers};
use crate::secrets;

/// One candidate's go at their paper.
#[derive(Debug, Clone)]
pub struct Attempt {
    pub(super) id: i64,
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

/// Why answers were not stored.
#[derive(Debug)]
pub enum Rejected {
    /// With the opening time, in words.
    NotOpen(String),
    /// With the closing time, in words.
    Closed(String),
    Released,
    /// The exam is archived, or has just been deleted.
    Withdrawn,
    Over(Ending),
    Stale {
        part: String,
        stored: Saved,
    },
}

impl Attempt {
    /// How and when it ended, if it is over at `now`.
    pub fn end(&self, now: Timestamp) -> Option<(Ending, Timestamp)> {
        let time_up =
            self.timed_out_at.or(self.deadline.filter(|deadline| *deadline <= now)).map(|at| (Ending::TimeUp, at));
        self.submitted_at.map(|at| (Ending::Submitted, at)).or(time_up)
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

impl Store {
    /// The candidate's attempt, if they have started.
    pub(crate) async fn attempt(&self, candidate: &Candidate) -> Result<Option<Attempt>, StoreError> {
        Ok(find(&mut *self.readers.acquire().await?, candidate).await?)
    }

    /// Starts the clock, unless it has been started before.
    pub(crate) async fn start(&self, candidate: &Candidate, now: Timestamp) -> Result<Outcome, StoreError> {
        if let Some(attempt) = self.attempt(candidate).await? {
            return Ok(Ok(attempt));
        }
        let candidate = candidate.clone();
        self.writer.write(move |db| Box::pin(async move { start(db, &candidate, now).await })).await
    }

    /// Stores one answer. `now` is when it arrived, so that waiting for the disk never makes it late.
    pub(crate) async fn save(
        &self,
        candidate: &Candidate,
        entry: Entry,
        now: Timestamp,
    ) -> Result<Outcome, StoreError> {
        let candidate = candidate.clone();
        self.writer.write(move |db| Box::pin(save(db, candidate, entry, now))).await
    }

    /// Stores all of `entries` and ends the attempt, or does neither. A repeat changes nothing.
    pub(crate) async fn submit(
        &self,
        candidate: &Candidate,
        entries: Vec<Entry>,
        now: Timestamp,
    ) -> Result<Outcome, StoreError> {
        let candidate = candidate.clone();
        self.writer.write(move |db| Box::pin(submit(db, candidate, entries, now))).await
    }
}

type Outcome = Result<Attempt, Rejected>;

pub(super) async fn find(db: &mut SqliteConnection, candidate: &Candidate) -> sqlx::Result<Option<Attempt>> {
    sqlx::query_as("SELECT * FROM attempts WHERE candidate = ?").bind(candidate.id).fetch_optional(db).await
}

async fn start(db: &mut SqliteConnection, candidate: &Candidate, now: Timestamp) -> sqlx::Result<Outcome> {
    if let Some(attempt) = find(db, candidate).await? {
        return Ok(Ok(attempt));
    }
    let allowance = allowance(db, candidate).await?;
    if let Err(rejected) = allowance.admit(now) {
        return Ok(Err(rejected));
    }
    let deadline = allowance.deadline(candidate.issued.duration, now).map(Timestamp::as_millisecond);
    let insert = "INSERT INTO attempts (candidate, receipt, started_at, deadline) VALUES (?, ?, ?, ?) RETURNING *";
    let insert = sqlx::query_as(insert).bind(candidate.id).bind(secrets::receipt()).bind(now.as_millisecond());
    insert.bind(deadline).fetch_one(db).await.map(Ok)
}

async fn save(db: &mut SqliteConnection, candidate: Candidate, entry: Entry, now: Timestamp) -> sqlx::Result<Outcome> {
    let attempt = match start(db, &candidate, now).await? {
        Ok(attempt) => attempt,
        refused => return Ok(refused),
    };
    if let Some((ending, _)) = attempt.end(now) {
        return Ok(Err(Rejected::Over(ending)));
    }
    match answers::latest_of(db, &attempt, &entry.part).await? {
        Some(stored) if entry.is_behind(&stored) => Ok(Err(Rejected::Stale { part: entry.part, stored })),
        stored => entry.add(db, &attempt, stored.as_ref(), now).await.map(|()| Ok(attempt)),
    }
}

async fn submit(
    db: &mut SqliteConnection,
    candidate: Candidate,
    mut entries: Vec<Entry>,
    now: Timestamp,
) -> sqlx::Result<Outcome> {
    let attempt = match start(db, &candidate, now).await? {
        Ok(attempt) => attempt,
        refused => return Ok(refused),
    };
    match attempt.end(now) {
        Some((Ending::Submitted, _)) => return Ok(Ok(attempt)),
        Some((ending, _)) => return Ok(Err(Rejected::Over(ending))),
        None => {}
    }
    let stored = answers::latest(db, candidate.id).await?;
    // An entry that says what is stored already can lose nothing, however old its revision.
    entries.retain(|entry| entry.text != stored.get(&entry.part).map_or("", |stored| &stored.text));
    for entry in &entries {
        if let Some(stored) = stored.get(&entry.part).filter(|stored| entry.is_behind(stored)) {
            return Ok(Err(Rejected::Stale { part: entry.part.clone(), stored: stored.clone() }));
        }
    }
    for entry in &entries {
        entry.add(db, &attempt, stored.get(&entry.part), now).await?;
    }
    let end = sqlx::query_as("UPDATE attempts SET submitted_at = ? WHERE id = ? RETURNING *");
    end.bind(now.as_millisecond()).bind(attempt.id).fetch_one(db).await.map(Ok)
}
