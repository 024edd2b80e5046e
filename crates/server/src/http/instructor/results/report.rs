//! The class report as a page.

use axum::Router;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::results::web_report;
use flyball_grader::report;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::Reply;
use crate::jobs::TaskError;
use crate::jobs::scratch::Scratch;
use crate::jobs::{Progress, Task};
use crate::services::ClassData;
use crate::state::App;

#[derive(Serialize, Deserialize)]
pub struct Report(ClassData, std::path::PathBuf);

impl Task for Report {
    type Output = Value;

    fn run(self, _: &Progress) -> Result<Value, TaskError> {
        let (issued, scripts) = self.0.open()?;
        let summary = report::stage(&issued, &scripts, &self.1.join("marks"))?.summary;
        Ok(serde_json::to_value(web_report(&issued, &summary))?)
    }
}

pub fn routes() -> Router<App> {
    Router::new().route("/instructor/exams/{exam}/report", get(show))
}

async fn show(exam: OpenExam) -> Reply {
    let scratch = Scratch::new()?;
    let report = exam
        .me
        .config
        .worker
        .quick(Report(ClassData::load(&exam.me.context(), &exam.issued).await?, scratch.path().to_owned()))
        .await?;
    let writing = exam.me.app.store.still_sitting(&exam.issued.id, exam.me.app.now()).await?.writing.len();
    Ok(exam.page("instructor/report.html", "/report").with("report", report).with("writing", writing).into_response())
}
