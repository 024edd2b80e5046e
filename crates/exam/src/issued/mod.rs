//! An issued exam: the contents of `issued.json`.
//!
//! It holds the questions as they were, each paper's values and keys, and the marking policy. Nothing outside it
//! is needed to print a paper or to mark one.

mod amendment;
mod count;
mod harmless;
mod mending;
mod paper;
mod plan;
mod policy;
mod question;
mod rules;
mod schedule;
mod tolerance;

use std::io;
use std::path::Path;
use std::sync::Arc;

pub use amendment::{Amendment, Conflict};
pub use mending::{Change, Mending, Overrides, Void};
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

/// Room for the largest class that can be issued.
const MOST_MEGABYTES: u64 = 1000;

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

/// Why an issued exam could not be opened.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum OpenError {
    /// The file could not be read.
    #[error("cannot read {path}: {cause}\n  hint: name the folder that `flyball generate` wrote")]
    Unreadable {
        /// The file.
        path: String,
        /// What the system said.
        cause: std::io::Error,
    },
    /// A later release wrote it.
    #[error("this exam was issued in format {0}, by a newer Flyball\n  hint: upgrade Flyball to open it")]
    Newer(u32),
    /// It is not as Flyball wrote it.
    #[error("{FILE_NAME} is damaged: {0}\n  hint: restore it from a copy, or generate the exam again with its seed")]
    Damaged(String),
}

impl Issued {
    /// Opens the exam in `folder`. The path of its `issued.json` serves too.
    pub fn open(folder: &Path) -> Result<Self, OpenError> {
        let path = if folder.is_file() { folder.to_owned() } else { folder.join(FILE_NAME) };
        let unreadable = |cause| OpenError::Unreadable { path: path.display().to_string(), cause };
        let about = path.metadata().map_err(unreadable)?;
        if !about.is_file() {
            return Err(unreadable(io::Error::other("it is not a plain file")));
        } else if about.len() > MOST_MEGABYTES * 1_000_000 {
            return Err(OpenError::Damaged(format!("it is larger than {MOST_MEGABYTES} MB")));
        }
        Self::from_json(&std::fs::read_to_string(&path).map_err(unreadable)?)
    }

    /// Reads the text of an `issued.json`, and checks that its parts agree with each other, that its pictures can run
    /// nothing, and that its file names and labels are safe in a path.
    pub fn from_json(json: &str) -> Result<Self, OpenError> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let json = json.trim_start_matches('\u{feff}');
        let damaged = |error: serde_json::Error| OpenError::Damaged(error.to_string());
        let Version { format } = serde_json::from_str(json).map_err(damaged)?;
        if format > FORMAT {
            return Err(OpenError::Newer(format));
        }
        let mut issued: Self = serde_json::from_str(json).map_err(damaged)?;
        if issued.marking_rules > Rules::LATEST {
            return Err(OpenError::Newer(format));
        }
        if let Some(paper) = issued.papers.iter().find(|paper| !issued.is_sound(paper)) {
            return Err(OpenError::Damaged(format!("paper {} does not match the questions", paper.id)));
        }
        if issued.marking_rules == Rules::FIRST && issued.needs_second_format() {
            // Only an amendment raised it, and another copy of the exam may lack that one.
            issued.format = 1;
        }
        for amendment in std::mem::take(&mut issued.amendments) {
            issued.amend(amendment).map_err(|conflict| OpenError::Damaged(conflict.to_string()))?;
        }
        // Late papers are drawn from the exam as it first was, so that is checked too.
        match issued.harm().or_else(|| issued.first.as_ref()?.harm()) {
            Some(harm) => Err(OpenError::Damaged(harm)),
            None => Ok(issued),
        }
    }

    /// The text of its `issued.json`: the exam as it was first issued, and then its amendments.
    pub fn to_json(&self) -> Result<String, serde_json::Error> {
        match self.first.as_deref() {
            Some(first) => {
                let format = if self.needs_second_format() { first.format.max(2) } else { first.format };
                serde_json::to_string(&Self { format, amendments: self.amendments.clone(), ..first.clone() })
            }
            None => serde_json::to_string(self),
        }
    }

    /// Whether an amendment has something that a program which knows only the first format would pass over.
    fn needs_second_format(&self) -> bool {
        self.mendings().any(Mending::accepts_options)
    }

    /// The paper of this student, or of this number.
    pub fn paper(&self, id: &str) -> Option<&Paper> {
        self.papers.iter().find(|paper| paper.id == id)
    }

    /// The question that `variant` puts numbers to.
    pub fn question(&self, variant: &Variant) -> Option<&Question> {
        self.questions.get(variant.question)
    }

    /// The most that `paper` can earn: in a section of "any N", its N dearest questions.
    pub fn out_of(&self, paper: &Paper) -> crate::Marks {
        let of_section = |(index, section): (usize, &Section)| {
            let mut marks: Vec<_> = paper.in_section(index).map(PaperQuestion::marks).collect();
            marks.sort_unstable();
            marks.into_iter().rev().take(section.answer.unwrap_or(usize::MAX))
        };
        self.sections.iter().enumerate().flat_map(of_section).sum()
    }

    fn is_sound(&self, paper: &Paper) -> bool {
        let matches = |variant: &Variant| {
            self.question(variant).is_some_and(|question| {
                question.parts.len() == variant.parts.len()
                    && question
                        .parts
                        .iter()
                        .zip(&variant.parts)
                        .all(|(part, on_paper)| on_paper.key.suits(&part.answer))
            })
        };
        paper
            .questions
            .iter()
            .all(|question| question.section < self.sections.len() && question.variants.iter().all(matches))
    }
}
