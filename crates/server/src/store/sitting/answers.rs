//! Revisions of answers, and the rule that an older one never replaces a newer.

use indexmap::IndexMap;
use jiff::Timestamp;
use sqlx::SqliteConnection;

use super::attempt::Attempt;
use super::rejected::SavedAnswer;
use super::sessions::Candidate;
use crate::store::{Store, StoreError};

/// The latest revision of each part that has one, by label.
pub type SavedAnswers = IndexMap<String, SavedAnswer>;

/// An answer that is offered for saving.
#[derive(Debug, Clone)]
pub struct NewAnswer {
    pub part: String,
    pub text: String,
    /// `None` follows whatever is stored.
    pub revision: Option<i64>,
}

impl NewAnswer {
    pub(super) fn is_behind(&self, stored: &SavedAnswer) -> bool {
        self.revision
            .is_some_and(|ours| ours < stored.revision || (ours == stored.revision && self.text != stored.text))
    }

    /// Adds it after `stored`, which it must not be behind. Sending a revision twice adds nothing.
    pub(super) async fn add(
        &self,
        db: &mut SqliteConnection,
        attempt: &Attempt,
        stored: Option<&SavedAnswer>,
        now: Timestamp,
    ) -> sqlx::Result<()> {
        let revision = self.revision.unwrap_or(stored.map_or(1, |stored| stored.revision + 1));
        let insert = "INSERT INTO revisions (attempt, part, revision, text, saved_at) VALUES (?, ?, ?, ?, ?)
                      ON CONFLICT DO NOTHING";
        let insert = sqlx::query(insert).bind(attempt.id).bind(&self.part).bind(revision).bind(&self.text);
        insert.bind(now.as_millisecond()).execute(db).await.map(drop)
    }
}

pub(super) async fn latest_of(
    db: &mut SqliteConnection,
    attempt: &Attempt,
    part: &str,
) -> sqlx::Result<Option<SavedAnswer>> {
    let latest = "SELECT text, revision FROM revisions WHERE attempt = ? AND part = ? ORDER BY revision DESC LIMIT 1";
    let latest = sqlx::query_as(latest).bind(attempt.id).bind(part).fetch_optional(db).await?;
    Ok(latest.map(|(text, revision)| SavedAnswer { text, revision }))
}

pub(super) async fn latest(db: &mut SqliteConnection, candidate: i64) -> sqlx::Result<SavedAnswers> {
    // Beside a lone max(), SQLite takes the other columns from the row that has it.
    let latest = "SELECT part, text, max(revision) FROM revisions JOIN attempts ON id = attempt
                  WHERE candidate = ? GROUP BY part";
    let rows: Vec<(String, String, i64)> = sqlx::query_as(latest).bind(candidate).fetch_all(db).await?;
    Ok(rows.into_iter().map(|(part, text, revision)| (part, SavedAnswer { text, revision })).collect())
}

impl Store {
    pub(crate) async fn answers(&self, candidate: &Candidate) -> Result<SavedAnswers, StoreError> {
        Ok(latest(&mut *self.readers.acquire().await?, candidate.id).await?)
    }

    /// What a part said at an earlier revision; empty if there was none.
    pub(crate) async fn text_at(&self, candidate: &Candidate, part: &str, revision: i64) -> Result<String, StoreError> {
        let text = "SELECT text FROM revisions JOIN attempts ON id = attempt
                    WHERE candidate = ? AND part = ? AND revision = ?";
        let text = sqlx::query_scalar(text).bind(candidate.id).bind(part).bind(revision);
        Ok(text.fetch_optional(&self.readers).await?.unwrap_or_default())
    }
}
