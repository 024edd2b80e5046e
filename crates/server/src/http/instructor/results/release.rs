//! Where marking stands, and showing students their results or hiding them again.

use axum::Router;
use axum::http::StatusCode;
use axum::response::IntoResponse;
use axum::routing::{get, post};
use serde_json::{Value, json};

use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::exams;
use crate::services::results::files::SINGLE_FILES;
use crate::services::results::status;
use crate::state::App;
use crate::store::StillSitting;

pub const TAB: &str = "/results";
/// How many students of each kind a page names.
const NAMED: usize = 20;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/results", get(async |exam: OpenExam| page(&exam).await))
        .route("/instructor/exams/{exam}/results/release", post(release))
        .route("/instructor/exams/{exam}/results/hide", post(hide))
}

pub async fn page(exam: &OpenExam) -> Result<Page, PageError> {
    let status = status::of(&exam.me.context(), &exam.issued).await?;
    Ok(exam
        .page("instructor/results.html", TAB)
        .with("files", SINGLE_FILES)
        .with("is_released", status.is_released)
        .with("barred", status.barred)
        .with("sitting", groups(&status.still_sitting))
        .with("marking", status.marking))
}

/// What `instructor/still-sitting.html` shows.
fn groups(StillSitting { writing, unstarted }: &StillSitting) -> Vec<Value> {
    let mut groups = Vec::new();
    for (what, ids) in [("Still writing", writing), ("Yet to start online", unstarted)] {
        if !ids.is_empty() {
            let (named, more) = ids.split_at(ids.len().min(NAMED));
            groups.push(json!({ "what": what, "count": ids.len(), "named": named, "more": more.len() }));
        }
    }
    groups
}

async fn release(exam: OpenExam, form: Form) -> Reply {
    let force = form.text("force") == "yes";
    let outcome = exams::release::release(&exam.me.app.store, &exam.issued.id, Vec::new(), force, exam.me.actor());
    Ok(match outcome.await? {
        Ok(shut_out) => {
            let mut notice = "The results are released.".to_owned();
            if !shut_out.writing.is_empty() {
                notice += &format!(" Attempts that were ended, with what they had saved: {}.", shut_out.writing.len());
            }
            exam.me.done(notice, &exam.address(TAB))
        }
        Err(still_sitting) => {
            let page = exam.page("instructor/release.html", TAB).with("sitting", groups(&still_sitting));
            page.with_status(StatusCode::CONFLICT).into_response()
        }
    })
}

async fn hide(exam: OpenExam, _: Form) -> Reply {
    let were_out = exams::release::hide(&exam.me.app.store, &exam.issued.id, exam.me.actor()).await?;
    let notice = if were_out {
        "The results are hidden again. Your marks are kept. Nobody who could see their solution can write."
    } else {
        "The results were hidden already."
    };
    Ok(exam.me.done(notice, &exam.address(TAB)))
}
