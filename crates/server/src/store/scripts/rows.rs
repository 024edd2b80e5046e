//! What the database has on one paper.

use flyball_exam::Marks;
use flyball_grader::marking::{Answers, Pending};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

/// SQL for a text that changes whenever anything on a candidate's paper does, and is empty while there is nothing.
/// It reads only indexes. Revisions are never removed, so counting them is enough.
macro_rules! stamp {
    () => {
        "concat((SELECT concat('r', (SELECT count(*) FROM revisions WHERE attempt = attempts.id),
                               (SELECT group_concat(' ' || place || photos.id) FROM photos WHERE attempt = attempts.id))
                 FROM attempts WHERE candidate = candidates.id),
                (SELECT ' p' || max(id) FROM printed_scripts WHERE candidate = candidates.id),
                (SELECT ' m' || max(id) FROM given_marks WHERE candidate = candidates.id))"
    };
}
pub(super) use stamp;

/// SQL for the time until which a candidate can change their online script, or null if they cannot. An attempt may end
/// with nothing written to the database, so this is no part of the stamp.
macro_rules! open_until {
    () => {
        "(SELECT coalesce(deadline, 9223372036854775807) FROM attempts
          WHERE candidate = candidates.id AND coalesce(submitted_at, timed_out_at) IS NULL)"
    };
}
pub(super) use open_until;

/// What tells whether a paper has changed since it was read.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PaperState {
    pub stamp: String,
    /// In milliseconds.
    pub(super) open_until: Option<i64>,
}

impl PaperState {
    /// Whether the paper's online script can still change.
    pub fn is_being_written(&self, now: Timestamp) -> bool {
        self.open_until.is_some_and(|until| now.as_millisecond() < until)
    }
}

/// All that is stored on one named student's paper, or on one numbered paper.
pub struct PaperRows {
    /// The id of its row in `candidates`.
    pub candidate: i64,
    /// Its place among the exam's papers.
    pub place: usize,
    pub state: PaperState,
    /// The latest answers of its online attempt, if it has one.
    pub typed: Option<Answers>,
    pub photos: Vec<PhotoRef>,
    /// When the attempt first had an answer in it, in milliseconds. Known only where the paper has a printed script.
    pub first_typed_at: Option<i64>,
    /// The latest version of each that has not been removed.
    pub printed: Vec<PrintedRow>,
    /// The latest for each part of each script.
    pub marks: Vec<MarkRow>,
}

/// Which photo of an attempt is meant.
#[derive(Debug, Clone, Deserialize)]
pub struct PhotoRef {
    pub place: String,
    pub id: String,
}

/// One version of a printed script.
#[derive(Deserialize)]
pub struct PrintedRow {
    /// The student's folded id.
    pub key: String,
    pub student: String,
    pub answers: Answers,
    pub choice: Option<ScriptChoice>,
    pub doubt: Option<Pending>,
    pub other_paper: Option<String>,
    pub first_saved_at: Option<i64>,
    pub saved_by: String,
}

#[derive(Deserialize)]
pub struct MarkRow {
    /// The key of a printed script, or nothing for the online one.
    pub script: String,
    pub part: String,
    pub mark: StoredMark,
}

/// Which script counts, where a paper was sat both ways.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ScriptChoice {
    Printed,
    Online,
    /// Two students sat one numbered paper.
    Both,
}

/// A mark that an instructor gave to one part.
#[derive(Debug, Clone, Default, Deserialize)]
pub struct StoredMark {
    /// `None` until it is stored.
    pub id: Option<i64>,
    /// `None` once it is taken back.
    pub marks: Option<Marks>,
    pub out_of: Marks,
    /// The fingerprint of what was marked. An early release kept none, and its marks stand.
    pub answer: Option<String>,
    pub by: String,
    pub at: i64,
    pub reason: String,
}
