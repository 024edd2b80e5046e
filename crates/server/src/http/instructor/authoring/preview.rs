//! A draft's checks, and one of its papers on a page or as a PDF.

use axum::Router;
use axum::extract::{Path, Query};
use axum::response::IntoResponse;
use axum::routing::{get, post};
use flyball_exam::Diagnostic;
use flyball_generator::blueprint::draft::Draft;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::address_of;
use super::editor::control_at;
use crate::http::common::page::Page;
use crate::http::instructor::download;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::services::authoring::drafts::{self, OpenDraft};
use crate::services::authoring::trial::{Preview, Trial, TrialReport};
use crate::services::authoring::{Finding, explain};
use crate::state::App;

#[derive(Deserialize)]
struct PreviewQuery {
    /// Which set of numbers is shown.
    #[serde(default)]
    numbers: u32,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/drafts/{id}/findings", get(|me, id, query| show(me, id, query, Preview::Findings)))
        .route("/instructor/drafts/{id}/preview", get(|me, id, query| show(me, id, query, Preview::Solutions)))
        .route("/instructor/drafts/{id}/preview.pdf", get(|me, id, query| show(me, id, query, Preview::Pdf)))
        .route("/instructor/drafts/{id}/pick-again", post(pick_again))
}

async fn show(me: Instructor, Path(id): Path<i64>, Query(query): Query<PreviewQuery>, preview: Preview) -> Reply {
    let context = me.context();
    let OpenDraft { stored, draft } = drafts::open(&context, id).await?;
    let heading = ["institution", "course", "duration", "instructions"].map(|name| (name, draft.get(name).to_owned()));
    let trial = Trial::of(&context, draft, query.numbers, preview).await?;
    if let Ok(TrialReport { pdf: Some(pdf), .. }) = &trial.outcome {
        return Ok(download::content(&format!("{} (preview).pdf", stored.title), pdf.content.to_vec()));
    }
    let page = if preview == Preview::Findings {
        // A piece of the draft's page, which must leave the next page its notice.
        Page::new("instructor/findings.html")
    } else {
        me.page("instructor/preview.html").with("title", stored.title).with("heading", IndexMap::from(heading))
    };
    let page = page.with("address", address_of(id)).with("numbers", query.numbers);
    Ok(with_trial(page.with("other_numbers", query.numbers.wrapping_add(1)), trial).into_response())
}

async fn pick_again(me: Instructor, Path(id): Path<i64>, _: Form) -> Reply {
    drafts::pick_again(&me.context(), id).await?;
    Ok(me.done("The questions were picked again.", &format!("{}/preview", address_of(id))))
}

/// Gives `page` the `faults`, the `cautions` and any `agreement` to them, the `picks`, and the `paper` if there is one.
pub fn with_trial(page: Page, Trial { draft, outcome }: Trial) -> Page {
    let mut faults = Vec::new();
    let report = outcome.unwrap_or_else(|error| {
        faults = PageError::from(error).problems;
        TrialReport::default()
    });
    page.with("faults", linked(&draft, faults))
        .with("agreement", report.agreement())
        .with("paper", report.paper)
        .with("picks", report.picks)
        .with("cautions", linked(&draft, [report.cautions, report.warnings].concat()))
}

#[derive(Serialize)]
struct LinkedFinding {
    #[serde(flatten)]
    diagnostic: Diagnostic,
    /// The id of what is to be changed on the draft's page; may be empty.
    control: String,
}

fn linked(draft: &Draft, diagnostics: Vec<Diagnostic>) -> Vec<LinkedFinding> {
    let link =
        |Finding { diagnostic, spot }| LinkedFinding { diagnostic, control: spot.map(control_at).unwrap_or_default() };
    explain(draft, diagnostics).into_iter().map(link).collect()
}
