//! Issued exams, and the marking of answers to them.

mod diagnostic;
pub mod files;
pub mod issued;
mod marks;

pub use diagnostic::{Diagnostic, Diagnostics};
pub use marks::Marks;
