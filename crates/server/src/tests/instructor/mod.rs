//! The instructor's pages, as a browser with JavaScript off uses them.

mod accounts;
mod office;
