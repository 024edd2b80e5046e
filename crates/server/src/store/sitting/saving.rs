//! Starting, saving and submitting. Each condition is checked in the transaction that it guards.

use jiff::Timestamp;
use sqlx::SqliteConnection;

use super::allowance::allowance;
use super::answers::{self, NewAnswer};
use super::attempt::{Attempt, Ending};
use super::rejected::Rejected;
use super::sessions::Candidate;
use crate::secrets;
use crate::store::{Store, StoreError};

type Outcome = Result<Attempt, Rejected>;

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
        answer: NewAnswer,
        now: Timestamp,
    ) -> Result<Outcome, StoreError> {
        let candidate = candidate.clone();
        self.writer.write(move |db| Box::pin(save(db, candidate, answer, now))).await
    }

    /// Stores all of `offered` and ends the attempt, or does neither. A repeat changes nothing.
    pub(crate) async fn submit(
        &self,
        candidate: &Candidate,
        offered: Vec<NewAnswer>,
        now: Timestamp,
    ) -> Result<Outcome, StoreError> {
        let candidate = candidate.clone();
        self.writer.write(move |db| Box::pin(submit(db, candidate, offered, now))).await
    }
}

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

async fn save(
    db: &mut SqliteConnection,
    candidate: Candidate,
    answer: NewAnswer,
    now: Timestamp,
) -> sqlx::Result<Outcome> {
    let attempt = match start(db, &candidate, now).await? {
        Ok(attempt) => attempt,
        refused => return Ok(refused),
    };
    if let Some(end) = attempt.end(now) {
        return Ok(Err(Rejected::Over(end.how)));
    }
    match answers::latest_of(db, &attempt, &answer.part).await? {
        Some(stored) if answer.is_behind(&stored) => Ok(Err(Rejected::Stale { part: answer.part, stored })),
        stored => answer.add(db, &attempt, stored.as_ref(), now).await.map(|()| Ok(attempt)),
    }
}

async fn submit(
    db: &mut SqliteConnection,
    candidate: Candidate,
    mut offered: Vec<NewAnswer>,
    now: Timestamp,
) -> sqlx::Result<Outcome> {
    let attempt = match start(db, &candidate, now).await? {
        Ok(attempt) => attempt,
        refused => return Ok(refused),
    };
    match attempt.end(now).map(|end| end.how) {
        Some(Ending::Submitted) => return Ok(Ok(attempt)),
        Some(ending) => return Ok(Err(Rejected::Over(ending))),
        None => {}
    }
    let stored = answers::latest(db, candidate.id).await?;
    // An answer that says what is stored already can lose nothing, however old its revision.
    offered.retain(|answer| answer.text != stored.get(&answer.part).map_or("", |stored| &stored.text));
    for answer in &offered {
        if let Some(stored) = stored.get(&answer.part).filter(|stored| answer.is_behind(stored)) {
            return Ok(Err(Rejected::Stale { part: answer.part.clone(), stored: stored.clone() }));
        }
    }
    for answer in &offered {
        answer.add(db, &attempt, stored.get(&answer.part), now).await?;
    }
    let end = sqlx::query_as("UPDATE attempts SET submitted_at = ? WHERE id = ? RETURNING *");
    end.bind(now.as_millisecond()).bind(attempt.id).fetch_one(db).await.map(Ok)
}
