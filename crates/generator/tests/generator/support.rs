//! Exams made from text.

use std::path::PathBuf;

use flyball_exam::issued::Issued;
use flyball_exam::{Diagnostic, Diagnostics};
use flyball_generator::{Candidates, Exam, ExamOrQuestion};

pub const ONE_QUESTION: &str = "title: Test\nbank: [bank]\nsections: [{questions: [own/q]}]\n";

/// A scratch folder with an exam file, whose own bank holds the question `own/q`.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with_question(question: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("bank/own/q.yaml", question);
        folder.write("exam.yaml", ONE_QUESTION);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn question(&self) -> Result<ExamOrQuestion, Diagnostics> {
        ExamOrQuestion::load(&self.path("bank/own/q.yaml"))
    }

    pub fn issue(&self, papers: usize) -> Result<Issued, Diagnostics> {
        Exam::load(&self.path("exam.yaml"))?.issue(&Candidates::Numbered(papers), "seed")
    }
}

/// Issues `papers` of `exam`, whose own bank holds `question` as `own/q`.
pub fn issue(exam: &str, question: &str, papers: usize) -> Result<Issued, Diagnostics> {
    let folder = Folder::with_question(question);
    folder.write("exam.yaml", exam);
    folder.issue(papers)
}

#[track_caller]
pub fn issued(question: &str, papers: usize) -> Issued {
    issue(ONE_QUESTION, question, papers).unwrap_or_else(|faults| panic!("{faults}"))
}

/// Checks that there are just these faults: each a line, and words from its problem or hint.
#[track_caller]
pub fn check_faults(exam: &str, question: &str, expected: &[(usize, &str)]) {
    let faults = issue(exam, question, 1).err().unwrap_or_default();
    let agrees = |(fault, (line, words)): (&Diagnostic, &(usize, &str))| {
        fault.line == Some(*line) && fault.to_string().contains(words)
    };
    assert!(
        faults.0.len() == expected.len() && faults.0.iter().zip(expected).all(agrees),
        "wanted {expected:?}, but got:\n{faults}"
    );
}
