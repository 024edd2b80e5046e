//! From question files to papers.
//!
//! An [`Exam`] is read from its file and its [`Bank`], issued to its [`Candidates`], and then written out by
//! [`export::publish`] or shown online by [`render::web`]. After issue, nothing but the issued exam is needed.
//!
//! Files are read from a [`FileSource`], which is the disk or memory, in three stages after any of which a caller may
//! stop: [`ParsedExam::parse`], [`ParsedExam::check`] and [`CheckedExam::try_typesetting`]. A question has the same.
//!
//! Each folder uses only those before it: [`support`], `typeset`, [`bank`], [`blueprint`], [`issue`], [`render`],
//! [`amend`], [`check`], [`export`], [`project`].

pub mod amend;
pub mod bank;
pub mod blueprint;
pub mod check;
mod compat;
pub mod export;
pub mod issue;
pub mod project;
pub mod render;
pub mod support;
mod typeset;

pub use bank::{Bank, CheckedQuestion, Kind, ParsedQuestion, Question};
#[doc(hidden)]
pub use bank::{Listing, Search};
pub use blueprint::{Exam, ExamOrQuestion, ParsedExam};
pub use compat::*;
pub use issue::Candidates;
pub use project::CheckedExam;
pub use support::FileSource;
