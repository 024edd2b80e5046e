//! What it takes to make one more paper: which questions may stand where, and how pages look.

use serde::{Deserialize, Serialize};

use super::Picture;
use crate::Marks;

/// A place on the paper for one question of the bank.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Slot {
    /// The number that it stands under. Neighbours with one number make one question.
    pub number: usize,
    /// Its place in the exam's sections.
    pub section: usize,
    /// The places in the exam's questions of those that a student may get here.
    pub questions: Vec<usize>,
    /// What its marks are rescaled to.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub marks: Option<Marks>,
    /// What each part is worth, if the exam file lists that. They add up to `marks`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub part_marks: Vec<Marks>,
}

/// How papers are printed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Printing {
    /// The size of every page.
    pub paper: PaperSize,
    /// What stands above the title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub logo: Option<Picture>,
    /// The instructor's own template for papers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub template: Option<Template>,
    /// Whether a paper ends with its own answers, as a tutorial sheet does.
    pub answers_at_end: bool,
    /// Whether students answer in a booklet, so that the paper leaves no room.
    pub booklet: bool,
}

/// A size of paper.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PaperSize {
    /// 210 by 297 mm.
    #[default]
    A4,
    /// 8½ by 11 inches.
    Letter,
}

/// A Tera template that gives Typst.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Template {
    /// The name of its file, as the exam file gave it.
    pub file: String,
    /// Its contents.
    pub text: String,
}
