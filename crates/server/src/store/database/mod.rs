//! The SQLite file: opening and migrating it, the one writer, and its `-wal` file.

mod checkpoint;
pub mod columns;
pub mod file;
pub mod writer;
