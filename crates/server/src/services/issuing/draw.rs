//! From a draft to an issued exam.

use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
use flyball_generator::export::publish;
use flyball_generator::issue::Candidates;
use flyball_generator::render::preflight;
use flyball_generator::support::secret;
use serde::{Deserialize, Serialize};

use super::access_codes;
use super::files::UpdateFolder;
use super::folder::ExamFolder;
use super::roster::ReadRoster;
use crate::blocking::run_blocking;
use crate::jobs::{IssuedJson, Job, Progress, Task, TaskError};
use crate::services::authoring::{self, DraftFiles, FileSet};
use crate::services::exam_folders::Exclusive;
use crate::services::{Context, ServiceError};
use crate::store::Codes;

/// As many as `flyball generate --papers` makes.
const MOST_PAPERS: usize = 100_000;

/// Whom an exam is issued to.
#[derive(Serialize, Deserialize)]
pub enum Recipients {
    Roster(ReadRoster),
    Numbered(usize),
}

pub struct IssueRequest {
    /// From [`approve`].
    pub draft: DraftFiles,
    pub recipients: Recipients,
    /// Empty for a new one.
    pub seed: String,
}

/// Draws the papers, and makes sure that each can be shown online.
#[derive(Serialize, Deserialize)]
pub(super) struct DrawPapers {
    files: FileSet,
    recipients: Recipients,
    seed: String,
}

/// An exam that a task has found fit to store.
#[derive(Serialize, Deserialize)]
pub struct CheckedExam {
    pub id: String,
    pub exam: IssuedJson,
    pub codes: Codes,
    pub warnings: Vec<Diagnostic>,
}

pub struct NewExam {
    pub id: String,
    pub papers: usize,
    pub warnings: Vec<Diagnostic>,
}

/// A number of papers, as it was typed.
pub fn number_of_papers(typed: &str) -> Result<usize, ServiceError> {
    match typed.parse() {
        Ok(papers @ 1..=MOST_PAPERS) => Ok(papers),
        _ => {
            let hint = format!("write one from 1 to {MOST_PAPERS}");
            Err(ServiceError::invalid(format!("`{typed}` is not a number of papers"), hint))
        }
    }
}

/// The files of a draft that may be issued: it is the `version` that the instructor saw, it has no faults, and any
/// doubts about it are those that were `agreed` to.
pub async fn approve(context: &Context, draft: i64, version: &str, agreed: &str) -> Result<DraftFiles, ServiceError> {
    let trial = authoring::try_draft(context, draft).await?;
    let files = authoring::draft_files(context, draft).await?;
    // This comes last, so that it holds for both of the readings above.
    if version != authoring::draft_version(context, draft).await?.version {
        let problem =
            "the draft or one of its files has been changed since this page was opened, so nothing was issued";
        return Err(ServiceError::conflict(problem, "look at the draft, then issue it"));
    }
    trial.permit(agreed)?;
    Ok(files)
}

/// The same form sent twice has the same seed, so it draws the same exam, which is then found to be here already.
pub async fn issue(context: &Context, job: &Job, request: IssueRequest) -> Result<NewExam, ServiceError> {
    let CheckedExam { id, exam, codes, mut warnings } = draw(job, request).await?;
    let papers = codes.len();
    let folder = ExamFolder::of(context, &id);
    let _lock = folder.lock(Exclusive::WritingFiles).await;
    if is_stored(context, &id).await? {
        return Ok(NewExam { id, papers, warnings });
    }
    let is_new_folder = !folder.path.exists();
    match write_and_store(&folder, is_new_folder, job, exam, codes).await {
        Ok(more) => warnings.extend(more),
        Err(error) => {
            if is_new_folder && folder.path.exists() && !is_stored(context, &id).await? {
                tokio::fs::remove_dir_all(&folder.path).await?;
            }
            return Err(error);
        }
    }
    Ok(NewExam { id, papers, warnings })
}

/// Its faults and warnings are in the terms of the draft's page.
async fn draw(job: &Job, request: IssueRequest) -> Result<CheckedExam, ServiceError> {
    let IssueRequest { draft: DraftFiles { draft, files }, recipients, seed } = request;
    let seed = if seed.is_empty() { secret() } else { seed };
    let drawn = job.run(DrawPapers { files, recipients, seed }).await;
    let reworded = run_blocking(move || match drawn {
        Ok(drawn) => Ok(CheckedExam { warnings: authoring::reword(&draft, drawn.warnings), ..drawn }),
        Err(TaskError::Invalid(faults)) => Err(authoring::reword(&draft, faults).into()),
        Err(failure) => Err(failure.into()),
    });
    reworded.await?
}

async fn is_stored(context: &Context, exam: &str) -> Result<bool, ServiceError> {
    Ok(!context.store.headings(Some(exam), context.now()).await?.is_empty())
}

/// Gives the warnings about its files.
async fn write_and_store(
    folder: &ExamFolder,
    is_new_folder: bool,
    job: &Job,
    exam: IssuedJson,
    codes: Codes,
) -> Result<Vec<Diagnostic>, ServiceError> {
    // A new folder gets its name only once it is whole, so a server that is stopped meanwhile leaves none.
    let unfinished = folder.context.folders.create_unfinished().await?;
    let path = if is_new_folder { unfinished.path() } else { &folder.path };
    let warnings = job.run(UpdateFolder { exam: exam.clone(), folder: path.to_owned(), codes: codes.clone() }).await?;
    if is_new_folder {
        tokio::fs::rename(path, &folder.path).await?;
    }
    access_codes::store_with_exam(folder, exam, codes).await?;
    Ok(warnings)
}

impl Task for DrawPapers {
    type Output = CheckedExam;

    fn run(self, progress: &Progress) -> Result<CheckedExam, TaskError> {
        progress.begin("Drawing each student's numbers");
        let exam = self.files.load_exam()?;
        let candidates = match self.recipients {
            Recipients::Roster(roster) => Candidates::Roster(roster.read()?.students),
            Recipients::Numbered(papers) => Candidates::Numbered(papers),
        };
        let issued = exam.issue(&candidates, &exam.with_previewed_picks(&self.seed))?;
        try_on_screen(&issued, progress)?;
        Ok(CheckedExam {
            exam: IssuedJson::encode(&issued)?,
            codes: publish::new_codes(&issued.papers),
            warnings: exam.warnings().iter().cloned().chain(exam.equal_options(&issued)).collect(),
            id: issued.id,
        })
    }
}

/// The server sets each paper's texts again when it is sat, and cannot be stopped then.
pub(super) fn try_on_screen(issued: &Issued, progress: &Progress) -> Result<(), TaskError> {
    Ok(preflight(issued, &issued.papers, &progress.stage("Trying each paper on screen", issued.papers.len()))?)
}
