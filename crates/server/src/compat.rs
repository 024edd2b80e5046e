//! Names of the first release that items no longer have.

pub use crate::http::instructor::InstructorConfig as Desk;
pub use crate::serve::run_worker as work;
pub use crate::serve::serve_with_instructor_pages as serve_with_desk;
