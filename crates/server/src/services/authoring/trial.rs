//! Trying a draft: its faults and warnings, its picks, and one of its papers.

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Paper};
use flyball_generator::blueprint::draft::{Draft, Entry, Member, Section};
use flyball_generator::render::web;
use flyball_generator::{Candidates, Exam, ExamOrQuestion};
use indexmap::IndexMap;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::catalogue::Catalogue;
use super::draft_files::{DraftFiles, FileSet};
use super::findings::{reword, unused_versions};
use super::{QUESTIONS_FOLDER, drafts};
use crate::jobs::{FileData, Progress, Task, TaskError};
use crate::secrets;
use crate::services::{Context, ServiceError};

/// What a trial is to give, beside the draft's faults.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Preview {
    /// The cautions and the picks.
    Findings,
    /// A paper's questions.
    Questions,
    /// All of those, and the solutions.
    Solutions,
    Pdf,
}

/// What came of trying a draft.
pub struct Trial {
    /// The draft as it was loaded.
    pub draft: Draft,
    pub outcome: Result<TrialReport, TaskError>,
}

/// What a trial gives for a draft with no faults. What was not asked for is empty.
#[derive(Default, Serialize, Deserialize)]
pub struct TrialReport {
    /// What the instructor must agree to before the exam is issued.
    pub cautions: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// The questions picked for the class, and the total.
    pub picks: Value,
    /// The sections of one paper as HTML, with blank answers and any solutions.
    pub paper: Value,
    pub pdf: Option<FileData>,
}

/// Tries a stored draft as it would be issued.
pub async fn try_draft(context: &Context, id: i64) -> Result<Trial, ServiceError> {
    Trial::of(context, drafts::open(context, id).await?.draft, 0, Preview::Findings).await
}

/// A draft of just these questions, own or built in. Questions are shown by drawing a paper that has them.
pub fn draft_of<'a>(title: &str, questions: impl IntoIterator<Item = &'a str>) -> Draft {
    let mut section = Section::default();
    section.entries = questions.into_iter().map(|id| Entry::of(Member::named(id))).collect();
    let mut draft = Draft::default();
    draft.set("title", title);
    draft.bank = vec![QUESTIONS_FOLDER.to_owned()];
    draft.sections = vec![section];
    draft
}

impl Trial {
    /// `numbers` says which set of numbers is drawn. The first, 0, is the one that `flyball preview` shows. All have the
    /// same picks.
    pub async fn of(context: &Context, draft: Draft, numbers: u32, preview: Preview) -> Result<Self, ServiceError> {
        let own = context.store.own_files().await?;
        let unused = unused_versions(&draft, &Catalogue::of(&draft, &own).await?, &own);
        let DraftFiles { draft, files } = DraftFiles::of(context, draft, &own).await?;
        let mut outcome = context.worker.quick(TryDraft { files, numbers, preview, now: context.now() }).await;
        if let Ok(report) = &mut outcome {
            report.cautions.extend(unused);
        }
        Ok(Self { draft, outcome })
    }

    pub fn has_faults(&self) -> bool {
        self.outcome.is_err()
    }

    /// Refuses a draft that has faults, or whose cautions are not just those that a form has `agreed` to.
    pub fn permit(&self, agreed: &str) -> Result<(), ServiceError> {
        match &self.outcome {
            Err(TaskError::Invalid(faults)) => Err(reword(&self.draft, faults.clone()).into()),
            Err(failure) => Err(failure.clone().into()),
            Ok(report) if report.agreement().is_some_and(|needed| needed != agreed) => Err(ServiceError::invalid(
                "nothing was issued, because of the warnings below",
                "mend what they name, or tick “Issue it in spite of the warnings”",
            )),
            Ok(_) => Ok(()),
        }
    }
}

impl TrialReport {
    /// What a form carries to say that these cautions were seen.
    pub fn agreement(&self) -> Option<String> {
        (!self.cautions.is_empty()).then(|| secrets::fingerprint(json!(self.cautions).to_string().as_bytes()))
    }
}

/// Draws one paper of a draft.
#[derive(Serialize, Deserialize)]
pub struct TryDraft {
    files: FileSet,
    numbers: u32,
    preview: Preview,
    now: Timestamp,
}

impl Task for TryDraft {
    type Output = TrialReport;

    fn run(self, _: &Progress) -> Result<TrialReport, TaskError> {
        let exam = self.files.load_exam()?;
        let seed = match self.numbers {
            0 => Exam::PREVIEW_SEED.to_owned(),
            numbers => exam.with_previewed_picks(&numbers.to_string()),
        };
        let mut report = TrialReport { warnings: exam.warnings().to_vec(), ..TrialReport::default() };
        if self.preview == Preview::Pdf {
            report.pdf = Some(FileData::new("preview.pdf", ExamOrQuestion::Exam(exam.into()).preview(&seed)?));
            return Ok(report);
        }
        let issued = exam.issue(&Candidates::Numbered(1), &seed)?;
        let Some(paper) = issued.papers.first() else { return Ok(report) };
        if self.preview != Preview::Questions {
            report.cautions = exam.cautions(self.now.into());
            report.picks = json!({
                "for_class": exam.class_picks(&issued),
                "for_each_student": exam.picks_for_each_student(),
                "out_of": issued.out_of(paper).to_string(),
            });
        }
        if self.preview != Preview::Findings {
            report.paper = unanswered_paper(&issued, paper, self.preview)?;
        }
        Ok(report)
    }
}

fn unanswered_paper(issued: &Issued, paper: &Paper, preview: Preview) -> Result<Value, Diagnostic> {
    let solutions = if preview == Preview::Solutions { web::solutions(issued, paper) } else { Vec::new() };
    let blank = json!({ "saved": "", "text": "", "revision": 0, "reading": {} });
    Ok(json!({
        "out_of": issued.out_of(paper).to_string(),
        "sections": web::paper(issued, paper)?.sections,
        "solutions": solutions.iter().map(|solution| (&solution.label, solution)).collect::<IndexMap<_, _>>(),
        "answers": paper.parts().map(|part| (&part.label, &blank)).collect::<IndexMap<_, _>>(),
    }))
}
