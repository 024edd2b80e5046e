//! Tests that run the real `flyball` in scratch folders.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod amend;
mod authoring;
mod bank;
mod crashes;
mod demo;
mod export;
mod generate;
mod grade;
mod limits;
mod new;
mod release;
mod results;
mod serve;
mod sitting;
mod solve;
mod util;
