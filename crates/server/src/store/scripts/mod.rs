//! Scripts, printed and online, with the instructor's marks. Rows are only ever added.

pub mod line_cache;
mod read;
pub mod rows;
pub mod write;
