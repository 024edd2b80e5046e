//! Deleting an exam that nobody has sat. Any other can only be archived.

use std::path::PathBuf;
use std::sync::Arc;

use flyball_exam::issued::Issued;
use flyball_generator::export::publish;

use super::folder::ExamFolder;
use crate::blocking::run_blocking;
use crate::services::exam_folders::Exclusive;
use crate::services::{Context, ServiceError};

pub enum Deleted {
    WithItsFolder,
    /// The folder may hold an instructor's own work.
    LeavingFolder(PathBuf),
}

pub async fn refuse_if_sat(context: &Context, exam: &str) -> Result<(), ServiceError> {
    if context.store.is_sat(exam).await? { Err(has_been_sat()) } else { Ok(()) }
}

fn has_been_sat() -> ServiceError {
    let problem = "this exam has answers or marks, so it cannot be deleted";
    ServiceError::conflict(problem, "archive it instead, under Papers")
}

/// It goes on if the browser hangs up, so that no folder of keys is left behind.
pub async fn delete(context: &Context, issued: &Arc<Issued>) -> Result<Deleted, ServiceError> {
    let deleting = delete_exam_and_folder(ExamFolder::of(context, &issued.id), issued.clone());
    tokio::spawn(deleting).await.map_err(ServiceError::internal)?
}

async fn delete_exam_and_folder(folder: ExamFolder, issued: Arc<Issued>) -> Result<Deleted, ServiceError> {
    let _lock = folder.lock(Exclusive::WritingFiles).await;
    if !folder.context.store.delete_exam(&folder.exam).await? {
        return Err(has_been_sat());
    }
    Ok(run_blocking(move || delete_if_untouched(&issued, folder.path)).await?)
}

fn delete_if_untouched(issued: &Issued, folder: PathBuf) -> Deleted {
    if !folder.exists() || (publish::is_untouched(issued, &folder) && std::fs::remove_dir_all(&folder).is_ok()) {
        Deleted::WithItsFolder
    } else {
        Deleted::LeavingFolder(folder)
    }
}
