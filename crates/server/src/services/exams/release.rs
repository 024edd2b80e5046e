//! Showing students their results, hiding them again, and letting those who saw them write again.

use std::collections::HashMap;
use std::sync::Arc;

use flyball_exam::issued::Issued;
use flyball_grader::marking::Script;
use jiff::Timestamp;

use super::times::{paper_named, refuse_if_over};
use crate::blocking::run_blocking;
use crate::services::command_line;
use crate::services::gradebook::{PaperScripts, ScriptChanges};
use crate::store::{Actor, Event, Readmitted, ScriptWrites, StillSitting, Store, StoreError};

impl Store {
    /// Stores the instructor's marks that `scripts` hold, and shows students their results. Repeat it to change marks.
    ///
    /// While anyone could still be sitting it does nothing and gives `Ok(Err(them))`. With `force` it ends their
    /// attempts at `now` instead, keeping what they have saved, and gives `Ok(Ok(them))`.
    pub async fn release(
        &self,
        exam: &str,
        scripts: Vec<Script>,
        force: bool,
        now: Timestamp,
    ) -> Result<Result<StillSitting, StillSitting>, StoreError> {
        release(self, exam, scripts, force, command_line(now)).await
    }

    /// Hides the results again, and says whether they were out. Marks stay stored. Whoever had a script could see their
    /// solution, so they cannot start, and no change of times reopens their attempt.
    pub async fn withdraw_results(&self, exam: &str) -> Result<bool, StoreError> {
        hide(self, exam, command_line(Timestamp::now())).await
    }

    /// Lets those of these `students` who are [barred](Self::barred) write again, as far as the exam's times allow.
    /// Gives each of them, with whether an attempt of theirs can now go on. A submitted one stays submitted.
    #[doc(hidden)]
    pub async fn readmit(
        &self,
        exam: &str,
        students: &[String],
        now: Timestamp,
    ) -> Result<Vec<(String, bool)>, StoreError> {
        let readmitted = readmit(self, exam, students, command_line(now)).await?;
        Ok(readmitted.into_iter().map(|one| (one.student, one.goes_on)).collect())
    }
}

/// See [`Store::release`].
pub async fn release(
    store: &Store,
    exam: &str,
    scripts: Vec<Script>,
    force: bool,
    by: Actor,
) -> Result<Result<StillSitting, StillSitting>, StoreError> {
    let now = by.at;
    let marks = marks_to_store(store, store.exam(exam).await?, scripts, by.clone()).await?;
    store.record_release(exam, marks, force, now, move |sitting| release_events(sitting, &by)).await
}

/// See [`Store::withdraw_results`].
pub async fn hide(store: &Store, exam: &str, by: Actor) -> Result<bool, StoreError> {
    store.cancel_release(exam, by.did("Hid the results")).await
}

/// See [`Store::readmit`].
pub async fn readmit(store: &Store, exam: &str, students: &[String], by: Actor) -> Result<Vec<Readmitted>, StoreError> {
    refuse_if_over(store, exam).await?;
    let loaded = store.loaded(exam).await?;
    let mut ids = Vec::new();
    for student in students {
        let is_exact = loaded.places.contains_key(student);
        ids.push(if is_exact { student.clone() } else { paper_named(&loaded.issued, student)?.id.clone() });
    }
    let now = by.at;
    let describe = move |readmitted: &Readmitted| {
        let effect = if readmitted.goes_on { ". Their attempt goes on" } else { "" };
        let what = format!("Let them write again, although they could see their solution{effect}");
        by.did(what).about(&readmitted.student)
    };
    store.unbar(&loaded.issued, ids, now, describe).await
}

/// What gives the stored scripts the marks that `scripts` hold.
async fn marks_to_store(
    store: &Store,
    issued: Arc<Issued>,
    mut scripts: Vec<Script>,
    by: Actor,
) -> Result<ScriptWrites, StoreError> {
    let mut changes = ScriptChanges::new(issued.clone(), by, "Given with the release of results");
    scripts.retain(|script| !script.given.is_empty());
    if scripts.is_empty() {
        return Ok(changes.into_writes());
    }
    let papers = PaperScripts::read_all(store, &issued).await?;
    let writes = run_blocking(move || {
        let by_id: HashMap<&str, &PaperScripts> =
            papers.iter().map(|one| (&*issued.papers[one.place].id, one)).collect();
        for script in &scripts {
            let on_paper = by_id.get(PaperScripts::id_for(&issued, script)).ok_or_else(StoreError::missing_row)?;
            let mut stored = on_paper.to_be_marked(&script.student);
            let paper = on_paper.paper_of(&issued, &stored);
            for (part, marks) in &script.given {
                stored.give(paper, part, Some(*marks));
            }
            changes.put(on_paper, &stored);
        }
        Ok(changes.into_writes())
    });
    writes.await?
}

fn release_events(sitting: &StillSitting, by: &Actor) -> Vec<Event> {
    let ended = sitting.writing.iter().map(|student| by.did("Ended the attempt, to release results").about(student));
    let released = match sitting.unstarted.len() {
        0 => by.did("Released the results"),
        unstarted => by.did(format!("Released the results, with {unstarted} yet to start")),
    };
    ended.chain([released]).collect()
}
