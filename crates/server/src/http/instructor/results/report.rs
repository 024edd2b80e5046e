//! The class report as a page.

use axum::Router;
use axum::response::IntoResponse;
use axum::routing::get;

use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::Reply;
use crate::services::results::report::{self, ClassReport};
use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/exams/{exam}/report", get(show))
}

async fn show(exam: OpenExam) -> Reply {
    let ClassReport { report, writing } = report::of(&exam.me.context(), &exam.issued).await?;
    Ok(exam.page("instructor/report.html", "/report").with("report", report).with("writing", writing).into_response())
}
