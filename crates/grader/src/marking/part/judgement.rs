//! How an answer stands to what was expected.

use flyball_exam::Marks;

use super::expected::Expected;
use super::mistake::Mistake;
use crate::reading::Unclear;

/// The ways in which an answer can agree with it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Match {
    Right,
    /// Right only if its comma or point is read the other way, as this value.
    OtherMark(f64),
    /// The size is right, and a word stands where a sign was expected.
    WordForSign,
    /// It is written in a way that only a person can settle.
    Unclear(Unclear),
    /// The number is right, but its unit measures something else.
    NumberOnly,
    /// Some of several options, earning this many marks.
    Partial(Marks),
    Miss,
}

/// The outcome for one part under one set of assumptions.
#[derive(Debug, Clone)]
pub struct Judgement<'p> {
    pub matched: Match,
    pub expected: Expected,
    /// Whether `expected` comes from the student's own earlier answers.
    pub is_followed: bool,
    /// The slip that explains a miss, or the earlier one from which a right answer follows.
    pub slip: Option<Mistake<'p>>,
}
