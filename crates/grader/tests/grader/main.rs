//! The grader, tested through its public interface.

// Helpers outside `#[test]` functions may fail loudly too.
#![allow(clippy::unwrap_used, clippy::panic)]

mod choices;
mod exam_format;
mod exports;
mod filled;
mod following;
mod given;
mod gradebook;
mod policy;
mod reading;
mod regrade;
mod report;
mod roster;
mod rules;
mod sections;
mod sheet;
mod slips;
mod statistics;
mod support;
mod uploads;
mod workbooks;
mod written;
