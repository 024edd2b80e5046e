//! The class report, for a page.

use std::path::PathBuf;
use std::sync::Arc;

use flyball_exam::issued::Issued;
use flyball_generator::export::results::web_report;
use flyball_grader::results::report;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::jobs::scratch::Scratch;
use crate::jobs::{Progress, Task, TaskError};
use crate::services::{ClassData, Context, ServiceError};

pub struct ClassReport {
    /// What [`web_report`] gives.
    pub report: Value,
    /// How many students are still writing.
    pub writing: usize,
}

pub async fn of(context: &Context, issued: &Arc<Issued>) -> Result<ClassReport, ServiceError> {
    let scratch = Scratch::new()?;
    let task = MakeReport { class: ClassData::load(context, issued).await?, out: scratch.path().join("marks") };
    let report = context.worker.quick(task).await?;
    let writing = context.store.still_sitting(&issued.id, context.now()).await?.writing.len();
    Ok(ClassReport { report, writing })
}

#[derive(Serialize, Deserialize)]
pub(super) struct MakeReport {
    class: ClassData,
    /// The grader gathers its statistics as it writes the files of results, which go here and are not kept.
    out: PathBuf,
}

impl Task for MakeReport {
    type Output = Value;

    fn run(self, _: &Progress) -> Result<Value, TaskError> {
        let (issued, scripts) = self.class.open()?;
        let summary = report::stage(&issued, &scripts, &self.out)?.summary;
        Ok(serde_json::to_value(web_report(&issued, &summary))?)
    }
}
