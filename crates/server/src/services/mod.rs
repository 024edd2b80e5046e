//! The rules: what students and instructors can do. Nothing here knows of HTTP, templates or SQL.

pub mod marked;
pub mod photos;
pub mod practice;
pub mod records;
pub mod sitting;
