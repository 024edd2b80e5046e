//! The task that tries each new or changed file of an upload as an exam would use it.

use std::path::Path;

use flyball_exam::{Diagnostic, Diagnostics};
use flyball_generator::render::preflight;
use flyball_generator::{Candidates, Exam, ExamOrQuestion, Listing, check};
use serde::{Deserialize, Serialize};

use crate::jobs::{FileData, Progress, Task, TaskError};
use crate::services::authoring::own_files::{FileType, name_in};
use crate::services::authoring::trial::draft_of;
use crate::services::authoring::{FileSet, question_at};
use crate::services::{Context, ServiceError};
use crate::store::CheckedFile;

/// After a file's name, that of the exam that it is tried in. No own file's name ends so.
const TRIAL_SUFFIX: &str = "(trial)";
/// What an image or a template is tried with: a numerical question with a figure, a choice, and a written one.
const SAMPLE_QUESTIONS: [&str; 3] =
    ["governors/porter-speeds", "flywheels/what-a-flywheel-controls", "cams/kinds-of-follower"];
const DRAWS: usize = 20;

/// Gives each question among `files` its listing, and gives back the warnings. `stored` has their figures, if they do
/// not.
pub async fn check(
    context: &Context,
    files: &mut [CheckedFile],
    stored: &FileSet,
) -> Result<Vec<Diagnostic>, ServiceError> {
    if files.is_empty() {
        return Ok(Vec::new());
    }
    let arriving = FileSet(files.iter().map(|file| FileData::new(&file.path, &*file.content)).collect());
    let to_check: Vec<FileToCheck> =
        files.iter().map(|file| FileToCheck { path: file.path.clone(), figure: file.image.clone() }).collect();
    let is_needed = |file: &&FileData| {
        arriving.get(&file.name).is_none() && to_check.iter().any(|one| one.figure.as_ref() == Some(&file.name))
    };
    let contents = FileSet(stored.0.iter().filter(is_needed).chain(&arriving.0).cloned().collect());
    let report = context.worker.quick(CheckFiles { contents, to_check }).await.map_err(in_files_tried)?;
    for (file, listing) in files.iter_mut().zip(report.listings) {
        file.listing = listing;
    }
    Ok(report.warnings)
}

/// A fault in the exam that a file was tried in is one in the file.
fn in_files_tried(mut error: TaskError) -> TaskError {
    let faults = match &mut error {
        TaskError::Invalid(faults) => faults.as_mut_slice(),
        TaskError::OverLimit(verdict) => std::slice::from_mut(verdict),
        _ => &mut [],
    };
    for fault in faults {
        if let Some(file) = fault.file.strip_suffix(TRIAL_SUFFIX) {
            *fault = Diagnostic::new(file, None, &fault.problem, &fault.hint);
        }
    }
    error
}

#[derive(Serialize, Deserialize)]
pub struct CheckFiles {
    /// The files and their figures, at the paths that they would have among the own files.
    contents: FileSet,
    to_check: Vec<FileToCheck>,
}

#[derive(Serialize, Deserialize)]
struct FileToCheck {
    path: String,
    figure: Option<String>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct CheckReport {
    /// For each file, its listing if it is a question.
    listings: Vec<Option<Listing>>,
    warnings: Vec<Diagnostic>,
}

impl Task for CheckFiles {
    type Output = CheckReport;

    fn run(self, progress: &Progress) -> Result<CheckReport, TaskError> {
        let step_done = progress.stage("Checking files", self.to_check.len());
        let mut report = CheckReport::default();
        let mut faults = Vec::new();
        for file in &self.to_check {
            match self.try_file(file, &mut report.warnings) {
                Ok(listing) => report.listings.push(listing),
                Err(found) => faults.extend(found.0),
            }
            step_done();
        }
        Ok(Diagnostics(faults).or(report)?)
    }
}

impl CheckFiles {
    /// Gives the file's listing if it is a question.
    fn try_file(&self, file: &FileToCheck, warnings: &mut Vec<Diagnostic>) -> Result<Option<Listing>, Diagnostics> {
        let exam = self.exam_using(file)?;
        if question_at(&file.path).is_none() {
            return Ok(None);
        }
        let listing = exam.listings().pop();
        let issued = exam.issue(&Candidates::Numbered(DRAWS), "upload")?;
        preflight(&issued, &issued.papers, &|| {})?;
        for report in check::subject(&ExamOrQuestion::Exam(exam.into()), DRAWS) {
            warnings.extend(report.faults);
            warnings.extend(report.warnings);
        }
        Ok(listing)
    }

    fn exam_using(&self, FileToCheck { path, figure }: &FileToCheck) -> Result<Exam, Diagnostics> {
        let draft = if let Some(id) = question_at(path) {
            draft_of("Trial", [id])
        } else {
            let mut draft = draft_of("Trial", SAMPLE_QUESTIONS);
            draft.bank.clear();
            draft.set(if FileType::of(path) == Some(FileType::Template) { "template" } else { "logo" }, path);
            draft
        };
        let exam_name = format!("{}{TRIAL_SUFFIX}", name_in(path));
        let mut files: Vec<_> =
            figure.iter().chain([path]).filter_map(|name| self.contents.get(name)).cloned().collect();
        files.push(FileData::new(&exam_name, draft.to_string().into_bytes()));
        Exam::load_from(&FileSet(files).source(), Path::new(&exam_name))
    }
}
