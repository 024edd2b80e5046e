//! Exam files: what an exam is made of before it is issued, and drafts of that.

#[doc(hidden)]
pub mod draft;
mod exam_or_question;
mod pick;
mod policy;
mod printing;
mod reader;
mod slot_reader;
pub(crate) mod slots;
mod times;

use std::time::SystemTime;

pub use exam_or_question::ExamOrQuestion;
pub(crate) use exam_or_question::is_exam;
use flyball_exam::Diagnostic;
use flyball_exam::issued::{Issued, Section, Tolerance};
pub use reader::ParsedExam;
use slots::Slot;

use crate::bank::{Listing, Question};
use crate::support::place::Place;

/// An exam that is ready to be issued.
#[derive(Debug, Clone)]
pub struct Exam {
    /// All of the issued exam that does not depend on the seed.
    pub(crate) heading: Issued,
    /// For each section its questions, and for each of those its members.
    pub(crate) layout: Vec<Vec<Vec<Slot>>>,
    /// What the class's picks are made from, if the file says.
    pub(crate) pick_seed: Option<String>,
    /// Where the closing time is given.
    closes_at: Option<Place>,
    /// What of the exam file's own words and logo would be lost in print.
    pub(crate) losses: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl Exam {
    /// An exam of just this question.
    pub(crate) fn of_one(question: &Question) -> Self {
        let mut heading = Issued::default();
        heading.title = question.title().to_owned();
        heading.sections = vec![Section::default()];
        let layout = vec![vec![vec![Slot::of(question)]]];
        Self { heading, layout, pick_seed: None, closes_at: None, losses: Vec::new(), warnings: Vec::new() }
    }

    /// Every question that a paper could have, once each.
    pub(crate) fn questions(&self) -> Vec<&Question> {
        let mut questions: Vec<&Question> = self.slots().flat_map(|slot| &slot.candidates).map(AsRef::as_ref).collect();
        questions.sort_by_key(|question| question.id());
        questions.dedup_by_key(|question| question.id());
        questions
    }

    pub(crate) fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.layout.iter().flatten().flatten()
    }

    /// Each question that a paper could have.
    pub fn listings(&self) -> Vec<Listing> {
        self.questions().into_iter().map(Listing::from).collect()
    }

    pub(crate) fn heading(&self) -> &Issued {
        &self.heading
    }

    pub(crate) fn tolerance(&self) -> Option<&Tolerance> {
        self.heading.marking.tolerance.as_ref()
    }

    /// What the instructor should look at, though it does not stop the exam.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Those [cautions](Self::cautions) that are about the exam file itself: a closing time that has passed by `now`,
    /// and whatever would be lost in print.
    pub fn cautions_in_file(&self, now: SystemTime) -> Vec<Diagnostic> {
        self.past_closing(now).into_iter().chain(self.losses.iter().cloned()).collect()
    }
}
