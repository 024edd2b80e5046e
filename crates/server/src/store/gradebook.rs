//! A line for each script: its marks, and what in it is for an instructor to mark.
//!
//! Marking a large class takes a second or more, so lines are kept, and only papers that have changed are marked again.

mod line;
mod settling;

use std::sync::Arc;

use flyball_grader::issued::Issued;
use flyball_grader::marking;
use jiff::Timestamp;
pub use line::{ByHand, Line};
use serde_json::{Value, json};

use super::bundles::{open_until, parsed, stamp, wanted};
use super::{Store, StoreError};
use crate::blocking::run_blocking;

/// How many papers are held in memory, and share a write.
const PILE: usize = 250;

/// What marks depend on, besides the scripts.
fn rules(issued: &Issued) -> String {
    marking::version(issued) + " "
}

impl Store {
    /// Every script as it stands at `now`, whether or not it counts, in the order of the papers.
    pub(crate) async fn gradebook(&self, issued: &Arc<Issued>, now: Timestamp) -> Result<Vec<Line>, StoreError> {
        self.lines_at(issued, (0..issued.papers.len()).collect(), now).await
    }

    /// The same for the papers at these `places`.
    pub(crate) async fn lines_at(
        &self,
        issued: &Arc<Issued>,
        places: Vec<usize>,
        now: Timestamp,
    ) -> Result<Vec<Line>, StoreError> {
        let mut lines = self.lines(issued, places).await?;
        lines.iter_mut().for_each(|line| line.note_writing(now));
        Ok(lines)
    }

    /// Their lines as they are kept, which take no account of who is still writing.
    pub(super) async fn lines(&self, issued: &Arc<Issued>, places: Vec<usize>) -> Result<Vec<Line>, StoreError> {
        // Taking turns keeps this to one core, and lets each use what the last has marked.
        let _turn = self.marking.lock().await;
        let kept = concat!(
            "WITH present AS MATERIALIZED (SELECT candidates.id, wanted.value->>0 AS paper, ",
            stamp!(),
            " AS stamp, ",
            open_until!(),
            " AS open_until FROM json_each(?2) wanted CROSS JOIN candidates ON exam = ?1 AND student = wanted.value->>1)
             SELECT paper, present.stamp, open_until, lines FROM present
             LEFT JOIN gradebook_lines kept ON candidate = present.id AND kept.stamp = ?3 || present.stamp
             WHERE present.stamp <> ''"
        );
        let kept = sqlx::query_as(kept).bind(&issued.id).bind(wanted(issued, places)).bind(rules(issued));
        let kept: Vec<(u32, String, Option<i64>, Option<String>)> = kept.fetch_all(&self.readers).await?;
        let (mut lines, changed) = run_blocking(move || {
            let (mut lines, mut changed) = (Vec::new(), Vec::new());
            for (place, stamp, open_until, json) in kept {
                match json.and_then(|json| parsed::<Vec<Line>>(&json).ok()) {
                    // Late papers stand in the order in which this copy of the exam took them in.
                    Some(own) => {
                        let present = |line| Line { place: place as usize, stamp: stamp.clone(), open_until, ..line };
                        lines.extend(own.into_iter().map(present));
                    }
                    None => changed.push(place as usize),
                }
            }
            (lines, changed)
        })
        .await?;
        for pile in changed.chunks(PILE) {
            lines.extend(self.mark_again(issued.clone(), pile.to_vec()).await?);
        }
        lines.sort_by_key(|line| line.place);
        Ok(lines)
    }

    async fn mark_again(&self, issued: Arc<Issued>, places: Vec<usize>) -> Result<Vec<Line>, StoreError> {
        let bundles = self.bundles(&issued, places).await?;
        let (lines, rows) = run_blocking(move || {
            let (rules, mut lines, mut rows) = (rules(&issued), Vec::new(), Vec::new());
            for bundle in bundles {
                let own = Line::all_of(&issued, &bundle);
                let json = serde_json::to_string(&own).map_err(|error| StoreError::Failed(error.to_string()))?;
                rows.push(json!([bundle.candidate, format!("{rules}{}", bundle.stamp), json]));
                lines.extend(own);
            }
            Ok::<_, StoreError>((lines, Value::from(rows).to_string()))
        })
        .await??;
        let keep = "INSERT OR REPLACE INTO gradebook_lines SELECT value->>0, value->>1, value->>2 FROM json_each(?)";
        // Lines that a full disk cannot keep are right all the same.
        let _ = self.writer.write(move |db| Box::pin(sqlx::query(keep).bind(rows).execute(db))).await;
        Ok(lines)
    }

    /// What an instructor has yet to settle, besides unmarked answers: a sentence for each student with both a printed
    /// and an online script, and for each mark that is not used because its answer has changed.
    pub async fn doubts(&self, exam: &str) -> Result<Vec<String>, StoreError> {
        let lines = self.gradebook(&self.exam(exam).await?, Timestamp::now()).await?;
        Ok(lines.iter().flat_map(Line::doubts).collect())
    }
}
