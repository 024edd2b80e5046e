//! The three stages of loading a question: parse, check, and trial typesetting.

use std::path::Path;

use flyball_exam::{Diagnostic, Diagnostics};

use super::trial::TextTrial;
use super::{Question, reader};
use crate::support::files::{FileSource, TextFile};
use crate::support::yaml::Document;

/// A question file that is valid YAML. Nothing that it says has been looked at.
pub struct ParsedQuestion {
    id: String,
    document: Document,
    warnings: Vec<Diagnostic>,
}

/// A question whose keys, units, formulas and picture are sound. Its texts have not been typeset.
#[derive(Debug)]
pub struct CheckedQuestion {
    pub(crate) question: Question,
    pub(crate) trial: TextTrial,
}

impl ParsedQuestion {
    /// The first stage: reads the file at `path` as YAML, to be the question `id`.
    pub fn parse(files: &FileSource, path: &Path, id: &str) -> Result<Self, Diagnostics> {
        let mut warnings = Vec::new();
        let file = files.open(path, &mut warnings)?;
        Self::of(file, id, warnings)
    }

    pub(crate) fn of(file: TextFile, id: &str, warnings: Vec<Diagnostic>) -> Result<Self, Diagnostics> {
        Ok(Self { id: id.to_owned(), document: Document::parse(file)?, warnings })
    }

    /// A warning if the file's encoding had to be guessed.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The second stage: finds every fault that needs no typesetting.
    pub fn check(self) -> Result<CheckedQuestion, Diagnostics> {
        let mut trial = TextTrial::new(self.document.place());
        let question = reader::read(&self.id, &self.document, &mut trial);
        Ok(CheckedQuestion { question: self.document.finish(question)?, trial })
    }

    /// The second and third stages together, so that a fault of one hides none of the other.
    pub fn check_and_typeset(self) -> Result<Question, Diagnostics> {
        let mut trial = TextTrial::new(self.document.place());
        let question = reader::read(&self.id, &self.document, &mut trial);
        for fault in trial.run() {
            self.document.report(|| fault);
        }
        self.document.finish(question)
    }
}

impl CheckedQuestion {
    /// The question, for a caller that stops here. Showing it may still fail on its markup.
    pub fn question(&self) -> &Question {
        &self.question
    }

    /// The third stage: typesets each text, for print and for the web.
    pub fn try_typesetting(self) -> Result<Question, Diagnostics> {
        self.trial.faults_by_line().or(self.question)
    }
}
