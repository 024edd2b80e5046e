//! An issued exam as students and markers see it: pages for print, and HTML for the web.

mod figure;
mod preflight;
pub(crate) mod print;
pub(crate) mod question_text;
pub mod web;
mod worked_solution;

#[doc(hidden)]
pub use preflight::preflight;
