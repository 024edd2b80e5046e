//! The rules: what students and instructors can do. Nothing here knows of HTTP, templates or SQL.

pub mod account_recovery;
mod actor;
pub mod authoring;
mod class_data;
pub mod clock;
mod context;
pub mod downloads;
mod error;
pub mod exams;
pub mod gradebook;
pub mod marking;
pub mod photos;
pub mod student;

pub use actor::command_line;
pub use class_data::ClassData;
pub use context::Context;
pub use error::ServiceError;
