//! Typesetting a question's texts once, with stand-ins for their values, so that none fails before a student.

use flyball_exam::{Diagnostic, Diagnostics};
use flyball_solver::InputError;

use crate::support::place::{MOST_DIAGNOSTICS, Place, sort_by_line};
use crate::support::watch::{Watch, Work};
use crate::typeset;

/// The texts of one question file that are to be tried.
#[derive(Debug)]
pub(crate) struct TextTrial {
    file: Place,
    texts: Vec<TrialText>,
}

#[derive(Debug)]
pub(super) struct TrialText {
    pub place: Place,
    /// The text with stand-ins for its values.
    pub markup: String,
    /// Whether its author wrote `#` code in it.
    pub has_code: bool,
    /// Whether it is part of a solution, which is no fault for being unfit for the web.
    pub is_solution: bool,
}

impl TextTrial {
    pub(super) fn new(file: Place) -> Self {
        Self { file, texts: Vec::new() }
    }

    pub(super) fn extend(&mut self, texts: Vec<TrialText>) {
        self.texts.extend(texts);
    }

    /// Typesets the plain texts together, and one by one only if that fails. One with code is always set alone, so that
    /// its line is known if it has to be stopped.
    pub(super) fn run(&self) -> Vec<Diagnostic> {
        let _watch = Watch::start(Work::Reading, self.file.clone());
        let (mut alone, plain): (Vec<_>, Vec<_>) = self.texts.iter().partition(|text| text.has_code);
        if typeset_together(&plain, &self.file).is_err() {
            alone.extend(plain);
        }
        let mut faults = Vec::new();
        for text in alone {
            if let Err(fault) = typeset_together(&[text], &text.place)
                && faults.len() < MOST_DIAGNOSTICS
            {
                faults.push(text.place.diagnostic(fault));
            }
        }
        faults
    }

    /// Runs the trial, and gives its faults as they are reported.
    pub fn faults_by_line(&self) -> Diagnostics {
        let mut faults = self.run();
        sort_by_line(&mut faults);
        Diagnostics(faults)
    }
}

/// `place` is blamed if the work runs away.
fn typeset_together(texts: &[&TrialText], place: &Place) -> Result<(), InputError> {
    typeset::try_in_print(texts.iter().map(|text| text.markup.as_str()), place.clone())?;
    let _watch = Watch::start(Work::QuestionText, place.clone());
    let online = texts.iter().filter(|text| !text.is_solution);
    typeset::html(online.map(|text| text.markup.as_str())).map(drop)
}
