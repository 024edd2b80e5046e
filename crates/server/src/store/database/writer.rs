//! The one task that writes. It commits whatever is waiting in one transaction, so a hall shares each sync to disk.

use std::pin::Pin;

use sqlx::sqlite::SqliteConnectOptions;
use sqlx::{ConnectOptions, Connection, SqliteConnection};
use tokio::sync::{mpsc, oneshot};

use crate::store::StoreError;

const QUEUE: usize = 4096;
const BATCH: usize = 256;

type Work<'db, T> = Pin<Box<dyn Future<Output = sqlx::Result<T>> + Send + 'db>>;
type Change = Box<dyn for<'db> FnOnce(&'db mut SqliteConnection) -> Work<'db, ()> + Send>;

struct QueuedChange {
    change: Change,
    committed: oneshot::Sender<Result<(), String>>,
}

/// A handle on the task, which ends when the last handle is dropped.
#[derive(Debug, Clone)]
pub struct Writer(mpsc::Sender<QueuedChange>);

impl Writer {
    pub fn spawn(options: SqliteConnectOptions) -> Self {
        let (sender, queue) = mpsc::channel(QUEUE);
        tokio::spawn(run(options, queue));
        Self(sender)
    }

    /// Runs `change`, and returns its result only once the transaction is on disk.
    ///
    /// An SQL error undoes the whole batch. So a change that may refuse must decide before it writes, and give its
    /// refusal inside `T`.
    pub async fn write<T, F>(&self, change: F) -> Result<T, StoreError>
    where
        T: Send + 'static,
        F: for<'db> FnOnce(&'db mut SqliteConnection) -> Work<'db, T> + Send + 'static,
    {
        let (give, result) = oneshot::channel();
        let (committed, outcome) = oneshot::channel();
        // A caller that has gone away needs no result, and its change still stands.
        let change: Change = Box::new(|db| Box::pin(async { change(db).await.map(|value| drop(give.send(value))) }));
        let stopped = || StoreError::Failed("its writer has stopped".to_owned());
        self.0.send(QueuedChange { change, committed }).await.map_err(|_| stopped())?;
        outcome.await.map_err(|_| stopped())?.map_err(StoreError::Failed)?;
        result.await.map_err(|_| stopped())
    }
}

async fn run(options: SqliteConnectOptions, mut queue: mpsc::Receiver<QueuedChange>) {
    let mut connection = None;
    let mut batch = Vec::new();
    while queue.recv_many(&mut batch, BATCH).await > 0 {
        let (changes, mut waiting): (Vec<_>, Vec<_>) =
            batch.drain(..).map(|queued| (queued.change, queued.committed)).unzip();
        let outcome = match begin(&options, &mut connection).await {
            Ok(db) => commit(db, changes).await,
            Err(error) => {
                // Those who queued behind a locked database hear now, and not after a wait for each batch.
                waiting.extend(std::iter::from_fn(|| queue.try_recv().ok()).map(|queued| queued.committed));
                Err(error)
            }
        };
        let outcome = outcome.map_err(|error| error.to_string());
        // After a full disk SQLite may or may not have rolled back. Closing the connection settles it.
        if let Some(failed) = connection.take_if(|_| outcome.is_err()) {
            let _ = failed.close().await;
        }
        for caller in waiting {
            let _ = caller.send(outcome.clone());
        }
    }
}

async fn begin<'db>(
    options: &SqliteConnectOptions,
    connection: &'db mut Option<SqliteConnection>,
) -> sqlx::Result<&'db mut SqliteConnection> {
    let db = match connection {
        Some(db) => db,
        None => connection.insert(options.connect().await?),
    };
    sqlx::query("BEGIN IMMEDIATE").execute(&mut *db).await?;
    Ok(db)
}

async fn commit(db: &mut SqliteConnection, changes: Vec<Change>) -> sqlx::Result<()> {
    for change in changes {
        change(db).await?;
    }
    sqlx::query("COMMIT").execute(db).await.map(drop)
}
