//! Users' files: [`text`] and tables as people really save them, and [`output`] that is never left half written.
//!
//! Of exams, the crate knows only how a fault is reported.

#[doc(hidden)]
pub mod names;
pub mod output;
mod source;
#[doc(hidden)]
pub mod table;
pub mod text;

#[doc(hidden)]
pub use source::Source;
pub use table::Mapping;
