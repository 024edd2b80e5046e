//! Handing an exam and its scripts to a task, which has no database.

use std::path::PathBuf;

use flyball_grader::issued::Issued;
use flyball_grader::sheet::Script;
use serde::{Deserialize, Serialize};

use super::exam::OpenExam;
use super::page_error::PageError;
use crate::blocking::run_blocking;
use crate::jobs::scratch::Scratch;

const FILE_NAME: &str = "scripts.json";

/// A field for a task. The scratch folder must outlast it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Class {
    /// The scratch folder, which has `issued.json` too.
    pub folder: PathBuf,
}

impl Class {
    /// The exam and its whole gradebook.
    pub async fn lay_out(exam: &OpenExam, scratch: &Scratch) -> Result<Self, PageError> {
        Self::of(exam, exam.scripts().await?, scratch).await
    }

    /// The exam and these `scripts`.
    pub async fn of(exam: &OpenExam, scripts: Vec<Script>, scratch: &Scratch) -> Result<Self, PageError> {
        let issued = exam.issued.clone();
        // The exam is written from the same copy that the scripts' marks were scaled to, however it is amended meanwhile.
        let texts = move || serde_json::Result::Ok((issued.to_json()?, serde_json::to_vec(&scripts)?));
        let (issued, scripts) = run_blocking(texts).await?.map_err(PageError::fault)?;
        scratch.write(flyball_grader::issued::FILE_NAME, issued).await?;
        scratch.write(FILE_NAME, scripts).await?;
        Ok(Self { folder: scratch.path().to_owned() })
    }

    /// For the task.
    pub fn open(&self) -> Result<(Issued, Vec<Script>), PageError> {
        let scripts = serde_json::from_slice(&std::fs::read(self.folder.join(FILE_NAME))?).map_err(PageError::fault)?;
        Ok((Issued::open(&self.folder)?, scripts))
    }
}
