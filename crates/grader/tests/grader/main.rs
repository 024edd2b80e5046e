//! The grader, tested through its public interface.

// Helpers outside `#[test]` functions may fail loudly too.
#![allow(clippy::unwrap_used, clippy::panic)]

mod again;
mod choices;
mod exports;
mod filled;
mod following;
mod foundations;
mod given;
mod gradebook;
mod policy;
mod report;
mod roster;
mod rules;
mod sections;
mod sheet;
mod slips;
mod statistics;
mod support;
mod typed;
mod workbooks;
mod written;
