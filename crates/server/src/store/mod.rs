//! The database. All SQL is in this module.

mod answers;
mod attempts;
mod backup;
mod bundles;
mod changes;
mod codes;
mod drafts;
mod endings;
mod exams;
mod file;
mod gradebook;
mod headings;
mod instructors;
mod log;
mod own_files;
mod photos;
mod record;
mod release;
pub(crate) mod remarking;
mod reopening;
mod results;
mod roll;
mod sessions;
mod settling;
mod times;
mod writer;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub(crate) use answers::{Entry, Saved, SavedAnswers};
pub(crate) use attempts::{Attempt, Ending, Rejected};
pub(crate) use bundles::PaperScripts;
pub(crate) use changes::Changes;
pub(crate) use codes::{Codes, in_folders as codes_in_folders};
pub(crate) use drafts::StoredDraft;
use flyball_grader::issued::{Conflict, OpenError};
pub(crate) use gradebook::{ByHand, Line};
pub(crate) use headings::Heading;
pub(crate) use instructors::{Account, NotJoined};
pub(crate) use log::{Actor, Event};
pub(crate) use own_files::{Arrival, OwnFile};
pub use photos::Photo;
pub(crate) use photos::{MOST_IN_ATTEMPT, MOST_IN_PLACE};
pub(crate) use record::{Choice, StoredScript, digest};
pub use release::StillSitting;
pub use results::Progress;
pub(crate) use roll::{RosterQuery, RosterRow};
pub(crate) use sessions::{Candidate, bare, fold};
use sqlx::SqlitePool;
use sqlx::sqlite::{SqliteConnectOptions, SqlitePoolOptions};
use writer::Writer;

use crate::blocking::Interrupted;

const READERS: u32 = 4;

/// Exams, who may sit them, and every answer saved. Clones share one set of connections.
#[derive(Debug, Clone)]
pub struct Store {
    readers: SqlitePool,
    writer: Writer,
    exams: Arc<exams::Known>,
    /// Held while the gradebook is brought up to date.
    marking: Arc<tokio::sync::Mutex<()>>,
    /// Whether a photo has been removed since the log was last emptied.
    has_removed: Arc<AtomicBool>,
}

/// Why the database could not be opened, read or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StoreError {
    /// There is no file at this path.
    #[error("there is no database at {0}\n  hint: give --db the file that `flyball serve` used")]
    Missing(String),
    /// The file at this path is something else.
    #[error("{0} is not a Flyball database, and was left as it is\n  hint: give --db another file")]
    Foreign(String),
    /// A later release wrote the file at this path.
    #[error("{0} was written by a newer Flyball, and was left as it is\n  hint: upgrade Flyball to open it")]
    Newer(String),
    /// The system or SQLite would not open the file.
    #[error(
        "cannot open the database {path}: {cause}\n  hint: give --db a file in a local folder that you can write to, on a disk that is not full"
    )]
    Unopened {
        /// The file.
        path: String,
        /// What went wrong.
        cause: String,
    },
    /// The database holds no exam with this id.
    #[error("the database holds no exam `{0}`\n  hint: name the exam's folder to `flyball serve` first")]
    NoExam(String),
    /// The database holds another exam under this id.
    #[error("the database holds a different exam with the id `{0}`\n  hint: restore issued.json as it was generated")]
    Differs(String),
    /// The exam has an amendment that cannot stand beside those of the stored copy, so nothing was taken in.
    #[error(
        "an amendment to `{exam}` conflicts with the database: {why}\n  hint: amend the copy of the folder that was served before"
    )]
    Conflict {
        /// The exam's id.
        exam: String,
        /// What the conflict is.
        why: Conflict,
    },
    /// An access code cannot be taken in, so none was.
    #[error("the access code of `{student}` {problem}\n  hint: use the access-codes.csv generated with this exam")]
    Code {
        /// Whose it is.
        student: String,
        /// What is wrong with it.
        problem: &'static str,
    },
    /// A change of times was refused.
    #[error("{0}")]
    Times(flyball_solver::Fault),
    /// A change to an instructor's account was refused.
    #[error("{0}")]
    Account(flyball_solver::Fault),
    /// A backup was not made.
    #[error("cannot write the backup {path}: {cause}\n  hint: name a new file, in a folder that has room for it")]
    Backup {
        /// The file that was asked for.
        path: String,
        /// What went wrong.
        cause: String,
    },
    /// The server has stopped, and the database is not yet one file.
    #[error(
        "the latest answers are safe, but are in {path}-wal and not yet in {path}: {cause}\n  hint: keep the two files \
         together, and copy them only with `flyball backup`; the next clean stop joins them"
    )]
    Unsettled {
        /// The database's file.
        path: String,
        /// What was in the way.
        cause: String,
    },
    /// A file cannot be written.
    #[error(transparent)]
    File(#[from] flyball_grader::Diagnostic),
    /// An exam cannot be read.
    #[error(transparent)]
    Exam(#[from] OpenError),
    /// A read or a write failed. A failed write changes nothing.
    #[error("the database failed: {0}\n  hint: check that the disk has room and that no other program has locked it")]
    Failed(String),
}

impl From<Interrupted> for StoreError {
    fn from(error: Interrupted) -> Self {
        Self::Failed(error.to_string())
    }
}

impl From<sqlx::Error> for StoreError {
    fn from(error: sqlx::Error) -> Self {
        Self::Failed(error.to_string())
    }
}

impl Store {
    /// Opens the database at `path`, creating it or bringing it up to date if need be.
    pub async fn open(path: impl AsRef<Path>) -> Result<Self, StoreError> {
        Ok(Self::connect(file::prepare(path.as_ref(), true).await?))
    }

    /// Opens a database that must exist already. A server may be using it.
    pub async fn open_existing(path: impl AsRef<Path>) -> Result<Self, StoreError> {
        // A command has no clean stop at which to fold the log into the main file, so it does that after each change.
        Ok(Self::connect(file::prepare(path.as_ref(), false).await?.pragma("wal_autocheckpoint", "1")))
    }

    fn connect(options: SqliteConnectOptions) -> Self {
        let readers = SqlitePoolOptions::new().max_connections(READERS).test_before_acquire(false);
        Self {
            readers: readers.connect_lazy_with(options.clone()),
            writer: Writer::spawn(options),
            exams: Arc::default(),
            marking: Arc::default(),
            has_removed: Arc::default(),
        }
    }

    /// Stops the file from growing, as a full disk does, until a write has failed for it.
    #[cfg(test)]
    pub(crate) async fn fill_disk(&self) -> Result<(), StoreError> {
        self.writer.write(|db| Box::pin(sqlx::query("PRAGMA max_page_count = 1").execute(db))).await.map(drop)
    }

    /// Whether the writer's connection has macOS flush the drive's own cache at each commit.
    #[cfg(test)]
    pub(crate) async fn syncs_fully(&self) -> Result<bool, StoreError> {
        self.writer.write(|db| Box::pin(sqlx::query_scalar("PRAGMA fullfsync").fetch_one(db))).await
    }
}
