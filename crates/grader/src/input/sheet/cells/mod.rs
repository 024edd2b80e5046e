//! What one cell of a sheet says, wherever it stands.

pub mod absence;
pub mod marks;
pub mod moodle;
pub mod time;
pub mod written;

/// A word joiner, which shows nothing. The reader of answers passes over it, and that of sheets leaves its cell alone.
pub const AS_TYPED: char = '\u{2060}';
