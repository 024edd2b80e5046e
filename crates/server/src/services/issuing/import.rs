//! Taking in an exam that was issued or amended by command.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{self, Issued, OpenError};
use flyball_exam::words::counted;
use flyball_grader::input::codes;
use serde::{Deserialize, Serialize};
use zip::ZipArchive;

use super::draw::{CheckedExam, try_on_screen};
use super::folder::ExamFolder;
use super::{access_codes, files};
use crate::jobs::{FileData, IssuedJson, Job, Progress, Task, TaskError};
use crate::services::exam_folders::Exclusive;
use crate::services::{Context, ServiceError};

/// The most that a file in a zip may unpack to.
const LARGEST_MB: u64 = 256;
const WHAT_TO_CHOOSE: &str = "choose the issued.json and access-codes.csv of one exam, or a zip of its folder";

/// Opens an exam from its files, and makes sure that each paper can be shown online.
#[derive(Serialize, Deserialize)]
pub struct CheckImport {
    exam: ExamFile,
    /// These go before any in a zip.
    codes: Option<FileData>,
}

#[derive(Serialize, Deserialize)]
enum ExamFile {
    Json(FileData),
    Zip(FileData),
}

pub struct Imported {
    /// The exam as it is now stored.
    pub issued: Arc<Issued>,
    /// `None` if the exam itself is new here.
    pub new_amendments: Option<usize>,
    pub warnings: Vec<Diagnostic>,
}

impl CheckImport {
    /// Browsers rename files, as in `issued (1).json`, so only their endings count.
    pub fn of_uploads(uploads: Vec<FileData>) -> Result<Self, ServiceError> {
        let refusal = |problem: &str| ServiceError::invalid(problem, WHAT_TO_CHOOSE);
        let mut json = None;
        let mut zip = None;
        let mut codes = None;
        for upload in uploads {
            let ending = upload.name.rsplit('.').next().unwrap_or_default().to_lowercase();
            let slot = match ending.as_str() {
                "json" => &mut json,
                "zip" => &mut zip,
                "csv" => &mut codes,
                _ => return Err(refusal(&format!("{} is not one of an issued exam's files", upload.name))),
            };
            if slot.replace(upload).is_some() {
                return Err(refusal(&format!("two .{ending} files were chosen")));
            }
        }
        let exam = match (json, zip) {
            (Some(json), None) => ExamFile::Json(json),
            (None, Some(zip)) => ExamFile::Zip(zip),
            (None, None) => return Err(refusal("there is no issued.json among the files")),
            (Some(_), Some(_)) => return Err(refusal("both a zip and an issued.json were chosen")),
        };
        Ok(Self { exam, codes: codes.map(|file: FileData| FileData::new(codes::FILE_NAME, file.content)) })
    }

    async fn of_folder(folder: &ExamFolder) -> Result<Self, ServiceError> {
        let json = tokio::fs::read(folder.path.join(issued::FILE_NAME)).await.map_err(unreadable)?;
        let codes = match tokio::fs::read(folder.path.join(codes::FILE_NAME)).await {
            Ok(content) => Some(FileData::new(codes::FILE_NAME, content)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error.into()),
        };
        Ok(Self { exam: ExamFile::Json(FileData::new(issued::FILE_NAME, json)), codes })
    }
}

pub async fn from_files(context: &Context, job: &Job, files: CheckImport) -> Result<Imported, ServiceError> {
    let CheckedExam { id, exam, codes, mut warnings } = job.run(files).await?;
    let store = &context.store;
    let amendments_before = store.exam(&id).await.ok().map(|issued| issued.amendments().len());
    access_codes::store_with_exam(&ExamFolder::of(context, &id), exam, codes.clone()).await?;
    let issued = store.exam(&id).await?;

    let replaced = codes.len() - store.working_codes(&id, codes).await?.len();
    if replaced > 0 {
        let problem = format!("the upload has {} that a new one has since replaced", counted(replaced, "code"));
        warnings.push(Diagnostic::unplaced(problem, "a replaced code never works again"));
    }
    if amendments_before.is_none()
        && let Some(closes) = issued.schedule.closes
        && closes <= context.now()
    {
        let problem = format!("the exam's closing time, {}, has passed", issued.schedule.in_words(closes));
        let hint = "if it is still to be sat online, change its times under Sitting";
        warnings.push(Diagnostic::unplaced(problem, hint));
    }
    let new_amendments = amendments_before.map(|before| issued.amendments().len().saturating_sub(before));
    Ok(Imported { issued, new_amendments, warnings })
}

/// Takes in what `flyball amend` has done to the server's own folder of the exam.
pub async fn from_own_folder(context: &Context, job: &Job, exam: &str) -> Result<Imported, ServiceError> {
    let folder = ExamFolder::of(context, exam);
    let lock = folder.lock(Exclusive::WritingFiles).await;
    let mut imported = from_files(context, job, CheckImport::of_folder(&folder).await?).await?;
    imported.warnings.extend(files::update_locked(&folder, job, &lock, "").await?);
    Ok(imported)
}

impl Task for CheckImport {
    type Output = CheckedExam;

    fn run(self, progress: &Progress) -> Result<CheckedExam, TaskError> {
        progress.begin("Reading the exam");
        let unusable = |cause| TaskError::invalid(format!("the zip cannot be used: {cause}"), WHAT_TO_CHOOSE);
        let Unzipped { json, codes } = match self.exam {
            ExamFile::Json(json) => Unzipped { json, codes: self.codes },
            ExamFile::Zip(zip) => unzip(&zip, self.codes).map_err(unusable)?,
        };
        let exam = IssuedJson(io::read_to_string(&*json.content).map_err(unreadable)?);
        let issued = Issued::from_json(&exam.0).map_err(with_upload_hint)?;
        let codes = match codes {
            Some(file) => codes::read_from(file.source())?,
            None => Vec::new(),
        };
        try_on_screen(&issued, progress)?;
        Ok(CheckedExam { id: issued.id, exam, codes, warnings: Vec::new() })
    }
}

fn unreadable(cause: io::Error) -> Diagnostic {
    with_upload_hint(OpenError::Unreadable { path: issued::FILE_NAME.to_owned(), cause })
}

fn with_upload_hint(error: OpenError) -> Diagnostic {
    match error {
        OpenError::Newer(_) => error.into(),
        _ => Diagnostic::unplaced(error.diagnostic().problem, WHAT_TO_CHOOSE),
    }
}

struct Unzipped {
    json: FileData,
    codes: Option<FileData>,
}

/// Takes the uppermost `issued.json`, and the codes beside it unless there are `own_codes`.
fn unzip(zip: &FileData, own_codes: Option<FileData>) -> io::Result<Unzipped> {
    let mut archive = ZipArchive::new(Cursor::new(&*zip.content))?;
    let mut paths = Vec::new();
    for index in 0..archive.len() {
        paths.push(String::from_utf8_lossy(archive.by_index_raw(index)?.name_raw()).replace('\\', "/"));
    }
    let folder = exam_folder_among(&paths)?;
    let mut read = |name: &str| {
        let Some(index) = paths.iter().position(|path| path.strip_prefix(folder) == Some(name)) else {
            return Ok(None);
        };
        let mut content = Vec::new();
        let length = archive.by_index(index)?.take(LARGEST_MB << 20).read_to_end(&mut content)?;
        if length as u64 == LARGEST_MB << 20 {
            return Err(io::Error::other(format!("its {name} is over {LARGEST_MB} MB")));
        }
        Ok(Some(FileData::new(name, content)))
    };
    let json = read(issued::FILE_NAME)?.ok_or_else(no_exam)?;
    let codes = if own_codes.is_some() { own_codes } else { read(codes::FILE_NAME)? };
    Ok(Unzipped { json, codes })
}

/// The uppermost folder that has an `issued.json`. It is empty or ends with `/`.
fn exam_folder_among(paths: &[String]) -> io::Result<&str> {
    let starts = paths.iter().filter_map(|path| path.strip_suffix(issued::FILE_NAME));
    let mut folders: Vec<&str> = starts.filter(|start| start.is_empty() || start.ends_with('/')).collect();
    let depth = |folder: &&str| folder.matches('/').count();
    folders.sort_by_key(depth);
    match folders[..] {
        [] => Err(no_exam()),
        [one, other, ..] if depth(&one) == depth(&other) => Err(io::Error::other("it holds several exams")),
        [folder, ..] => Ok(folder),
    }
}

fn no_exam() -> io::Error {
    io::Error::other("it has no issued.json")
}
