//! Issued exams, and who may sit them.

use std::borrow::Borrow;
use std::collections::HashSet;
use std::sync::Arc;

use flyball_grader::codes;
use flyball_grader::issued::{Issued, OpenError};
use jiff::Timestamp;
use sqlx::SqliteConnection;

use super::sessions::{code_hash, fold};
use super::{Store, StoreError, times};

impl Store {
    /// Takes in an exam and its `(student, code)` pairs, all or nothing. Where papers are numbered, the student is the
    /// paper's number.
    ///
    /// Repeating it is harmless. Further codes for the same exam are added, and the earlier ones still work. So are
    /// amendments that the stored copy lacks, unless they conflict with its own.
    pub async fn add_exam(&self, exam: impl Borrow<Issued>, codes: &[(String, String)]) -> Result<(), StoreError> {
        let issued: &Issued = exam.borrow();
        let papers: HashSet<_> = issued.papers.iter().map(|paper| &paper.id).collect();
        let hashed = |(student, code): &(String, String)| {
            let fault = |problem| Err(StoreError::Code { student: student.clone(), problem });
            match (papers.contains(student), codes::normalise(code).is_empty()) {
                (false, _) => fault("belongs to no paper of this exam"),
                (_, true) => fault("is empty"),
                _ => Ok((student.clone(), code_hash(student, code))),
            }
        };
        let codes = codes.iter().map(hashed).collect::<Result<Vec<_>, _>>()?;
        let json = issued.to_json().map_err(|error| OpenError::Damaged(error.to_string()))?;
        // A large class takes over 100 MB, so an exam that was handed over goes before its copy comes.
        drop(papers);
        drop(exam);
        // Reading it back shows now, and not in the hall, that the stored copy can be opened.
        let issued = Issued::from_json(&json)?;
        let id = issued.id.clone();
        let added = self.writer.write(|db| Box::pin(add(db, issued, json, codes))).await?;
        self.exams.lock().await.remove(&id);
        added
    }

    /// Every exam, in the order in which they were added.
    pub async fn exams(&self) -> Result<Vec<Issued>, StoreError> {
        let all = sqlx::query_scalar("SELECT issued FROM exams ORDER BY added_at, rowid");
        let all: Vec<String> = all.fetch_all(&self.readers).await?;
        all.iter().map(|json| Ok(Issued::from_json(json)?)).collect()
    }

    pub(super) async fn exam(&self, id: &str) -> Result<Arc<Issued>, StoreError> {
        // The lock is held while reading, so that a hall signing in together parses the exam once.
        let mut known = self.exams.lock().await;
        if let Some(issued) = known.get(id) {
            return Ok(issued.clone());
        }
        let json = stored_json(&mut *self.readers.acquire().await?, id).await?;
        let issued = Arc::new(Issued::from_json(&json.ok_or_else(|| StoreError::NoExam(id.to_owned()))?)?);
        known.insert(id.to_owned(), issued.clone());
        Ok(issued)
    }
}

async fn stored_json(db: &mut SqliteConnection, id: &str) -> sqlx::Result<Option<String>> {
    sqlx::query_scalar("SELECT issued FROM exams WHERE id = ?").bind(id).fetch_optional(db).await
}

/// The `stored` exam, with the amendments that only `offered` has.
fn merged(stored: &str, offered: &Issued) -> Result<String, StoreError> {
    let stored = Issued::from_json(stored)?;
    if stored.as_first_issued() != offered.as_first_issued() {
        return Err(StoreError::Differs(stored.id));
    }
    let merged = stored.merged_with(offered).map_err(|why| StoreError::Conflict { exam: offered.id.clone(), why })?;
    Ok(merged.to_json().map_err(|error| OpenError::Damaged(error.to_string()))?)
}

async fn add(
    db: &mut SqliteConnection,
    issued: Issued,
    json: String,
    codes: Vec<(String, Vec<u8>)>,
) -> sqlx::Result<Result<(), StoreError>> {
    let json = match stored_json(db, &issued.id).await?.filter(|stored| *stored != json) {
        Some(stored) => match merged(&stored, &issued) {
            Ok(json) => json,
            Err(refusal) => return Ok(Err(refusal)),
        },
        None => json,
    };
    for (student, hash) in &codes {
        let elsewhere =
            "SELECT EXISTS (SELECT 1 FROM access_codes JOIN candidates ON id = candidate WHERE hash = ? AND exam <> ?)";
        if sqlx::query_scalar(elsewhere).bind(hash).bind(&issued.id).fetch_one(&mut *db).await? {
            return Ok(Err(StoreError::Code { student: student.clone(), problem: "already opens another exam" }));
        }
    }

    let now = Timestamp::now().as_millisecond();
    let exam = "INSERT INTO exams (id, issued, added_at) VALUES (?, ?, ?)
                ON CONFLICT DO UPDATE SET issued = excluded.issued WHERE issued <> excluded.issued";
    sqlx::query(exam).bind(&issued.id).bind(json).bind(now).execute(&mut *db).await?;
    times::add(db, &issued.id, &issued.schedule).await?;
    for paper in &issued.papers {
        let candidate = "INSERT INTO candidates (exam, student, folded) VALUES (?, ?, ?) ON CONFLICT DO NOTHING";
        sqlx::query(candidate).bind(&issued.id).bind(&paper.id).bind(fold(&paper.id)).execute(&mut *db).await?;
    }
    for (student, hash) in codes {
        let code = "INSERT INTO access_codes (hash, candidate, added_at)
                    SELECT ?, id, ? FROM candidates WHERE exam = ? AND student = ? ON CONFLICT DO NOTHING";
        sqlx::query(code).bind(hash).bind(now).bind(&issued.id).bind(student).execute(&mut *db).await?;
    }
    Ok(Ok(()))
}
