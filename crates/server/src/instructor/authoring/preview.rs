//! Checking a draft, and showing one of its papers on a page or as a PDF.

use std::path::PathBuf;

use axum::Router;
use axum::extract::{Path, Query};
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::draft::Draft;
use flyball_generator::{Candidates, Exam, Subject, web};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::findings::explain;
use super::{EXAM, address_of, layout, open};
use crate::app::App;
use crate::instructor::download;
use crate::instructor::scratch::Scratch;
use crate::instructor::session::Instructor;
use crate::instructor::trouble::{Problem, Reply, Trouble};
use crate::instructor::worker::{Progress, Task};
use crate::pages::Page;

const PDF: &str = "preview.pdf";

/// Which set of numbers is shown. The first is the one that `flyball preview` shows.
#[derive(Clone, Copy, Default, Deserialize)]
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
    seed: String,
    wanted: Wanted,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Tried {
    warnings: Vec<Problem>,
    /// What `instructor/posed.html` shows.
    paper: Value,
}

impl Task for Try {
    type Output = Tried;

    fn run(self, _: &Progress) -> Result<Tried, Trouble> {
        let exam = Exam::load_within(&self.folder.join(EXAM), &self.folder)?;
        let mut tried = Tried { warnings: Problem::each(exam.warnings().to_vec()), paper: Value::Null };
        if self.wanted == Wanted::Pdf {
            std::fs::write(self.folder.join(PDF), Subject::Exam(exam.into()).preview(&self.seed)?)?;
            return Ok(tried);
        }
        let issued = exam.issue(&Candidates::Numbered(1), &self.seed)?;
        if let Some(paper) = issued.papers.first().filter(|_| self.wanted != Wanted::Findings) {
            let solved = if self.wanted == Wanted::Solutions { web::solutions(&issued, paper) } else { Vec::new() };
            let blank = json!({ "saved": "", "text": "", "revision": 0, "reading": {} });
            tried.paper = json!({
                "out_of": issued.out_of(paper).to_string(),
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
    outcome: Result<Tried, Trouble>,
    scratch: Scratch,
}

impl Trial {
    pub async fn of(me: &Instructor, mut draft: Draft, shown: Numbers, wanted: Wanted) -> Result<Self, Trouble> {
        let scratch = Scratch::new()?;
        layout::write(me, &mut draft, &scratch).await?;
        let seed = if shown.numbers == 0 { "preview".to_owned() } else { shown.numbers.to_string() };
        let outcome = me.desk.worker.quick(Try { folder: scratch.path().to_owned(), seed, wanted }).await;
        Ok(Self { draft, outcome, scratch })
    }

    pub fn has_faults(&self) -> bool {
        self.outcome.is_err()
    }

    /// Gives `page` the `faults`, the `cautions`, and the `paper` if there is one.
    pub fn on(self, page: Page) -> Page {
        let (tried, faults) = self.outcome.map_or_else(|bad| (Tried::default(), bad.problems), |ok| (ok, Vec::new()));
        let page = page.with("faults", explain(&self.draft, faults)).with("paper", tried.paper);
        page.with("cautions", explain(&self.draft, tried.warnings))
    }
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/drafts/{id}/findings", get(|me, id, shown| show(me, id, shown, Wanted::Findings)))
        .route("/instructor/drafts/{id}/preview", get(|me, id, shown| show(me, id, shown, Wanted::Solutions)))
        .route("/instructor/drafts/{id}/preview.pdf", get(|me, id, shown| show(me, id, shown, Wanted::Pdf)))
}

async fn show(me: Instructor, Path(id): Path<i64>, Query(shown): Query<Numbers>, wanted: Wanted) -> Reply {
    let (stored, draft) = open(&me, id).await?;
    let heading = ["institution", "course", "duration", "instructions"].map(|name| (name, draft.get(name).to_owned()));
    let trial = Trial::of(&me, draft, shown, wanted).await?;
    let page = match wanted {
        Wanted::Pdf if !trial.has_faults() => {
            let pdf = tokio::fs::read(trial.scratch.path().join(PDF)).await?;
            return Ok(download::content(&format!("{} (preview).pdf", stored.title), pdf));
        }
        // A piece of the draft's page, which must leave the next page its notice.
        Wanted::Findings => Page::new("instructor/findings.html"),
        _ => me.page("instructor/preview.html").with("title", stored.title).with("heading", IndexMap::from(heading)),
    };
    let page = page.with("address", address_of(id)).with("numbers", shown.numbers);
    Ok(trial.on(page.with("other_numbers", shown.numbers.wrapping_add(1))).into_response())
}
