//! Downloads of marks, feedback, photos, the log and the database.

use axum::Router;
use axum::extract::{Path, Query};
use axum::response::Response;
use axum::routing::{get, post};
use serde::Deserialize;

use super::release::{self, TAB};
use crate::http::instructor::download;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::Done;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::downloads::MadeFile;
use crate::services::results::files::{self, ResultsZip, SingleFile};
use crate::state::App;

#[derive(Deserialize)]
struct FeedbackQuery {
    #[serde(default)]
    student: String,
}

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/results/files/{name}", get(single_file))
        .route("/instructor/exams/{exam}/results/feedback", get(feedback))
        .route("/instructor/exams/{exam}/results/pack", post(zip))
        .route("/instructor/exams/{exam}/results/backup", post(backup))
}

async fn single_file(exam: OpenExam, Path((_, name)): Path<(String, String)>) -> Reply {
    match files::single(&exam.me.context(), &exam.issued, &name).await? {
        SingleFile::Content(content) => Ok(download::content(&name, content)),
        SingleFile::Written(file) => download::output(&file).await,
    }
}

async fn feedback(exam: OpenExam, Query(FeedbackQuery { student }): Query<FeedbackQuery>) -> Reply {
    if let Some(file) = files::feedback_of(&exam.me.context(), &exam.issued, &student).await? {
        return download::output(&file).await;
    }
    let error = PageError::new(format!("`{student}` has no script"), "type the id as the gradebook has it");
    Ok(error.on(release::page(&exam).await?.with("student", student)))
}

async fn zip(exam: OpenExam, form: Form) -> Reply {
    let (title, what) = match form.text("what").as_str() {
        "feedback" => ("Everyone's feedback", ResultsZip::Feedback),
        "photos" => ("The students' photos", ResultsZip::Photos),
        "everything" => ("Everything in one file", ResultsZip::Everything),
        _ => return Err(PageError::not_found()),
    };
    let context = exam.me.context();
    let issued = exam.issued.clone();
    Ok(exam.me.start_job(title, &exam.address(TAB), async move |job| {
        Ok(Done::with_file("The file is ready.", files::zip(&context, &job, &issued, what).await?))
    }))
}

async fn backup(exam: OpenExam, _: Form) -> Response {
    let context = exam.me.context();
    exam.me.start_job("A backup of the database", &exam.address(TAB), async move |_| {
        let notice = "The backup is ready. It holds every key and every answer, so keep it safe.";
        Ok(Done::with_file(notice, MadeFile { file: files::backup(&context).await?, warnings: Vec::new() }))
    })
}
