//! The task that opens an upload, tells its files apart, and says where each belongs.

use std::collections::BTreeMap;
use std::path::Path;

use flyball_exam::words::{counted, first_few_ending, in_prose};
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_generator::FileSource;
use flyball_generator::blueprint::draft::{Contents, Draft};
use serde::{Deserialize, Serialize};

use super::placing::{PlacedFile, StoredIds, UploadedExam, UploadedFiles, UploadedQuestion};
use super::unpacking::{Unpacked, fault_in};
use crate::jobs::{FileData, Progress, Task, TaskError};
use crate::services::authoring::FileSet;
use crate::services::authoring::own_files::FileType;

const MOST_NAMED: usize = 5;

#[derive(Serialize, Deserialize)]
pub struct ReadUpload {
    pub uploads: Vec<FileData>,
    pub topic: String,
    pub stored_ids: StoredIds,
}

#[derive(Serialize, Deserialize)]
pub struct UploadContents {
    /// By their paths in the upload, with any zip opened.
    pub files: FileSet,
    /// By the path that each would have among the own files.
    pub placed: BTreeMap<String, PlacedFile>,
    /// The text of the draft to be made.
    pub exam: Option<String>,
    pub has_comments: bool,
    pub encoding_warnings: Vec<Diagnostic>,
    /// Warnings of files that are not kept.
    pub left_out: Vec<Diagnostic>,
}

impl Task for ReadUpload {
    type Output = UploadContents;

    fn run(self, _: &Progress) -> Result<UploadContents, TaskError> {
        let mut unpacked = Unpacked::default();
        for upload in &self.uploads {
            unpacked.add(&upload.name, &upload.content)?;
        }
        if unpacked.files.is_empty() {
            return Err(TaskError::invalid("there is no question, exam, image or template to upload", "choose a file"));
        }
        if let Some((path, _)) = unpacked.files.iter().find(|(_, content)| content.trim_ascii().is_empty()) {
            return Err(fault_in(path, "it is empty", "check that it was saved"));
        }
        let mut encoding_warnings = Vec::new();
        let uploaded = self.tell_apart(&unpacked, &mut encoding_warnings)?;
        let has_comments = uploaded.exam.as_ref().is_some_and(|exam| exam.has_comments);
        let mut plan = uploaded.plan()?;
        plan.left_out.extend(of_other_types(&unpacked.left_out));
        Ok(UploadContents {
            files: FileSet(unpacked.files.into_iter().map(|(path, content)| FileData::new(path, content)).collect()),
            placed: plan.files,
            exam: plan.draft.as_ref().map(Draft::to_string),
            has_comments,
            encoding_warnings,
            left_out: plan.left_out,
        })
    }
}

impl ReadUpload {
    fn tell_apart<'a>(
        &'a self,
        unpacked: &'a Unpacked,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<UploadedFiles<'a>, TaskError> {
        let mut exam: Option<UploadedExam> = None;
        let mut questions = Vec::new();
        let mut faults = Vec::new();
        for (path, content) in unpacked.files.iter().filter(|(path, _)| FileType::of(path) == Some(FileType::Yaml)) {
            let alone = FileSource::in_memory([(path.clone(), content.clone())]);
            match Contents::read(&alone, Path::new(path), warnings) {
                Ok(Contents::Exam { draft, has_comments, .. }) => {
                    if let Some(other) = &exam {
                        let problem = format!("it and {} are both exams", other.path);
                        return Err(fault_in(path, problem, "upload one at a time"));
                    }
                    exam = Some(UploadedExam { path, draft: *draft, has_comments });
                }
                Ok(Contents::Question { image, .. }) => questions.push(UploadedQuestion { path, image }),
                Ok(_) => return Err(fault_in(path, "it is neither a question nor an exam", "leave it out")),
                Err(found) => faults.extend(found.0),
            }
        }
        Diagnostics(faults).or(())?;
        let paths = unpacked.files.keys().map(String::as_str).collect();
        Ok(UploadedFiles { paths, exam, questions, topic: &self.topic, stored_ids: &self.stored_ids })
    }
}

/// A warning that the files at `paths` are of no type that is kept.
fn of_other_types(paths: &[String]) -> Option<Diagnostic> {
    let named = match paths.len() {
        0 => return None,
        1..=MOST_NAMED => in_prose(paths),
        _ => first_few_ending(paths, MOST_NAMED, |more| format!(" and {}", counted(more, "other file"))),
    };
    Some(Diagnostic::unplaced(format!("left out: {named}"), "only questions, images and templates are kept"))
}
