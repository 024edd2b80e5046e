//! Loading an exam in three stages: parse, check, and trial typesetting.
//!
//! The last two are here because they try the exam out, by making its picks and printing a paper.

use std::collections::BTreeMap;
use std::path::Path;

use flyball_exam::{Diagnostic, Diagnostics};

use crate::bank::ParsedQuestion;
use crate::bank::question::trial::TextTrial;
use crate::blueprint::{Exam, ParsedExam};
use crate::issue::Candidates;
use crate::render::print;
use crate::support::FileSource;
use crate::typeset;

/// An exam whose file and questions are sound, and whose picks can all be met. Nothing of it has been typeset.
#[derive(Debug)]
pub struct CheckedExam {
    exam: Exam,
    /// By the id of their question.
    trials: BTreeMap<String, TextTrial>,
}

impl Exam {
    /// Reads an exam file and the questions that it uses, and reports every fault in them at once.
    pub fn load(path: &Path) -> Result<Self, Diagnostics> {
        Self::load_from(&FileSource::disk(), path)
    }

    /// The same for files that may be a stranger's: nothing outside the folder `root` is read. So `root` may hold no
    /// links, and `bank` may name only folders below the exam file.
    pub fn load_within(path: &Path, root: &Path) -> Result<Self, Diagnostics> {
        Self::load_from(&FileSource::disk_within(root), path)
    }

    /// The same from any `files`, which may be in memory. To stop after a stage, start with [`ParsedExam::parse`].
    pub fn load_from(files: &FileSource, path: &Path) -> Result<Self, Diagnostics> {
        ParsedExam::parse(files, path)?.check_and_typeset()
    }

    fn check_picks(&self) -> Result<(), Diagnostic> {
        self.plan("").map(drop)
    }

    /// Prints a paper with the exam's own template, if it has one, and notes whether that goes beyond the page.
    fn try_template(&mut self) -> Result<(), Diagnostics> {
        let Some(template) = &self.heading.printing.template else { return Ok(()) };
        // A question that cannot be drawn is reported when the exam is issued or checked.
        let Ok(issued) = self.issue(&Candidates::Numbered(1), "") else { return Ok(()) };
        let Some(paper) = issued.papers.first() else { return Ok(()) };
        let pages = print::pages(&issued, paper, print::Document::Paper)?;
        if let Some(overflow) = typeset::beyond_the_page(pages.pages()) {
            self.losses.push(Diagnostic::of(&template.file, None, overflow));
        }
        Ok(())
    }
}

impl ParsedExam {
    /// The second stage: reads the questions, pictures and template that the file names, and finds every fault that
    /// needs no typesetting.
    pub fn check(self) -> Result<CheckedExam, Diagnostics> {
        let mut trials = BTreeMap::new();
        let exam = self.read(&mut |question| {
            let checked = question.check()?;
            trials.insert(checked.question.id().to_owned(), checked.trial);
            Ok(checked.question)
        })?;
        exam.check_picks()?;
        Ok(CheckedExam { exam, trials })
    }

    /// The second and third stages together, so that a fault of one hides none that the other finds in a question.
    pub fn check_and_typeset(self) -> Result<Exam, Diagnostics> {
        let mut exam = self.read(&mut ParsedQuestion::check_and_typeset)?;
        exam.check_picks()?;
        exam.try_template()?;
        Ok(exam)
    }
}

impl CheckedExam {
    /// The exam, for a caller that stops here. Its papers can be drawn, but showing them may still fail on markup.
    pub fn exam(&self) -> &Exam {
        &self.exam
    }

    /// The third stage: typesets the texts of every question, and then a paper if the exam has its own template.
    pub fn try_typesetting(mut self) -> Result<Exam, Diagnostics> {
        let faults = self.trials.values().flat_map(|trial| trial.faults_by_line().0);
        Diagnostics(faults.collect()).or(())?;
        self.exam.try_template()?;
        Ok(self.exam)
    }
}
