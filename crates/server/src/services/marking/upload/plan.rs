//! What storing an uploaded sheet would do to the gradebook.

use serde::Serialize;

use crate::secrets::digest;
use crate::services::gradebook::settling::EmptyRows;
use crate::services::gradebook::{PaperScripts, ScriptChanges, StoredScript};

#[derive(Default, Serialize)]
pub struct UploadPlan {
    pub new: usize,
    pub changed: usize,
    pub unchanged: usize,
    pub marks: usize,
    /// The students whose rows have nothing in them, and who have no script.
    pub empty: Vec<String>,
    /// How many such rows are of students who have one, which they leave as it is.
    pub passed_over: usize,
    /// The students whom the sheet says were absent, and who have no script.
    pub absent: Vec<String>,
    /// Those who have one all the same, which stays.
    pub not_absent: Vec<String>,
    /// The students whose scripts the sheet leaves in doubt.
    pub in_doubt: Vec<String>,
    /// Those of them whose numbered papers have another student's script already.
    pub on_taken_papers: Vec<String>,
    /// The students whose papers were sat online too.
    pub online_too: Vec<String>,
    pub replaced: Vec<Replacement>,
    #[serde(skip)]
    /// Each with the place of its paper among `papers`.
    pub(super) steps: Vec<(usize, UploadStep)>,
    #[serde(skip)]
    pub(super) papers: Vec<PaperScripts>,
}

#[derive(Serialize)]
pub struct Replacement {
    student: String,
    what: String,
    old: String,
    new: String,
}

pub(super) enum UploadStep {
    Put(StoredScript),
    /// The script of an empty row, as it is stored until the instructor decides.
    Empty(StoredScript),
    Remove(StoredScript),
}

impl UploadPlan {
    pub(super) fn replace(&mut self, script: &StoredScript, what: &str, old: &str, new: &str) {
        self.replaced.push(Replacement {
            student: script.student.clone(),
            what: what.to_owned(),
            old: old.to_owned(),
            new: new.to_owned(),
        });
    }

    /// Stands for all that the page says of it.
    pub(super) fn seen(&self) -> String {
        digest(&[&serde_json::json!(self).to_string()])
    }

    pub(super) fn carry_out(self, changes: &mut ScriptChanges, empty_rows: EmptyRows) {
        for (at, step) in &self.steps {
            let on_paper = &self.papers[*at];
            match step {
                UploadStep::Put(script) => changes.put(on_paper, script),
                UploadStep::Remove(script) => changes.remove(on_paper, script),
                UploadStep::Empty(script) => match (empty_rows, on_paper.find(&script.key)) {
                    (EmptyRows::Undecided, _) => changes.put(on_paper, script),
                    (EmptyRows::BlankScripts, _) => changes.put(on_paper, &StoredScript::printed(&script.student)),
                    (EmptyRows::Absent, Some(stored)) => changes.remove(on_paper, stored),
                    (EmptyRows::Absent, None) => {}
                },
            }
        }
    }
}
