//! Issued exams, and who may sit them.
//!
//! Reading or writing a large exam's JSON takes most of a second. So it is done on a thread of its own, and never
//! while the writer, or another exam's students, would have to wait for it.

use std::borrow::Borrow;
use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use flyball_grader::issued::{Amendment, Issued, OpenError};
use jiff::Timestamp;
use serde_json::{Value, json};
use sqlx::SqliteConnection;
use tokio::sync::OnceCell;

use super::sessions::fold;
use super::{Actor, Event, Store, StoreError, codes, headings, log, times};
use crate::blocking::run_blocking;
use crate::lock::locked;

/// The exams read so far, by id. A hall that signs in together waits on one cell, and so parses its exam once.
#[derive(Debug, Default)]
pub(super) struct Known(Mutex<HashMap<String, Arc<OnceCell<Arc<Loaded>>>>>);

#[derive(Debug)]
pub(super) struct Loaded {
    pub issued: Arc<Issued>,
    /// Where each paper is, by its id. Every request looks one up, and a search of 10,000 takes longer than a save.
    pub places: HashMap<String, usize>,
}

/// An exam as it is to be stored.
struct Offer {
    issued: Arc<Issued>,
    json: String,
    /// How many amendments the stored copy must have; `None` if there must be no such copy.
    follows: Option<usize>,
    /// JSON rows of an id and the same folded.
    candidates: String,
    /// JSON rows of an id, its code's hash and the code.
    codes: String,
    events: Vec<Event>,
}

impl Known {
    pub(super) fn forget(&self, id: &str) {
        locked(&self.0).remove(id);
    }
}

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
        self.take_in(json, codes.to_vec(), &Actor::of_command(Timestamp::now()), Vec::new()).await.map(drop)
    }

    /// The same, from the text of an `issued.json`. What is new in it is logged with the `events`, and so is each mark
    /// that a mending changes.
    pub(crate) async fn take_in(
        &self,
        json: String,
        codes: Vec<(String, String)>,
        by: &Actor,
        events: Vec<Event>,
    ) -> Result<Arc<Issued>, StoreError> {
        // Reading it back shows now, and not in the hall, that the stored copy can be opened.
        let offered = Arc::new(run_blocking(move || Issued::from_json(&json)).await??);
        loop {
            let stored = self.stored_json(&offered.id).await?;
            let (offered, codes, actor, events) = (offered.clone(), codes.clone(), by.clone(), events.clone());
            let mut offer = run_blocking(move || Offer::of(offered, stored, &codes, &actor, events)).await??;
            let issued = offer.issued.clone();
            offer.events.extend(self.mending_events(issued.clone(), offer.follows, by.clone()).await?);
            // The task goes on if a browser hangs up, so the copy in memory never falls behind the one on disk.
            let (store, id) = (self.clone(), issued.id.clone());
            let storing = tokio::spawn(async move {
                let is_stored = store.writer.write(|db| Box::pin(offer.store(db))).await;
                store.exams.forget(&id);
                is_stored
            });
            if storing.await.map_err(|error| StoreError::Failed(error.to_string()))??? {
                return Ok(issued);
            }
        }
    }

    /// Every exam, in the order in which they were added.
    pub async fn exams(&self) -> Result<Vec<Issued>, StoreError> {
        let all = sqlx::query_scalar("SELECT issued FROM exams ORDER BY added_at, rowid");
        let all: Vec<String> = all.fetch_all(&self.readers).await?;
        all.iter().map(|json| Ok(Issued::from_json(json)?)).collect()
    }

    pub(crate) async fn exam(&self, id: &str) -> Result<Arc<Issued>, StoreError> {
        Ok(self.loaded(id).await?.issued.clone())
    }

    pub(super) async fn loaded(&self, id: &str) -> Result<Arc<Loaded>, StoreError> {
        let cell = locked(&self.exams.0).entry(id.to_owned()).or_default().clone();
        let read = async || {
            let json = self.stored_json(id).await?.ok_or_else(|| StoreError::NoExam(id.to_owned()))?;
            let issued = Arc::new(run_blocking(move || Issued::from_json(&json)).await??);
            let places = issued.papers.iter().map(|paper| paper.id.clone()).zip(0..).collect();
            Ok(Arc::new(Loaded { issued, places }))
        };
        cell.get_or_try_init(read).await.cloned().inspect_err(|_| self.exams.forget(id))
    }

    /// The text of the exam's `issued.json`.
    pub(crate) async fn stored_json(&self, id: &str) -> Result<Option<String>, StoreError> {
        Ok(sqlx::query_scalar("SELECT issued FROM exams WHERE id = ?").bind(id).fetch_optional(&self.readers).await?)
    }
}

impl Offer {
    fn of(
        offered: Arc<Issued>,
        stored: Option<String>,
        codes: &[(String, String)],
        by: &Actor,
        more: Vec<Event>,
    ) -> Result<Self, StoreError> {
        let codes = codes::hashed(&offered, codes)?;
        let json = json_of(&offered)?;
        let (follows, issued, json) = match stored {
            None => (None, offered, json),
            Some(stored) if stored == json => (Some(offered.amendments().len()), offered, json),
            Some(stored) => {
                let stored = Issued::from_json(&stored)?;
                let (follows, merged) = (stored.amendments().len(), merged(stored, &offered)?);
                let json = json_of(&merged)?;
                (Some(follows), Arc::new(merged), json)
            }
        };
        let first = follows.is_none().then(|| by.did("Issued the exam"));
        let news = issued.amendments().iter().skip(follows.unwrap_or(0)).map(|amendment| event(amendment, by));
        let events = first.into_iter().chain(news).chain(more).collect();
        let candidates = Value::from_iter(issued.papers.iter().map(|paper| json!([paper.id, fold(&paper.id)])));
        Ok(Self { candidates: candidates.to_string(), issued, json, follows, codes, events })
    }

    /// `false` if the stored copy has changed since the offer was made.
    async fn store(self, db: &mut SqliteConnection) -> sqlx::Result<Result<bool, StoreError>> {
        let (id, now) = (&self.issued.id, Timestamp::now().as_millisecond());
        let amendments = "SELECT amendments FROM headings WHERE exam = ?";
        let amendments: Option<u32> = sqlx::query_scalar(amendments).bind(id).fetch_optional(&mut *db).await?;
        if amendments.map(|count| count as usize) != self.follows {
            return Ok(Ok(false));
        }
        let elsewhere = "SELECT value->>0 FROM json_each(?) JOIN access_codes ON hash = unhex(value->>1)
                         JOIN candidates ON candidates.id = candidate WHERE exam <> ?";
        if let Some(student) = sqlx::query_scalar(elsewhere).bind(&self.codes).bind(id).fetch_optional(&mut *db).await?
        {
            return Ok(Err(StoreError::Code { student, problem: "already opens another exam" }));
        }

        let exam = "INSERT INTO exams (id, issued, added_at) VALUES (?, ?, ?)
                    ON CONFLICT DO UPDATE SET issued = excluded.issued WHERE issued <> excluded.issued";
        sqlx::query(exam).bind(id).bind(self.json).bind(now).execute(&mut *db).await?;
        headings::put(db, &self.issued, now).await?;
        times::add(db, id, &self.issued.schedule).await?;
        let candidates = "INSERT INTO candidates (exam, student, folded)
                          SELECT ?, value->>0, value->>1 FROM json_each(?) WHERE TRUE ON CONFLICT DO NOTHING";
        sqlx::query(candidates).bind(id).bind(self.candidates).execute(&mut *db).await?;
        codes::add(db, id, self.codes, now).await?;
        log::record(db, id, &self.events).await.map(|()| Ok(true))
    }
}

/// The `stored` exam, with the amendments that only `offered` has.
fn merged(stored: Issued, offered: &Issued) -> Result<Issued, StoreError> {
    if stored.as_first_issued() != offered.as_first_issued() {
        return Err(StoreError::Differs(stored.id));
    }
    stored.merged_with(offered).map_err(|why| StoreError::Conflict { exam: offered.id.clone(), why })
}

fn event(amendment: &Amendment, by: &Actor) -> Event {
    match amendment {
        Amendment::AddPaper(paper) => Event { student: paper.id.clone(), ..by.did("Added a paper") },
        Amendment::Mend(mending) => by.did(format!("Made {mending}")),
        _ => by.did("Amended the exam"),
    }
}

fn json_of(issued: &Issued) -> Result<String, OpenError> {
    issued.to_json().map_err(|error| OpenError::Damaged(error.to_string()))
}
