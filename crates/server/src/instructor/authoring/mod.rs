//! The bank, the instructors' own files, and drafts of exams.

use std::path::PathBuf;

use axum::Router;

use super::scratch::Scratch;
use super::session::Instructor;
use super::trouble::Trouble;
use super::worker::Known;
use crate::app::App;

pub fn routes() -> Router<App> {
    Router::new()
}

pub fn tasks() -> Vec<Known> {
    Vec::new()
}

/// Writes a draft into `scratch` with the instructors' own files beside it, and gives the path of its exam file.
pub async fn lay_out(me: &Instructor, draft: i64, scratch: &Scratch) -> Result<PathBuf, Trouble> {
    let text = me.app.store.draft_text(draft).await?.ok_or_else(Trouble::not_found)?;
    tokio::fs::create_dir_all(scratch.path().join("questions")).await?;
    for (path, content) in me.app.store.own_files().await? {
        scratch.write(&path, content).await?;
    }
    Ok(scratch.write("exam.yaml", text).await?)
}
