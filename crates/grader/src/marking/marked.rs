//! What marking makes of a script.

use std::fmt;

use flyball_exam::Marks;
use flyball_exam::issued::{Paper, PaperQuestion};

use super::script::ON_PAPER;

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
    /// Whether it lost marks that follow-through or a slip might have saved, had the working given the stored keys.
    /// That happens where a model has been corrected since the exam was issued.
    pub key_disagrees: bool,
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
    /// Whether a person could still change the total: a part that counts, or could, awaits the instructor, or something
    /// about the script is [pending](super::Pending).
    pub provisional: bool,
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

    /// Whether nothing shows that it was attempted.
    pub(crate) fn may_be_blank(&self) -> bool {
        self.verdict == Verdict::Blank || self.verdict == Verdict::Review && self.typed == ON_PAPER
    }

    pub(super) fn settle(&mut self, marks: Marks) {
        let marks = marks.min(self.out_of).max(Marks::ZERO);
        self.verdict = match marks {
            // A column of noughts must not turn a question that was left out into one that was attempted.
            _ if marks == Marks::ZERO && self.may_be_blank() => Verdict::Blank,
            _ if marks == Marks::ZERO => Verdict::Wrong,
            _ if marks == self.out_of => Verdict::Correct,
            _ => Verdict::Partial,
        };
        self.slip = self.slip.filter(|_| self.verdict != Verdict::Correct);
        self.marks = Some(marks);
        self.by_instructor = true;
        self.key_disagrees = false;
        "Marked by the instructor.".clone_into(&mut self.reason);
    }
}
