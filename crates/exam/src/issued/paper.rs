//! One student's paper: their values, their labels and their keys.

use flyball_solver::Values;
use serde::{Deserialize, Deserializer, Serialize};

use super::Answer;
use crate::Marks;

/// One paper.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Paper {
    /// The student's id as the roster spells it, or the paper's number.
    pub id: String,
    /// The student's name; may be empty.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// A safe name for this paper's files, with no ending. No two differ only in case.
    pub file: String,
    /// Its questions, in order.
    pub questions: Vec<PaperQuestion>,
}

impl Paper {
    /// Every part, in order.
    pub fn parts(&self) -> impl Iterator<Item = &PaperPart> {
        self.questions.iter().flat_map(PaperQuestion::parts)
    }

    /// Every bank question, in order.
    pub fn variants(&self) -> impl Iterator<Item = &Variant> {
        self.questions.iter().flat_map(|question| &question.variants)
    }

    /// Frees the room that its lists have to spare, which is half of a large exam's memory.
    pub fn shrink_to_fit(&mut self) {
        self.questions.shrink_to_fit();
        for question in &mut self.questions {
            question.variants.shrink_to_fit();
            for Variant { values, defaults, parts, .. } in &mut question.variants {
                values.shrink_to_fit();
                defaults.shrink_to_fit();
                parts.shrink_to_fit();
            }
        }
    }

    /// The questions of the section at this place.
    pub fn in_section(&self, section: usize) -> impl Iterator<Item = &PaperQuestion> {
        self.questions.iter().filter(move |question| question.section == section)
    }
}

/// Reads papers, shrinking each before the next is read.
pub(super) fn compactly<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Paper>, D::Error> {
    fn one<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Paper, D::Error> {
        let mut paper = Paper::deserialize(deserializer)?;
        paper.shrink_to_fit();
        Ok(paper)
    }
    #[derive(Deserialize)]
    struct Compact(#[serde(deserialize_with = "one")] Paper);
    Ok(Vec::deserialize(deserializer)?.into_iter().map(|Compact(paper)| paper).collect())
}

/// What stands under one number on a paper.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PaperQuestion {
    /// Its number, from 1 and across sections.
    pub number: usize,
    /// Its place in the exam's sections.
    pub section: usize,
    /// The one or more bank questions that it is made of.
    pub variants: Vec<Variant>,
}

impl PaperQuestion {
    /// Its parts, in order.
    pub fn parts(&self) -> impl Iterator<Item = &PaperPart> {
        self.variants.iter().flat_map(|variant| &variant.parts)
    }

    /// What it is worth.
    pub fn marks(&self) -> Marks {
        self.parts().map(|part| part.marks).sum()
    }
}

/// A bank question with one student's values.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Variant {
    /// Its place in the exam's questions.
    pub question: usize,
    /// Everything under the question's `given`, exactly as printed.
    #[serde(default, skip_serializing_if = "Values::is_empty")]
    pub values: Values,
    /// The model's defaults for the inputs that were not given, so that a later change of default alters nothing.
    #[serde(default, skip_serializing_if = "Values::is_empty")]
    pub defaults: Values,
    /// One for each of the question's parts.
    pub parts: Vec<PaperPart>,
}

impl Variant {
    /// The label that stands over its parts: `3b` for `3b.i` and `3b.ii`.
    pub fn label(&self) -> &str {
        match self.parts.as_slice() {
            [] => "",
            [only] => &only.label,
            [first, ..] => match first.label.split_once('.') {
                Some((above, _)) => above,
                None => first.label.trim_end_matches(char::is_alphabetic),
            },
        }
    }

    /// Every value that a formula can name: the defaults, and then what is given.
    pub fn values_and_defaults(&self) -> Values {
        let mut all = self.defaults.clone();
        all.extend(self.values.clone());
        all
    }
}

/// A part as it stands on one paper.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PaperPart {
    /// Its label, such as `3b.ii`.
    pub label: String,
    /// What it is worth, after any rescaling.
    pub marks: Marks,
    /// The right answer.
    pub key: Key,
}

impl PaperPart {
    /// A part with its key.
    pub fn new(label: &str, marks: Marks, key: Key) -> Self {
        Self { label: label.to_owned(), marks, key }
    }
}

/// The right answer to a part of one paper.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Key {
    /// A number of the part's unit, unrounded.
    Number(f64),
    /// Any kind of choice.
    Choice {
        /// For each printed option, from A, its place in the author's options.
        order: Vec<usize>,
        /// The printed places of the right ones, 0 being A, in rising order.
        right: Vec<usize>,
    },
    /// The instructor marks it.
    Written,
}

impl Key {
    /// The key as `key.csv` gives it: six figures, the right letters (`AC`), or nothing.
    pub fn written_out(&self) -> String {
        match self {
            Self::Number(number) => flyball_solver::number::plain(*number, 6),
            Self::Choice { right, .. } => right.iter().copied().map(option_letter).collect(),
            Self::Written => String::new(),
        }
    }

    pub(super) fn suits(&self, answer: &Answer) -> bool {
        match self {
            Self::Number(_) => matches!(answer, Answer::Number { .. }),
            Self::Written => matches!(answer, Answer::Written { .. }),
            Self::Choice { order, right } => {
                let options = answer.options().len();
                !right.is_empty() && order.len() == options && order.iter().chain(right).all(|&place| place < options)
            }
        }
    }
}

/// The letter of the option printed at `place`, from 0.
pub fn option_letter(place: usize) -> char {
    ('A'..='Z').nth(place).unwrap_or('?')
}
