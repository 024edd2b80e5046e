//! The files of an exam's folder: bringing them up to date, and finding one for a download.

use std::path::{Path, PathBuf};

use flyball_exam::Diagnostic;
use flyball_exam::issued::{self, Issued};
use flyball_generator::export::publish::{self, KEY, PAPERS, PRINT, SCHEME, SLIPS, SOLUTIONS};
use flyball_grader::input::{codes, sheet};
use serde::{Deserialize, Serialize};

use super::access_codes;
use super::folder::{ExamFolder, FolderState, write_stamp};
use crate::blocking::run_blocking;
use crate::jobs::{IssuedJson, Job, Progress, Task, TaskError};
use crate::services::downloads::{MadeFile, OutputFile, ZipFolder, safe_name};
use crate::services::exam_folders::{ExamLock, Exclusive};
use crate::services::{Context, ServiceError};
use crate::store::Codes;

/// What an exam's folder has.
pub struct FolderSummary {
    pub path: PathBuf,
    pub state: FolderState,
    /// The numbers of the files for printing, in order.
    pub print_files: Vec<u32>,
    /// How many papers have no code that is known here.
    pub without_code: usize,
}

/// A file or a folder in an exam's folder.
pub struct FolderEntry {
    /// From the exam's folder; empty for the whole of that.
    relative_path: String,
    /// The name under which it is saved. A folder goes as a zip.
    pub name: String,
}

pub enum Download {
    /// It comes from the database.
    Content(Vec<u8>),
    Ready {
        path: PathBuf,
        name: String,
    },
    /// It is missing, out of date or a folder, so it takes [`prepare`].
    Unprepared(FolderEntry),
}

pub async fn summary(context: &Context, issued: &Issued) -> Result<FolderSummary, ServiceError> {
    let folder = ExamFolder::of(context, &issued.id);
    let codes = access_codes::known(&folder).await?;
    let print = folder.path.join(PRINT);
    Ok(FolderSummary {
        state: folder.state(issued, &codes).await,
        print_files: run_blocking(move || numbered_files_in(&print)).await?,
        without_code: issued.papers.len().saturating_sub(codes.len()),
        path: folder.path,
    })
}

fn numbered_files_in(folder: &Path) -> Vec<u32> {
    let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut numbers: Vec<u32> = files.filter_map(|file| file.path().file_stem()?.to_str()?.parse().ok()).collect();
    numbers.sort_unstable();
    numbers
}

/// `what` is a file's name, or else `paper` or `solution` with a paper's `id`, or `print` with a number as the `id`.
pub async fn find(context: &Context, issued: &Issued, what: &str, id: &str) -> Result<Download, ServiceError> {
    if what == issued::FILE_NAME {
        return Ok(Download::Content(context.stored_exam(&issued.id).await?.0.into_bytes()));
    }
    let folder = ExamFolder::of(context, &issued.id);
    let known = access_codes::known(&folder).await?;
    if known.is_empty() && [SLIPS, codes::FILE_NAME].contains(&what) {
        return Err(ServiceError::invalid("the server has none of this exam's codes", "make new ones, under Papers"));
    }
    if what == codes::FILE_NAME {
        let mut csv = Vec::new();
        codes::write(&mut csv, &known)?;
        return Ok(Download::Content(csv));
    }
    let entry = locate(issued, what, id).ok_or(ServiceError::NotFound)?;
    let path = folder.path.join(&entry.relative_path);
    let state = folder.state(issued, &known).await;
    let is_current = state == FolderState::Current || (state == FolderState::OldSlips && what != SLIPS);
    Ok(if is_current && path.is_file() {
        Download::Ready { path, name: entry.name }
    } else {
        Download::Unprepared(entry)
    })
}

fn locate(issued: &Issued, what: &str, id: &str) -> Option<FolderEntry> {
    let (relative_path, name) = match what {
        "paper" | "solution" => {
            let folder = if what == "paper" { PAPERS } else { SOLUTIONS };
            let file = &issued.paper(id)?.file;
            (format!("{folder}/{file}.pdf"), format!("{what}-{file}.pdf"))
        }
        "print" => {
            let number: u32 = id.parse().ok()?;
            (format!("{PRINT}/{number:03}.pdf"), format!("print-{number:03}.pdf"))
        }
        "all.zip" => (String::new(), format!("{:.100}.zip", safe_name(&issued.id))),
        KEY | SCHEME | SLIPS | sheet::FILE_NAME => (what.to_owned(), what.to_owned()),
        _ => {
            let folder = what.strip_suffix(".zip").filter(|folder| [PAPERS, SOLUTIONS, PRINT].contains(folder))?;
            (folder.to_owned(), what.to_owned())
        }
    };
    Some(FolderEntry { relative_path, name })
}

/// Brings the folder up to date, and makes a copy of `entry` that later changes leave alone.
pub async fn prepare(context: &Context, job: &Job, exam: &str, entry: FolderEntry) -> Result<MadeFile, ServiceError> {
    let folder = ExamFolder::of(context, exam);
    let lock = folder.lock(Exclusive::WritingFiles).await;
    let warnings = update_locked(&folder, job, &lock, &entry.relative_path).await?;
    let source = folder.path.join(&entry.relative_path);
    let file = OutputFile::new(&entry.name)?;
    if source.is_dir() {
        job.run(ZipFolder { folder: source, out: file.path() }).await?;
    } else if source.is_file() {
        tokio::fs::copy(source, file.path()).await?;
    } else {
        return Err(ServiceError::NotFound);
    }
    Ok(MadeFile { file, warnings })
}

/// Brings the folder up to date, and gives any warnings.
pub async fn update(context: &Context, job: &Job, exam: &str) -> Result<Vec<Diagnostic>, ServiceError> {
    let folder = ExamFolder::of(context, exam);
    let lock = folder.lock(Exclusive::WritingFiles).await;
    update_locked(&folder, job, &lock, PRINT).await
}

/// The same, but it does nothing if the folder is current and has the path that is `needed`.
pub(super) async fn update_locked(
    folder: &ExamFolder,
    job: &Job,
    _writing_files: &ExamLock,
    needed: &str,
) -> Result<Vec<Diagnostic>, ServiceError> {
    let issued = folder.context.store.exam(&folder.exam).await?;
    let codes = access_codes::copy_to_folder(folder).await?;
    if folder.state(&issued, &codes).await == FolderState::Current && folder.path.join(needed).exists() {
        return Ok(Vec::new());
    }
    let exam = folder.context.stored_exam(&folder.exam).await?;
    Ok(job.run(UpdateFolder { exam, folder: folder.path.clone(), codes }).await?)
}

/// Writes what `folder` lacks of the `exam`, and gives the warnings.
#[derive(Serialize, Deserialize)]
pub(super) struct UpdateFolder {
    pub exam: IssuedJson,
    pub folder: PathBuf,
    pub codes: Codes,
}

impl Task for UpdateFolder {
    type Output = Vec<Diagnostic>;

    fn run(self, progress: &Progress) -> Result<Vec<Diagnostic>, TaskError> {
        let issued = self.exam.decode()?;
        if is_ahead_of(&self.folder, &issued) {
            let problem = "the exam's folder has been amended by a command, and the server lacks those changes";
            return Err(TaskError::invalid(problem, "take them in first, under Papers"));
        }
        let start_pages = |pages| progress.stage("Setting pages", pages);
        let warnings = publish::catch_up(&issued, &self.folder, &self.codes, start_pages)?;
        write_stamp(&self.folder, &issued, &self.codes)?;
        Ok(warnings)
    }
}

/// Whether the exam in `folder` has amendments that `issued` lacks.
fn is_ahead_of(folder: &Path, issued: &Issued) -> bool {
    let Ok(own) = Issued::open(folder) else { return false };
    own.merged_with(issued).is_ok_and(|merged| merged.amendments().len() > issued.amendments().len())
}
