//! Signing in and out.

use std::ops::Deref;
use std::sync::Arc;

use flyball_exam::issued::{Issued, Paper};
use jiff::Timestamp;
use sqlx::FromRow;

use crate::secrets;
use crate::store::exams::codes::code_hash;
use crate::store::student_id::spellings;
use crate::store::{Store, StoreError};

/// One student in one exam.
#[derive(Debug, Clone)]
pub struct Candidate {
    pub(super) id: i64,
    pub issued: Arc<Issued>,
    pub paper: SharedPaper,
}

/// A paper where it lies in its exam. A copy for each waiting request would add up when a hall starts together.
#[derive(Debug, Clone)]
pub struct SharedPaper {
    issued: Arc<Issued>,
    place: usize,
}

impl SharedPaper {
    /// Its place among the exam's papers.
    pub fn place(&self) -> usize {
        self.place
    }
}

impl Deref for SharedPaper {
    type Target = Paper;

    fn deref(&self) -> &Paper {
        &self.issued.papers[self.place]
    }
}

/// The candidate whom an access code lets in.
#[derive(FromRow)]
struct CodeHolder {
    id: i64,
    /// The code's.
    hash: Vec<u8>,
}

impl Store {
    /// The id's case matters only where it tells two of a class apart.
    async fn holder(&self, student: &str, code: &str) -> Result<Option<CodeHolder>, StoreError> {
        let holder = "SELECT holder.id AS id, hash FROM access_codes JOIN candidates holder ON holder.id = candidate
                      WHERE hash = ? AND ended_at IS NULL AND (holder.student = ? OR NOT EXISTS (
                          SELECT 1 FROM candidates other
                          WHERE other.exam = holder.exam AND other.folded = holder.folded AND other.id <> holder.id))";
        for spelling in spellings(student) {
            let holder = sqlx::query_as(holder).bind(code_hash(&spelling, code)).bind(spelling);
            if let Some(found) = holder.fetch_optional(&self.readers).await? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// Whether this id and code would sign `candidate` in.
    pub(crate) async fn is_holder(&self, candidate: &Candidate, student: &str, code: &str) -> Result<bool, StoreError> {
        Ok(self.holder(student, code).await?.is_some_and(|holder| holder.id == candidate.id))
    }

    /// A new token, if the code is this student's.
    pub(crate) async fn sign_in(
        &self,
        student: &str,
        code: &str,
        now: Timestamp,
    ) -> Result<Option<String>, StoreError> {
        let Some(holder) = self.holder(student, code).await? else { return Ok(None) };
        let token = secrets::token();
        // The code may have been replaced since it was looked up.
        let insert = "INSERT INTO sessions (hash, candidate, created_at)
                      SELECT ?, candidate, ? FROM access_codes WHERE hash = ? AND candidate = ? AND ended_at IS NULL";
        let insert = sqlx::query(insert).bind(secrets::hash(&[&token])).bind(now.as_millisecond());
        let insert = insert.bind(holder.hash).bind(holder.id);
        Ok((self.writer.write(|db| Box::pin(insert.execute(db))).await?.rows_affected() > 0).then_some(token))
    }

    pub(crate) async fn sign_out(&self, token: &str) -> Result<(), StoreError> {
        let delete = sqlx::query("DELETE FROM sessions WHERE hash = ?").bind(secrets::hash(&[token]));
        self.writer.write(|db| Box::pin(delete.execute(db))).await.map(drop)
    }

    /// Whose token this is.
    pub(crate) async fn candidate(&self, token: &str) -> Result<Option<Candidate>, StoreError> {
        let holder = "SELECT id, exam, student FROM sessions JOIN candidates ON id = candidate WHERE hash = ?";
        let holder = sqlx::query_as::<_, (i64, String, String)>(holder).bind(secrets::hash(&[token]));
        let Some((id, exam, student)) = holder.fetch_optional(&self.readers).await? else { return Ok(None) };
        let loaded = self.loaded(&exam).await?;
        let Some(&place) = loaded.places.get(&student) else { return Ok(None) };
        let paper = SharedPaper { issued: loaded.issued.clone(), place };
        Ok(Some(Candidate { id, issued: loaded.issued.clone(), paper }))
    }
}
