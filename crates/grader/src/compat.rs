//! Released paths to items that have another home.

pub use flyball_exam::{Diagnostic, Diagnostics, Marks};
pub use flyball_files::Mapping;

pub use crate::input::codes;
pub use crate::reading as typed;
pub use crate::results::statistics;

/// Items of [`input::roster`](crate::input::roster).
pub mod roster {
    pub use crate::input::roster::{RosterLayout as Layout, *};
}

/// Items of [`input::sheet`](crate::input::sheet).
pub mod sheet {
    pub use crate::input::sheet::{SheetColumns as Survey, describe_columns as survey, *};
    pub use crate::marking::Script;
}

/// Items of [`results::report`](crate::results::report).
pub mod report {
    pub use crate::results::report::{
        ExportedGradebook as OwnGradebook, FilledGradebook as Filled, MarkChanges as Changes,
        RegradedScript as Remarked, StagedResults as Staged, *,
    };
}

/// Items of [`flyball_files`].
pub mod files {
    pub use flyball_files::output::{CsvOut, Staging, unguard, unguard_all};
    pub use flyball_files::text::{Text, read_text};
}

/// Items of [`flyball_exam::issued`].
pub mod issued {
    pub use flyball_exam::issued::{Correction as Mending, *};
}
