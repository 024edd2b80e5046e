//! Access codes: the hashes by which students sign in, and the codes themselves for printing.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use flyball_grader::codes;
use flyball_grader::issued::Issued;
use serde_json::{Value, json};
use sqlx::SqliteConnection;

use super::sessions::code_hash;
use super::{Actor, Event, Store, StoreError, log};
use crate::blocking::run_blocking;
use crate::secrets;

/// Pairs of a paper's id and its code.
pub type Codes = Vec<(String, String)>;

impl Store {
    /// Those of `codes` that would let their student in.
    pub(crate) async fn working_codes(&self, exam: &str, mut codes: Codes) -> Result<Codes, StoreError> {
        let working = "SELECT student, hash FROM candidates JOIN access_codes ON candidate = id
                       WHERE exam = ? AND ended_at IS NULL";
        let working: Vec<(String, Vec<u8>)> = sqlx::query_as(working).bind(exam).fetch_all(&self.readers).await?;
        run_blocking(move || {
            let working: HashSet<_> = working.into_iter().collect();
            codes.retain(|(student, code)| working.contains(&(student.clone(), code_hash(student, code))));
            Ok(codes)
        })
        .await?
    }

    /// The exam's working codes that can be printed, the latest first.
    pub(crate) async fn printed_codes(&self, exam: &str) -> Result<Codes, StoreError> {
        let printed = "SELECT student, code FROM candidates JOIN access_codes ON access_codes.candidate = candidates.id
                       JOIN printed_codes USING (hash, candidate)
                       WHERE exam = ? AND ended_at IS NULL ORDER BY printed_codes.id DESC";
        Ok(sqlx::query_as(printed).bind(exam).fetch_all(&self.readers).await?)
    }

    /// Keeps for printing those of `codes` that the database knows only by their hashes. It lets nobody new in.
    pub(crate) async fn note_codes(&self, codes: Codes) -> Result<(), StoreError> {
        if codes.is_empty() {
            return Ok(());
        }
        let rows = rows(&codes);
        self.writer.write(move |db| Box::pin(async move { write_down(db, &rows).await })).await
    }

    /// Gives students further codes. Those that they have still work.
    pub(crate) async fn add_codes(&self, exam: &str, codes: Codes, by: Actor) -> Result<(), StoreError> {
        let (issued, event) = (self.exam(exam).await?, by.did(format!("Made further access codes ({})", codes.len())));
        let (exam, hashes) = (exam.to_owned(), run_blocking(move || hashed(&issued, &codes)).await??);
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

/// The codes in the `named` exams' folders, and then in each folder that is in `all`. Any that cannot be read are left out.
pub fn in_folders(all: &Path, named: &[PathBuf]) -> Codes {
    let inside = std::fs::read_dir(all).into_iter().flatten().flatten().map(|entry| entry.path());
    let folders = named.iter().cloned().chain(inside.filter(|path| path.is_dir()));
    folders.flat_map(|folder| codes::read(&folder)).flatten().collect()
}

/// JSON rows of an id, its code's hash and the code.
pub(super) fn rows(codes: &[(String, String)]) -> String {
    let row = |(student, code): &(String, String)| json!([student, secrets::hex(&code_hash(student, code)), code]);
    Value::from_iter(codes.iter().map(row)).to_string()
}

/// The same, if each of them can be a code of this exam.
pub(super) fn hashed(issued: &Issued, codes: &[(String, String)]) -> Result<String, StoreError> {
    let papers: HashSet<_> = issued.papers.iter().map(|paper| &paper.id).collect();
    for (student, code) in codes {
        let fault = |problem| Err(StoreError::Code { student: student.clone(), problem });
        if !papers.contains(student) {
            return fault("belongs to no paper of this exam");
        } else if codes::normalise(code).is_empty() {
            return fault("is empty");
        }
    }
    Ok(rows(codes))
}

/// Stores what `hashed` gave. A code that has been ended stays so.
pub(super) async fn add(db: &mut SqliteConnection, exam: &str, hashes: String, now: i64) -> sqlx::Result<()> {
    let codes = "INSERT INTO access_codes (hash, candidate, added_at)
                 SELECT unhex(value->>1), candidates.id, ? FROM json_each(?) CROSS JOIN candidates
                 WHERE exam = ? AND student = value->>0 ON CONFLICT DO NOTHING";
    sqlx::query(codes).bind(now).bind(&hashes).bind(exam).execute(&mut *db).await?;
    write_down(db, &hashes).await
}

/// Stores each code in these `rows` whose hash is stored.
pub(super) async fn write_down(db: &mut SqliteConnection, rows: &str) -> sqlx::Result<()> {
    let codes = "INSERT INTO printed_codes (hash, candidate, code)
                 SELECT hash, candidate, value->>2 FROM json_each(?) CROSS JOIN access_codes
                 WHERE hash = unhex(value->>1) ON CONFLICT DO NOTHING";
    sqlx::query(codes).bind(rows).execute(db).await.map(drop)
}
