//! Work that must not hold up a sitting.
//!
//! A [`Task`] reads an upload or takes long, so a [`Worker`] runs it in a process of its own. A [`Job`] is work that
//! goes on after its request has been answered, and may run several tasks. Nothing here knows which tasks there are.

mod data;
mod error;
mod list;
pub mod low_priority_queue;
mod process;
mod protocol;
pub mod scratch;
mod task;
mod worker;

pub use data::{FileData, IssuedJson};
pub use error::TaskError;
pub use list::{Job, JobList, JobRecord};
pub use process::{report_limit, serve_one_task};
pub use protocol::KnownTask;
pub use task::{Progress, Task};
pub use worker::Worker;
