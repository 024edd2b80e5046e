//! Settling all that waits in the gradebook, in one step.

use std::sync::Arc;

use flyball_grader::issued::Issued;
use flyball_grader::marking::{Marker, Pending};
use jiff::Timestamp;

use super::{Line, rules};
use crate::blocking::run_blocking;
use crate::store::{Actor, Changes, Choice, PaperScripts, Store, StoreError, StoredScript, digest};
use crate::words::counted;

const REASON: &str = "Settled with all that was waiting";

impl Line {
    /// What a form names, to show that its instructor saw all that settling these `lines` would now change.
    pub fn seen_waiting(issued: &Issued, lines: &[Self]) -> String {
        let rules = rules(issued);
        let waiting = lines.iter().filter(|line| line.can_be_settled()).flat_map(|line| [&*line.token, &*line.stamp]);
        digest(&Vec::from_iter(waiting.chain([&*rules])))
    }
}

impl Store {
    /// Gives no marks to each answer that waits, and takes each script that is in doubt as it stands. It leaves alone
    /// those who are still writing at `now`, and gives the students whose scripts it changed.
    #[doc(hidden)]
    pub async fn settle_waiting(&self, exam: &str, now: Timestamp) -> Result<Vec<String>, StoreError> {
        loop {
            let issued = self.exam(exam).await?;
            let lines = self.gradebook(&issued, now).await?;
            if let Some(students) = self.settle_lines(&issued, &lines, false, Actor::of_command(now)).await? {
                return Ok(students);
            }
        }
    }

    /// The same for these `lines`, or `None` and no change if any has changed since it was read. With
    /// `empty_is_absent`, the script of an empty row is removed.
    pub(crate) async fn settle_lines(
        &self,
        issued: &Arc<Issued>,
        lines: &[Line],
        empty_is_absent: bool,
        by: Actor,
    ) -> Result<Option<Vec<String>>, StoreError> {
        let mut waiting = Vec::from_iter(lines.iter().filter(|line| line.can_be_settled()));
        let students = Vec::from_iter(waiting.iter().map(|line| line.student.clone()));
        if students.is_empty() {
            return Ok(Some(students));
        }
        waiting.dedup_by_key(|line| line.place);
        let bundles = self.bundles(issued, Vec::from_iter(waiting.iter().map(|line| line.place))).await?;
        let is_as_read = |(bundle, line): (&PaperScripts, &&Line)| {
            bundle.stamp == line.stamp && bundle.open_until == line.open_until
        };
        if !bundles.iter().zip(&waiting).all(is_as_read) {
            return Ok(None);
        }

        let now = by.at;
        let issued = issued.clone();
        let mut changes = Changes::new(issued.clone(), by, REASON);
        changes.note(format!("Settled what was waiting in {}", counted(students.len(), "script")));
        let changes = run_blocking(move || {
            for bundle in &bundles {
                for script in &bundle.scripts {
                    if empty_is_absent && script.counts && script.doubt == Some(Pending::EmptyRow) {
                        changes.remove(bundle, script);
                    } else {
                        changes.put(bundle, &settled(&issued, bundle, script, now));
                    }
                }
            }
            changes
        });
        Ok(self.change(changes.await?).await?.then_some(students))
    }
}

fn settled(issued: &Issued, bundle: &PaperScripts, script: &StoredScript, now: Timestamp) -> StoredScript {
    let is_writing = bundle.is_being_written(now);
    let mut after = script.clone();
    if script.is_printed() && script.is_disputed {
        after.choice = bundle.presumed(script).filter(|choice| !is_writing || *choice != Choice::Online);
    }
    if !script.counts || is_writing && !script.is_printed() {
        return after;
    }
    let paper = bundle.paper_of(issued, script);
    for label in script.marks.keys().filter(|label| script.is_outdated(label)) {
        after.give(paper, label, None);
    }
    for (label, marks) in Marker::new(issued, paper).settlement(&script.answers, &script.all_given(paper)) {
        after.give(paper, &label, Some(marks));
    }
    after.doubt.take_if(|doubt| doubt.can_be_settled());
    after
}
