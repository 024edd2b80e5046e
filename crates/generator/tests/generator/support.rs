//! Exams made from text.

use flyball_generator::{Candidates, Exam};
use flyball_grader::issued::Issued;
use flyball_grader::{Diagnostic, Diagnostics};

pub const ONE_QUESTION: &str = "title: Test\nbank: [bank]\nsections: [{questions: [own/q]}]\n";

/// Issues `papers` of `exam`, whose own bank holds `question` as `own/q`.
pub fn issue(exam: &str, question: &str, papers: usize) -> Result<Issued, Diagnostics> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir_all(folder.path().join("bank/own")).unwrap();
    std::fs::write(folder.path().join("bank/own/q.yaml"), question).unwrap();
    std::fs::write(folder.path().join("exam.yaml"), exam).unwrap();
    Exam::load(&folder.path().join("exam.yaml"))?.issue(&Candidates::Numbered(papers), "seed")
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
