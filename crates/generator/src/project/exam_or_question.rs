//! What a path on the command line stands for: an exam, a question, or a folder of questions.

use std::path::{Path, PathBuf};

use flyball_exam::{Diagnostic, Diagnostics};
use typst_layout::PagedDocument;

use crate::bank::{Bank, ParsedQuestion, Question};
use crate::blueprint::{Exam, ExamOrQuestion, is_exam};
use crate::issue::Candidates;
use crate::render::print;
use crate::support::FileSource;
use crate::support::yaml::Document;
use crate::typeset;

impl ExamOrQuestion {
    /// The file at `path`, or else the built-in question whose id that is.
    pub fn load(path: &Path) -> Result<Self, Diagnostics> {
        if !path.exists() {
            let id = path.to_string_lossy().replace('\\', "/");
            return Ok(Self::Question(built_in_question(&id)?.into()));
        }
        let files = FileSource::disk();
        if is_exam(&Document::parse(files.open(path, &mut Vec::new())?)?) {
            return Ok(Self::Exam(Exam::load_from(&files, path)?.into()));
        }
        let question = ParsedQuestion::parse(&files, path, &id_of_lone_question(path))?.check_and_typeset()?;
        Ok(Self::Question(question.into()))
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
        for paper in &issued.papers {
            for document in [print::Document::Paper, print::Document::Solution] {
                pages.extend_from_slice(print::pages(&issued, paper, document)?.pages());
            }
        }
        let pdf = typeset::pdf(&PagedDocument::new(pages.into(), Default::default()), &issued.title, false);
        Ok(pdf.map_err(|fault| Diagnostic::of("preview", None, fault))?)
    }
}

fn built_in_question(id: &str) -> Result<Question, Diagnostics> {
    let bank = Bank::with_folders(&[])?;
    let Some(parsed) = bank.parse(id) else {
        let near = flyball_solver::nearest(id, bank.ids()).map(|near| format!(", such as `{near}`"));
        let hint = format!("name an exam file, a question file, or a built-in question{}", near.unwrap_or_default());
        return Err(Diagnostic::new(id, None, "there is no such file or question", hint).into());
    };
    parsed?.check_and_typeset()
}

/// A question in no bank takes the folder that it is in for its topic.
fn id_of_lone_question(path: &Path) -> String {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let topic = absolute.parent().and_then(Path::file_name).unwrap_or_default();
    let name = absolute.file_stem().unwrap_or_default();
    format!("{}/{}", topic.display(), name.display())
}
