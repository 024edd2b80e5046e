//! Access codes, of which only hashes are stored.

use std::collections::HashSet;

use flyball_grader::codes;
use flyball_grader::issued::Issued;
use serde_json::{Value, json};
use sqlx::SqliteConnection;

use super::exams::apart;
use super::sessions::code_hash;
use super::{Event, Hand, Store, StoreError, log};
use crate::secrets;

/// Pairs of a paper's id and its code.
pub type Codes = Vec<(String, String)>;

impl Store {
    /// Those of `codes` that would let their student in.
    pub(crate) async fn working_codes(&self, exam: &str, mut codes: Codes) -> Result<Codes, StoreError> {
        let working = "SELECT student, hash FROM candidates JOIN access_codes ON candidate = id
                       WHERE exam = ? AND ended_at IS NULL";
        let working: Vec<(String, Vec<u8>)> = sqlx::query_as(working).bind(exam).fetch_all(&self.readers).await?;
        apart(move || {
            let working: HashSet<_> = working.into_iter().collect();
            codes.retain(|(student, code)| working.contains(&(student.clone(), code_hash(student, code))));
            Ok(codes)
        })
        .await
    }

    /// Gives students further codes. Those that they have still work.
    pub(crate) async fn add_codes(&self, exam: &str, codes: Codes, by: Hand) -> Result<(), StoreError> {
        let (issued, event) = (self.exam(exam).await?, by.did(format!("Made further access codes ({})", codes.len())));
        let (exam, hashes) = (exam.to_owned(), apart(move || hashed(&issued, &codes)).await?);
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                add(db, &exam, hashes, by.at.as_millisecond()).await?;
                log::record(db, &exam, &[event]).await
            })
        });
        change.await
    }

    /// Makes `code` the only one of the student whom `event` names, and signs them out everywhere.
    pub(crate) async fn replace_code(&self, exam: &str, code: String, event: Event) -> Result<(), StoreError> {
        let hashes = hashed(&*self.exam(exam).await?, &[(event.student.clone(), code)])?;
        let (exam, now) = (exam.to_owned(), event.by.at.as_millisecond());
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let holder = sqlx::query_scalar("SELECT id FROM candidates WHERE exam = ? AND student = ?").bind(&exam);
                let holder: Option<i64> = holder.bind(&event.student).fetch_optional(&mut *db).await?;
                let end = sqlx::query("UPDATE access_codes SET ended_at = coalesce(ended_at, ?) WHERE candidate = ?");
                end.bind(now).bind(holder).execute(&mut *db).await?;
                sqlx::query("DELETE FROM sessions WHERE candidate = ?").bind(holder).execute(&mut *db).await?;
                add(db, &exam, hashes, now).await?;
                log::record(db, &exam, &[event]).await
            })
        });
        change.await
    }
}

/// JSON rows of an id and its code's hash.
pub(super) fn hashed(issued: &Issued, codes: &[(String, String)]) -> Result<String, StoreError> {
    let papers: HashSet<_> = issued.papers.iter().map(|paper| &paper.id).collect();
    let row = |(student, code): &(String, String)| {
        let fault = |problem| Err(StoreError::Code { student: student.clone(), problem });
        match (papers.contains(student), codes::normalise(code).is_empty()) {
            (false, _) => fault("belongs to no paper of this exam"),
            (_, true) => fault("is empty"),
            _ => Ok(json!([student, secrets::hex(&code_hash(student, code))])),
        }
    };
    Ok(codes.iter().map(row).collect::<Result<Value, _>>()?.to_string())
}

/// Stores what `hashed` gave. A code that has been ended stays so.
pub(super) async fn add(db: &mut SqliteConnection, exam: &str, hashes: String, now: i64) -> sqlx::Result<()> {
    let codes = "INSERT INTO access_codes (hash, candidate, added_at)
                 SELECT unhex(value->>1), candidates.id, ? FROM json_each(?) CROSS JOIN candidates
                 WHERE exam = ? AND student = value->>0 ON CONFLICT DO NOTHING";
    sqlx::query(codes).bind(now).bind(hashes).bind(exam).execute(db).await.map(drop)
}
