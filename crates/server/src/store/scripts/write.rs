//! Adding versions of printed scripts, and marks, to papers that have not changed since they were read.

use flyball_grader::marking::{Answers, Pending};
use serde_json::{Value, json};
use sqlx::SqliteConnection;

use super::rows::{PaperState, ScriptChoice, StoredMark, stamp};
use crate::store::exams::log::{self, Actor, Event};
use crate::store::{Store, StoreError};

/// Rows that are stored together or not at all. Each names its paper by the id of its row in `candidates`.
pub struct ScriptWrites {
    exam: String,
    by: Actor,
    stamps: Vec<Value>,
    printed: Vec<Value>,
    marks: Vec<Value>,
    events: Vec<Event>,
}

/// A new version of a printed script.
pub struct NewPrinted<'a> {
    pub key: &'a str,
    pub student: &'a str,
    /// `None` removes the script.
    pub answers: Option<&'a Answers>,
    pub choice: Option<ScriptChoice>,
    pub doubt: Option<Pending>,
    pub other_paper: Option<&'a str>,
}

impl ScriptWrites {
    pub fn new(exam: &str, by: Actor) -> Self {
        Self {
            exam: exam.to_owned(),
            by,
            stamps: Vec::new(),
            printed: Vec::new(),
            marks: Vec::new(),
            events: Vec::new(),
        }
    }

    /// Makes it a condition that the paper is still in this `state`.
    pub fn require(&mut self, candidate: i64, state: &PaperState) {
        self.stamps.push(json!([candidate, state.stamp]));
    }

    pub fn add_printed(&mut self, candidate: i64, script: NewPrinted) {
        let NewPrinted { key, student, answers, choice, doubt, other_paper } = script;
        self.printed.push(json!([candidate, key, student, choice, answers, doubt, other_paper]));
    }

    /// Adds a mark for one `part` of the script with this `key`.
    pub fn add_mark(&mut self, candidate: i64, key: &str, part: &str, mark: &StoredMark, reason: &str) {
        let marks = mark.marks.map(String::from).unwrap_or_default();
        self.marks.push(json!([candidate, key, part, marks, mark.out_of, mark.answer, reason]));
    }

    pub fn log(&mut self, event: Event) {
        self.events.push(event);
    }

    async fn is_current(&self, db: &mut SqliteConnection) -> sqlx::Result<bool> {
        let current = concat!(
            "SELECT NOT EXISTS (SELECT 1 FROM json_each(?) seen CROSS JOIN candidates ON candidates.id = seen.value->>0
             WHERE seen.value->>1 <> ",
            stamp!(),
            ")"
        );
        sqlx::query_scalar(current).bind(json!(self.stamps).to_string()).fetch_one(db).await
    }

    /// Stores them whatever has happened to their papers since.
    pub(in crate::store) async fn insert(self, db: &mut SqliteConnection) -> sqlx::Result<()> {
        let printed = "INSERT INTO printed_scripts
                           (candidate, script, student, choice, answers, doubt, other_paper, saved_at, saved_by)
                       SELECT value->>0, value->>1, value->>2, value->>3, value->>4, value->>5, value->>6, ?2, ?3
                       FROM json_each(?1)";
        let marks = "INSERT INTO given_marks
                         (candidate, script, part, marks, out_of, answer, reason, given_at, given_by)
                     SELECT value->>0, value->>1, value->>2, value->>3, value->>4, value->>5, value->>6, ?2, ?3
                     FROM json_each(?1)";
        let insert = |sql: &'static str, rows: Vec<Value>| {
            sqlx::query(sql).bind(Value::from(rows).to_string()).bind(self.by.at.as_millisecond()).bind(&self.by.who)
        };
        insert(printed, self.printed).execute(&mut *db).await?;
        insert(marks, self.marks).execute(&mut *db).await?;
        log::record(db, &self.exam, &self.events).await
    }
}

impl Store {
    /// Stores all of `writes`, or gives `false` and stores none if one of their papers has changed since it was read.
    pub(crate) async fn write_scripts(&self, writes: ScriptWrites) -> Result<bool, StoreError> {
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                if !writes.is_current(db).await? {
                    return Ok(false);
                }
                writes.insert(db).await?;
                Ok(true)
            })
        });
        change.await
    }
}
