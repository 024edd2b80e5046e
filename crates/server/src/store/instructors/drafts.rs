//! Drafts of exams.

use flyball_generator::draft::Draft;
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row, SqliteConnection};

use crate::store::database::columns::time;
use crate::store::exams::log::Actor;
use crate::store::{Store, StoreError};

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
            saved: saver(row)?,
        })
    }
}

pub(super) fn saver(row: &SqliteRow) -> sqlx::Result<Actor> {
    Ok(Actor { who: row.try_get("saved_by")?, at: time(row, "saved_at")?.unwrap_or_default() })
}

/// The `title` and `text` of a draft's row.
pub(super) fn columns(draft: &Draft) -> [String; 2] {
    [
        Some(draft.get("title")).filter(|title| !title.is_empty()).unwrap_or("Untitled exam").to_owned(),
        draft.to_string(),
    ]
}

pub(super) async fn insert(db: &mut SqliteConnection, [title, text]: [String; 2], by: &Actor) -> sqlx::Result<i64> {
    let insert = "INSERT INTO drafts (title, text, revision, saved_at, saved_by) VALUES (?, ?, 1, ?, ?) RETURNING id";
    sqlx::query_scalar(insert).bind(title).bind(text).bind(by.at.as_millisecond()).bind(&by.who).fetch_one(db).await
}

impl Store {
    pub(crate) async fn stored_draft(&self, id: i64) -> Result<Option<StoredDraft>, StoreError> {
        Ok(sqlx::query_as("SELECT * FROM drafts WHERE id = ?").bind(id).fetch_optional(&self.readers).await?)
    }

    /// The last to be saved comes first.
    pub(crate) async fn stored_drafts(&self) -> Result<Vec<StoredDraft>, StoreError> {
        Ok(sqlx::query_as("SELECT * FROM drafts ORDER BY saved_at DESC, id DESC").fetch_all(&self.readers).await?)
    }

    pub(crate) async fn add_draft(&self, draft: &Draft, by: Actor) -> Result<i64, StoreError> {
        let columns = columns(draft);
        self.writer.write(move |db| Box::pin(async move { insert(db, columns, &by).await })).await
    }

    /// Gives false, and changes nothing, if the stored draft is past `revision` and says something else, or is gone.
    pub(crate) async fn save_draft(
        &self,
        id: i64,
        revision: i64,
        draft: &Draft,
        by: Actor,
    ) -> Result<bool, StoreError> {
        let [title, text] = columns(draft);
        let update = "UPDATE drafts SET title = ?3, text = ?4, revision = revision + (text != ?4),
                          saved_at = iif(text = ?4, saved_at, ?5), saved_by = iif(text = ?4, saved_by, ?6)
                      WHERE id = ?1 AND (revision = ?2 OR text = ?4)";
        let update = sqlx::query(update).bind(id).bind(revision).bind(title).bind(text);
        let update = update.bind(by.at.as_millisecond()).bind(by.who);
        Ok(self.writer.write(move |db| Box::pin(update.execute(db))).await?.rows_affected() == 1)
    }

    /// Gives false, and changes nothing, if the draft is past `revision` or is gone.
    pub(crate) async fn delete_draft(&self, id: i64, revision: i64) -> Result<bool, StoreError> {
        let delete = sqlx::query("DELETE FROM drafts WHERE id = ? AND revision = ?").bind(id).bind(revision);
        Ok(self.writer.write(move |db| Box::pin(delete.execute(db))).await?.rows_affected() == 1)
    }
}
