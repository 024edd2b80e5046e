//! Users' files: [`text`] and tables as people really save them, and [`output`] that is never left half written.

pub mod output;
#[doc(hidden)]
pub mod table;
pub mod text;

pub use table::Mapping;
