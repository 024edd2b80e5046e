//! The instructor's pages, as a browser with JavaScript off uses them.

mod accounts;
mod authoring_drafts;
mod authoring_files;
mod hiding;
mod issuing;
mod issuing_sitting;
mod lms;
mod marking;
mod marking_printed;
mod marking_rubric;
mod marking_sheets;
mod mending;
mod office;
mod outcomes;
mod settling;
