//! Tests that run the real `flyball` in scratch folders.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod amend;
mod authoring;
mod bank;
mod class_lists;
mod compatibility;
mod crashes;
mod demo;
mod docs;
mod export;
mod generate;
mod grade;
mod installing;
mod interruptions;
mod issuing;
mod limits;
mod messages;
mod new;
mod pdf;
mod printing;
mod release;
mod results;
mod serve;
mod server;
mod sheets;
mod sitting;
mod solve;
mod totals;
mod util;
mod windows;
