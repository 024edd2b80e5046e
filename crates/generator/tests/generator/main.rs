//! The generator's tests, in one program so that Typst is linked once.
#![allow(clippy::unwrap_used, clippy::panic, reason = "a test fails by panicking")]

mod amending;
mod built_in_bank;
mod checking;
mod drafts;
mod drawing;
mod exam_files;
mod images;
mod lms;
mod loading;
mod marking;
#[path = "../../../../tests/program/pdf.rs"]
mod pdf;
mod picks;
mod pins;
mod question_files;
mod support;
mod templates;
mod uploads;
mod web;
mod web_solution;
