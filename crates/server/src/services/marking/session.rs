//! One instructor at the gradebook of one exam.

use std::sync::Arc;

use flyball_exam::issued::Issued;

use crate::blocking::run_blocking;
use crate::services::gradebook::settling::{self, EmptyRows};
use crate::services::gradebook::{self, GradebookLine, PaperScripts, ScriptChanges};
use crate::services::{Context, ServiceError};
use crate::store::{Store, StoreError};

#[derive(Clone)]
pub struct MarkingSession {
    pub context: Context,
    pub issued: Arc<Issued>,
}

impl MarkingSession {
    pub(super) fn store(&self) -> &Store {
        &self.context.store
    }

    /// Every script as it now stands, whether or not it counts.
    pub async fn lines(&self) -> Result<Vec<GradebookLine>, StoreError> {
        gradebook::all_lines(self.store(), &self.issued, self.context.now()).await
    }

    /// The same for the paper at this `place`.
    pub async fn lines_on(&self, place: usize) -> Result<Vec<GradebookLine>, StoreError> {
        gradebook::lines_at(self.store(), &self.issued, vec![place], self.context.now()).await
    }

    pub(super) async fn scripts_on(&self, place: usize) -> Result<PaperScripts, StoreError> {
        PaperScripts::read(self.store(), &self.issued, place).await
    }

    /// Stores and logs what `make` changes; `false`, and nothing, if one of those papers has changed since it was read.
    pub(super) async fn change(
        &self,
        reason: &str,
        make: impl FnOnce(&mut ScriptChanges) + Send + 'static,
    ) -> Result<bool, ServiceError> {
        let mut changes = ScriptChanges::new(self.issued.clone(), self.context.actor(), reason);
        let writes = run_blocking(move || {
            make(&mut changes);
            changes.into_writes()
        });
        Ok(self.store().write_scripts(writes.await?).await?)
    }

    /// Settles all that waits, if it is as the instructor has `seen` it. Gives the number of scripts that were waiting.
    pub async fn settle(&self, seen: &str, empty_rows: EmptyRows) -> Result<usize, ServiceError> {
        let changed = || {
            let problem = "nothing was settled, because these scripts changed while you had this page open";
            ServiceError::conflict(problem, "this is what waits now: check it, and settle it again")
        };
        let lines = self.lines().await?;
        if !lines.iter().any(GradebookLine::can_be_settled) {
            return Ok(0);
        }
        if seen != settling::seen_waiting(&self.issued, &lines) {
            return Err(changed());
        }
        if empty_rows == EmptyRows::Undecided && settling::count_empty_rows(&lines) > 0 {
            return Err(ServiceError::invalid("nothing is settled yet", "say below what the empty rows mean"));
        }
        let students = settling::settle(self.store(), &self.issued, &lines, empty_rows, self.context.actor()).await?;
        students.map(|students| students.len()).ok_or_else(changed)
    }
}
