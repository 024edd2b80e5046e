//! The instructor's pages, as a browser with JavaScript off uses them.

mod accounts;
mod amend;
mod authoring_drafts;
mod authoring_files;
mod client;
mod hiding;
mod issuing;
mod lms;
mod marking;
mod results;
mod sitting;
