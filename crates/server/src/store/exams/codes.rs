//! Access codes: the hashes by which students sign in, and the codes themselves for printing.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use flyball_grader::input::codes;
use serde_json::{Value, json};
use sqlx::SqliteConnection;

use super::log::{self, Event};
use crate::blocking::run_blocking;
use crate::secrets;
use crate::store::student_id::fold;
use crate::store::{Store, StoreError};

/// Pairs of a paper's id and its code.
pub type Codes = Vec<(String, String)>;

/// Codes that are ready for the writer: JSON rows of an id, its code's hash and the code.
pub struct CodeRows(String);

impl CodeRows {
    pub fn of(codes: &[(String, String)]) -> Self {
        let row = |(student, code): &(String, String)| json!([student, secrets::hex(&code_hash(student, code)), code]);
        Self(Value::from_iter(codes.iter().map(row)).to_string())
    }
}

/// The id is hashed with the code, so that one look-up checks both.
pub fn code_hash(student: &str, code: &str) -> Vec<u8> {
    secrets::hash(&[&fold(student), &codes::normalise(code)])
}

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
        let rows = CodeRows::of(&codes);
        self.writer.write(move |db| Box::pin(async move { keep_for_printing(db, &rows).await })).await
    }

    /// Gives students further codes. Those that they have still work.
    pub(crate) async fn add_codes(&self, exam: &str, codes: CodeRows, event: Event) -> Result<(), StoreError> {
        let exam = exam.to_owned();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                add(db, &exam, &codes, event.by.at.as_millisecond()).await?;
                log::record(db, &exam, &[event]).await
            })
        });
        change.await
    }

    /// Ends every code that `student` has, signs them out everywhere, and adds their new `code`.
    pub(crate) async fn replace_code(
        &self,
        exam: &str,
        student: &str,
        code: CodeRows,
        event: Event,
    ) -> Result<(), StoreError> {
        let exam = exam.to_owned();
        let student = student.to_owned();
        let now = event.by.at.as_millisecond();
        let change = self.writer.write(move |db| {
            Box::pin(async move {
                let holder = sqlx::query_scalar("SELECT id FROM candidates WHERE exam = ? AND student = ?").bind(&exam);
                let holder: Option<i64> = holder.bind(&student).fetch_optional(&mut *db).await?;
                let end = sqlx::query("UPDATE access_codes SET ended_at = coalesce(ended_at, ?) WHERE candidate = ?");
                end.bind(now).bind(holder).execute(&mut *db).await?;
                sqlx::query("DELETE FROM sessions WHERE candidate = ?").bind(holder).execute(&mut *db).await?;
                add(db, &exam, &code, now).await?;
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

/// A student whose code among these `codes` opens some exam other than `exam`.
pub(super) async fn used_elsewhere(
    db: &mut SqliteConnection,
    exam: &str,
    codes: &CodeRows,
) -> sqlx::Result<Option<String>> {
    let elsewhere = "SELECT value->>0 FROM json_each(?) JOIN access_codes ON hash = unhex(value->>1)
                     JOIN candidates ON candidates.id = candidate WHERE exam <> ?";
    sqlx::query_scalar(elsewhere).bind(&codes.0).bind(exam).fetch_optional(db).await
}

/// A code that has been ended stays so.
pub(super) async fn add(db: &mut SqliteConnection, exam: &str, codes: &CodeRows, now: i64) -> sqlx::Result<()> {
    let insert = "INSERT INTO access_codes (hash, candidate, added_at)
                  SELECT unhex(value->>1), candidates.id, ? FROM json_each(?) CROSS JOIN candidates
                  WHERE exam = ? AND student = value->>0 ON CONFLICT DO NOTHING";
    sqlx::query(insert).bind(now).bind(&codes.0).bind(exam).execute(&mut *db).await?;
    keep_for_printing(db, codes).await
}

/// Stores each of these `codes` whose hash is stored.
pub async fn keep_for_printing(db: &mut SqliteConnection, codes: &CodeRows) -> sqlx::Result<()> {
    let insert = "INSERT INTO printed_codes (hash, candidate, code)
                  SELECT hash, candidate, value->>2 FROM json_each(?) CROSS JOIN access_codes
                  WHERE hash = unhex(value->>1) ON CONFLICT DO NOTHING";
    sqlx::query(insert).bind(&codes.0).execute(db).await.map(drop)
}
