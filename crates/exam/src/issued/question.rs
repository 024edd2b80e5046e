//! A question as it stood when the exam was issued.
//!
//! Its texts are Typst markup, with `{{ name }}` where a paper's values go.

use std::f64::consts::TAU;

use flyball_solver::{Recipe, Unit};
use serde::{Deserialize, Serialize};

use super::{Key, Overrides, Tolerance};
use crate::Marks;

/// What all the papers share of one question.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// Its path in its bank, without the ending.
    pub id: String,
    /// Plain text, for the instructor.
    pub title: String,
    /// What comes before the parts.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub text: String,
    /// Whether the model's figure is shown.
    #[serde(default)]
    pub figure: bool,
    /// The author's own figure.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub picture: Option<Picture>,
    /// Inputs that the student works out from other values, which the figure must therefore not give.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unlabelled: Vec<String>,
    /// Its ranges and rules, from which a late paper is drawn. `Sampling` reads and writes them.
    #[serde(default, skip_serializing_if = "serde_json::Value::is_null")]
    pub drawing: serde_json::Value,
    /// How its answers are worked out.
    #[serde(default)]
    pub recipe: Recipe,
    /// For its parts, unless they have their own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tolerance: Option<Tolerance>,
    /// What is asked, in order.
    pub parts: Vec<Part>,
}

impl Question {
    /// The tolerance of its numeric `part`: the part's own, or else the question's, or else the `exam`'s.
    pub fn tolerance_of(&self, part: &Part, exam: Option<&Tolerance>) -> Option<Tolerance> {
        let Answer::Number { unit, direction, .. } = &part.answer else { return None };
        Some(Tolerance::first_suiting([part.tolerance.as_ref(), self.tolerance.as_ref(), exam], unit, *direction))
    }
}

/// A drawing or a photograph, kept whole so that the exam needs no other file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Picture {
    /// An SVG document, sized in millimetres, that has no scripts.
    pub svg: String,
    /// What it shows, for a reader who cannot see it.
    pub alt: String,
}

impl Picture {
    /// A picture with its description.
    pub fn new(svg: String, alt: &str) -> Self {
        Self { svg, alt: alt.to_owned() }
    }
}

/// One thing that is asked.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Part {
    /// The words that ask it.
    pub ask: String,
    /// Its marks in the bank. A paper may rescale them.
    pub marks: Marks,
    /// What kind of answer it takes.
    pub answer: Answer,
    /// Its own tolerance, if it is a number.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tolerance: Option<Tolerance>,
    /// Whether the sign of its number says which way something acts, if the author has said.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub signed: Option<bool>,
    /// The author's explanation or model answer.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub solution: Option<String>,
    /// What an amendment has set for it.
    #[serde(default, skip_serializing_if = "Overrides::is_empty")]
    pub overrides: Overrides,
}

impl Part {
    /// A part with no tolerance or solution of its own.
    pub fn new(ask: &str, marks: Marks, answer: Answer) -> Self {
        Self {
            ask: ask.to_owned(),
            marks,
            answer,
            tolerance: None,
            signed: None,
            solution: None,
            overrides: Overrides::default(),
        }
    }

    /// The printed places, in rising order, of the options that are accepted besides a paper's `key`.
    pub fn accepted_on(&self, key: &Key) -> Vec<usize> {
        let Key::Choice { order, right } = key else { return Vec::new() };
        let is_accepted = |place: &usize| self.overrides.accepted.contains(&order[*place]) && !right.contains(place);
        (0..order.len()).filter(is_accepted).collect()
    }
}

/// What kind of answer a part takes, and where its key comes from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Answer {
    /// The value of a step.
    Number {
        /// The step's name.
        step: String,
        /// The unit printed beside the box.
        unit: Unit,
        /// Whether it is compared modulo a whole turn.
        direction: bool,
        /// Whether only its size is asked for.
        size: bool,
    },
    /// Options that the author marked right or wrong.
    Choice {
        /// The options.
        options: Vec<String>,
        /// The places in `options` of the right ones, all of which must be chosen.
        right: Vec<usize>,
    },
    /// The word that a step chooses.
    Word {
        /// The step's name.
        step: String,
        /// How each word is put to the student.
        options: Vec<String>,
        /// The word behind each option.
        words: Vec<String>,
    },
    /// The sign of a step.
    Sense {
        /// The step's name.
        step: String,
        /// What a positive value means, then what a negative one does.
        options: Vec<String>,
    },
    /// Prose, a derivation or a sketch, which the instructor marks.
    Written {
        /// What earns marks. It may add up to more than the part has.
        rubric: Vec<RubricPoint>,
    },
}

impl Answer {
    /// The step that gives the key, if one does.
    pub fn step(&self) -> Option<&str> {
        match self {
            Self::Number { step, .. } | Self::Word { step, .. } | Self::Sense { step, .. } => Some(step),
            Self::Choice { .. } | Self::Written { .. } => None,
        }
    }

    /// The options to choose from, in the author's order; empty unless it is some kind of choice.
    pub fn options(&self) -> &[String] {
        match self {
            Self::Choice { options, .. } | Self::Word { options, .. } | Self::Sense { options, .. } => options,
            Self::Number { .. } | Self::Written { .. } => &[],
        }
    }

    /// Whether a `key` and another number differ by more than the error of arithmetic.
    #[doc(hidden)]
    pub fn differ(&self, key: f64, other: f64) -> bool {
        self.gap(other, key) > 1e-9 * key.abs()
    }

    /// How far `value` lies from `key`, in the answer's unit. Directions are measured the short way round.
    pub fn gap(&self, value: f64, key: f64) -> f64 {
        let Self::Number { unit, direction: true, .. } = self else { return (value - key).abs() };
        // Whole turns come off first, or a huge answer would swallow the key and leave no gap.
        let turn = unit.number_of(TAU);
        let gap = (value % turn - key).rem_euclid(turn);
        gap.min(turn - gap)
    }
}

/// One idea that earns marks in a written answer.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RubricPoint {
    /// The idea.
    pub point: String,
    /// What it is worth in the bank.
    pub marks: Marks,
    /// An answer that makes the point has a word from each of these lists.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub keywords: Vec<Vec<String>>,
}
