//! From question files to papers.
//!
//! An [`Exam`] is read from its file and its [`Bank`], issued to its [`Candidates`], and then written out by
//! [`export::publish`] or shown online by [`render::web`]. After issue, nothing but the issued exam is needed.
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

pub use bank::{Bank, Kind, Listing, Question, Search};
pub use blueprint::{Exam, ExamOrQuestion};
pub use compat::*;
pub use issue::Candidates;
