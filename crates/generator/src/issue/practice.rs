//! Questions to practise on. They come from a bank alone, so they can say nothing of any exam.

use std::path::PathBuf;

use flyball_exam::Diagnostics;
use flyball_exam::issued::{Answer, Issued};

use super::Candidates;
use crate::bank::{Bank, Question};
use crate::blueprint::Exam;

/// The questions in `folders` and in the built-in bank that can be marked with no instructor, or every fault in them.
pub fn questions(folders: &[PathBuf]) -> Result<Vec<Question>, Diagnostics> {
    let mut questions = Bank::with_folders(folders)?.ready_to_show()?;
    questions
        .retain(|question| !question.definition.parts.iter().any(|part| matches!(part.answer, Answer::Written { .. })));
    Ok(questions)
}

/// An exam of just `question`, with one paper, to be shown and marked like any other.
pub fn issue(question: &Question, seed: &str) -> Result<Issued, Diagnostics> {
    Exam::of_one(question).issue(&Candidates::Numbered(1), seed)
}
