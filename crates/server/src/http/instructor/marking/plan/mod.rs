//! What storing an uploaded sheet would do to the gradebook.

mod planner;

use serde::Serialize;

use crate::store::{Changes, PaperScripts, StoredScript, digest};

#[derive(Default, Serialize)]
pub struct Plan {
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
    pub replaced: Vec<Replaced>,
    #[serde(skip)]
    steps: Vec<(usize, Step)>,
    #[serde(skip)]
    bundles: Vec<PaperScripts>,
}

#[derive(Serialize)]
pub struct Replaced {
    student: String,
    what: String,
    old: String,
    new: String,
}

/// What the instructor says that the empty rows mean.
#[derive(Clone, Copy)]
pub enum EmptyRows {
    Undecided,
    Absent,
    BlankScripts,
}

enum Step {
    Put(StoredScript),
    /// The script of an empty row, as it is stored until the instructor decides.
    Empty(StoredScript),
    Remove(StoredScript),
}

impl Plan {
    fn replace(&mut self, script: &StoredScript, what: &str, old: &str, new: &str) {
        let [student, what, old, new] = [&script.student, what, old, new].map(str::to_owned);
        self.replaced.push(Replaced { student, what, old, new });
    }

    /// Stands for all that the page says of it.
    pub fn seen(&self) -> String {
        digest(&[&serde_json::json!(self).to_string()])
    }

    pub fn carry_out(self, changes: &mut Changes, empty_rows: EmptyRows) {
        for (at, step) in &self.steps {
            let bundle = &self.bundles[*at];
            match step {
                Step::Put(script) => changes.put(bundle, script),
                Step::Remove(script) => changes.remove(bundle, script),
                Step::Empty(script) => match (empty_rows, bundle.find(&script.key)) {
                    (EmptyRows::Undecided, _) => changes.put(bundle, script),
                    (EmptyRows::BlankScripts, _) => changes.put(bundle, &StoredScript::printed(&script.student)),
                    (EmptyRows::Absent, Some(stored)) => changes.remove(bundle, stored),
                    (EmptyRows::Absent, None) => {}
                },
            }
        }
    }
}
