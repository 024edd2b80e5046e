//! What trying a question showed.

use std::fmt;

use flyball_exam::Diagnostic;
use flyball_solver::{Quantity, number};

use crate::bank::Question;

/// The figures and faults of one question. It displays as its figures.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Report {
    /// The question's id.
    pub id: String,
    /// How many variants were made.
    pub draws: usize,
    /// How many of those differ.
    pub distinct: usize,
    /// An estimate of how many fair variants there are in all.
    pub possible: f64,
    /// How many sets of values were tried, fair or not.
    pub tried: usize,
    /// How many of those were refused for each reason, the commonest first.
    pub refused: Vec<(usize, String)>,
    /// One for each numeric part.
    pub answers: Vec<Spread>,
    /// For each sense or verdict that is worked out: its step, and the share of variants with its commonest key.
    pub verdicts: Vec<(String, f64)>,
    /// What must be corrected before the question is used.
    pub faults: Vec<Diagnostic>,
    /// What may not be as its author means it.
    pub warnings: Vec<Diagnostic>,
}

/// How one answer varies from student to student.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Spread {
    /// The step that is asked for.
    pub step: String,
    /// The least key.
    pub least: Quantity,
    /// The middle key.
    pub median: Quantity,
    /// The greatest key.
    pub greatest: Quantity,
    /// The chance, from 0 to 1, that a classmate's right answer earns the marks.
    pub copying: f64,
}

impl Report {
    pub(super) fn new(question: &Question) -> Self {
        Self { id: question.id().to_owned(), ..Self::default() }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.id, if self.faults.is_empty() { "ok" } else { "FAULT" })?;
        match self.draws {
            0 => {}
            1 => write!(f, ", 1 distinct variant")?,
            draws => {
                let possible = number::pretty(number::round(self.possible, 2), 2);
                write!(f, ", {} distinct variants in {draws} draws, of about {possible}", self.distinct)?;
            }
        }
        for (count, reason) in &self.refused {
            write!(f, "\n  refused: {:.1} % of draws {reason}", 100.0 * *count as f64 / self.tried as f64)?;
        }
        for Spread { step, least, median, greatest, copying } in &self.answers {
            let [least, median, greatest] = [least, median, greatest].map(|key| key.rounded(4).replace('\u{a0}', " "));
            write!(
                f,
                "\n  {step}: {least} to {greatest}, median {median}; a classmate's answer passes {:.1} %",
                copying * 100.0
            )?;
        }
        let verdict = |(step, share): &(String, f64)| {
            write!(f, "\n  {step}: the commonest option is right {:.0} % of the time", share * 100.0)
        };
        self.verdicts.iter().try_for_each(verdict)
    }
}
