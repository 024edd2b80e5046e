//! The marking of answers to an issued exam.
//!
//! An answer is first read ([`reading`]) and then marked ([`marking`]). Class lists and answer sheets come in through
//! [`input`], and marks and statistics go out through [`results`]. The crate knows nothing of the bank, of typesetting
//! or of the web, and draws no random numbers.

mod compat;
pub mod input;
pub mod marking;
pub mod reading;
pub mod results;

pub use compat::*;
