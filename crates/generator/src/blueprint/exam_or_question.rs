//! The two kinds of file that an author writes.

use super::Exam;
use crate::bank::Question;
use crate::support::yaml::Document;

/// An exam file or a question file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum ExamOrQuestion {
    /// An exam, with its questions.
    Exam(Box<Exam>),
    /// One question.
    Question(Box<Question>),
}

pub(crate) fn is_exam(document: &Document) -> bool {
    document.root().entries().iter().any(|entry| ["sections", "bank", "marking"].contains(&entry.name))
}
