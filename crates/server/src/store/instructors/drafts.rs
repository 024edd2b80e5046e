//! Drafts of exams.

use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row, SqliteConnection};

use crate::store::database::columns::time;
use crate::store::exams::log::Actor;
use crate::store::{Store, StoreError};

/// A draft as it is to be stored.
pub struct DraftRow {
    /// What lists call it.
    pub title: String,
    /// Its exam file.
    pub text: String,
}

pub struct StoredDraft {
    pub id: i64,
    pub title: String,
    /// Its exam file.
    pub text: String,
    pub revision: i64,
    pub saved: Actor,
}

impl FromRow<'_, SqliteRow> for StoredDraft {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        Ok(Self {
            id: row.try_get("id")?,
            title: row.try_get("title")?,
            text: row.try_get("text")?,
            revision: row.try_get("revision")?,
            saved: saved_by(row)?,
        })
    }
}

pub(super) fn saved_by(row: &SqliteRow) -> sqlx::Result<Actor> {
    Ok(Actor { who: row.try_get("saved_by")?, at: time(row, "saved_at")?.unwrap_or_default() })
}

pub(super) async fn insert(db: &mut SqliteConnection, draft: DraftRow, by: &Actor) -> sqlx::Result<i64> {
    let insert = "INSERT INTO drafts (title, text, revision, saved_at, saved_by) VALUES (?, ?, 1, ?, ?) RETURNING id";
    let insert = sqlx::query_scalar(insert).bind(draft.title).bind(draft.text);
    insert.bind(by.at.as_millisecond()).bind(&by.who).fetch_one(db).await
}

impl Store {
    pub(crate) async fn stored_draft(&self, id: i64) -> Result<Option<StoredDraft>, StoreError> {
        Ok(sqlx::query_as("SELECT * FROM drafts WHERE id = ?").bind(id).fetch_optional(&self.readers).await?)
    }

    /// The last to be saved comes first.
    pub(crate) async fn stored_drafts(&self) -> Result<Vec<StoredDraft>, StoreError> {
        Ok(sqlx::query_as("SELECT * FROM drafts ORDER BY saved_at DESC, id DESC").fetch_all(&self.readers).await?)
    }

    pub(crate) async fn add_draft(&self, draft: DraftRow, by: Actor) -> Result<i64, StoreError> {
        self.writer.write(move |db| Box::pin(async move { insert(db, draft, &by).await })).await
    }

    /// Gives false, and changes nothing, if the stored draft is past `revision` and says something else, or is gone.
    pub(crate) async fn save_draft(
        &self,
        id: i64,
        revision: i64,
        draft: DraftRow,
        by: Actor,
    ) -> Result<bool, StoreError> {
        let update = "UPDATE drafts SET title = ?3, text = ?4, revision = revision + (text != ?4),
                          saved_at = iif(text = ?4, saved_at, ?5), saved_by = iif(text = ?4, saved_by, ?6)
                      WHERE id = ?1 AND (revision = ?2 OR text = ?4)";
        let update = sqlx::query(update).bind(id).bind(revision).bind(draft.title).bind(draft.text);
        let update = update.bind(by.at.as_millisecond()).bind(by.who);
        Ok(self.writer.write(move |db| Box::pin(update.execute(db))).await?.rows_affected() == 1)
    }

    /// Gives false, and changes nothing, if the draft is past `revision` or is gone.
    pub(crate) async fn delete_draft(&self, id: i64, revision: i64) -> Result<bool, StoreError> {
        let delete = sqlx::query("DELETE FROM drafts WHERE id = ? AND revision = ?").bind(id).bind(revision);
        Ok(self.writer.write(move |db| Box::pin(delete.execute(db))).await?.rows_affected() == 1)
    }
}
