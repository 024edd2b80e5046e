//! What a sitting has produced so far.

use flyball_grader::issued::Issued;
use flyball_grader::marking::Pending;
use flyball_grader::sheet::Script;
use jiff::Timestamp;

use super::{Attempt, Candidate, Ending, PaperScripts, Store, StoreError};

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
    /// The gradebook, in the order of the roster: the printed scripts, and the latest saved answers of everyone who has
    /// started online, submitted or not. They have the marks that the instructor has stored, and say what is
    /// [pending](Script::pending). See [`Store::doubts`] too.
    pub async fn scripts(&self, exam: &str) -> Result<Vec<Script>, StoreError> {
        let issued = self.exam(exam).await?;
        self.scripts_of(&issued).await
    }

    /// The same for a copy of the exam that may have further amendments, to which the stored marks are rescaled.
    pub async fn scripts_of(&self, issued: &Issued) -> Result<Vec<Script>, StoreError> {
        self.scripts_at(issued, Timestamp::now()).await
    }

    /// The same by another clock, which tells who is still writing.
    pub(crate) async fn scripts_at(&self, issued: &Issued, now: Timestamp) -> Result<Vec<Script>, StoreError> {
        let bundles = self.bundles(issued, 0..issued.papers.len()).await?;
        Ok(bundles.into_iter().flat_map(|bundle| counted(issued, bundle, now)).collect())
    }

    /// The script that the holder of a paper's code may see once results are out, when nobody is writing. Where several
    /// students sat one numbered paper, the code does not tell their printed scripts apart.
    pub(crate) async fn script(&self, candidate: &Candidate) -> Result<Option<Script>, StoreError> {
        let issued = &candidate.issued;
        let place = issued.papers.iter().position(|paper| paper.id == candidate.paper.id);
        let Some(bundle) = self.bundles(issued, place).await?.pop() else { return Ok(None) };
        let is_online = bundle.online().is_some_and(|online| online.counts);
        let scripts: Vec<Script> = counted(issued, bundle, Timestamp::MAX).collect();
        let is_theirs = is_online || scripts.len() == 1;
        Ok(scripts.into_iter().next().filter(|_| is_theirs))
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

fn counted(issued: &Issued, mut bundle: PaperScripts, now: Timestamp) -> impl Iterator<Item = Script> {
    let records = std::mem::take(&mut bundle.scripts);
    records.into_iter().filter(|record| record.counts).map(move |record| {
        let is_writing = !record.is_printed() && bundle.is_being_written(now);
        let paper = bundle.paper_of(issued, &record);
        let mut script = record.into_script(issued, paper);
        if is_writing {
            script.pending = Some(Pending::StillWriting);
        }
        script
    })
}
