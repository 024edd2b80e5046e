//! What a path on the command line stands for: an exam, a question, or a folder of questions.

use std::path::{Path, PathBuf};

use flyball_grader::{Diagnostic, Diagnostics};
use typst_layout::PagedDocument;

use crate::bank::question::Depth;
use crate::bank::{Bank, Question, source_of};
use crate::blueprint::{Exam, ExamOrQuestion, is_exam};
use crate::issue::Candidates;
use crate::render::print;
use crate::render::print::Document as Printed;
use crate::support::yaml::Document;
use crate::typeset;

impl ExamOrQuestion {
    /// The file at `path`, or else the built-in question whose id that is.
    pub fn load(path: &Path) -> Result<Self, Diagnostics> {
        let question = |read: Result<Question, Diagnostics>| read.map(|question| Self::Question(question.into()));
        if !path.exists() {
            let (bank, id) = (Bank::with_folders(&[])?, path.to_string_lossy().replace('\\', "/"));
            let near =
                flyball_solver::nearest(&id, bank.ids()).map(|near| format!(", such as `{near}`")).unwrap_or_default();
            let hint = format!("name an exam file, a question file, or a built-in question{near}");
            let missing = || Diagnostic::new(&id, None, "there is no such file or question", hint);
            return question(bank.read(&id, Depth::Use, &mut Vec::new()).ok_or_else(missing)?);
        }
        let document = Document::parse(source_of(path, &mut Vec::new())?)?;
        if is_exam(&document) {
            return Exam::load(path).map(|exam| Self::Exam(exam.into()));
        }
        let whole = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        let [topic, name] =
            [whole.parent().and_then(Path::file_name), whole.file_stem()].map(Option::unwrap_or_default);
        question(Question::read(
            &format!("{}/{}", topic.display(), name.display()),
            source_of(path, &mut Vec::new())?,
            Depth::Use,
        ))
    }

    /// Every YAML file under `path` if it is a folder, and otherwise `path` itself.
    pub fn files(path: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
        if !path.is_dir() {
            return Ok(vec![path.to_owned()]);
        }
        let mut files = Bank::with_folders(&[path.to_owned()])?.own_files();
        // Opening a pipe would wait for ever.
        files.retain(|file| file.is_file() || !file.exists());
        let empty = || {
            Diagnostic::new(path.display(), None, "this folder has no .yaml files", "name a file, or a folder of them")
        };
        if files.is_empty() { Err(empty()) } else { Ok(files) }
    }

    /// A PDF of one paper drawn from `seed`, followed by its solution.
    pub fn preview(&self, seed: &str) -> Result<Vec<u8>, Diagnostics> {
        let issued = match self {
            Self::Exam(exam) => exam.issue(&Candidates::Numbered(1), seed),
            Self::Question(question) => Exam::of_one(question).issue(&Candidates::Numbered(1), seed),
        }?;
        let mut pages = Vec::new();
        for (paper, document) in
            issued.papers.iter().flat_map(|paper| [(paper, Printed::Paper), (paper, Printed::Solution)])
        {
            pages.extend_from_slice(print::pages(&issued, paper, document)?.pages());
        }
        let pdf = typeset::pdf(&PagedDocument::new(pages.into(), Default::default()), &issued.title, false);
        Ok(pdf.map_err(|fault| Diagnostic::of("preview", None, fault))?)
    }
}
