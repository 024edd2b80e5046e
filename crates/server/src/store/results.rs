//! What a sitting has produced so far.

use std::collections::HashMap;

use flyball_grader::issued::{Issued, Paper};
use flyball_grader::sheet::Script;
use jiff::Timestamp;
use sqlx::SqliteConnection;

use super::{Attempt, Candidate, Ending, Store, StoreError, answers, release};

/// Where the students who have started an exam stand. Each is counted once.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// They have submitted.
    pub submitted: usize,
    /// Their time ran out before they submitted. What they saved stands.
    pub timed_out: usize,
    /// They can still change their answers.
    pub writing: usize,
}

impl Store {
    /// The latest saved answers of everyone who has started, submitted or not, in the order of the roster.
    /// They have the marks that the instructor has stored.
    pub async fn scripts(&self, exam: &str) -> Result<Vec<Script>, StoreError> {
        let issued = self.exam(exam).await?;
        self.scripts_of(&issued).await
    }

    /// The same for a copy of the exam that may have further amendments, to which the stored marks are rescaled.
    pub async fn scripts_of(&self, issued: &Issued) -> Result<Vec<Script>, StoreError> {
        let papers: HashMap<&str, &Paper> = issued.papers.iter().map(|paper| (paper.id.as_str(), paper)).collect();
        // One transaction sees one moment, however busy the server is.
        let mut db = self.readers.begin().await?;
        let class = sqlx::query_as("SELECT id, student FROM candidates WHERE exam = ? ORDER BY id").bind(&issued.id);
        let class: Vec<(i64, String)> = class.fetch_all(&mut *db).await?;
        let mut scripts = Vec::new();
        for (candidate, student) in class {
            let paper = papers.get(student.as_str()).ok_or(sqlx::Error::RowNotFound)?;
            scripts.extend(script(&mut db, candidate, paper).await?);
        }
        db.commit().await?;
        Ok(scripts)
    }

    pub(crate) async fn script(&self, candidate: &Candidate) -> Result<Option<Script>, StoreError> {
        Ok(script(&mut *self.readers.acquire().await?, candidate.id, &candidate.paper).await?)
    }

    /// How many have submitted, run out of time, or are still writing.
    pub async fn progress(&self, exam: &str) -> Result<Progress, StoreError> {
        self.exam(exam).await?;
        let attempts = "SELECT attempts.* FROM candidates JOIN attempts ON candidate = candidates.id WHERE exam = ?";
        let attempts: Vec<Attempt> = sqlx::query_as(attempts).bind(exam).fetch_all(&self.readers).await?;
        let now = Timestamp::now();
        let count = |ending| attempts.iter().filter(|attempt| attempt.end(now).map(|end| end.0) == ending).count();
        let (submitted, timed_out) = (count(Some(Ending::Submitted)), count(Some(Ending::TimeUp)));
        Ok(Progress { submitted, timed_out, writing: count(None) })
    }
}

/// `None` for a student who neither started nor was given a mark.
async fn script(db: &mut SqliteConnection, candidate: i64, paper: &Paper) -> sqlx::Result<Option<Script>> {
    let mut script = Script::new(&paper.id, &paper.id, answers::for_marking(db, candidate).await?);
    script.given = release::given(db, candidate, paper).await?;
    let started = sqlx::query_scalar("SELECT EXISTS (SELECT 1 FROM attempts WHERE candidate = ?)").bind(candidate);
    let has_started: bool = started.fetch_one(db).await?;
    Ok((has_started || !script.given.is_empty()).then_some(script))
}
