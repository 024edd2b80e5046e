//! Telling the instructor of stored keys that the working does not give, as happens once a model is corrected.

use flyball_exam::words::{counted, first_few};
use flyball_exam::{Diagnostic, issued};

use crate::marking::MarkedScript;

const MOST_NAMED: usize = 10;

/// The answers of a class whose [key disagrees](crate::marking::MarkedPart::key_disagrees) with its working.
#[derive(Default)]
pub(super) struct KeyDisagreements<'a> {
    /// In the order in which they were met.
    parts: Vec<PartCount>,
    students: Vec<&'a str>,
}

struct PartCount {
    label: String,
    answers: usize,
}

/// The labels of such answers in one script.
pub(super) fn labels_in(marked: &MarkedScript) -> Vec<String> {
    marked.parts.iter().filter(|part| part.key_disagrees).map(|part| part.label.clone()).collect()
}

impl<'a> KeyDisagreements<'a> {
    pub fn add(&mut self, student: &'a str, labels: Vec<String>) {
        if !labels.is_empty() {
            self.students.push(student);
        }
        for label in labels {
            match self.parts.iter_mut().find(|part| part.label == label) {
                Some(part) => part.answers += 1,
                None => self.parts.push(PartCount { label, answers: 1 }),
            }
        }
    }

    /// One warning for them all; `None` if there are none.
    pub fn warning(&self) -> Option<Diagnostic> {
        if self.parts.is_empty() {
            return None;
        }
        let parts = self.parts.iter().map(|part| format!("{} ({})", part.label, counted(part.answers, "answer")));
        let problem = format!(
            "the working no longer gives the key that was issued, so follow-through and slips could not be checked in \
             full for {}. The students are {}",
            first_few(parts, usize::MAX),
            first_few(&self.students, MOST_NAMED)
        );
        let hint = "check those answers, or correct the key with `flyball amend`";
        Some(Diagnostic::new(issued::FILE_NAME, None, problem, hint))
    }
}
