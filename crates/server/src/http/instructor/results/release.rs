//! Where marking stands, and showing students their results or hiding them again.

use std::collections::BTreeMap;

use axum::Router;
use axum::http::StatusCode;
use axum::response::IntoResponse;
use axum::routing::{get, post};
use serde::Serialize;
use serde_json::{Value, json};

use super::files;
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::exams::release;
use crate::services::gradebook::GradebookLine;
use crate::state::App;
use crate::store::StillSitting;

/// How many students of each kind a page names.
const NAMED: usize = 20;

#[derive(Default, Serialize)]
struct Standing {
    scripts: usize,
    provisional: usize,
    /// How many answers wait for the instructor or cannot be read, by label, with question 9 before question 10.
    awaiting: Vec<(String, usize)>,
    doubts: Vec<String>,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/results", get(async |exam| page(&exam).await.map(Page::into_response)))
        .route("/instructor/exams/{exam}/results/release", post(release))
        .route("/instructor/exams/{exam}/results/hide", post(hide))
}

pub async fn page(exam: &OpenExam) -> Result<Page, PageError> {
    let (store, issued) = (&exam.me.app.store, &exam.issued);
    let page = exam.page("instructor/results.html", "/results").with("files", files::LISTED);
    let page = page.with("is_released", store.is_released(&issued.id).await?);
    let page = page.with("barred", store.barred(&issued.id).await?.len());
    let page = page.with("sitting", named(&store.still_sitting(&issued.id, exam.me.app.now()).await?));
    Ok(page.with("standing", standing(&exam.gradebook().await?)))
}

fn standing(lines: &[GradebookLine]) -> Standing {
    let (mut standing, mut awaiting) = (Standing::default(), BTreeMap::new());
    for line in lines.iter().filter(|line| line.counts) {
        standing.scripts += 1;
        standing.provisional += usize::from(line.is_provisional);
        for answer in line.unmarked() {
            let digits = answer.label.bytes().take_while(u8::is_ascii_digit).count();
            *awaiting.entry((digits, &answer.label)).or_default() += 1;
        }
    }
    standing.awaiting = awaiting.into_iter().map(|((_, label), answers)| (label.clone(), answers)).collect();
    standing.doubts = lines.iter().flat_map(GradebookLine::doubts).take(NAMED).collect();
    standing
}

/// What `instructor/still-sitting.html` shows.
fn named(StillSitting { writing, unstarted }: &StillSitting) -> Vec<Value> {
    let kinds = [("Still writing", writing), ("Yet to start online", unstarted)];
    let kind = |(what, ids): (&str, &Vec<String>)| {
        let (named, more) = ids.split_at(ids.len().min(NAMED));
        (!ids.is_empty()).then(|| json!({ "what": what, "count": ids.len(), "named": named, "more": more.len() }))
    };
    kinds.into_iter().filter_map(kind).collect()
}

async fn release(exam: OpenExam, form: Form) -> Reply {
    let (store, force) = (&exam.me.app.store, form.text("force") == "yes");
    Ok(match release::release(store, &exam.issued.id, Vec::new(), force, exam.me.actor()).await? {
        Ok(shut_out) => {
            let ended = match shut_out.writing.len() {
                0 => String::new(),
                count => format!(" Attempts that were ended, with what they had saved: {count}."),
            };
            exam.me.done(format!("The results are released.{ended}"), &exam.address("/results"))
        }
        Err(sitting) => {
            let page = exam.page("instructor/release.html", "/results").with("sitting", named(&sitting));
            page.with_status(StatusCode::CONFLICT).into_response()
        }
    })
}

async fn hide(exam: OpenExam, _: Form) -> Reply {
    let notice = match release::hide(&exam.me.app.store, &exam.issued.id, exam.me.actor()).await? {
        true => "The results are hidden again. Your marks are kept. Nobody who could see their solution can write.",
        false => "The results were hidden already.",
    };
    Ok(exam.me.done(notice, &exam.address("/results")))
}
