//! What comes of marking a class: its statistics, and the files that report them.

mod class;
pub mod report;
pub mod statistics;
