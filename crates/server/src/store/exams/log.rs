//! The log of an exam: who changed what, and when.

use jiff::Timestamp;
use sqlx::sqlite::SqliteRow;
use sqlx::{FromRow, Row, SqliteConnection};

use crate::store::database::columns::time;
use crate::store::{Store, StoreError};

/// Who is making a change, and when.
#[derive(Debug, Clone)]
pub struct Actor {
    pub who: String,
    pub at: Timestamp,
}

/// One line of the log.
#[derive(Debug, Clone)]
pub struct Event {
    pub by: Actor,
    /// A paper's id; empty for the whole class.
    pub student: String,
    /// Empty for the whole paper.
    pub part: String,
    pub what: String,
    pub reason: String,
}

impl Actor {
    /// A line about the whole class.
    pub fn did(&self, what: impl Into<String>) -> Event {
        Event {
            by: self.clone(),
            student: String::new(),
            part: String::new(),
            what: what.into(),
            reason: String::new(),
        }
    }
}

impl Event {
    /// The same line, about the paper with this id.
    pub fn about(self, student: &str) -> Self {
        Self { student: student.to_owned(), ..self }
    }

    pub fn because(self, reason: &str) -> Self {
        Self { reason: reason.to_owned(), ..self }
    }
}

impl FromRow<'_, SqliteRow> for Event {
    fn from_row(row: &SqliteRow) -> sqlx::Result<Self> {
        Ok(Self {
            by: Actor { who: row.try_get("who")?, at: time(row, "at")?.unwrap_or_default() },
            student: row.try_get("student")?,
            part: row.try_get("part")?,
            what: row.try_get("what")?,
            reason: row.try_get("reason")?,
        })
    }
}

impl Store {
    /// The newest first, of one `student` or of everyone: at most `most`, after the first `skipped`.
    pub(crate) async fn log(
        &self,
        exam: &str,
        student: Option<&str>,
        skipped: u32,
        most: u32,
    ) -> Result<Vec<Event>, StoreError> {
        let events = "SELECT * FROM log WHERE exam = ?1 AND (?2 IS NULL OR student = ?2)
                      ORDER BY id DESC LIMIT ?3 OFFSET ?4";
        Ok(sqlx::query_as(events).bind(exam).bind(student).bind(most).bind(skipped).fetch_all(&self.readers).await?)
    }
}

/// Call it in the transaction that makes the change, so that neither stands without the other.
pub async fn record(db: &mut SqliteConnection, exam: &str, events: &[Event]) -> sqlx::Result<()> {
    let rows = events.iter().map(|Event { by, student, part, what, reason }| {
        serde_json::json!([by.at.as_millisecond(), by.who, student, part, what, reason])
    });
    // One statement for them all, since students' saves wait while this runs.
    let insert = "INSERT INTO log (exam, at, who, student, part, what, reason)
                  SELECT ?, value->>0, value->>1, value->>2, value->>3, value->>4, value->>5 FROM json_each(?)";
    sqlx::query(insert).bind(exam).bind(serde_json::Value::from_iter(rows).to_string()).execute(db).await.map(drop)
}
