//! A script with its marks and its worked solution. It gives away keys, so it is only for released results and practice.

use flyball_exam::Marks;
use flyball_exam::issued::{Issued, Paper};
use flyball_generator::render::web;
use flyball_generator::render::web::{WebSection, WebSolution};
use flyball_grader::marking::{MarkedPart, Marker, Script, Verdict};
use indexmap::IndexMap;
use serde::Serialize;
use serde_json::Value;

use super::error::StudentError;
use super::sitting::Sitting;
use crate::services::gradebook::own_script;

#[derive(Serialize)]
pub struct ScriptResults {
    total: Value,
    out_of: Value,
    provisional: bool,
    sections: Vec<WebSection>,
    /// By the part's label.
    parts: IndexMap<String, PartResult>,
    /// By the item's label.
    solutions: IndexMap<String, WebSolution>,
}

#[derive(Serialize)]
struct PartResult {
    typed: String,
    read_as: Option<String>,
    verdict: &'static str,
    slip: Option<&'static str>,
    marks: Option<Value>,
    out_of: Value,
    counted: bool,
    reason: String,
}

impl ScriptResults {
    /// This typesets, so it belongs in the low-priority queue.
    pub fn of(issued: &Issued, paper: &Paper, script: &Script) -> Result<Self, StudentError> {
        let marked = Marker::new(issued, paper).mark_script(script);
        Ok(Self {
            total: marked.total.to_json(),
            out_of: marked.out_of.to_json(),
            provisional: marked.provisional,
            sections: web::paper(issued, paper).map_err(StudentError::failed)?.sections,
            parts: marked.parts.into_iter().map(|part| (part.label.clone(), part.into())).collect(),
            solutions: web::solutions(issued, paper).into_iter().map(|shown| (shown.label.clone(), shown)).collect(),
        })
    }

    pub fn labels(&self) -> Vec<String> {
        self.parts.keys().cloned().collect()
    }

    /// The labels of the parts that have this verdict, while the total waits for the instructor.
    pub fn waiting(&self, verdict: Verdict) -> Vec<String> {
        let parts = self.parts.iter().filter(|(_, part)| self.provisional && part.verdict == verdict.name());
        parts.map(|(label, _)| label.clone()).collect()
    }
}

impl From<MarkedPart> for PartResult {
    fn from(part: MarkedPart) -> Self {
        // What keywords suggest is advice to the instructor, and would read as a promise.
        let is_suggested = part.marks.is_none() && part.proposed.is_some();
        Self {
            typed: part.typed,
            read_as: part.read_as,
            verdict: part.verdict.name(),
            slip: part.slip,
            marks: part.marks.map(Marks::to_json),
            out_of: part.out_of.to_json(),
            counted: part.counted,
            reason: if is_suggested { "Your instructor has yet to mark this.".to_owned() } else { part.reason },
        }
    }
}

impl Sitting {
    /// Marked afresh each time, so that results follow amendments and the instructor's marks.
    pub async fn results(&self) -> Result<ScriptResults, StudentError> {
        let candidate = self.candidate.clone();
        self.require_release().await?;
        let holder = format!("{}/{}", candidate.issued.id, candidate.paper.id);
        let turn = self.services.low_priority.wait_with_class(&holder).await?;
        // Only now is the script read, so a class takes one of the readers that saves need, and sees nothing that was
        // hidden while it waited.
        self.require_release().await?;
        let script = own_script(self.store(), &candidate).await?.ok_or(StudentError::Absent)?;
        let marking = turn.run(move || {
            // They may have been handed another student's paper.
            let sat = candidate.issued.paper(&script.paper).ok_or(StudentError::Absent)?;
            ScriptResults::of(&candidate.issued, sat, &script)
        });
        marking.await?
    }

    async fn require_release(&self) -> Result<(), StudentError> {
        if !self.store().is_released(&self.candidate.issued.id).await? {
            return Err(StudentError::Unreleased);
        }
        Ok(())
    }
}
