//! An exam once it is issued, and what every later crate says about one.
//!
//! [`issued`] is the stored format with its amendments, and `instance` solves a paper's question and gives its keys.
//! The crate knows nothing of the bank, of typed answers or of typesetting, and draws no random numbers.

mod compat;
mod diagnostic;
#[doc(hidden)]
pub mod instance;
pub mod issued;
mod marks;
#[doc(hidden)]
pub mod sampling;
#[doc(hidden)]
pub mod vocabulary;
#[doc(hidden)]
pub mod words;

#[doc(hidden)]
pub use diagnostic::DiagnosticKind;
pub use diagnostic::{Diagnostic, Diagnostics, KeyPath, PathSegment};
pub use marks::Marks;
