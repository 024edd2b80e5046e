//! Settling all that waits in the gradebook, in one step.

use std::sync::Arc;

use flyball_exam::issued::Issued;
use flyball_exam::words::counted;
use flyball_grader::marking::{Marker, Pending};
use jiff::Timestamp;

use super::changes::ScriptChanges;
use super::line::GradebookLine;
use super::lines::{all_lines, marking_version};
use super::paper_scripts::PaperScripts;
use super::stored_script::StoredScript;
use crate::blocking::run_blocking;
use crate::secrets::digest;
use crate::services::command_line;
use crate::store::{Actor, ScriptChoice, Store, StoreError};

const REASON: &str = "Settled with all that was waiting";

/// What the instructor says that the empty rows of a sheet mean.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EmptyRows {
    Undecided,
    Absent,
    BlankScripts,
}

impl Store {
    /// Gives no marks to each answer that waits, and takes each script that is in doubt as it stands. It leaves alone
    /// those who are still writing at `now`, and gives the students whose scripts it changed.
    #[doc(hidden)]
    pub async fn settle_waiting(&self, exam: &str, now: Timestamp) -> Result<Vec<String>, StoreError> {
        loop {
            let issued = self.exam(exam).await?;
            let lines = all_lines(self, &issued, now).await?;
            if let Some(students) = settle(self, &issued, &lines, EmptyRows::BlankScripts, command_line(now)).await? {
                return Ok(students);
            }
        }
    }
}

/// What a form names, to show that its instructor saw all that settling these `lines` would now change.
pub fn seen_waiting(issued: &Issued, lines: &[GradebookLine]) -> String {
    let version = marking_version(issued);
    let mut fields: Vec<&str> = Vec::new();
    for line in lines.iter().filter(|line| line.can_be_settled()) {
        fields.push(&line.token);
        fields.push(&line.state.stamp);
    }
    fields.push(&version);
    digest(&fields)
}

pub fn count_empty_rows(lines: &[GradebookLine]) -> usize {
    lines.iter().filter(|line| line.counts && line.doubt == Some(Pending::EmptyRow)).count()
}

/// Settles what waits in these `lines`, and gives the students whose scripts it changed. It gives `None` and changes
/// nothing if any of them has changed since it was read.
pub async fn settle(
    store: &Store,
    issued: &Arc<Issued>,
    lines: &[GradebookLine],
    empty_rows: EmptyRows,
    by: Actor,
) -> Result<Option<Vec<String>>, StoreError> {
    let mut waiting: Vec<&GradebookLine> = lines.iter().filter(|line| line.can_be_settled()).collect();
    let students: Vec<String> = waiting.iter().map(|line| line.student.clone()).collect();
    if students.is_empty() {
        return Ok(Some(students));
    }
    waiting.dedup_by_key(|line| line.place);
    let places: Vec<usize> = waiting.iter().map(|line| line.place).collect();
    let papers = PaperScripts::read_many(store, issued, places).await?;
    if papers.iter().zip(&waiting).any(|(on_paper, line)| on_paper.state != line.state) {
        return Ok(None);
    }

    let now = by.at;
    let issued = issued.clone();
    let mut changes = ScriptChanges::new(issued.clone(), by, REASON);
    changes.note(format!("Settled what was waiting in {}", counted(students.len(), "script")));
    let writes = run_blocking(move || {
        for on_paper in &papers {
            for script in &on_paper.scripts {
                if empty_rows == EmptyRows::Absent && script.counts && script.doubt == Some(Pending::EmptyRow) {
                    changes.remove(on_paper, script);
                } else {
                    changes.put(on_paper, &settled(&issued, on_paper, script, now));
                }
            }
        }
        changes.into_writes()
    });
    Ok(store.write_scripts(writes.await?).await?.then_some(students))
}

fn settled(issued: &Issued, on_paper: &PaperScripts, script: &StoredScript, now: Timestamp) -> StoredScript {
    let is_writing = on_paper.is_being_written(now);
    let mut after = script.clone();
    if script.is_printed() && script.is_disputed {
        after.choice = on_paper.presumed(script).filter(|choice| !is_writing || *choice != ScriptChoice::Online);
    }
    if !script.counts || is_writing && !script.is_printed() {
        return after;
    }
    let paper = on_paper.paper_of(issued, script);
    for label in script.marks.keys().filter(|label| script.is_outdated(label)) {
        after.give(paper, label, None);
    }
    for (label, marks) in Marker::new(issued, paper).settlement(&script.answers, &script.all_given(paper)) {
        after.give(paper, &label, Some(marks));
    }
    after.doubt.take_if(|doubt| doubt.can_be_settled());
    after
}
