//! Tests that run the real `flyball` in scratch folders.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod amend;
mod authoring;
mod bank;
mod compatibility;
mod crashes;
mod demo;
mod export;
mod generate;
mod grade;
mod installing;
mod limits;
mod mishaps;
mod new;
mod release;
mod results;
mod serve;
mod server;
mod sitting;
mod solve;
mod util;
mod windows;
