//! An amendment to how an exam is marked. It has no room for a student's values, so it cannot change them.

use std::collections::HashMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Amendment, Issued, Key, PaperPart, Policy, Question, Slot};
use crate::Marks;

/// Corrected keys, tolerances, marks and rules. It holds the keys themselves, so that no upgrade can change them.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Correction {
    /// Its place among the exam's corrections, from 1.
    pub number: usize,
    /// The instructor's own words; may be empty.
    pub reason: String,
    /// What it does.
    pub changes: Vec<Change>,
    marking: Policy,
    slots: Vec<Slot>,
    /// The questions that differ, each with its place.
    questions: Vec<(usize, Question)>,
    /// The parts that differ, by the id of their paper.
    parts: Vec<(String, Vec<PaperPart>)>,
}

/// One thing that a [`Correction`] does.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Change {
    /// The place of the question; `None` for a rule of the whole exam.
    pub question: Option<usize>,
    /// The place of the part in it; `None` for the whole question.
    pub part: Option<usize>,
    /// In plain words.
    pub what: String,
}

/// What the instructor has set for a part since the exam was issued. It stands over what the files say.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Overrides {
    /// What the part is worth on every paper, whatever the rescaling.
    pub marks: Option<Marks>,
    /// Whether its tolerance was set.
    pub tolerance: bool,
    /// Whether its key was set.
    pub key: bool,
    /// Present if no answer to it is judged.
    pub void: Option<Void>,
    /// The places, in the author's order, of further options that earn the marks as the key does.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub accepted: Vec<usize>,
}

/// What becomes of a voided part's marks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Void {
    /// The part is worth nothing.
    Dropped,
    /// Every script gets them all.
    FullMarks,
}

impl Overrides {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl Void {
    /// What a student is told.
    pub fn notice(self) -> &'static str {
        match self {
            Self::Dropped => "This part was voided, and carries no marks.",
            Self::FullMarks => "This part was voided, and everyone gets its marks.",
        }
    }
}

impl Correction {
    /// What makes `after`, a corrected copy, of `before`.
    pub fn between(before: &Issued, after: &Issued, reason: &str, changes: Vec<Change>) -> Self {
        let questions = after.questions.iter().enumerate().filter(|(at, new)| before.questions.get(*at) != Some(new));
        let parts = before.papers.iter().zip(&after.papers).filter(|(old, new)| old != new).map(|(old, new)| {
            let differing = old.parts().zip(new.parts()).filter(|(old, new)| old != new);
            (new.id.clone(), differing.map(|(_, new)| new.clone()).collect())
        });
        Self {
            number: before.corrections().count() + 1,
            reason: reason.trim().to_owned(),
            changes,
            marking: after.marking.clone(),
            slots: after.slots.clone(),
            questions: questions.map(|(at, question)| (at, question.clone())).collect(),
            parts: parts.collect(),
        }
    }

    /// Whether it has something that a program which knows only the first format would pass over.
    pub(super) fn needs_second_format(&self) -> bool {
        let mut parts = self.questions.iter().flat_map(|(_, question)| &question.parts);
        parts.any(|part| !part.overrides.accepted.is_empty() || part.signed.is_some())
    }

    /// `issued` as corrected; `None` if this was made for another exam, or would move a student's options.
    pub(super) fn applied_to(&self, issued: &Issued) -> Option<Issued> {
        let mut corrected = issued.clone();
        corrected.marking = self.marking.clone();
        corrected.slots = self.slots.clone();
        for (place, question) in &self.questions {
            *corrected.questions.get_mut(*place).filter(|old| old.id == question.id)? = question.clone();
        }
        let mut papers: HashMap<&str, _> =
            corrected.papers.iter_mut().map(|paper| (paper.id.as_str(), &mut paper.questions)).collect();
        for (id, parts) in &self.parts {
            let questions = papers.get_mut(id.as_str())?;
            for new in parts {
                let variants = questions.iter_mut().flat_map(|question| &mut question.variants);
                let old = variants.flat_map(|variant| &mut variant.parts).find(|old| old.label == new.label)?;
                if let (Key::Choice { order: printed, .. }, Key::Choice { order, .. }) = (&old.key, &new.key)
                    && printed != order
                {
                    return None;
                }
                *old = new.clone();
            }
        }
        let is_next = self.number == issued.corrections().count() + 1;
        (is_next && corrected.papers.iter().all(|paper| corrected.is_sound(paper))).then_some(corrected)
    }
}

/// `amendment 2 (the key used the diameter)`.
impl fmt::Display for Correction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "amendment {}", self.number)?;
        if self.reason.is_empty() { Ok(()) } else { write!(f, " ({})", self.reason) }
    }
}

impl Issued {
    /// The amendments to its marking, in order.
    pub fn corrections(&self) -> impl Iterator<Item = &Correction> {
        self.amendments.iter().filter_map(|amendment| match amendment {
            Amendment::Mend(correction) => Some(&**correction),
            Amendment::AddPaper(_) => None,
        })
    }
}
