//! Uploading an answer sheet: it is read, what it would do is worked out, and that is stored only once it is confirmed.

mod plan;
mod planner;
mod read_sheet;

use flyball_grader::input::sheet::SheetColumns;
use flyball_grader::marking::Script;

pub use self::plan::UploadPlan;
pub use self::read_sheet::{ReadSheet, SheetContents};
use super::session::MarkingSession;
use crate::blocking::run_blocking;
use crate::jobs::FileData;
use crate::services::gradebook::PaperScripts;
use crate::services::gradebook::settling::EmptyRows;
use crate::services::{ClassData, ServiceError};

const LARGEST_MB: usize = 20;

/// A plan, with what a form names to show that its instructor saw it.
pub struct PlannedUpload {
    pub plan: UploadPlan,
    pub seen: String,
}

/// Refuses a file that is too large to be read as a sheet.
pub fn check_size(name: &str, bytes: usize) -> Result<(), ServiceError> {
    if bytes > LARGEST_MB << 20 {
        let hint = "save it as CSV, or upload it in several parts";
        return Err(ServiceError::invalid(format!("{name} is over {LARGEST_MB} MB"), hint));
    }
    Ok(())
}

impl MarkingSession {
    /// Each of `map` is `WHAT=HEADING`.
    pub async fn read_sheet(&self, file: FileData, map: Vec<String>) -> Result<SheetContents, ServiceError> {
        let class = ClassData::load(&self.context, &self.issued).await?;
        Ok(self.context.worker.quick(ReadSheet { class, file, map }).await?)
    }

    /// What storing these `rows` of a sheet would do to the gradebook as it is now.
    pub async fn plan_upload(
        &self,
        columns: SheetColumns,
        rows: Vec<Script>,
        absent: Vec<String>,
        map: Vec<String>,
    ) -> Result<PlannedUpload, ServiceError> {
        let issued = self.issued.clone();
        let papers = PaperScripts::read_all(self.store(), &issued).await?;
        let planned = run_blocking(move || {
            let plan = planner::plan(&issued, papers, &columns.columns, rows, absent);
            let seen = format!("{} {}", plan.seen(), map.join(" "));
            PlannedUpload { plan, seen }
        });
        Ok(planned.await?)
    }

    /// Carries out the plan for the sheet called `name`, if it is the one that the instructor has `seen`.
    pub async fn store_upload(
        &self,
        name: &str,
        planned: PlannedUpload,
        empty_rows: EmptyRows,
        seen: &str,
    ) -> Result<(), ServiceError> {
        let reason = format!("Uploaded in {name}");
        let plan = planned.plan;
        if seen != planned.seen.trim()
            || !self.change(&reason, move |changes| plan.carry_out(changes, empty_rows)).await?
        {
            let problem = "nothing is stored yet: the columns or the gradebook have changed since the sheet was read";
            return Err(ServiceError::conflict(problem, "check what it would do now, and store it again"));
        }
        // Marking them is part of storing them, so that the gradebook opens at once for everyone.
        self.lines().await?;
        Ok(())
    }
}
