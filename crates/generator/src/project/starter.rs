//! The files with which an instructor starts an exam of their own.

use std::io::Write;
use std::path::Path;

use flyball_exam::Diagnostic;
use flyball_files::output::Staging;

use crate::bank::schema;

/// A ready exam file.
#[derive(Debug)]
#[non_exhaustive]
pub struct Pattern {
    /// Its name on the command line.
    pub name: &'static str,
    /// What kind of paper it makes.
    pub about: &'static str,
    exam: &'static str,
}

macro_rules! pattern {
    ($name:literal, $about:literal) => {
        Pattern {
            name: $name,
            about: $about,
            exam: include_str!(concat!("../../../../templates/exams/", $name, ".yaml")),
        }
    };
}

/// Every pattern, the plainest first.
pub static PATTERNS: &[Pattern] = &[
    pattern!("class-test", "A short test, with a question of your own in it"),
    pattern!("university", "3 hours and 100 marks: five modules, with one of two questions from each"),
    pattern!("diploma", "Any six of eight short questions, and any six of eight long ones"),
    pattern!("objective", "Multiple choice, with different questions for each student"),
    pattern!("tutorial", "A problem sheet with its answers at the end"),
];

/// Each file that is written, with what it is for.
pub const FILES: [(&str, &str); 5] = [
    ("exam.yaml", "the exam: its title, sections and questions"),
    ("roster.csv", "the students: put your class in place of these"),
    ("questions/mine/bouncing-machine.yaml", "a question to edit or copy"),
    ("schemas/exam.json", "lets an editor complete and check exam files"),
    ("schemas/question.json", "the same for question files"),
];

/// The text of the question among the [`FILES`].
pub const SAMPLE_QUESTION: &str = include_str!("../../../../templates/starter/question.yaml");

impl Pattern {
    /// The text of its exam file.
    pub fn exam(&self) -> &'static str {
        self.exam
    }

    /// Writes the [`FILES`] into `folder`, unless that would replace anything.
    pub fn write(&self, folder: &Path) -> Result<(), Diagnostic> {
        let mut names = FILES.iter().filter_map(|(file, _)| file.split('/').next());
        if let Some(name) = names.find(|name| folder.join(name).symlink_metadata().is_ok()) {
            return Err(Diagnostic::new(
                folder.display(),
                None,
                format!("it already has `{name}`"),
                "name a new folder",
            ));
        }
        let staging = Staging::new(folder)?;
        let [exam, roster, question, exam_schema, question_schema] = FILES.map(|(file, _)| file);
        staging.write(exam, |file| write!(file, "# yaml-language-server: $schema={exam_schema}\n{}", self.exam))?;
        staging.write(roster, |file| file.write_all(include_bytes!("../../../../templates/starter/roster.csv")))?;
        staging.write(question, |file| {
            write!(file, "# yaml-language-server: $schema=../../{question_schema}\n{SAMPLE_QUESTION}")
        })?;
        staging.write(exam_schema, |file| file.write_all(format!("{:#}\n", schema::exam()?).as_bytes()))?;
        staging.write(question_schema, |file| file.write_all(format!("{:#}\n", schema::question()?).as_bytes()))?;
        staging.commit(&[])
    }
}
