//! Flags that several commands share.

mod columns;
mod database;
mod manual_marks;

pub use columns::Columns;
pub use database::{DEFAULT_DATABASE, Database, StoredExam};
pub use manual_marks::ManualMarks;
