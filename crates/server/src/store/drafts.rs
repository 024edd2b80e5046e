//! Drafts of exams, and the instructors' own files.

use super::{Store, StoreError};

impl Store {
    pub(crate) async fn draft_text(&self, id: i64) -> Result<Option<String>, StoreError> {
        Ok(sqlx::query_scalar("SELECT text FROM drafts WHERE id = ?").bind(id).fetch_optional(&self.readers).await?)
    }

    /// The path and content of each.
    pub(crate) async fn own_files(&self) -> Result<Vec<(String, Vec<u8>)>, StoreError> {
        Ok(sqlx::query_as("SELECT path, content FROM own_files ORDER BY path").fetch_all(&self.readers).await?)
    }
}
