//! Taking in an upload of questions, images, templates and an exam file: all of it, or nothing.
//!
//! One task opens the upload and says where each file belongs. Another tries the files that are new or changed. So of
//! the own files, only those that the upload touches are ever read from the database.

mod checking;
mod placing;
mod reading;
mod unpacking;

use std::collections::BTreeSet;

use checking::CheckFiles;
use flyball_exam::Diagnostic;
use flyball_generator::blueprint::draft::Draft;
use placing::StoredIds;
use reading::{ReadUpload, UploadContents};

use super::EXAM_FILE;
use super::catalogue::Catalogue;
use super::draft_files::FileSet;
use super::drafts::row_of;
use crate::blocking::run_blocking;
use crate::jobs::{FileData, KnownTask};
use crate::services::{Context, ServiceError};
use crate::store::CheckedFile;

pub(super) fn tasks() -> Vec<KnownTask> {
    vec![KnownTask::of::<ReadUpload>(), KnownTask::of::<CheckFiles>()]
}

/// An upload with no faults, none of which is stored yet.
pub struct CheckedUpload {
    /// Those that are new or changed.
    files: Vec<CheckedFile>,
    /// The text of the draft to be made.
    exam: Option<String>,
    has_comments: bool,
    warnings: Vec<Diagnostic>,
}

impl CheckedUpload {
    /// The ids of the own files that storing it would replace, for which the instructor's leave is needed.
    pub fn replaced_ids(&self) -> Vec<i64> {
        self.files.iter().filter_map(|file| file.replaces).collect()
    }
}

/// Opens `uploads`, and tries each file as an exam would use it. Questions that are in no folder go into `topic`.
pub async fn check(context: &Context, uploads: Vec<FileData>, topic: &str) -> Result<CheckedUpload, ServiceError> {
    let own = context.store.own_files().await?;
    let stored_ids: StoredIds = own.into_iter().map(|file| (file.path, file.id)).collect();
    let task = ReadUpload { uploads, topic: topic.to_owned(), stored_ids: stored_ids.clone() };
    let contents = context.worker.quick(task).await?;

    let mut touched = BTreeSet::new();
    for (path, placed) in &contents.placed {
        touched.extend([path, &placed.source].into_iter().chain(&placed.figure).map(String::as_str));
    }
    let stored = FileSet::stored(context, &Vec::from_iter(touched)).await?;
    let mut files = new_or_changed(&contents, &stored, &stored_ids)?;
    let check_warnings = checking::check(context, &mut files, &stored).await?;

    let warnings = [contents.encoding_warnings, check_warnings, contents.left_out].concat();
    Ok(CheckedUpload { files, exam: contents.exam, has_comments: contents.has_comments, warnings })
}

fn new_or_changed(
    contents: &UploadContents,
    stored: &FileSet,
    ids: &StoredIds,
) -> Result<Vec<CheckedFile>, ServiceError> {
    let mut files = Vec::new();
    for (path, placed) in &contents.placed {
        let source = contents.files.get(&placed.source).or_else(|| stored.get(&placed.source));
        let content = &source.ok_or_else(|| changed_meanwhile(&placed.source))?.content;
        if stored.get(path).is_none_or(|file| file.content != *content) {
            files.push(CheckedFile {
                path: path.clone(),
                listing: None,
                image: placed.figure.clone(),
                replaces: ids.get(path).copied(),
                content: content.to_vec(),
            });
        }
    }
    Ok(files)
}

fn changed_meanwhile(path: &str) -> ServiceError {
    ServiceError::invalid(format!("someone has changed {path} meanwhile, so nothing was stored"), "upload it again")
}

/// What storing an upload did.
pub struct UploadReport {
    /// How many files are new, and how many replaced one.
    pub added: usize,
    pub replaced: usize,
    /// The ids of those of its questions that take the place of a built-in one.
    pub hiding_built_in: Vec<String>,
    /// The id of the draft that was made of its exam file.
    pub draft: Option<i64>,
    /// Whether that file had comments, which a draft does not keep.
    pub has_comments: bool,
    pub warnings: Vec<Diagnostic>,
}

pub async fn store(context: &Context, upload: CheckedUpload) -> Result<UploadReport, ServiceError> {
    let replaced = upload.replaced_ids().len();
    let CheckedUpload { files, exam, has_comments, warnings } = upload;
    let added = files.len() - replaced;
    let built_in = Catalogue::with(&[]).await?;
    let ids = files.iter().flat_map(|file| &file.listing).map(|listing| listing.id.clone());
    let hiding_built_in = ids.filter(|id| built_in.get(id).is_some()).collect();
    let draft = run_blocking(|| exam.map(|text| Draft::parse(EXAM_FILE, &text)).transpose()).await??;
    let stored = context.store.take_upload(files, draft.as_ref().map(row_of), context.actor()).await?;
    let draft = stored.map_err(|path| changed_meanwhile(&path))?;
    Ok(UploadReport { added, replaced, hiding_built_in, draft, has_comments, warnings })
}
