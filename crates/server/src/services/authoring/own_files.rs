//! The instructors' own questions, images and templates, once they are stored.

use flyball_exam::words::in_prose;

use super::draft_files::{FileSet, used_by};
use super::drafts;
use crate::jobs::FileData;
use crate::services::{Context, ServiceError};
use crate::store::OwnFile;

/// What a file is, by the ending of its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileType {
    /// A question or an exam.
    Yaml,
    Image,
    Template,
}

impl FileType {
    pub fn of(path: &str) -> Option<Self> {
        match path.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "yaml" | "yml" => Some(Self::Yaml),
            "png" | "jpg" | "jpeg" | "svg" => Some(Self::Image),
            "typ" => Some(Self::Template),
            _ => None,
        }
    }
}

pub fn has_question(own: &[OwnFile], id: &str) -> bool {
    own.iter().flat_map(|file| &file.listing).any(|listing| listing.id == id)
}

/// The last piece of `path`.
pub(super) fn name_in(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or_default()
}

/// A file under its name alone. One that has been replaced has a new id, so it is not found by the old.
pub async fn download(context: &Context, id: i64) -> Result<FileData, ServiceError> {
    let own = context.store.own_files().await?;
    let path = &find(&own, id)?.path;
    let file = FileSet::stored(context, &[path]).await?.0.pop().ok_or(ServiceError::NotFound)?;
    Ok(FileData::new(name_in(path), file.content))
}

/// The titles of the drafts that use any of `paths`.
pub async fn drafts_using(context: &Context, own: &[OwnFile], paths: &[&str]) -> Result<Vec<String>, ServiceError> {
    let mut drafts = drafts::open_all(context).await?;
    drafts.retain(|opened| used_by(&opened.draft, own).iter().any(|used| paths.contains(used)));
    Ok(drafts.into_iter().map(|opened| opened.stored.title).collect())
}

/// The file of this id, if it may be deleted. A question with no figure could not be shown, so its figure stays as long
/// as it does.
pub fn deletable(own: &[OwnFile], id: i64) -> Result<&OwnFile, ServiceError> {
    let file = find(own, id)?;
    let owners = own.iter().filter(|other| other.image.as_ref() == Some(&file.path));
    let owners: Vec<String> = owners.map(|owner| owner.path.clone()).collect();
    if owners.is_empty() {
        return Ok(file);
    }
    Err(ServiceError::invalid(
        format!("{} is the figure of {}", file.path, in_prose(&owners)),
        "delete the question first, or upload another image of this name to replace the figure",
    ))
}

/// Gives the path that the file had.
pub async fn delete(context: &Context, id: i64) -> Result<String, ServiceError> {
    let own = context.store.own_files().await?;
    let path = deletable(&own, id)?.path.clone();
    context.store.delete_own_file(id).await?;
    Ok(path)
}

fn find(own: &[OwnFile], id: i64) -> Result<&OwnFile, ServiceError> {
    own.iter().find(|file| file.id == id).ok_or(ServiceError::NotFound)
}
