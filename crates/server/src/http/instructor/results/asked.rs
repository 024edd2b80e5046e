//! What the form of one part asks for, and the task that mends a copy of the exam so.

use std::path::PathBuf;

use flyball_generator::{Edit, Mendable, mend, web};
use flyball_grader::issued::{Issued, Void};
use flyball_grader::{Diagnostic, Diagnostics};
use serde::{Deserialize, Serialize};

use crate::http::instructor::form::Form;
use crate::jobs::TaskError;
use crate::jobs::{Progress, Task};

/// It is repeated in the log for every mark that changes.
const LONGEST_REASON: usize = 300;

/// An empty field leaves its setting alone, so a form that has been open a while undoes nothing that a colleague has
/// mended since.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Asked {
    step: String,
    formula: String,
    /// The places of the options that are ticked, and of those that were when the form was opened.
    right: Vec<usize>,
    was_right: Vec<usize>,
    /// The same for the options that earn the marks as the key does.
    accepted: Vec<usize>,
    was_accepted: Vec<usize>,
    tolerance: String,
    marks: String,
    state: String,
    pub reason: String,
}

impl Asked {
    pub fn nothing_of(part: &Mendable) -> Self {
        Self {
            right: part.right.clone(),
            was_right: part.right.clone(),
            accepted: part.accepted.clone(),
            was_accepted: part.accepted.clone(),
            ..Self::default()
        }
    }

    pub fn read(form: &Form) -> Self {
        let places = |name: &str| {
            let ticked = form.fields.0.iter().filter(|field| field.0 == name);
            ticked.map(|field| field.1.parse().unwrap_or(usize::MAX)).collect()
        };
        Self {
            step: form.text("step"),
            formula: form.text("formula"),
            right: places("right"),
            was_right: places("was_right"),
            accepted: places("accepted"),
            was_accepted: places("was_accepted"),
            tolerance: form.text("tolerance"),
            marks: form.text("marks"),
            state: form.text("state"),
            reason: form.text("reason"),
        }
    }

    /// The edits to the part called `name`, with any faults that the form has as a form.
    fn edits(&self, name: &str) -> (Vec<Edit>, Vec<Diagnostic>) {
        let set = |value: &String| (!value.is_empty()).then(|| format!("{name}={value}"));
        let ticked = (self.right != self.was_right).then(|| Edit::Options(name.to_owned(), self.right.clone()));
        let keys = [set(&self.step).map(Edit::Key), set(&self.formula).map(Edit::Key), ticked];
        let (mut edits, mut faults) = (Vec::from_iter(keys.into_iter().flatten()), Vec::new());
        if edits.len() > 1 {
            edits.clear();
            faults.push(Diagnostic::unplaced("the new key is given in two ways", "either choose it or type a formula"));
        }
        // A new key would otherwise drop the options that the form still shows as accepted.
        if self.accepted != self.was_accepted || !edits.is_empty() && !self.accepted.is_empty() {
            edits.push(Edit::AcceptOptions(name.to_owned(), self.accepted.clone()));
        }
        edits.extend(set(&self.tolerance).map(Edit::Tolerance));
        edits.extend(set(&self.marks).map(Edit::Marks));
        match self.state.as_str() {
            "" => {}
            "marked" => edits.push(Edit::Unvoid(name.to_owned())),
            "dropped" => edits.push(Edit::Void(name.to_owned(), Void::Dropped)),
            "full-marks" => edits.push(Edit::Void(name.to_owned(), Void::FullMarks)),
            other => faults
                .push(Diagnostic::unplaced(format!("`{other}` is no way to treat a part"), "choose one of the three")),
        }
        if self.reason.is_empty() {
            faults.push(Diagnostic::unplaced("no reason is given", "say why in a few words, for the log"));
        } else if self.reason.chars().count() > LONGEST_REASON {
            faults.push(Diagnostic::unplaced(format!("the reason is over {LONGEST_REASON} characters"), "shorten it"));
        }
        (edits, faults)
    }
}

/// Mends the `issued.json` at `file` in place, and gives the warnings.
#[derive(Serialize, Deserialize)]
pub struct Mend {
    pub file: PathBuf,
    pub name: String,
    pub asked: Asked,
}

impl Task for Mend {
    type Output = Vec<Diagnostic>;

    fn run(self, progress: &Progress) -> Result<Vec<Diagnostic>, TaskError> {
        let (mut issued, (edits, mut faults)) = (Issued::open(&self.file)?, self.asked.edits(&self.name));
        let mended = mend(&mut issued, None, &edits, &self.asked.reason).unwrap_or_else(|Diagnostics(more)| {
            faults.extend(unplaced(more));
            Default::default()
        });
        if !faults.is_empty() {
            return Err(faults.into());
        } else if mended.changes.is_empty() {
            return Err(TaskError::invalid(
                "nothing differs from the part as it now stands",
                "change something, or go back",
            ));
        }
        web::rehearse(&issued, &issued.papers, &progress.stage("Trying each paper", issued.papers.len()))?;
        std::fs::write(&self.file, issued.to_json()?)?;
        Ok(unplaced(mended.warnings).collect())
    }
}

/// Their places are a command's flags, and the page is about one part anyway.
fn unplaced(found: Vec<Diagnostic>) -> impl Iterator<Item = Diagnostic> {
    found.into_iter().map(|found| Diagnostic::unplaced(found.problem, found.hint))
}
