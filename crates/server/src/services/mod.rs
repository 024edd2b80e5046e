//! The rules: what students and instructors can do. Nothing here knows of HTTP, templates or SQL.

mod class_data;
mod context;
pub mod downloads;
mod error;
pub mod marked;
pub mod photos;
pub mod practice;
pub mod records;
pub mod sitting;

pub use class_data::ClassData;
pub use context::Context;
pub use error::ServiceError;
