//! An issued exam: the contents of `issued.json`.
//!
//! It holds the questions as they were, each paper's values and keys, and the marking policy. Nothing outside it
//! is needed to print a paper or to mark one.

mod amendment;
mod correction;
mod file;
mod meaning;
mod paper;
mod plan;
mod policy;
mod question;
mod rescaling;
mod rules;
mod schedule;
mod tolerance;
mod validate;

use std::sync::Arc;

pub use amendment::{Amendment, Conflict};
pub use correction::{Change, Correction, Overrides, Void};
pub use file::OpenError;
pub use paper::{Key, Paper, PaperPart, PaperQuestion, Variant, option_letter};
pub use plan::{PaperSize, Printing, Slot, Template};
pub use policy::{Counting, DecimalMark, Policy, Share};
pub use question::{Answer, Part, Picture, Question, RubricPoint};
pub use rules::Rules;
pub use schedule::{Schedule, length_in_words, seconds_in};
use serde::{Deserialize, Serialize};
pub use tolerance::Tolerance;
#[doc(hidden)]
pub use tolerance::is_within;

/// The name of the file in an issued exam's folder.
pub const FILE_NAME: &str = "issued.json";

/// The version of the format that this release writes, and the newest that it reads.
pub const FORMAT: u32 = 2;

/// An exam as it was handed out, with its amendments applied. Once issued, it is changed only by [`Issued::amend`].
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Issued {
    /// The version of the format.
    pub format: u32,
    /// The exam's lasting id.
    pub id: String,
    /// What the values were drawn from. Whoever has it can work out every key.
    pub seed: String,
    /// Plain text.
    pub title: String,
    /// Plain text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub institution: Option<String>,
    /// Plain text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub course: Option<String>,
    /// Plain text, printed before the questions.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub instructions: Option<String>,
    /// The time allowed, in seconds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub duration: Option<u32>,
    /// When it can be sat online, as it was issued. A server's database may have later times.
    #[serde(default, skip_serializing_if = "Schedule::is_unset")]
    pub schedule: Schedule,
    /// Whether papers carry numbers in place of students' ids.
    #[serde(default)]
    pub numbered: bool,
    /// How it is marked.
    pub marking: Policy,
    /// The version of the rules that it was issued under. No amendment changes it.
    #[serde(default, skip_serializing_if = "Rules::is_first")]
    pub marking_rules: Rules,
    /// How it is printed.
    #[serde(default)]
    pub printing: Printing,
    /// The sections, in order.
    pub sections: Vec<Section>,
    /// Which questions may stand where, in order.
    #[serde(default)]
    pub slots: Vec<Slot>,
    /// Every question that a paper can have.
    pub questions: Vec<Question>,
    /// The papers, in the order of the roster, and then the late ones.
    #[serde(deserialize_with = "paper::compactly")]
    pub papers: Vec<Paper>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    amendments: Vec<Amendment>,
    /// The exam before its amendments, if it has any.
    #[serde(skip)]
    first: Option<Arc<Issued>>,
}

/// A run of questions under one heading.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Section {
    /// Plain text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// How many of its questions count; `None` for all of them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answer: Option<usize>,
}

impl Issued {
    /// The paper of this student, or of this number.
    pub fn paper(&self, id: &str) -> Option<&Paper> {
        self.papers.iter().find(|paper| paper.id == id)
    }

    /// The question that `variant` puts numbers to.
    pub fn question(&self, variant: &Variant) -> Option<&Question> {
        self.questions.get(variant.question)
    }

    /// The most that `paper` can earn: in a section of "any N", its N most valuable questions.
    pub fn out_of(&self, paper: &Paper) -> crate::Marks {
        let of_section = |(index, section): (usize, &Section)| {
            let mut marks: Vec<_> = paper.in_section(index).map(PaperQuestion::marks).collect();
            marks.sort_unstable();
            marks.into_iter().rev().take(section.answer.unwrap_or(usize::MAX))
        };
        self.sections.iter().enumerate().flat_map(of_section).sum()
    }

    fn is_sound(&self, paper: &Paper) -> bool {
        let is_sound = |question: &PaperQuestion| {
            question.section < self.sections.len() && question.variants.iter().all(|variant| self.suits(variant))
        };
        paper.questions.iter().all(is_sound)
    }

    /// Whether `variant` has a key of the right kind for each part of its question.
    fn suits(&self, variant: &Variant) -> bool {
        let Some(question) = self.question(variant) else { return false };
        let mut parts = question.parts.iter().zip(&variant.parts);
        question.parts.len() == variant.parts.len() && parts.all(|(part, on_paper)| on_paper.key.suits(&part.answer))
    }
}
