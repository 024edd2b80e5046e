//! What comes of marking a class: its statistics, and the files that report them.

pub(crate) mod class;
pub mod report;
pub mod statistics;
