//! The grader, tested through its public interface.

// Helpers outside `#[test]` functions may fail loudly too.
#![allow(clippy::unwrap_used, clippy::panic)]

mod choices;
mod following;
mod foundations;
mod report;
mod roster;
mod sections;
mod sheet;
mod support;
mod typed;
