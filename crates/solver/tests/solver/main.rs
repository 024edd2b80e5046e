//! The solver's tests, in one program so that they link once.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod calculator;
mod cases;
mod every_model;
mod formulas;
mod inputs;
mod physics;
mod reference;
mod snapshots;
mod support;
mod units;
mod usual_ranges;
mod working;
