//! Trying a draft: its faults and warnings, its picks, and one of its papers.

use std::path::PathBuf;

use flyball_exam::Diagnostic;
use flyball_generator::draft::Draft;
use flyball_generator::{Candidates, Exam, Subject, web};
use indexmap::IndexMap;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::catalogue::Catalogue;
use super::findings::{explain, reworded, unused_versions};
use super::{EXAM, layout};
use crate::http::common::page::Page;
use crate::http::instructor::page_error::PageError;
use crate::http::instructor::session::Instructor;
use crate::jobs::TaskError;
use crate::jobs::scratch::{self, Scratch};
use crate::jobs::{Progress, Task};
use crate::secrets;

const PDF: &str = "preview.pdf";

/// Which set of numbers is shown. The first is the one that `flyball preview` shows. All have the same picks.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Numbers {
    #[serde(default)]
    pub numbers: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Wanted {
    Findings,
    Questions,
    Solutions,
    Pdf,
}

/// Draws one paper of the exam that is laid out in `folder`.
#[derive(Serialize, Deserialize)]
pub struct Try {
    folder: PathBuf,
    shown: Numbers,
    wanted: Wanted,
    now: Timestamp,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Tried {
    /// What the instructor must agree to before the exam is issued.
    doubts: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    /// What `instructor/picks.html` shows.
    picks: Value,
    /// What `instructor/posed.html` shows.
    paper: Value,
}

impl Task for Try {
    type Output = Tried;

    fn run(self, _: &Progress) -> Result<Tried, TaskError> {
        let exam = Exam::load_within(&self.folder.join(EXAM), &self.folder)?;
        let seed = match self.shown.numbers {
            0 => Exam::PREVIEW_SEED.to_owned(),
            numbers => exam.with_previewed_picks(&numbers.to_string()),
        };
        let mut tried = Tried { warnings: scratch::unprefixed(exam.warnings().to_vec()), ..Tried::default() };
        if self.wanted == Wanted::Pdf {
            std::fs::write(self.folder.join(PDF), Subject::Exam(exam.into()).preview(&seed)?)?;
            return Ok(tried);
        }
        let issued = exam.issue(&Candidates::Numbered(1), &seed)?;
        let Some(paper) = issued.papers.first() else { return Ok(tried) };
        let out_of = issued.out_of(paper).to_string();
        if self.wanted != Wanted::Questions {
            tried.doubts = scratch::unprefixed(exam.cautions(self.now.into()));
            tried.picks = json!({
                "for_class": exam.class_picks(&issued),
                "for_each_student": exam.picks_for_each_student(),
                "out_of": out_of,
            });
        }
        if self.wanted != Wanted::Findings {
            let solved = if self.wanted == Wanted::Solutions { web::solutions(&issued, paper) } else { Vec::new() };
            let blank = json!({ "saved": "", "text": "", "revision": 0, "reading": {} });
            tried.paper = json!({
                "out_of": out_of,
                "sections": web::paper(&issued, paper)?.sections,
                "solutions": solved.iter().map(|one| (&one.label, one)).collect::<IndexMap<_, _>>(),
                "answers": paper.parts().map(|part| (&part.label, &blank)).collect::<IndexMap<_, _>>(),
            });
        }
        Ok(tried)
    }
}

/// What came of trying a draft.
pub struct Trial {
    draft: Draft,
    outcome: Result<Tried, PageError>,
    scratch: Scratch,
}

impl Trial {
    pub async fn of(me: &Instructor, mut draft: Draft, shown: Numbers, wanted: Wanted) -> Result<Self, PageError> {
        let own = me.app.store.own_files().await?;
        let unused = unused_versions(&draft, &Catalogue::of(&draft, &own).await?, &own);
        let scratch = Scratch::new()?;
        layout::write(me, &mut draft, &scratch).await?;
        let task = Try { folder: scratch.path().to_owned(), shown, wanted, now: me.app.now() };
        let mut outcome = me.config.worker.quick(task).await.map_err(PageError::from);
        if let Ok(tried) = &mut outcome {
            tried.doubts.extend(unused);
        }
        Ok(Self { draft, outcome, scratch })
    }

    pub fn has_faults(&self) -> bool {
        self.outcome.is_err()
    }

    /// Where the PDF is, if one was wanted and there are no faults.
    pub fn pdf(&self) -> PathBuf {
        self.scratch.path().join(PDF)
    }

    /// Refuses a draft that has faults, or whose doubts are not just those that a form has `agreed` to.
    pub fn permit(&self, agreed: &str) -> Result<(), PageError> {
        match &self.outcome {
            Err(PageError { status, problems }) => {
                Err(PageError { status: *status, problems: reworded(&self.draft, problems.clone()) })
            }
            Ok(tried) if tried.agreement().is_some_and(|needed| needed != agreed) => Err(PageError::new(
                "nothing was issued, because of the warnings below",
                "mend what they name, or tick “Issue it in spite of the warnings”",
            )),
            Ok(_) => Ok(()),
        }
    }

    /// Gives `page` the `faults`, the `cautions` and any `agreement` to them, the `picks`, and the `paper` if there is
    /// one.
    pub fn on(self, page: Page) -> Page {
        let (tried, faults) = self.outcome.map_or_else(|bad| (Tried::default(), bad.problems), |ok| (ok, Vec::new()));
        let page = page.with("faults", explain(&self.draft, faults)).with("agreement", tried.agreement());
        let page = page.with("paper", tried.paper).with("picks", tried.picks);
        page.with("cautions", explain(&self.draft, [tried.doubts, tried.warnings].concat()))
    }
}

impl Tried {
    /// What a form carries to say that these doubts were seen.
    fn agreement(&self) -> Option<String> {
        (!self.doubts.is_empty()).then(|| secrets::fingerprint(json!(self.doubts).to_string().as_bytes()))
    }
}
