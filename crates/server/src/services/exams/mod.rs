//! Changes to an issued exam and its sitting, each with the words that the log gets for it.
//!
//! The commands reach them through public methods of [`Store`](crate::Store), which are defined here beside the
//! functions that the instructor's pages call.

pub mod archive;
pub mod codes;
pub mod intake;
pub mod records;
pub mod release;
pub mod times;
