//! Released paths to items that have another home.

pub use flyball_exam::{Diagnostic, Diagnostics, Marks, issued};
pub use flyball_files::Mapping;

pub use crate::input::{codes, roster, sheet};
pub use crate::reading as typed;
pub use crate::results::{report, statistics};

/// Items of [`flyball_files`].
pub mod files {
    pub use flyball_files::output::{CsvOut, Staging, unguard, unguard_all};
    pub use flyball_files::text::{Text, read_text};
}
