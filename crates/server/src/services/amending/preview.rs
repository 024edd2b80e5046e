//! A correction that is worked out but not stored, and whose marks it changes.

use std::collections::HashSet;
use std::sync::Arc;

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Correction, Issued};
use flyball_generator::amend::AmendablePart;
use flyball_grader::marking::MarkedPart;
use flyball_grader::results::report::RegradedScript;
use serde::Serialize;

use super::request::{AmendCopy, AmendRequest, AmendedCopy};
use crate::blocking::run_blocking;
use crate::jobs::IssuedJson;
use crate::secrets;
use crate::services::gradebook::{self, regrade};
use crate::services::{Context, ServiceError, exams};
use crate::store::StoreError;

/// Enough of an answer for one line of a table, in characters.
const LONGEST_ANSWER: usize = 40;

pub struct Preview {
    /// As it is before the correction.
    pub part: AmendablePart,
    before: Arc<Issued>,
    after: Arc<Issued>,
    after_json: IssuedJson,
    pub correction: Correction,
    pub warnings: Vec<Diagnostic>,
    /// Those whose marks change, or would but for an instructor's own.
    pub scripts: Vec<RegradedScript>,
    /// How many students can still change their answers.
    pub writing: usize,
    pub is_released: bool,
    /// The same only for the same correction of the same exam, with the same effect on every finished script.
    pub seal: String,
}

pub struct Applied {
    /// The amendment's.
    pub number: usize,
    pub students_changed: usize,
}

#[derive(Serialize)]
pub struct KeyChange {
    paper: String,
    /// Before and after.
    keys: [String; 2],
}

/// What an instructor is shown of one script, and so what a seal stands for.
#[derive(Serialize)]
pub struct ScriptEffect {
    student: String,
    name: String,
    parts: Vec<PartEffect>,
    /// Before and after.
    totals: [String; 2],
    falls: bool,
}

#[derive(Serialize)]
struct PartEffect {
    label: String,
    typed: String,
    /// Before and after; or, if it `is_held`, the instructor's own and what the new key gives.
    marks: [String; 2],
    /// Whether an instructor's own mark stands in the way.
    is_held: bool,
}

impl Preview {
    pub(super) async fn of(
        context: &Context,
        before: &Arc<Issued>,
        part: AmendablePart,
        request: &AmendRequest,
    ) -> Result<Self, ServiceError> {
        let store = &context.store;
        let exam = IssuedJson::encode_on_thread(before.clone()).await?;
        let task = AmendCopy { exam, part: part.name.clone(), request: request.clone() };
        let AmendedCopy { exam, warnings } = context.worker.quick(task).await?;
        let (after, after_json) = run_blocking(move || exam.decode().map(|after| (Arc::new(after), exam))).await??;
        let correction = after.corrections().last().cloned().ok_or(ServiceError::NotFound)?;

        let writing = HashSet::from_iter(store.still_sitting(&before.id, context.now()).await?.writing);
        let scripts = regrade::regraded(store, before.clone(), after.clone()).await?;
        let is_released = store.is_released(&before.id).await?;
        let before = before.clone();
        run_blocking(move || {
            let seal = seal(&after_json, &scripts, &writing)?;
            let writing = writing.len();
            Ok(Self { part, before, after, after_json, correction, warnings, scripts, writing, is_released, seal })
        })
        .await?
    }

    /// The papers on which the part's key changes.
    pub fn key_changes(&self) -> impl Iterator<Item = KeyChange> {
        self.before.papers.iter().zip(&self.after.papers).filter_map(|(old, new)| {
            let old_key = self.part.key_on(&self.before, old)?;
            let new_key = self.part.key_on(&self.after, new)?;
            (old_key != new_key).then(|| KeyChange { paper: old.id.clone(), keys: [old_key, new_key] })
        })
    }

    pub fn students_changed(&self) -> usize {
        self.scripts.iter().filter(|script| !script.parts.is_empty()).count()
    }

    /// Stores the correction; `None` if the exam has been amended since it was worked out.
    pub(super) async fn apply(self, context: &Context) -> Result<Option<Applied>, ServiceError> {
        let applied = Applied { number: self.correction.number, students_changed: self.students_changed() };
        let store = context.store.clone();
        let amended = match exams::intake::add_or_amend(&store, self.after_json.0, Vec::new(), &context.actor()).await {
            Err(StoreError::Conflict { .. }) => return Ok(None),
            stored => stored?,
        };
        // Marking the class again starts now, and not when the gradebook is next opened.
        let now = context.now();
        tokio::spawn(async move { gradebook::all_lines(&store, &amended, now).await });
        Ok(Some(applied))
    }
}

/// Answers that are still being typed would never hold still long enough for a key to be corrected, so the scripts of
/// those who are `writing` are left out.
fn seal(exam: &IssuedJson, scripts: &[RegradedScript], writing: &HashSet<String>) -> Result<String, ServiceError> {
    let finished = scripts.iter().filter(|script| !writing.contains(&script.student));
    let effects = serde_json::to_string(&Vec::from_iter(finished.map(ScriptEffect::of)));
    let effects = effects.map_err(ServiceError::internal)?;
    Ok(secrets::fingerprint(format!("{}{effects}", exam.0).as_bytes()))
}

impl ScriptEffect {
    pub fn of(script: &RegradedScript) -> Self {
        let mut parts = Vec::new();
        for [before, after] in &script.parts {
            parts.push(PartEffect::of(after, regrade::earned(before), false));
        }
        for (own, part) in &script.overruled {
            parts.push(PartEffect::of(part, format!("{own} of {}", part.out_of), true));
        }
        let [before, after] = script.totals;
        Self {
            student: script.student.clone(),
            name: script.name.clone(),
            parts,
            totals: regrade::totals(script),
            falls: after < before,
        }
    }
}

impl PartEffect {
    fn of(part: &MarkedPart, present_marks: String, is_held: bool) -> Self {
        let typed = part.typed.trim();
        let typed = match typed.char_indices().nth(LONGEST_ANSWER) {
            Some((end, _)) => format!("{}…", &typed[..end]),
            None => typed.to_owned(),
        };
        Self { label: part.label.clone(), typed, marks: [present_marks, regrade::earned(part)], is_held }
    }
}
