//! A draft as files: what is previewed, issued and downloaded.

use std::io::{self, Cursor, Write};
use std::path::Path;

use flyball_exam::Diagnostics;
use flyball_generator::blueprint::draft::{Draft, Member};
use flyball_generator::{Exam, FileSource, Listing};
use serde::{Deserialize, Serialize};
use zip::write::SimpleFileOptions;

use super::{EXAM_FILE, QUESTIONS_FOLDER, drafts};
use crate::jobs::{FileData, Progress, Task, TaskError};
use crate::secrets;
use crate::services::{Context, ServiceError};
use crate::store::OwnFile;

/// Files that stand for one folder, each named by its path in it. A task can carry them.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct FileSet(pub(super) Vec<FileData>);

impl FileSet {
    /// Those of the own files at `paths` that there are.
    pub(super) async fn stored(context: &Context, paths: &[&str]) -> Result<Self, ServiceError> {
        let contents = context.store.contents_of(paths).await?;
        Ok(Self(contents.into_iter().map(|(path, content)| FileData::new(path, content)).collect()))
    }

    pub(super) fn get(&self, path: &str) -> Option<&FileData> {
        self.0.iter().find(|file| file.name == path)
    }

    pub(super) fn source(&self) -> FileSource {
        FileSource::in_memory(self.0.iter().map(|file| (file.name.clone(), file.content.to_vec())))
    }

    /// Loads the exam of a draft's files. It runs an author's code, so it is for tasks.
    pub fn load_exam(&self) -> Result<Exam, Diagnostics> {
        Exam::load_from(&self.source(), Path::new(EXAM_FILE))
    }
}

/// A draft's exam file, with the own files that it uses.
pub struct DraftFiles {
    /// What the exam file says. It names no folder that is not among the files.
    pub draft: Draft,
    pub files: FileSet,
}

impl DraftFiles {
    pub(super) async fn of(context: &Context, mut draft: Draft, own: &[OwnFile]) -> Result<Self, ServiceError> {
        let mut files = FileSet::stored(context, &used_by(&draft, own)).await?;
        if !files.0.iter().any(|file| file.name.starts_with(&format!("{QUESTIONS_FOLDER}/"))) {
            draft.bank.clear();
        }
        files.0.push(FileData::new(EXAM_FILE, draft.to_string().into_bytes()));
        Ok(Self { draft, files })
    }
}

pub async fn draft_files(context: &Context, id: i64) -> Result<DraftFiles, ServiceError> {
    let draft = drafts::open(context, id).await?.draft;
    DraftFiles::of(context, draft, &context.store.own_files().await?).await
}

pub struct DraftVersion {
    pub title: String,
    /// It changes whenever the draft or one of the own files that it uses does.
    pub version: String,
}

pub async fn draft_version(context: &Context, id: i64) -> Result<DraftVersion, ServiceError> {
    let drafts::OpenDraft { stored, draft } = drafts::open(context, id).await?;
    let own = context.store.own_files().await?;
    let used = used_by(&draft, &own);
    let file_ids = own.iter().filter(|file| used.contains(&file.path.as_str())).map(|file| file.id);
    let numbers: Vec<u8> = [stored.revision].into_iter().chain(file_ids).flat_map(i64::to_le_bytes).collect();
    Ok(DraftVersion { title: stored.title, version: secrets::fingerprint(&numbers) })
}

/// A draft's exam file, or a zip if it uses own files.
pub async fn download(context: &Context, id: i64) -> Result<FileData, ServiceError> {
    let drafts::OpenDraft { stored, draft } = drafts::open(context, id).await?;
    let files = DraftFiles::of(context, draft, &context.store.own_files().await?).await?.files;
    if let [exam_file] = &files.0[..] {
        return Ok(FileData::new(format!("{}.yaml", stored.title), exam_file.content.clone()));
    }
    Ok(context.worker.quick(ZipFiles { name: format!("{}.zip", stored.title), files }).await?)
}

/// The paths of the files that `draft` names or could pick, and of their figures.
pub(super) fn used_by<'a>(draft: &Draft, own: &'a [OwnFile]) -> Vec<&'a str> {
    let is_used = |file: &&OwnFile| match &file.listing {
        Some(listing) => !draft.bank.is_empty() && draft.members().any(|member| reaches(member, listing)),
        None => [draft.get("logo"), draft.get("template")].contains(&file.path.as_str()),
    };
    own.iter().filter(is_used).flat_map(|file| file.image.iter().chain([&file.path])).map(String::as_str).collect()
}

/// A question that a pick does not find may still be what makes its topic known.
fn reaches(member: &Member, question: &Listing) -> bool {
    match &member.pool {
        Some(pool) => pool.contains(&question.id),
        None if !member.is_pick() => member.question == question.id,
        None => member.pick.finds(question) || member.pick.topics.contains(&question.topic),
    }
}

/// Packs `files` into a zip of this `name`.
#[derive(Serialize, Deserialize)]
pub struct ZipFiles {
    name: String,
    files: FileSet,
}

impl Task for ZipFiles {
    type Output = FileData;

    fn run(mut self, _: &Progress) -> Result<FileData, TaskError> {
        self.files.0.sort_by(|a, b| Path::new(&a.name).cmp(Path::new(&b.name)));
        Ok(FileData::new(self.name, zipped(&self.files.0)?))
    }
}

fn zipped(files: &[FileData]) -> io::Result<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for file in files {
        archive.start_file(&file.name, SimpleFileOptions::default())?;
        archive.write_all(&file.content)?;
    }
    Ok(archive.finish()?.into_inner())
}
