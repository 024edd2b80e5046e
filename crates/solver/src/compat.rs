//! Names from earlier releases, which keep working.

pub use crate::formula::ValueKind as Kind;
pub use crate::problem::AuthorStep as OwnStep;
pub use crate::units::{InputError as Fault, InputErrors as Faults};
pub use crate::working::{
    GivenValue as Given, Infeasible as Refusal, StepOverrides as Changes, WorkingColumn as Column, WorkingLine as Line,
    WorkingTable as Table,
};
