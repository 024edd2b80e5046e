//! Taking a new or amended exam into the database.
//!
//! Reading or writing a large exam's JSON takes most of a second, so it is done on a thread of its own, and never
//! while the writer would have to wait for it.

use std::borrow::Borrow;
use std::sync::Arc;

use flyball_exam::issued::{Amendment, Issued, OpenError};
use jiff::Timestamp;

use super::codes;
use crate::blocking::run_blocking;
use crate::services::command_line;
use crate::services::gradebook::regrade::correction_events;
use crate::store::{Actor, Codes, Event, ExamSaved, ExamToSave, Store, StoreError};

impl Store {
    /// Takes in an exam and its `(student, code)` pairs, all or nothing. Where papers are numbered, the student is the
    /// paper's number.
    ///
    /// Repeating it is harmless. Further codes for the same exam are added, and the earlier ones still work. So are
    /// amendments that the stored copy lacks, unless they conflict with its own.
    pub async fn add_exam(&self, exam: impl Borrow<Issued>, codes: &[(String, String)]) -> Result<(), StoreError> {
        let json = json_of(exam.borrow())?;
        // A large class takes over 100 MB, so an exam that was handed over goes before its copy comes.
        drop(exam);
        add_or_amend(self, json, codes.to_vec(), &command_line(Timestamp::now())).await.map(drop)
    }
}

/// As [`Store::add_exam`], from the text of an `issued.json`. What is new in it is logged, and so is each mark that a
/// correction changes. Gives the exam as it is stored.
pub async fn add_or_amend(store: &Store, json: String, codes: Codes, by: &Actor) -> Result<Arc<Issued>, StoreError> {
    // Reading it back shows now, and not in the hall, that the stored copy can be opened.
    let offered = Arc::new(run_blocking(move || Issued::from_json(&json)).await??);
    loop {
        let stored = store.stored_json(&offered.id).await?;
        let offered = offered.clone();
        let codes = codes.clone();
        let exam = run_blocking(move || prepare(offered, stored, &codes)).await??;
        let issued = exam.issued.clone();
        let events = events_for(store, &issued, exam.follows, by).await?;
        match store.save_exam(exam, events).await? {
            ExamSaved::Yes => return Ok(issued),
            ExamSaved::Outdated => {}
            ExamSaved::CodeInUse(student) => {
                return Err(StoreError::Code { student, problem: "already opens another exam" });
            }
        }
    }
}

/// What is to be stored, where the database has the text `stored` under the id of `offered`.
fn prepare(offered: Arc<Issued>, stored: Option<String>, codes: &[(String, String)]) -> Result<ExamToSave, StoreError> {
    let codes = codes::checked(&offered, codes)?;
    let json = json_of(&offered)?;
    let Some(stored) = stored else { return Ok(ExamToSave::new(offered, json, None, codes)) };
    if stored == json {
        let follows = offered.amendments().len();
        return Ok(ExamToSave::new(offered, json, Some(follows), codes));
    }
    let stored = Issued::from_json(&stored)?;
    if stored.as_first_issued() != offered.as_first_issued() {
        return Err(StoreError::Differs(stored.id));
    }
    let follows = stored.amendments().len();
    let merged = stored.merged_with(&offered).map_err(|why| StoreError::Conflict { exam: offered.id.clone(), why })?;
    let json = json_of(&merged)?;
    Ok(ExamToSave::new(Arc::new(merged), json, Some(follows), codes))
}

/// What the log gets, where the stored copy has `known` amendments, or with `None` where there is no such copy.
async fn events_for(
    store: &Store,
    issued: &Arc<Issued>,
    known: Option<usize>,
    by: &Actor,
) -> Result<Vec<Event>, StoreError> {
    let mut events = Vec::new();
    if known.is_none() {
        events.push(by.did("Issued the exam"));
    }
    for amendment in issued.amendments().iter().skip(known.unwrap_or(0)) {
        events.push(match amendment {
            Amendment::AddPaper(paper) => by.did("Added a paper").about(&paper.id),
            Amendment::Mend(correction) => by.did(format!("Made {correction}")),
            _ => by.did("Amended the exam"),
        });
    }
    if let Some(known) = known {
        events.extend(correction_events(store, issued.clone(), known, by.clone()).await?);
    }
    Ok(events)
}

fn json_of(issued: &Issued) -> Result<String, OpenError> {
    issued.to_json().map_err(|error| OpenError::Damaged(error.to_string()))
}
