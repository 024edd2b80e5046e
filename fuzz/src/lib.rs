//! What the fuzz targets share.

// The grader's tests already know how to make a small exam.
#[path = "../../crates/grader/tests/grader/support.rs"]
pub mod exams;
pub mod tables;

/// Checks that nothing `said` about `input` has a number that is not finite, unless it only quotes the input.
#[track_caller]
pub fn assert_finite(said: &str, input: &str) {
    let is_quoted = |word: &str| word.chars().all(|letter| input.contains(letter) || !input.is_ascii());
    let mut words = said.split(|c: char| !c.is_ascii_alphabetic());
    assert!(!words.any(|word| matches!(word, "NaN" | "inf") && !is_quoted(word)), "{input:?} gives {said:?}");
}
