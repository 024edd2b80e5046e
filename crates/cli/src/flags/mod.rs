//! Flags that several commands share.

mod columns;
mod database;
mod own_marks;

pub use columns::Columns;
pub use database::{DEFAULT_DATABASE, Database, StoredExam};
pub use own_marks::OwnMarks;
