//! Papers for students who come late.

use flyball_exam::issued::Issued;
use flyball_generator::export::publish;
use flyball_generator::issue::{Candidates, add_papers};
use flyball_generator::render::preflight;
use flyball_grader::input::roster::{self, Student};
use serde::{Deserialize, Serialize};

use super::access_codes;
use super::draw::number_of_papers;
use super::folder::{ExamFolder, FolderState};
use crate::jobs::{IssuedJson, Progress, Task, TaskError};
use crate::services::exam_folders::Exclusive;
use crate::services::invigilation::refuse_if_shut;
use crate::services::{Context, ServiceError};
use crate::store::Codes;

/// A page waits for these to be drawn, so that a student at the door does not wait behind a job.
pub const MOST_AT_ONCE: usize = 500;

/// What was typed: a student for an exam with a roster, or a number for one with numbered papers.
pub struct LateRequest {
    pub id: String,
    pub name: String,
    pub papers: String,
    /// How many papers the instructor saw that there were.
    pub papers_seen: String,
}

pub struct AddedPapers {
    /// The ids of the new papers, whose students can sit at once.
    pub ids: Vec<String>,
    /// Whether the exam has a folder of PDFs, which now lacks theirs.
    pub needs_files: bool,
}

pub async fn add(context: &Context, exam: &str, request: &LateRequest) -> Result<AddedPapers, ServiceError> {
    let folder = ExamFolder::of(context, exam);
    // A second click waits here, and then finds the exam changed.
    let _lock = folder.lock(Exclusive::AddingLatePapers).await;
    loop {
        let issued = context.store.exam(exam).await?;
        match draw_and_store(&folder, &issued, request).await {
            Ok(codes) => {
                let needs_files = folder.state(&issued, &codes).await != FolderState::Unmade;
                return Ok(AddedPapers { ids: codes.into_iter().map(|(id, _)| id).collect(), needs_files });
            }
            // A paper that was drawn before a colleague's correction is refused, since it has the old keys.
            Err(_) if context.store.exam(exam).await?.corrections().count() != issued.corrections().count() => {}
            Err(error) => return Err(error),
        }
    }
}

async fn draw_and_store(folder: &ExamFolder, issued: &Issued, request: &LateRequest) -> Result<Codes, ServiceError> {
    let context = &folder.context;
    refuse_if_shut(&context.store, &issued.id).await?;
    let newcomers = if issued.numbered { numbered_papers(issued, request)? } else { new_student(issued, request)? };
    let task = DrawLatePapers { exam: context.stored_exam(&issued.id).await?, newcomers };
    let LatePapers { exam, codes } = context.worker.quick(task).await?;
    access_codes::store_with_exam(folder, exam, codes.clone()).await?;
    Ok(codes)
}

fn numbered_papers(issued: &Issued, request: &LateRequest) -> Result<Newcomers, ServiceError> {
    let papers = number_of_papers(&request.papers)?;
    if papers > MOST_AT_ONCE {
        return Err(ServiceError::invalid("that is too many at once", format!("add at most {MOST_AT_ONCE} at a time")));
    }
    if request.papers_seen != issued.papers.len().to_string() {
        let problem = format!("papers have just been added, and there are now {}", issued.papers.len());
        return Err(ServiceError::conflict(problem, "if you need still more, send this again"));
    }
    Ok(Newcomers::Numbered(papers))
}

fn new_student(issued: &Issued, request: &LateRequest) -> Result<Newcomers, ServiceError> {
    let mut roster = roster::of_one("", &request.id, &request.name)?;
    roster.keep_newcomers(issued);
    let Some(Student { id, name, .. }) = roster.students.pop() else {
        let alike: String = roster.warnings.iter().map(|warning| format!("{}; ", warning.problem)).collect();
        let hint = format!("{alike}find them under Sitting, where you can see their code or make a new one");
        return Err(ServiceError::invalid(format!("`{}` already has a paper", request.id), hint));
    };
    Ok(Newcomers::Student { id, name })
}

#[derive(Serialize, Deserialize)]
enum Newcomers {
    Student { id: String, name: String },
    Numbered(usize),
}

/// Draws their papers, and makes sure that each can be shown online.
#[derive(Serialize, Deserialize)]
pub(super) struct DrawLatePapers {
    exam: IssuedJson,
    newcomers: Newcomers,
}

#[derive(Serialize, Deserialize)]
pub(super) struct LatePapers {
    /// With the late papers as amendments.
    exam: IssuedJson,
    /// Only theirs.
    codes: Codes,
}

impl Task for DrawLatePapers {
    type Output = LatePapers;

    fn run(self, _: &Progress) -> Result<LatePapers, TaskError> {
        let mut issued = self.exam.decode()?;
        let candidates = match self.newcomers {
            Newcomers::Student { id, name } => Candidates::Roster(vec![Student::new(id, name)]),
            Newcomers::Numbered(papers) => Candidates::Numbered(papers),
        };
        let earlier = issued.papers.len();
        add_papers(&mut issued, &candidates)?;
        let late = &issued.papers[earlier..];
        preflight(&issued, late, &|| {})?;
        Ok(LatePapers { exam: IssuedJson::encode(&issued)?, codes: publish::new_codes(late) })
    }
}
