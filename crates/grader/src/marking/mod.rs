//! Marking one script. Answer sheets and online sittings both come through a [`Marker`].

mod assumptions;
mod carried;
mod gauge;
mod keywords;
mod part;
mod posed;
mod reason;
mod sections;
mod slips;
mod variant;

use std::collections::HashMap;
use std::fmt;

use flyball_solver::Values;

use crate::Marks;
use crate::issued::{Issued, Paper, PaperQuestion, Policy, Question, Variant};
use variant::VariantMarker;

/// What a student typed, by the label of the part. A part with no entry is blank.
pub type Answers = HashMap<String, String>;

/// The marks that the instructor gave, by the label of the part.
pub type Given = HashMap<String, Marks>;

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
    /// The part was voided, so the answer is not judged.
    Void,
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
            Self::Void => "void",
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
    /// The mistake that explains a wrong answer, such as `power-of-ten`.
    pub slip: Option<&'static str>,
    /// The marks that the keywords of a written answer suggest, if its rubric has any.
    pub proposed: Option<Marks>,
    /// The places in its rubric of the points whose keywords it has.
    pub points_found: Vec<usize>,
    /// Whether the instructor gave its marks.
    pub by_instructor: bool,
    /// Whether the part was voided.
    pub is_void: bool,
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
    /// The marks of the counted parts, with nothing for those under review. It is never below zero.
    pub total: Marks,
    /// The most that the paper can earn.
    pub out_of: Marks,
    /// Whether a part under review could still raise the total.
    pub provisional: bool,
}

/// Marks the `answers` to one paper of an exam. For many scripts, or with the instructor's marks, use a [`Marker`].
pub fn mark(issued: &Issued, paper: &Paper, answers: &Answers) -> MarkedScript {
    Marker::new(issued, paper).mark(answers, &Given::new())
}

/// The values that a paper's keys to `question` are worked out from.
pub fn values(question: &Question, variant: &Variant) -> Values {
    assumptions::values(question, variant, &Values::new())
}

/// The same values under each other constant that the exam accepts, and each method that the question leaves open.
pub fn other_values(policy: &Policy, question: &Question, variant: &Variant) -> Vec<Values> {
    let others = assumptions::others(policy, question, variant);
    others.iter().map(|assumed| assumptions::values(question, variant, assumed)).collect()
}

/// Marks the scripts of one paper. It keeps what it has solved, and threads may share it.
pub struct Marker<'a> {
    issued: &'a Issued,
    paper: &'a Paper,
    /// For each numbered question, the bank questions that it is made of.
    questions: Vec<Vec<VariantMarker<'a>>>,
    out_of: Marks,
}

impl<'a> Marker<'a> {
    /// Nothing is solved until an answer needs it.
    pub fn new(issued: &'a Issued, paper: &'a Paper) -> Self {
        let markers = |question: &'a PaperQuestion| {
            question.variants.iter().filter_map(|variant| VariantMarker::new(issued, variant)).collect()
        };
        Self { issued, paper, questions: paper.questions.iter().map(markers).collect(), out_of: issued.out_of(paper) }
    }

    /// Marks one script. Marks that the instructor has `given` settle their parts, up to what each is worth.
    pub fn mark(&self, answers: &Answers, given: &Given) -> MarkedScript {
        let marked =
            |variants: &Vec<VariantMarker>| variants.iter().flat_map(|variant| variant.mark(answers)).collect();
        let mut questions: Vec<Vec<MarkedPart>> = self.questions.iter().map(marked).collect();
        for part in questions.iter_mut().flatten() {
            if let Some(marks) = given.get(&part.label).filter(|_| !part.is_void) {
                part.settle(*marks);
            }
        }
        let Score { earned, at_most } = sections::count(self.issued, self.paper, &mut questions);
        let total = earned.max(Marks::ZERO);
        let parts = questions.into_iter().flatten().collect();
        MarkedScript { parts, total, out_of: self.out_of, provisional: at_most > total }
    }
}

impl MarkedScript {
    /// What each question of its `paper` adds to the total; `None` if it does not count, or all of it awaits the
    /// instructor.
    pub fn by_question(&self, paper: &Paper) -> Vec<Option<Marks>> {
        let mut parts = self.parts.iter();
        let of_question = |question: &PaperQuestion| {
            let counted = parts.by_ref().take(question.parts().count()).filter(|part| part.counted);
            counted.filter_map(|part| part.marks).reduce(|sum, marks| sum + marks)
        };
        paper.questions.iter().map(of_question).collect()
    }
}

impl MarkedPart {
    /// Whether it is listed for the instructor to mark: it is under review, or cannot be read.
    pub fn awaits_instructor(&self) -> bool {
        matches!(self.verdict, Verdict::Review | Verdict::Unreadable)
    }

    fn settle(&mut self, marks: Marks) {
        let marks = marks.min(self.out_of).max(Marks::ZERO);
        self.verdict = match marks {
            // A column of noughts must not turn a question that was left out into one that was attempted.
            _ if marks == Marks::ZERO && self.verdict == Verdict::Blank => Verdict::Blank,
            _ if marks == Marks::ZERO => Verdict::Wrong,
            _ if marks == self.out_of => Verdict::Correct,
            _ => Verdict::Partial,
        };
        self.slip = self.slip.filter(|_| self.verdict != Verdict::Correct);
        (self.marks, self.by_instructor) = (Some(marks), true);
        "Marked by the instructor.".clone_into(&mut self.reason);
    }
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
