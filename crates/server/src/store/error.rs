//! Why the store refused or failed.

use flyball_exam::Diagnostic;
use flyball_exam::issued::{Conflict, OpenError};
use flyball_solver::InputError;

use crate::blocking::Interrupted;

/// Why the database could not be opened, read or written.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.diagnostic())]
#[non_exhaustive]
pub enum StoreError {
    /// There is no file at this path.
    Missing(String),
    /// The file at this path is something else.
    Foreign(String),
    /// A later release wrote the file at this path.
    Newer(String),
    /// The system or SQLite would not open the file.
    Unopened {
        /// The file.
        path: String,
        /// What went wrong.
        cause: String,
    },
    /// The database holds no exam with this id.
    NoExam(String),
    /// The database holds another exam under this id.
    Differs(String),
    /// The exam has an amendment that cannot stand beside those of the stored copy, so nothing was taken in.
    Conflict {
        /// The exam's id.
        exam: String,
        /// What the conflict is.
        why: Conflict,
    },
    /// An access code cannot be taken in, so none was.
    Code {
        /// Whose it is.
        student: String,
        /// What is wrong with it.
        problem: &'static str,
    },
    /// A change of times was refused.
    Times(InputError),
    /// A change to an instructor's account was refused.
    Account(InputError),
    /// A backup was not made.
    Backup {
        /// The file that was asked for.
        path: String,
        /// What went wrong.
        cause: String,
    },
    /// The server has stopped, and the database is not yet one file.
    Unsettled {
        /// The database's file.
        path: String,
        /// What was in the way.
        cause: String,
    },
    /// A file cannot be written.
    #[error(transparent)]
    File(#[from] Diagnostic),
    /// An exam cannot be read.
    #[error(transparent)]
    Exam(#[from] OpenError),
    /// A read or a write failed. A failed write changes nothing.
    Failed(String),
}

impl From<Interrupted> for StoreError {
    fn from(error: Interrupted) -> Self {
        Self::Failed(error.to_string())
    }
}

impl StoreError {
    /// For a row that must be there and is not.
    pub(crate) fn missing_row() -> Self {
        sqlx::Error::RowNotFound.into()
    }

    /// What is wrong and what to do about it, apart.
    pub(crate) fn diagnostic(&self) -> Diagnostic {
        match self {
            Self::Missing(path) => Diagnostic::unplaced(
                format!("there is no database at {path}"),
                "give --db the file that `flyball serve` used",
            ),
            Self::Foreign(path) => Diagnostic::unplaced(
                format!("{path} is not a Flyball database, and was left as it is"),
                "give --db another file",
            ),
            Self::Newer(path) => Diagnostic::unplaced(
                format!("{path} was written by a newer Flyball, and was left as it is"),
                "upgrade Flyball to open it",
            ),
            Self::Unopened { path, cause } => Diagnostic::unplaced(
                format!("cannot open the database {path}: {cause}"),
                "give --db a file in a local folder that you can write to, on a disk that is not full",
            ),
            Self::NoExam(id) => Diagnostic::unplaced(
                format!("the database holds no exam `{id}`"),
                "name the exam's folder to `flyball serve` first",
            ),
            Self::Differs(id) => Diagnostic::unplaced(
                format!("the database holds a different exam with the id `{id}`"),
                "restore issued.json as it was generated",
            ),
            Self::Conflict { exam, why } => Diagnostic::unplaced(
                format!("an amendment to `{exam}` conflicts with the database: {why}"),
                "amend the copy of the folder that was served before",
            ),
            Self::Code { student, problem } => Diagnostic::unplaced(
                format!("the access code of `{student}` {problem}"),
                "use the access-codes.csv generated with this exam",
            ),
            Self::Times(fault) | Self::Account(fault) => Diagnostic::of("", None, fault.clone()),
            Self::Backup { path, cause } => Diagnostic::unplaced(
                format!("cannot write the backup {path}: {cause}"),
                "name a new file, in a folder that has room for it",
            ),
            Self::Unsettled { path, cause } => Diagnostic::unplaced(
                format!("the latest answers are safe, but are in {path}-wal and not yet in {path}: {cause}"),
                "keep the two files together, and copy them only with `flyball backup`; the next clean stop joins them",
            ),
            Self::File(fault) => fault.clone(),
            Self::Exam(error) => error.diagnostic(),
            Self::Failed(cause) => Diagnostic::unplaced(
                format!("the database failed: {cause}"),
                "check that the disk has room and that no other program has locked it",
            ),
        }
    }
}

impl From<sqlx::Error> for StoreError {
    fn from(error: sqlx::Error) -> Self {
        Self::Failed(error.to_string())
    }
}
