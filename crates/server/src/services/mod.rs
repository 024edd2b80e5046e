//! The rules: what students and instructors can do. Nothing here knows of HTTP, templates or SQL.

pub mod account_recovery;
pub mod accounts;
mod actor;
pub mod amending;
pub mod authoring;
mod class_data;
pub mod clock;
mod context;
pub mod downloads;
mod error;
pub mod exam_folders;
pub mod exams;
pub mod gradebook;
pub mod invigilation;
pub mod issuing;
pub mod marking;
pub mod photos;
pub mod results;
pub mod student;

pub use actor::command_line;
pub use class_data::ClassData;
pub use context::Context;
pub use error::ServiceError;

use crate::jobs::KnownTask;

/// Every task that a service gives to the worker.
pub fn tasks() -> Vec<KnownTask> {
    let single = vec![KnownTask::of::<downloads::ZipFolder>(), KnownTask::of::<marking::upload::ReadSheet>()];
    [single, amending::tasks(), authoring::tasks(), issuing::tasks(), results::tasks()].concat()
}
