//! Storing a new or amended exam, with its candidates and their access codes.

use std::sync::Arc;

use flyball_exam::issued::Issued;
use jiff::Timestamp;
use serde_json::{Value, json};
use sqlx::SqliteConnection;

use super::codes::{self, CodeRows};
use super::log::{self, Event};
use super::{headings, schedule};
use crate::store::student_id::fold;
use crate::store::{Store, StoreError};

/// An exam as it is to be stored. All that takes long is done in making it, so that the writer does not wait.
pub struct ExamToSave {
    pub issued: Arc<Issued>,
    /// How many amendments the stored copy must have; `None` if there must be no such copy.
    pub follows: Option<usize>,
    json: String,
    /// JSON rows of an id and the same folded.
    candidates: String,
    codes: CodeRows,
}

pub enum ExamSaved {
    Yes,
    /// The stored copy is not the one that it follows.
    Outdated,
    /// This student's access code opens another exam.
    CodeInUse(String),
}

impl ExamToSave {
    /// `json` is the text of `issued`.
    pub fn new(issued: Arc<Issued>, json: String, follows: Option<usize>, codes: CodeRows) -> Self {
        let candidates = Value::from_iter(issued.papers.iter().map(|paper| json!([paper.id, fold(&paper.id)])));
        Self { issued, follows, json, candidates: candidates.to_string(), codes }
    }
}

impl Store {
    /// Stores the exam and logs the `events`, or does neither.
    pub(crate) async fn save_exam(&self, exam: ExamToSave, events: Vec<Event>) -> Result<ExamSaved, StoreError> {
        let store = self.clone();
        let id = exam.issued.id.clone();
        // The task goes on if a browser hangs up, so the copy in memory never falls behind the one on disk.
        let saving = tokio::spawn(async move {
            let saved = store.writer.write(|db| Box::pin(save(db, exam, events))).await;
            store.exams.forget(&id);
            saved
        });
        saving.await.map_err(|error| StoreError::Failed(error.to_string()))?
    }
}

async fn save(db: &mut SqliteConnection, exam: ExamToSave, events: Vec<Event>) -> sqlx::Result<ExamSaved> {
    let id = &exam.issued.id;
    let now = Timestamp::now().as_millisecond();
    let amendments = "SELECT amendments FROM headings WHERE exam = ?";
    let amendments: Option<u32> = sqlx::query_scalar(amendments).bind(id).fetch_optional(&mut *db).await?;
    if amendments.map(|count| count as usize) != exam.follows {
        return Ok(ExamSaved::Outdated);
    }
    if let Some(student) = codes::used_elsewhere(db, id, &exam.codes).await? {
        return Ok(ExamSaved::CodeInUse(student));
    }

    let upsert = "INSERT INTO exams (id, issued, added_at) VALUES (?, ?, ?)
                  ON CONFLICT DO UPDATE SET issued = excluded.issued WHERE issued <> excluded.issued";
    sqlx::query(upsert).bind(id).bind(exam.json).bind(now).execute(&mut *db).await?;
    headings::put(db, &exam.issued, now).await?;
    schedule::add(db, id, &exam.issued.schedule).await?;
    let candidates = "INSERT INTO candidates (exam, student, folded)
                      SELECT ?, value->>0, value->>1 FROM json_each(?) WHERE TRUE ON CONFLICT DO NOTHING";
    sqlx::query(candidates).bind(id).bind(exam.candidates).execute(&mut *db).await?;
    codes::add(db, id, &exam.codes, now).await?;
    log::record(db, id, &events).await?;
    Ok(ExamSaved::Yes)
}
