//! What one student handed in, and what about it is still open.

use std::collections::HashMap;

use flyball_exam::Marks;
use serde::{Deserialize, Serialize};

/// What a student typed, by the label of the part. A part with no entry is blank.
pub type Answers = HashMap<String, String>;

/// The marks that the instructor gave, by the label of the part.
pub type Given = HashMap<String, Marks>;

/// Stands for the answer to a written part of a printed script, where nobody has typed it in or said that it is blank.
/// The part waits for the instructor's mark, and makes its question an attempted one only once it earns some.
pub const ON_PAPER: &str = "[on the printed script]";

/// One student's answers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Script {
    /// The student's id, as the roster spells it if there is one.
    pub student: String,
    /// The id of the paper that they sat: their own id, unless papers are numbered.
    pub paper: String,
    /// What they typed.
    pub answers: Answers,
    /// The marks that the instructor gave.
    pub given: Given,
    /// The labels of parts whose marks the instructor has taken back, so that an earlier marking's do not return.
    pub taken_back: Vec<String>,
    /// Why its total is provisional even when every answer has its marks.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pending: Option<Pending>,
}

impl Script {
    /// The `answers` that `student` gave to `paper`.
    pub fn new(student: impl Into<String>, paper: impl Into<String>, answers: Answers) -> Self {
        Self {
            student: student.into(),
            paper: paper.into(),
            answers,
            given: Given::new(),
            taken_back: Vec::new(),
            pending: None,
        }
    }

    /// What is pending once it has the marks `given`, and with `settle` once all that can be settled is.
    pub(crate) fn still_pending(&self, given: &Given, settle: bool) -> Option<Pending> {
        // Marks that were kept from an earlier marking show that the student was there.
        let has_marks = || given.values().any(|marks| *marks > Marks::ZERO);
        self.pending.filter(|pending| match pending {
            Pending::EmptyRow if has_marks() => false,
            _ => !(settle && pending.can_be_settled()),
        })
    }
}

/// What is still open about a whole script.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Pending {
    /// Its row of a sheet is empty, so the student may have been absent.
    EmptyRow,
    /// The sheet contradicts itself about who wrote it, or on which paper.
    InDoubt,
    /// An answer has changed since the instructor marked it.
    MarkOutdated,
    /// Its student has another script, and the instructor has not said which counts.
    TwoScripts,
    /// Nothing says who wrote it.
    NoStudent,
    /// Its student can still change it online.
    StillWriting,
}

impl Pending {
    /// Whether the instructor can settle it by taking the script as it stands.
    pub fn can_be_settled(self) -> bool {
        !matches!(self, Self::NoStudent | Self::StillWriting)
    }

    /// What is open, as a sentence for the instructor.
    pub fn reason(self) -> &'static str {
        match self {
            Self::EmptyRow => "The row is empty, so the student may have been absent.",
            Self::InDoubt => "The sheet leaves a doubt about who wrote this script, or on which paper.",
            Self::MarkOutdated => "An answer has changed since you marked it.",
            Self::TwoScripts => "The student has two scripts, and you have not chosen between them.",
            Self::NoStudent => "The script has no student's id.",
            Self::StillWriting => "The student is still writing.",
        }
    }
}
