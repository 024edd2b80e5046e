//! A line for each script: its marks, and what in it is for an instructor to mark.
//!
//! Marking a large class takes a second or more, so lines are kept, and only papers that have changed are marked again.

use std::sync::Arc;

use flyball_grader::Marks;
use flyball_grader::issued::{Issued, Key};
use flyball_grader::marking::{self, Given, Marker};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::bundles::{parsed, stamp, wanted};
use super::exams::apart;
use super::{Bundle, Record, Store, StoreError};

/// How many papers are held in memory, and share a write.
const PILE: usize = 250;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Line {
    /// Its paper's place among the exam's.
    pub place: usize,
    pub key: String,
    pub token: String,
    pub student: String,
    pub counts: bool,
    pub is_disputed: bool,
    pub total: Marks,
    pub out_of: Marks,
    pub is_provisional: bool,
    /// What each question adds to the total.
    pub questions: Vec<Option<Marks>>,
    pub by_hand: Vec<ByHand>,
}

/// An answer that needs an instructor's mark, or did.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct ByHand {
    /// The place of its question among the exam's, and its own in that question. Labels may differ between papers.
    pub part: (usize, usize),
    pub label: String,
    pub is_done: bool,
    /// Its mark was given to another answer.
    pub is_outdated: bool,
}

impl Line {
    fn all_of(issued: &Issued, bundle: &Bundle) -> Vec<Self> {
        let paper = &issued.papers[bundle.place];
        let marker = Marker::new(issued, paper);
        let line = |script: &Record| {
            let (given, automatic) = (script.all_given(paper), marker.mark(&script.answers, &Given::new()));
            let settled = (!given.is_empty()).then(|| marker.mark(&script.answers, &given));
            let marked = settled.as_ref().unwrap_or(&automatic);
            let variants = paper.questions.iter().flat_map(|question| &question.variants);
            let places = variants.flat_map(|variant| (0..variant.parts.len()).map(|place| (variant.question, place)));
            let by_hand = places.zip(paper.parts().zip(&automatic.parts)).filter_map(|(place, (on_paper, part))| {
                let (is_done, is_outdated) = (given.contains_key(&part.label), script.is_outdated(&part.label));
                let is_listed = part.awaits_instructor() || is_outdated || is_done && on_paper.key == Key::Written;
                (is_listed && !part.is_void).then(|| ByHand {
                    part: place,
                    label: part.label.clone(),
                    is_done,
                    is_outdated,
                })
            });
            Self {
                place: bundle.place,
                key: script.key.clone(),
                token: script.token(issued, paper),
                student: script.student.clone(),
                counts: script.counts,
                is_disputed: script.is_disputed,
                total: marked.total,
                out_of: marked.out_of,
                is_provisional: marked.provisional,
                questions: marked.by_question(paper),
                by_hand: by_hand.collect(),
            }
        };
        bundle.scripts.iter().map(line).collect()
    }
}

/// What marks depend on, besides the scripts.
fn rules(issued: &Issued) -> String {
    marking::version(issued) + " "
}

impl Store {
    /// Every script, whether or not it counts, in the order of the papers.
    pub(crate) async fn gradebook(&self, issued: &Arc<Issued>) -> Result<Vec<Line>, StoreError> {
        self.lines(issued, (0..issued.papers.len()).collect()).await
    }

    /// The same for the papers at these `places`.
    pub(crate) async fn lines(&self, issued: &Arc<Issued>, places: Vec<usize>) -> Result<Vec<Line>, StoreError> {
        // Taking turns keeps this to one core, and lets each use what the last has marked.
        let _turn = self.marking.lock().await;
        let kept = concat!(
            "WITH present AS MATERIALIZED (SELECT candidates.id, wanted.value->>0 AS paper, ",
            stamp!(),
            " AS stamp FROM json_each(?2) wanted CROSS JOIN candidates ON exam = ?1 AND student = wanted.value->>1)
             SELECT paper, lines FROM present
             LEFT JOIN gradebook_lines kept ON candidate = present.id AND kept.stamp = ?3 || present.stamp
             WHERE present.stamp <> ''"
        );
        let kept = sqlx::query_as(kept).bind(&issued.id).bind(wanted(issued, places)).bind(rules(issued));
        let kept: Vec<(u32, Option<String>)> = kept.fetch_all(&self.readers).await?;
        let (mut lines, changed) = apart(move || {
            let (mut lines, mut changed) = (Vec::new(), Vec::new());
            for (place, json) in kept {
                match json.and_then(|json| parsed::<Vec<Line>>(&json).ok()) {
                    // Late papers stand in the order in which this copy of the exam took them in.
                    Some(own) => lines.extend(own.into_iter().map(|line| Line { place: place as usize, ..line })),
                    None => changed.push(place as usize),
                }
            }
            Ok((lines, changed))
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
        let (lines, rows) = apart(move || {
            let (rules, mut lines, mut rows) = (rules(&issued), Vec::new(), Vec::new());
            for bundle in bundles {
                let own = Line::all_of(&issued, &bundle);
                let json = serde_json::to_string(&own).map_err(|error| StoreError::Failed(error.to_string()))?;
                rows.push(json!([bundle.candidate, format!("{rules}{}", bundle.stamp), json]));
                lines.extend(own);
            }
            Ok((lines, Value::from(rows).to_string()))
        })
        .await?;
        let keep = "INSERT OR REPLACE INTO gradebook_lines SELECT value->>0, value->>1, value->>2 FROM json_each(?)";
        // Lines that a full disk cannot keep are right all the same.
        let _ = self.writer.write(move |db| Box::pin(sqlx::query(keep).bind(rows).execute(db))).await;
        Ok(lines)
    }

    /// What an instructor has yet to settle, besides unmarked answers: a sentence for each student with both a printed
    /// and an online script, and for each mark that is not used because its answer has changed.
    pub async fn doubts(&self, exam: &str) -> Result<Vec<String>, StoreError> {
        let lines = self.gradebook(&self.exam(exam).await?).await?;
        Ok(lines.iter().flat_map(Line::doubts).collect())
    }
}

impl Line {
    pub fn doubts(&self) -> impl Iterator<Item = String> {
        let student = &self.student;
        let dispute = (self.is_disputed && !self.key.is_empty()).then(|| {
            let counted = if self.counts { "counts" } else { "does not count" };
            format!("The paper of {student} was sat both in print and online. For now the printed script {counted}.")
        });
        let outdated = self.by_hand.iter().filter(|answer| answer.is_outdated && self.counts);
        dispute.into_iter().chain(outdated.map(move |ByHand { label, .. }| {
            format!("The answer of {student} to {label} has changed since it was marked, so that mark is not used.")
        }))
    }
}
