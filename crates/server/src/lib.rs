//! Online sittings: a JSON API and pages for students, and pages for instructors, over one SQLite file.
//!
//! - A save is acknowledged only once it is on disk, and no revision is ever changed or removed.
//! - The server's clock alone decides when an attempt is over.
//! - No reply to a student holds the seed, nor a key or a mark earned until results are released.
//! - SQL is in `store` and rules are in `services`. `http` only translates.

mod auth;
mod blocking;
mod compat;
mod console;
mod http;
mod jobs;
mod lock;
mod router;
mod secrets;
mod serve;
mod services;
mod state;
mod store;
#[cfg(test)]
mod tests;
mod words;

pub use compat::*;
pub use http::instructor::InstructorConfig;
#[doc(hidden)]
pub use jobs::report_limit;
pub use serve::{run_worker, serve, serve_with_instructor_pages};
pub use services::student::Practice;
#[doc(hidden)]
pub use store::ExamSummary;
pub use store::{Photo, Progress, StillSitting, Store, StoreError};
