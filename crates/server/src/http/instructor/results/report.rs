//! The class report as a page.

use axum::Router;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::results::web_report;
use flyball_grader::report;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::scripts::Class;
use crate::jobs::scratch::Scratch;
use crate::jobs::worker::{Progress, Task};
use crate::state::App;

#[derive(Serialize, Deserialize)]
pub struct Report(Class);

impl Task for Report {
    type Output = Value;

    fn run(self, _: &Progress) -> Result<Value, PageError> {
        let (issued, scripts) = self.0.open()?;
        let summary = report::stage(&issued, &scripts, &self.0.folder.join("marks"))?.summary;
        serde_json::to_value(web_report(&issued, &summary)).map_err(PageError::fault)
    }
}

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/exams/{exam}/report", get(show))
}

async fn show(exam: OpenExam) -> Reply {
    let scratch = Scratch::new()?;
    let report = exam.me.config.worker.quick(Report(Class::lay_out(&exam, &scratch).await?)).await?;
    let writing = exam.me.app.store.still_sitting(&exam.issued.id, exam.me.app.now()).await?.writing.len();
    Ok(exam.page("instructor/report.html", "/report").with("report", report).with("writing", writing).into_response())
}
