//! An exam's first page: what it is, and its files.

use axum::extract::{Path, Query};
use axum::response::{IntoResponse, Response};
use flyball_exam::words::counted;
use serde::Deserialize;

use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::{Done, Next};
use crate::http::instructor::page_error::Reply;
use crate::http::instructor::{download, home};
use crate::services::issuing::access_codes;
use crate::services::issuing::files::{self, Download};

#[derive(Deserialize)]
pub struct FileQuery {
    /// A paper's id, or the number of a print file.
    #[serde(default)]
    id: String,
}

pub async fn show(exam: OpenExam) -> Reply {
    let context = exam.me.context();
    let now = context.now();
    let heading = context.store.heading(&exam.issued.id, now).await?;
    let is_sat = context.store.is_sat(&exam.issued.id).await?;
    let folder = files::summary(&context, &exam.issued).await?;
    let page = exam
        .page("instructor/papers.html", "")
        .with("state", home::state_in_words(&heading, now))
        .with("is_archived", heading.is_archived)
        .with("is_sat", is_sat)
        .with("files", folder.state)
        .with("folder", folder.path.display().to_string())
        .with("print_files", folder.print_files)
        .with("without_code", folder.without_code);
    Ok(page.into_response())
}

pub async fn download(
    exam: OpenExam,
    Path((_, what)): Path<(String, String)>,
    Query(query): Query<FileQuery>,
) -> Reply {
    let context = exam.me.context();
    let entry = match files::find(&context, &exam.issued, &what, &query.id).await? {
        Download::Content(content) => return Ok(download::content(&what, content)),
        Download::Ready { path, name } => return download::file(&name, &path).await,
        Download::Unprepared(entry) => entry,
    };
    let id = exam.issued.id.clone();
    Ok(exam.me.start_job(format!("Preparing {}", entry.name), &exam.address(""), async move |job| {
        Ok(Done::with_file("It is ready.", files::prepare(&context, &job, &id, entry).await?))
    }))
}

pub async fn make_files(exam: OpenExam, _: Form) -> Response {
    start_making_files(&exam)
}

/// Brings the folder up to date in a job, and leads to that job's page.
pub fn start_making_files(exam: &OpenExam) -> Response {
    let context = exam.me.context();
    let id = exam.issued.id.clone();
    let next = Next::Page(exam.address(""));
    exam.me.start_job(format!("Making the files of {}", exam.issued.title), &exam.address(""), async move |job| {
        let warnings = files::update(&context, &job, &id).await?;
        Ok(Done { notice: "The files are up to date.".to_owned(), warnings, next })
    })
}

pub async fn make_missing_codes(exam: OpenExam, _: Form) -> Reply {
    let notice = match access_codes::make_missing(&exam.me.context(), &exam.issued).await? {
        0 => "Every student has a code.".to_owned(),
        made => format!("Made {}. Any that were handed out before still work.", counted(made, "new code")),
    };
    Ok(exam.me.done(notice, &exam.address("")))
}
