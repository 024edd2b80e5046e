//! What the API, the students' pages and the instructor's pages share.

pub mod api_error;
pub mod assets;
pub mod connections;
pub mod cookies;
pub mod fields;
pub mod page;
pub mod page_scripts;
mod photo;
pub mod visitor;

/// The most bytes in a request's body.
pub const BODY_LIMIT: usize = 2 * 1024 * 1024;
