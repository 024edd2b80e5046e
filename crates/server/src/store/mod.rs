//! The database. All SQL is in this module.

mod answers;
mod attempts;
mod backup;
mod bundles;
mod changes;
mod codes;
mod drafts;
mod endings;
mod error;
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
pub use error::StoreError;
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
