//! The pages that mend a key, a tolerance or a part's marks, or void a part.

use axum::Router;
use axum::extract::Path;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::{Mendable, mendable};
use flyball_grader::issued::{Issued, Mending};
use serde_json::{Value, json};

use super::asked::Asked;
use super::preview::Preview;
use crate::blocking::run_blocking;
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::gradebook::regrade::labels;
use crate::state::App;

/// The exam's id, and the places of a question and its part, as in `3-0`.
type Address = Path<(String, String)>;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/mend", get(list))
        .route("/instructor/exams/{exam}/mend/{part}", get(show).post(change))
}

async fn parts(exam: &OpenExam) -> Result<Vec<Mendable>, PageError> {
    let issued = exam.issued.clone();
    Ok(run_blocking(move || mendable(&issued)).await??)
}

async fn part_at(exam: &OpenExam, places: &str) -> Result<Mendable, PageError> {
    let is_it = |part: &Mendable| format!("{}-{}", part.question, part.place) == places;
    parts(exam).await?.into_iter().find(is_it).ok_or_else(PageError::not_found)
}

async fn list(exam: OpenExam) -> Reply {
    let (parts, issued) = (parts(&exam).await?, exam.issued.clone());
    let mut earlier =
        run_blocking(move || Vec::from_iter(issued.mendings().map(|mending| told(&issued, mending)))).await?;
    earlier.reverse();
    Ok(exam.page("instructor/mend.html", "/mend").with("parts", parts).with("earlier", earlier).into_response())
}

fn told(issued: &Issued, mending: &Mending) -> Value {
    let line = |change| json!({ "labels": labels(issued, change), "what": change.what });
    let changes = Vec::from_iter(mending.changes.iter().map(line));
    json!({ "number": mending.number, "reason": mending.reason, "changes": changes })
}

fn about(exam: &OpenExam, template: &'static str, part: &Mendable, asked: &Asked) -> Page {
    exam.page(template, "/mend").with("part", part).with("asked", asked)
}

async fn show(exam: OpenExam, Path((_, places)): Address) -> Reply {
    let part = part_at(&exam, &places).await?;
    Ok(about(&exam, "instructor/mend-part.html", &part, &Asked::nothing_of(&part)).into_response())
}

/// Only a form that bears the seal of a preview changes anything.
async fn change(mut exam: OpenExam, Path((_, places)): Address, form: Form) -> Reply {
    let (asked, seal) = (Asked::read(&form), form.text("seal"));
    let mut is_sealed = !seal.is_empty();
    loop {
        let part = part_at(&exam, &places).await?;
        let back_to_form = || about(&exam, "instructor/mend-part.html", &part, &asked);
        if form.text("then") == "edit" {
            return Ok(back_to_form().into_response());
        }
        let preview = match Preview::of(&exam, &part, &asked).await {
            Ok(preview) => preview,
            Err(error) => return Ok(error.on(back_to_form())),
        };
        if !is_sealed || preview.seal != seal {
            let view = preview.view(&part, form.text("skip").parse().unwrap_or(0));
            let page = about(&exam, "instructor/mend-preview.html", &part, &asked).with("preview", view);
            let page = page.with("is_released", exam.me.app.store.is_released(&exam.issued.id).await?);
            let page = page.with("warnings", preview.warnings);
            return Ok(if seal.is_empty() { page.into_response() } else { outdated().on(page) });
        }
        if let Some(notice) = preview.store(&exam, &part).await? {
            return Ok(exam.me.done(notice, &exam.address("/mend")));
        }
        (exam.issued, is_sealed) = (exam.me.app.store.exam(&exam.issued.id).await?, false);
    }
}

fn outdated() -> PageError {
    let problem = "nothing was changed, because the exam or its scripts have changed since your preview";
    PageError::conflict(problem, "this is the preview as things now stand: check it, and apply it again")
}
