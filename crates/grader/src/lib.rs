//! Issued exams, and the marking of answers to them.
//!
//! An answer is first read ([`typed`]) and then marked ([`marking`]) against an [`issued`] exam. A [`roster`] and an
//! answer [`sheet`] come in, and a [`report`] goes out. The crate knows nothing of the bank, of typesetting or of
//! the web, and draws no random numbers.

mod class;
pub mod codes;
mod diagnostic;
pub mod files;
pub mod issued;
pub mod marking;
mod marks;
pub mod report;
pub mod roster;
pub mod sheet;
pub mod statistics;
mod table;
pub mod typed;
mod words;

pub use diagnostic::{Diagnostic, Diagnostics};
pub use marks::Marks;
pub use table::Mapping;
