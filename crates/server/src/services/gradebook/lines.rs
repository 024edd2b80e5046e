//! A line for each script.
//!
//! Marking a large class takes a second or more, so lines are cached, and only papers that have changed are marked
//! again.

use std::sync::Arc;

use flyball_exam::issued::Issued;
use flyball_grader::marking;
use jiff::Timestamp;

use super::line::GradebookLine;
use super::paper_scripts::PaperScripts;
use crate::blocking::run_blocking;
use crate::store::{CachedLines, LinesToCache, Store, StoreError};

/// How many papers are held in memory, and share a write.
const BATCH: usize = 250;

/// What marks depend on, besides the scripts.
pub(super) fn marking_version(issued: &Issued) -> String {
    marking::version(issued) + " "
}

impl Store {
    /// What an instructor has yet to settle, besides unmarked answers: a sentence for each student with both a printed
    /// and an online script, and for each mark that is not used because its answer has changed.
    pub async fn doubts(&self, exam: &str) -> Result<Vec<String>, StoreError> {
        let lines = all_lines(self, &self.exam(exam).await?, Timestamp::now()).await?;
        Ok(lines.iter().flat_map(GradebookLine::doubts).collect())
    }
}

/// Every script as it stands at `now`, whether or not it counts, in the order of the papers.
pub async fn all_lines(store: &Store, issued: &Arc<Issued>, now: Timestamp) -> Result<Vec<GradebookLine>, StoreError> {
    lines_at(store, issued, (0..issued.papers.len()).collect(), now).await
}

/// The same for the papers at these `places`.
pub async fn lines_at(
    store: &Store,
    issued: &Arc<Issued>,
    places: Vec<usize>,
    now: Timestamp,
) -> Result<Vec<GradebookLine>, StoreError> {
    // Taking turns keeps this to one core, and lets each use what the last has marked.
    let _turn = store.gradebook_turn().await;
    let cached = store.cached_lines(issued, places, &marking_version(issued)).await?;
    let FromCache { mut lines, changed } = run_blocking(move || FromCache::parse(cached)).await?;
    for batch in changed.chunks(BATCH) {
        lines.extend(mark_again(store, issued.clone(), batch.to_vec()).await?);
    }
    lines.sort_by_key(|line| line.place);
    for line in &mut lines {
        line.note_writing(now);
    }
    Ok(lines)
}

#[derive(Default)]
struct FromCache {
    lines: Vec<GradebookLine>,
    /// The places of the papers that must be marked again.
    changed: Vec<usize>,
}

impl FromCache {
    fn parse(cached: Vec<CachedLines>) -> Self {
        let mut found = Self::default();
        for CachedLines { place, state, json } in cached {
            let Some(lines) = json.and_then(|json| serde_json::from_str::<Vec<GradebookLine>>(&json).ok()) else {
                found.changed.push(place);
                continue;
            };
            // Late papers stand in the order in which this copy of the exam took them in.
            found.lines.extend(lines.into_iter().map(|line| GradebookLine { place, state: state.clone(), ..line }));
        }
        found
    }
}

async fn mark_again(store: &Store, issued: Arc<Issued>, places: Vec<usize>) -> Result<Vec<GradebookLine>, StoreError> {
    let papers = PaperScripts::read_many(store, &issued, places).await?;
    let marked = run_blocking(move || {
        let mut lines = Vec::new();
        let mut to_cache = Vec::new();
        for on_paper in &papers {
            let own = GradebookLine::all_of(&issued, on_paper);
            to_cache.push((on_paper.candidate, &on_paper.state, serde_json::to_string(&own)?));
            lines.extend(own);
        }
        serde_json::Result::Ok((lines, LinesToCache::new(&marking_version(&issued), to_cache)))
    });
    let (lines, to_cache) = marked.await?.map_err(|error| StoreError::Failed(error.to_string()))?;
    // Lines that a full disk cannot keep are right all the same.
    let _ = store.cache_lines(to_cache).await;
    Ok(lines)
}
