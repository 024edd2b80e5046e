//! Photos of sketches and working. They are in the database, so they are as durable as answers and in every backup.

use std::sync::atomic::Ordering;

use jiff::Timestamp;
use serde::Serialize;
use sqlx::{FromRow, SqliteConnection};

use super::attempt::Attempt;
use super::rejected::Rejected;
use super::saving;
use super::sessions::Candidate;
use crate::store::{Store, StoreError};

/// The most photos for one written part, or for the working of one question.
pub const MOST_IN_PLACE: usize = 4;
/// The most photos in one attempt.
pub const MOST_IN_ATTEMPT: usize = 40;

/// A photo that a student has added, without its content.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, FromRow)]
#[non_exhaustive]
pub struct Photo {
    /// The label of the written part that it answers, or `question-N` for the working of question N.
    pub place: String,
    /// What tells it from the others in its place.
    pub id: String,
    /// How a file of its content should end: `jpg`, `png` or `webp`.
    #[serde(skip)]
    pub ending: String,
    #[serde(skip)]
    candidate: i64,
}

impl Photo {
    pub(crate) fn new(owner: &Candidate, place: String, id: String, ending: &str) -> Self {
        Self { place, id, ending: ending.to_owned(), candidate: owner.id }
    }
}

/// In the order in which they were added.
pub(super) async fn listed(db: &mut SqliteConnection, candidate: i64) -> sqlx::Result<Vec<Photo>> {
    let all = "SELECT place, photos.id, photos.ending, candidate FROM photos JOIN attempts ON attempts.id = attempt
               WHERE candidate = ? ORDER BY photos.rowid";
    sqlx::query_as(all).bind(candidate).fetch_all(db).await
}

impl Store {
    /// Every photo of an exam with its student's id, in the order of the roster and then of adding.
    pub async fn photos(&self, exam: &str) -> Result<Vec<(String, Photo)>, StoreError> {
        let mut db = self.readers.acquire().await?;
        let class = sqlx::query_as("SELECT id, student FROM candidates WHERE exam = ? ORDER BY id").bind(exam);
        let class: Vec<(i64, String)> = class.fetch_all(&mut *db).await?;
        let mut photos = Vec::new();
        for (candidate, student) in class {
            photos.extend(listed(&mut db, candidate).await?.into_iter().map(|photo| (student.clone(), photo)));
        }
        Ok(photos)
    }

    /// The bytes of a photo; `None` if its owner has removed it since it was listed.
    pub async fn photo_content(&self, photo: &Photo) -> Result<Option<Vec<u8>>, StoreError> {
        let content = "SELECT content FROM photos JOIN attempts ON attempts.id = attempt
                       WHERE candidate = ? AND place = ? AND photos.id = ?";
        let content = sqlx::query_scalar(content).bind(photo.candidate).bind(&photo.place).bind(&photo.id);
        Ok(content.fetch_optional(&self.readers).await?)
    }

    pub(crate) async fn photos_of(&self, candidate: &Candidate) -> Result<Vec<Photo>, StoreError> {
        Ok(listed(&mut *self.readers.acquire().await?, candidate.id).await?)
    }

    /// The same for the candidate with this row id.
    pub(crate) async fn photos_on(&self, candidate: i64) -> Result<Vec<Photo>, StoreError> {
        Ok(listed(&mut *self.readers.acquire().await?, candidate).await?)
    }

    /// Stores a photo that arrived at `now`. A repeat changes nothing.
    pub(crate) async fn add_photo(
        &self,
        candidate: &Candidate,
        photo: Photo,
        content: Vec<u8>,
        now: Timestamp,
    ) -> Result<Result<(), Rejected>, StoreError> {
        let candidate = candidate.clone();
        self.writer.write(move |db| Box::pin(add(db, candidate, photo, content, now))).await
    }

    /// Removing one that is not there changes nothing.
    pub(crate) async fn remove_photo(
        &self,
        candidate: &Candidate,
        place: String,
        id: String,
        now: Timestamp,
    ) -> Result<Result<(), Rejected>, StoreError> {
        let candidate = candidate.clone();
        let removed = self.writer.write(move |db| Box::pin(remove(db, candidate, place, id, now))).await?;
        if removed.is_ok() {
            self.has_removed_photo.store(true, Ordering::SeqCst);
        }
        Ok(removed)
    }
}

type Outcome<T = ()> = sqlx::Result<Result<T, Rejected>>;

async fn under_way(db: &mut SqliteConnection, candidate: &Candidate, now: Timestamp) -> Outcome<Attempt> {
    let Some(attempt) = saving::find(db, candidate).await? else { return Ok(Err(Rejected::NotStarted)) };
    Ok(match attempt.end(now) {
        None => Ok(attempt),
        Some(end) => Err(Rejected::Over(end.how)),
    })
}

async fn add(db: &mut SqliteConnection, owner: Candidate, photo: Photo, content: Vec<u8>, now: Timestamp) -> Outcome {
    let attempt = match under_way(db, &owner, now).await? {
        Ok(attempt) => attempt,
        Err(rejected) => return Ok(Err(rejected)),
    };
    let stored = listed(db, owner.id).await?;
    if stored.contains(&photo) {
        return Ok(Ok(()));
    }
    let in_place = stored.iter().filter(|other| other.place == photo.place).count();
    if in_place >= MOST_IN_PLACE || stored.len() >= MOST_IN_ATTEMPT {
        return Ok(Err(Rejected::TooManyPhotos));
    }
    let insert = "INSERT INTO photos (attempt, place, id, ending, saved_at, content) VALUES (?, ?, ?, ?, ?, ?)";
    let insert = sqlx::query(insert).bind(attempt.id).bind(photo.place).bind(photo.id).bind(photo.ending);
    insert.bind(now.as_millisecond()).bind(content).execute(db).await.map(|_| Ok(()))
}

async fn remove(db: &mut SqliteConnection, owner: Candidate, place: String, id: String, now: Timestamp) -> Outcome {
    let delete = sqlx::query("DELETE FROM photos WHERE attempt = ? AND place = ? AND id = ?");
    match under_way(db, &owner, now).await? {
        Ok(attempt) => delete.bind(attempt.id).bind(place).bind(id).execute(db).await.map(|_| Ok(())),
        Err(rejected) => Ok(Err(rejected)),
    }
}
