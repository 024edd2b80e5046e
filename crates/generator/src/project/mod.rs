//! An instructor's files as a whole: loading them, previewing them, and writing a first set to start from.

mod exam_or_question;
mod load;
pub mod sample;
pub mod starter;

pub use load::CheckedExam;
