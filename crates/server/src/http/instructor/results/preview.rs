//! A mending that is worked out but not stored, and whose marks it changes.

use std::collections::HashSet;
use std::sync::Arc;

use flyball_exam::Diagnostic;
use flyball_generator::Mendable;
use flyball_grader::issued::{self, Issued, Mending};
use flyball_grader::marking::MarkedPart;
use flyball_grader::report::Remarked;
use serde::Serialize;
use serde_json::{Value, json};

use super::asked::{Asked, Mend};
use crate::blocking::run_blocking;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::PageError;
use crate::jobs::scratch::Scratch;
use crate::secrets;
use crate::services::exams::intake::add_or_amend;
use crate::services::gradebook::all_lines;
use crate::services::gradebook::regrade::{earned, regraded, totals};
use crate::store::StoreError;
use crate::words::counted;

const STUDENTS_ON_A_PAGE: usize = 200;
const SAMPLE_KEYS: usize = 3;

pub struct Preview {
    before: Arc<Issued>,
    after: Arc<Issued>,
    json: String,
    mending: Mending,
    pub warnings: Vec<Diagnostic>,
    scripts: Vec<Remarked>,
    /// The ids of those who can still change their answers.
    writing: HashSet<String>,
    /// The same only for the same mending of the same exam, with the same effect on every finished script.
    pub seal: String,
}

impl Preview {
    pub async fn of(exam: &OpenExam, part: &Mendable, asked: &Asked) -> Result<Self, PageError> {
        let (store, before, scratch) = (&exam.me.app.store, exam.issued.clone(), Scratch::new()?);
        let copy = before.clone();
        let file = scratch.write(issued::FILE_NAME, crate::jobs::IssuedJson::encode_on_thread(copy).await?.0).await?;
        let task = Mend { file: file.clone(), name: part.name.clone(), asked: asked.clone() };
        let warnings = exam.me.config.worker.quick(task).await?;
        let json = tokio::fs::read_to_string(file).await?;
        let (after, json) =
            run_blocking(move || Issued::from_json(&json).map(|after| (Arc::new(after), json))).await??;

        let writing = HashSet::from_iter(store.still_sitting(&before.id, exam.me.app.now()).await?.writing);
        let scripts = regraded(store, before.clone(), after.clone()).await?;
        run_blocking(move || {
            // Answers that are still being typed would never hold still long enough for a key to be mended.
            let finished: Vec<_> =
                scripts.iter().filter(|script| !writing.contains(&script.student)).map(row).collect();
            let seal = secrets::fingerprint(format!("{json}{}", Value::from(finished)).as_bytes());
            let mending = after.mendings().last().cloned().ok_or_else(PageError::not_found)?;
            Ok(Self { before, after, json, mending, warnings, scripts, writing, seal })
        })
        .await?
    }

    /// What `mend-preview.html` shows, from the student after the first `skipped`.
    pub fn view(&self, part: &Mendable, skipped: usize) -> impl Serialize + use<> {
        let having = |is_so: fn(&Remarked) -> bool| self.scripts.iter().filter(|script| is_so(script)).count();
        let keys = self.before.papers.iter().zip(&self.after.papers).filter_map(|(old, new)| {
            let keys = [part.key_on(&self.before, old)?, part.key_on(&self.after, new)?];
            (keys[0] != keys[1]).then(|| json!({ "paper": old.id, "keys": keys }))
        });
        let skipped = if skipped < self.scripts.len() { skipped } else { 0 };
        let shown = Vec::from_iter(self.scripts.iter().skip(skipped).take(STUDENTS_ON_A_PAGE).map(row));
        let next = skipped + shown.len();
        json!({
            "changes": Vec::from_iter(self.mending.changes.iter().map(|change| &change.what)),
            "keys": Vec::from_iter(keys.take(SAMPLE_KEYS)),
            "changed": self.changed(),
            "rise": having(|script| script.totals[1] > script.totals[0]),
            "fall": having(|script| script.totals[1] < script.totals[0]),
            "overruled": having(|script| !script.overruled.is_empty()),
            "writing": self.writing.len(),
            "scripts": shown,
            "first": skipped + 1,
            "last": next,
            "all": self.scripts.len(),
            "earlier": (skipped > 0).then(|| skipped.saturating_sub(STUDENTS_ON_A_PAGE).to_string()),
            "later": (next < self.scripts.len()).then(|| next.to_string()),
            "seal": self.seal,
        })
    }

    /// Stores the mending, and says what it did; `None` if the exam has been amended since it was worked out.
    pub async fn store(self, exam: &OpenExam, part: &Mendable) -> Result<Option<String>, PageError> {
        let (number, changed) = (self.mending.number, self.changed());
        let store = exam.me.app.store.clone();
        let amended = match add_or_amend(&store, self.json, Vec::new(), &exam.me.actor()).await {
            Err(StoreError::Conflict { .. }) => return Ok(None),
            stored => stored?,
        };
        // Marking the class again starts now, and not when the gradebook is next opened.
        let now = exam.me.app.now();
        tokio::spawn(async move { all_lines(&store, &amended, now).await });
        let whose = match changed {
            0 => "Nobody's marks changed".to_owned(),
            some => format!("The marks of {} changed", counted(some, "student")),
        };
        Ok(Some(format!("Amendment {number} is made, to part {}. {whose}.", part.label)))
    }

    fn changed(&self) -> usize {
        self.scripts.iter().filter(|script| !script.parts.is_empty()).count()
    }
}

fn row(script: &Remarked) -> Value {
    let parts = script.parts.iter().map(|[was, is]| {
        json!({ "label": is.label, "typed": shortened(is), "marks": [earned(was), earned(is)], "is_held": false })
    });
    let overruled = script.overruled.iter().map(|(own, part)| {
        let marks = [format!("{own} of {}", part.out_of), earned(part)];
        json!({ "label": part.label, "typed": shortened(part), "marks": marks, "is_held": true })
    });
    let parts = Vec::from_iter(parts.chain(overruled));
    let falls = script.totals[1] < script.totals[0];
    json!({ "student": script.student, "name": script.name, "parts": parts, "totals": totals(script), "falls": falls })
}

/// Enough of an answer for one line of a table.
fn shortened(part: &MarkedPart) -> String {
    const LONGEST: usize = 40;
    let typed = part.typed.trim();
    typed.char_indices().nth(LONGEST).map_or_else(|| typed.to_owned(), |(end, _)| format!("{}…", &typed[..end]))
}
