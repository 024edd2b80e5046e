//! The cells of a quiz's responses, in which one cell holds all the gaps of a question.

use crate::reading::tidy::is_blank;

/// The hint for responses to variants that the quiz drew itself.
pub const USE_ITS_MARKS: &str = "the quiz has marked them already, so take the marks from your course's gradebook";

/// Whether `cell` is a dash, or has nothing in any of its gaps.
pub fn is_unanswered(cell: &str) -> bool {
    is_blank(cell) || gaps(cell).is_some_and(|gaps| gaps.iter().all(|gap| gap.is_empty()))
}

/// The answers in `part 1: 31.4; part 2: 50.7`. The word is in the site's language, and nothing in an answer is escaped.
pub fn gaps(cell: &str) -> Option<Vec<&str>> {
    let (first, mut rest) = cell.split_once(':')?;
    let word =
        first.trim_end().strip_suffix('1').filter(|word| word.ends_with(' ') && !word.contains(char::is_numeric))?;
    let before_colon = &first[first.trim_end().len()..];
    let mut gaps = Vec::new();
    while let Some((gap, later)) = rest.split_once(&format!("; {word}{}{before_colon}:", gaps.len() + 2)) {
        gaps.push(gap.trim());
        rest = later;
    }
    gaps.push(rest.trim());
    Some(gaps)
}

/// What `Variant 3b-v007` says, with which each exported question ends.
pub struct VariantCode<'a> {
    pub label: &'a str,
    /// The paper's number, from 1.
    pub number: usize,
}

pub fn variant_code(text: &str) -> Option<VariantCode<'_>> {
    let (_, rest) = text.rsplit_once("Variant ")?;
    let (label, number) = rest.split_whitespace().next()?.rsplit_once("-v")?;
    let number = number.parse().ok()?;
    label.starts_with(|c: char| c.is_ascii_digit()).then_some(VariantCode { label, number })
}
