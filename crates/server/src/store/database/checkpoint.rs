//! Folding SQLite's log, the `-wal` file, into the main file.

use std::sync::atomic::Ordering;
use std::time::Duration;

use sqlx::{ConnectOptions, Connection, FromRow};

use crate::store::{Store, StoreError};

/// What SQLite says of a checkpoint. One that a reader held up is no error to it.
#[derive(FromRow)]
struct Checkpoint {
    busy: bool,
    /// The pages in the log, or -1 if another checkpoint was under way.
    log: i64,
    checkpointed: i64,
}

impl Store {
    /// Waits for the writes under way, then folds the log into the main file so that a copy of that file is whole.
    pub(crate) async fn finish_writing(&self) -> Result<(), StoreError> {
        self.writer.write(|_| Box::pin(async { Ok(()) })).await?;
        let cause = match self.checkpoint(self.lock_timeout).await {
            Ok(Checkpoint { log, checkpointed, .. }) if log >= 0 && checkpointed == log => return Ok(()),
            Ok(_) => "another program is reading the database".to_owned(),
            Err(error) => error.to_string(),
        };
        let path = self.readers.connect_options().get_filename().display().to_string();
        Err(StoreError::Unsettled { path, cause })
    }

    /// A removed photo is overwritten in the log first, and its bytes are in one file or the other until that is emptied.
    /// This waits for no reader, since saves would wait too. If one is in the way, the next call tries again.
    pub(crate) async fn wipe_removed_photos(&self) -> Result<(), StoreError> {
        if !self.has_removed_photo.swap(false, Ordering::SeqCst) {
            return Ok(());
        }
        if self.checkpoint(Duration::ZERO).await?.busy {
            self.has_removed_photo.store(true, Ordering::SeqCst);
        }
        Ok(())
    }

    async fn checkpoint(&self, timeout: Duration) -> sqlx::Result<Checkpoint> {
        let options = self.readers.connect_options().as_ref().clone().busy_timeout(timeout);
        let mut db = options.connect().await?;
        let checkpoint = sqlx::query_as("PRAGMA wal_checkpoint(TRUNCATE)").fetch_one(&mut db).await?;
        db.close().await.map(|()| checkpoint)
    }
}
