//! Marking one script. Answer sheets and online sittings both come through [`mark`].

mod assumptions;
mod carried;
mod part;
mod reason;
mod sections;
mod variant;

use std::collections::HashMap;
use std::fmt;

use crate::Marks;
use crate::issued::{Issued, Paper};

/// What a student typed, by the label of the part. A part with no entry is blank.
pub type Answers = HashMap<String, String>;

/// What became of one answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Within tolerance of the key.
    Correct,
    /// Right, given the student's own earlier answers.
    FollowThrough,
    /// Read, and not right.
    Wrong,
    /// Some of the marks.
    Partial,
    /// Its unit measures something else.
    WrongUnit,
    /// Nothing was given.
    Blank,
    /// It is not one value.
    Unreadable,
    /// It waits for the instructor.
    Review,
}

impl Verdict {
    /// Its name in `parts.csv`, such as `follow-through`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Correct => "correct",
            Self::FollowThrough => "follow-through",
            Self::Wrong => "wrong",
            Self::Partial => "partial",
            Self::WrongUnit => "wrong-unit",
            Self::Blank => "blank",
            Self::Unreadable => "unreadable",
            Self::Review => "review",
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// One part of a marked script.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct MarkedPart {
    /// Its label on the paper.
    pub label: String,
    /// The answer as it was typed.
    pub typed: String,
    /// What the answer was taken to be.
    pub read_as: Option<String>,
    /// What became of it.
    pub verdict: Verdict,
    /// What it earned; `None` while it waits for the instructor.
    pub marks: Option<Marks>,
    /// What it is worth.
    pub out_of: Marks,
    /// Whether its question is among those that make up the total.
    pub counted: bool,
    /// Why, in plain words. This may give away the key.
    pub reason: String,
}

/// One student's marks.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct MarkedScript {
    /// Every part of the paper, in order.
    pub parts: Vec<MarkedPart>,
    /// The marks of the counted parts, with nothing for those under review.
    pub total: Marks,
    /// The most that the paper can earn.
    pub out_of: Marks,
    /// Whether a part under review could still raise the total.
    pub provisional: bool,
}

/// Marks the `answers` to one paper of an exam.
pub fn mark(issued: &Issued, paper: &Paper, answers: &Answers) -> MarkedScript {
    let mark_variant = |variant| variant::mark(issued, variant, answers);
    let mut questions: Vec<Vec<MarkedPart>> =
        paper.questions.iter().map(|question| question.variants.iter().flat_map(mark_variant).collect()).collect();
    let Score { earned, at_most } = sections::count(issued, paper, &mut questions);
    let parts = questions.into_iter().flatten().collect();
    MarkedScript { parts, total: earned, out_of: issued.out_of(paper), provisional: at_most > earned }
}

/// The marks of some parts. Scores compare by what is earned, and then by what review could make of it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    earned: Marks,
    at_most: Marks,
}

impl Score {
    /// Adds up parts, each given as its marks (`None` under review) and its worth.
    fn of(parts: impl Iterator<Item = (Option<Marks>, Marks)>) -> Self {
        parts.fold(Self::default(), |sum, (marks, out_of)| Self {
            earned: sum.earned + marks.unwrap_or_default(),
            at_most: sum.at_most + marks.unwrap_or(out_of),
        })
    }
}
