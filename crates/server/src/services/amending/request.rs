//! What an instructor asks to have changed in one part, and the task that amends a copy of the exam so.

use flyball_exam::issued::Void;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_generator::amend::{AmendablePart, Edit, amend};
use flyball_generator::render::preflight;
use serde::{Deserialize, Serialize};

use crate::jobs::{IssuedJson, Progress, Task, TaskError};

/// It is repeated in the log for every mark that changes.
const LONGEST_REASON: usize = 300;

/// An empty field leaves its setting alone, so a form that has been open a while undoes nothing that a colleague has
/// corrected since.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct AmendRequest {
    pub step: String,
    pub formula: String,
    /// The places of the options that are ticked, and of those that were when the form was opened.
    pub right: Vec<usize>,
    pub was_right: Vec<usize>,
    /// The same for the options that earn the marks as the key does.
    pub accepted: Vec<usize>,
    pub was_accepted: Vec<usize>,
    pub tolerance: String,
    pub marks: String,
    /// `marked`, `dropped` or `full-marks`.
    pub state: String,
    pub reason: String,
}

impl AmendRequest {
    /// One that leaves `part` as it is.
    pub fn unchanged(part: &AmendablePart) -> Self {
        Self {
            right: part.right.clone(),
            was_right: part.right.clone(),
            accepted: part.accepted.clone(),
            was_accepted: part.accepted.clone(),
            ..Self::default()
        }
    }

    /// The edits to the part called `name`. What is wrong with the request itself goes to `faults`.
    fn edits(&self, name: &str, faults: &mut Vec<Diagnostic>) -> Vec<Edit> {
        let setting = |value: &str| (!value.is_empty()).then(|| format!("{name}={value}"));
        let mut edits = Vec::new();
        edits.extend(setting(&self.step).map(Edit::Key));
        edits.extend(setting(&self.formula).map(Edit::Key));
        if self.right != self.was_right {
            edits.push(Edit::Options(name.to_owned(), self.right.clone()));
        }
        if edits.len() > 1 {
            edits.clear();
            faults.push(Diagnostic::unplaced("the new key is given in two ways", "either choose it or type a formula"));
        }
        let has_new_key = !edits.is_empty();
        // A new key would otherwise drop the options that the form still shows as accepted.
        if self.accepted != self.was_accepted || (has_new_key && !self.accepted.is_empty()) {
            edits.push(Edit::AcceptOptions(name.to_owned(), self.accepted.clone()));
        }
        edits.extend(setting(&self.tolerance).map(Edit::Tolerance));
        edits.extend(setting(&self.marks).map(Edit::Marks));
        match self.state.as_str() {
            "" => {}
            "marked" => edits.push(Edit::Unvoid(name.to_owned())),
            "dropped" => edits.push(Edit::Void(name.to_owned(), Void::Dropped)),
            "full-marks" => edits.push(Edit::Void(name.to_owned(), Void::FullMarks)),
            other => {
                let problem = format!("`{other}` is no way to treat a part");
                faults.push(Diagnostic::unplaced(problem, "choose one of the three"));
            }
        }
        if self.reason.is_empty() {
            faults.push(Diagnostic::unplaced("no reason is given", "say why in a few words, for the log"));
        } else if self.reason.chars().count() > LONGEST_REASON {
            faults.push(Diagnostic::unplaced(format!("the reason is over {LONGEST_REASON} characters"), "shorten it"));
        }
        edits
    }
}

/// Amends a copy of the `exam`, and makes sure that each paper can still be shown online.
#[derive(Serialize, Deserialize)]
pub(super) struct AmendCopy {
    pub exam: IssuedJson,
    /// The part's name, as an edit has it.
    pub part: String,
    pub request: AmendRequest,
}

#[derive(Serialize, Deserialize)]
pub(super) struct AmendedCopy {
    pub exam: IssuedJson,
    pub warnings: Vec<Diagnostic>,
}

impl Task for AmendCopy {
    type Output = AmendedCopy;

    fn run(self, progress: &Progress) -> Result<AmendedCopy, TaskError> {
        let mut issued = self.exam.decode()?;
        let mut faults = Vec::new();
        let edits = self.request.edits(&self.part, &mut faults);
        let report = match amend(&mut issued, None, &edits, &self.request.reason) {
            Ok(report) if faults.is_empty() => report,
            Ok(_) => return Err(faults.into()),
            Err(Diagnostics(more)) => return Err([faults, without_places(more)].concat().into()),
        };
        if report.changes.is_empty() {
            let problem = "nothing differs from the part as it now stands";
            return Err(TaskError::invalid(problem, "change something, or go back"));
        }
        preflight(&issued, &issued.papers, &progress.stage("Trying each paper", issued.papers.len()))?;
        Ok(AmendedCopy { exam: IssuedJson::encode(&issued)?, warnings: without_places(report.warnings) })
    }
}

/// Their places are a command's flags, and the request is about one part anyway.
fn without_places(diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.into_iter().map(|placed| Diagnostic::unplaced(placed.problem, placed.hint)).collect()
}
