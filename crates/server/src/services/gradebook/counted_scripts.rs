//! The scripts that count, as the grader takes them.

use flyball_exam::issued::Issued;
use flyball_grader::marking::{Pending, Script};
use jiff::Timestamp;

use super::paper_scripts::PaperScripts;
use crate::store::{Candidate, Store, StoreError};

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
        counted_scripts(self, issued, Timestamp::now()).await
    }
}

/// Those of the whole class. `now` tells who is still writing.
pub async fn counted_scripts(store: &Store, issued: &Issued, now: Timestamp) -> Result<Vec<Script>, StoreError> {
    let papers = PaperScripts::read_all(store, issued).await?;
    Ok(papers.into_iter().flat_map(|on_paper| counted_on(issued, on_paper, now)).collect())
}

/// The script that the holder of a paper's code may see once results are out, when nobody is writing. Where several
/// students sat one numbered paper, the code does not tell their printed scripts apart.
pub async fn own_script(store: &Store, candidate: &Candidate) -> Result<Option<Script>, StoreError> {
    let issued = &candidate.issued;
    let Some(on_paper) = PaperScripts::read_many(store, issued, [candidate.paper.place()]).await?.pop() else {
        return Ok(None);
    };
    let is_online = on_paper.online().is_some_and(|online| online.counts);
    let scripts: Vec<Script> = counted_on(issued, on_paper, Timestamp::MAX).collect();
    let is_theirs = is_online || scripts.len() == 1;
    Ok(scripts.into_iter().next().filter(|_| is_theirs))
}

fn counted_on(issued: &Issued, mut on_paper: PaperScripts, now: Timestamp) -> impl Iterator<Item = Script> {
    let all = std::mem::take(&mut on_paper.scripts);
    all.into_iter().filter(|stored| stored.counts).map(move |stored| {
        let is_writing = !stored.is_printed() && on_paper.is_being_written(now);
        let paper = on_paper.paper_of(issued, &stored);
        let mut script = stored.into_script(issued, paper);
        if is_writing {
            script.pending = Some(Pending::StillWriting);
        }
        script
    })
}
