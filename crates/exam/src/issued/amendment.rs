//! Changes to an exam after it was issued.
//!
//! `issued.json` keeps the exam as it first was, followed by its amendments. An [`Issued`] in memory has them all
//! applied, so that nothing which prints or marks need know of them. A new kind of change is a variant of
//! [`Amendment`] and an arm of `Issued::apply`.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Correction, Issued, Paper};

/// Opening an exam applies each in turn, and a correction copies the whole exam.
const MOST_AMENDMENTS: usize = 20_000;
const MOST_CORRECTIONS: usize = 1000;

/// One change to an issued exam.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Amendment {
    /// A paper for a late student, or one more numbered paper.
    AddPaper(Paper),
    /// Corrected keys, tolerances, marks or rules.
    Mend(Box<Correction>),
}

/// Why an amendment does not fit an exam.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Conflict(String);

impl Issued {
    /// The changes made since it was issued, in order.
    pub fn amendments(&self) -> &[Amendment] {
        &self.amendments
    }

    /// The exam as it was before any amendment.
    pub fn as_first_issued(&self) -> &Self {
        self.first.as_deref().unwrap_or(self)
    }

    /// Applies `amendment` and records it, or else changes nothing.
    pub fn amend(&mut self, amendment: Amendment) -> Result<(), Conflict> {
        if self.amendments.len() >= MOST_AMENDMENTS {
            return Err(Conflict(format!("an exam can have at most {MOST_AMENDMENTS} amendments")));
        } else if matches!(amendment, Amendment::Mend(_)) && self.corrections().count() >= MOST_CORRECTIONS {
            return Err(Conflict(format!("an exam can be mended at most {MOST_CORRECTIONS} times")));
        }
        let first = self.first.clone().unwrap_or_else(|| Arc::new(self.clone()));
        self.apply(&amendment)?;
        self.first = Some(first);
        self.amendments.push(amendment);
        Ok(())
    }

    /// This exam with the amendments that it lacks of those in `other`, which is another copy of it.
    pub fn merged_with(mut self, other: &Self) -> Result<Self, Conflict> {
        if self.as_first_issued() != other.as_first_issued() {
            return Err(Conflict("the two copies were not issued alike".to_owned()));
        }
        let lacking: Vec<_> = other.amendments.iter().filter(|theirs| !self.amendments.contains(theirs)).collect();
        // A correction has keys only for the papers that its own copy had, and builds on that copy's corrections.
        let ours_alone: Vec<_> = self.amendments.iter().filter(|ours| !other.amendments.contains(ours)).collect();
        let is_corrected = lacking.iter().chain(&ours_alone).any(|amendment| matches!(amendment, Amendment::Mend(_)));
        if is_corrected && !lacking.is_empty() && !ours_alone.is_empty() {
            return Err(Conflict("the two copies were amended in different ways".to_owned()));
        }
        lacking.into_iter().try_for_each(|amendment| self.amend(amendment.clone()))?;
        Ok(self)
    }

    /// Each arm checks all that it must before it changes anything.
    fn apply(&mut self, amendment: &Amendment) -> Result<(), Conflict> {
        match amendment {
            Amendment::AddPaper(paper) => {
                let file = paper.file.to_lowercase();
                if self.papers.iter().any(|other| other.id == paper.id || other.file.to_lowercase() == file) {
                    return Err(Conflict(format!("there is already another paper for `{}`", paper.id)));
                } else if !self.is_sound(paper) {
                    return Err(Conflict(format!("paper {} does not match the questions", paper.id)));
                }
                self.papers.push(paper.clone());
            }
            Amendment::Mend(correction) => {
                *self = correction
                    .applied_to(self)
                    .ok_or_else(|| Conflict(format!("{correction} does not fit the exam")))?;
            }
        }
        Ok(())
    }
}
