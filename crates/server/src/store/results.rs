//! What a sitting has produced so far.

use flyball_grader::sheet::Script;
use jiff::Timestamp;

use super::{Attempt, Ending, Store, StoreError, answers};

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
    pub async fn scripts(&self, exam: &str) -> Result<Vec<Script>, StoreError> {
        self.exam(exam).await?;
        // One transaction sees one moment, however busy the server is.
        let mut db = self.readers.begin().await?;
        let started = "SELECT candidate, student FROM candidates JOIN attempts ON candidate = candidates.id
                       WHERE exam = ? ORDER BY candidate";
        let started: Vec<(i64, String)> = sqlx::query_as(started).bind(exam).fetch_all(&mut *db).await?;
        let mut scripts = Vec::new();
        for (candidate, student) in started {
            let answers = answers::for_marking(answers::latest(&mut db, candidate).await?);
            scripts.push(Script::new(&student, &student, answers));
        }
        db.commit().await?;
        Ok(scripts)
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
