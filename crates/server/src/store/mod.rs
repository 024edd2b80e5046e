//! The database: all the SQL, and each condition that a transaction must guard.
//!
//! It marks nothing and words nothing. A change that is logged takes its log entries from the caller, or a function
//! that makes them from what the transaction found, and writes them in that same transaction. A change that may be
//! refused gives a typed outcome.

mod backup;
mod database;
mod error;
mod exams;
mod instructors;
mod release;
mod scripts;
mod sitting;
mod student_id;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use sqlx::SqlitePool;
use sqlx::sqlite::{SqliteConnectOptions, SqlitePoolOptions};

use self::database::file;
use self::database::writer::Writer;
pub use self::error::StoreError;
pub(crate) use self::exams::codes::{CodeRows, Codes, in_folders as codes_in_folders};
pub(crate) use self::exams::headings::Heading;
use self::exams::load::ExamCache;
pub use self::exams::load::ExamSummary;
pub(crate) use self::exams::log::{Actor, Event};
pub(crate) use self::exams::save::{ExamSaved, ExamToSave};
pub(crate) use self::instructors::accounts::{Account, NotJoined};
pub(crate) use self::instructors::drafts::{DraftRow, StoredDraft};
pub(crate) use self::instructors::own_files::{CheckedFile, OwnFile};
pub use self::release::StillSitting;
pub(crate) use self::release::hiding::Readmitted;
pub(crate) use self::scripts::line_cache::{CachedLines, LinesToCache};
pub(crate) use self::scripts::rows::{PaperRows, PaperState, PhotoRef, PrintedRow, ScriptChoice, StoredMark};
pub(crate) use self::scripts::write::{NewPrinted, ScriptWrites};
pub(crate) use self::sitting::allowance::Allowance;
pub(crate) use self::sitting::answers::{NewAnswer, SavedAnswers};
pub(crate) use self::sitting::attempt::{Attempt, Ending};
pub(crate) use self::sitting::endings::EndedAttempt;
pub use self::sitting::photos::Photo;
pub(crate) use self::sitting::photos::{MOST_IN_ATTEMPT, MOST_IN_PLACE};
pub(crate) use self::sitting::rejected::Rejected;
pub(crate) use self::sitting::reopening::{NotReopened, Reopened};
pub use self::sitting::roster::Progress;
pub(crate) use self::sitting::roster::{RosterQuery, RosterRow};
pub(crate) use self::sitting::sessions::Candidate;
pub(crate) use self::student_id::{bare, fold};

const READERS: u32 = 4;

/// Exams, who may sit them, and every answer saved. Clones share one set of connections.
#[derive(Debug, Clone)]
pub struct Store {
    readers: SqlitePool,
    writer: Writer,
    /// How long to wait for a lock that another program holds.
    lock_timeout: Duration,
    exams: Arc<ExamCache>,
    /// Held while the gradebook is brought up to date.
    gradebook_turn: Arc<tokio::sync::Mutex<()>>,
    /// Whether a photo has been removed since the `-wal` file was last emptied.
    has_removed_photo: Arc<AtomicBool>,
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
            lock_timeout: file::LOCK_TIMEOUT,
            exams: Arc::default(),
            gradebook_turn: Arc::default(),
            has_removed_photo: Arc::default(),
        }
    }

    /// The same database through new connections, which give up on a lock almost at once.
    #[cfg(test)]
    pub(crate) fn impatient(&self) -> Self {
        let lock_timeout = Duration::from_millis(100);
        let options = SqliteConnectOptions::clone(&self.readers.connect_options()).busy_timeout(lock_timeout);
        Self { lock_timeout, ..Self::connect(options) }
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
