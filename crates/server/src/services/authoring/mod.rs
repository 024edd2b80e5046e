//! The bank, the instructors' own files, and drafts of exams.
//!
//! A draft is stored as its exam file. Own files have the paths that they would have beside it, with every question in
//! the folder `questions`. What a list or a total needs of a question is stored with it, so only tasks read its file.
//! A task is sent the bytes of the files that it needs, and loads them from memory.

pub mod catalogue;
mod draft_files;
pub mod drafts;
pub mod editing;
mod findings;
pub mod own_files;
pub mod settings;
pub mod trial;
pub mod upload;

pub use draft_files::{DraftFiles, DraftVersion, FileSet, download, draft_files, draft_version};
pub use findings::{Finding, explain, reword};
pub use trial::try_draft;

use crate::jobs::KnownTask;

/// The name of a draft's file.
const EXAM_FILE: &str = "exam.yaml";
/// The name of the folder of own questions beside it.
pub const QUESTIONS_FOLDER: &str = "questions";

pub fn tasks() -> Vec<KnownTask> {
    let own = vec![KnownTask::of::<trial::TryDraft>(), KnownTask::of::<draft_files::ZipFiles>()];
    [own, upload::tasks()].concat()
}

/// Where the own question of this id is kept.
fn path_of_question(id: &str) -> String {
    format!("{QUESTIONS_FOLDER}/{id}.yaml")
}

/// The id of the own question that is kept at `path`.
fn question_at(path: &str) -> Option<&str> {
    path.strip_prefix(QUESTIONS_FOLDER)?.strip_prefix('/')?.strip_suffix(".yaml")
}
