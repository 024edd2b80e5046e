//! The instructors' own questions, images and templates.

use std::collections::HashMap;

use flyball_generator::Listing;
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row};

use super::drafts::{self, DraftRow};
use crate::store::exams::log::Actor;
use crate::store::{Store, StoreError};

/// All but a file's content.
#[derive(Clone)]
pub struct OwnFile {
    /// It changes when the file is replaced.
    pub id: i64,
    pub path: String,
    /// If it is a question.
    pub listing: Option<Listing>,
    /// The path of a question's figure.
    pub image: Option<String>,
    pub saved: Actor,
}

/// A file that has been checked, and can be stored.
#[derive(Clone)]
pub struct CheckedFile {
    pub path: String,
    pub listing: Option<Listing>,
    pub image: Option<String>,
    /// The id of the file that was at its path.
    pub replaces: Option<i64>,
    pub content: Vec<u8>,
}

impl FromRow<'_, SqliteRow> for OwnFile {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        let listing = row.try_get::<Option<&str>, _>("listing")?.map(serde_json::from_str).transpose();
        Ok(Self {
            id: row.try_get("id")?,
            path: row.try_get("path")?,
            listing: listing.map_err(|cause| sqlx::Error::Decode(cause.into()))?,
            image: row.try_get("image")?,
            saved: drafts::saved_by(row)?,
        })
    }
}

impl Store {
    pub(crate) async fn own_files(&self) -> Result<Vec<OwnFile>, StoreError> {
        let all = "SELECT id, path, listing, image, saved_at, saved_by FROM own_files ORDER BY path";
        Ok(sqlx::query_as(all).fetch_all(&self.readers).await?)
    }

    /// The path and content of each of these files that there is.
    pub(crate) async fn contents_of(&self, paths: &[&str]) -> Result<Vec<(String, Vec<u8>)>, StoreError> {
        let named =
            sqlx::query_as("SELECT path, content FROM own_files WHERE path IN (SELECT value FROM json_each(?))");
        Ok(named.bind(serde_json::json!(paths).to_string()).fetch_all(&self.readers).await?)
    }

    /// Stores all of an upload, and gives the id of its draft if it has one. If a file has come or changed at one of its
    /// paths since it was checked, it stores nothing and gives that path.
    pub(crate) async fn take_upload(
        &self,
        files: Vec<CheckedFile>,
        draft: Option<DraftRow>,
        by: Actor,
    ) -> Result<Result<Option<i64>, String>, StoreError> {
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let stored = sqlx::query_as("SELECT lower(path), id FROM own_files").fetch_all(&mut *db).await?;
                let stored: HashMap<String, i64> = stored.into_iter().collect();
                let is_stale =
                    |file: &&CheckedFile| stored.get(&file.path.to_ascii_lowercase()) != file.replaces.as_ref();
                if let Some(file) = files.iter().find(is_stale) {
                    return Ok(Err(file.path.clone()));
                }
                if !files.is_empty() {
                    let insert = "REPLACE INTO own_files (path, listing, image, saved_at, saved_by, content) ";
                    let mut insert = sqlx::QueryBuilder::<sqlx::Sqlite>::new(insert);
                    insert.push_values(files, |mut row, file| {
                        let listing = file.listing.map(|listing| serde_json::json!(listing).to_string());
                        row.push_bind(file.path).push_bind(listing).push_bind(file.image);
                        row.push_bind(by.at.as_millisecond()).push_bind(by.who.clone()).push_bind(file.content);
                    });
                    insert.build().persistent(false).execute(&mut *db).await?;
                }
                let Some(draft) = draft else { return Ok(Ok(None)) };
                Ok(Ok(Some(drafts::insert(db, draft, &by).await?)))
            })
        });
        change.await
    }

    pub(crate) async fn delete_own_file(&self, id: i64) -> Result<(), StoreError> {
        let delete = sqlx::query("DELETE FROM own_files WHERE id = ?").bind(id);
        self.writer.write(move |db| Box::pin(delete.execute(db))).await.map(drop)
    }
}
