//! Starting the server, its round each second, and stopping.

use std::io;
use std::time::Duration;

use jiff::Timestamp;
use tokio::net::TcpListener;

use crate::http::common::api_error::ApiError;
use crate::http::common::connections;
use crate::http::instructor::{self, InstructorConfig};
use crate::jobs;
use crate::router::router;
use crate::services::practice::Practice;
use crate::state::App;
use crate::store::Store;

/// How often the server looks for attempts to end and to mark.
const ROUNDS: Duration = Duration::from_secs(1);

/// Serves the exams in `store`, and any `practice`, until `shutdown` completes. Then it finishes what is under way.
///
/// It fails if the latest answers could not be moved from the `-wal` file into the database's own.
pub async fn serve(
    store: Store,
    practice: Option<Practice>,
    listener: TcpListener,
    shutdown: impl Future<Output = ()>,
) -> io::Result<()> {
    run(App::new(store, Timestamp::now)?.with_practice(practice), None, listener, shutdown).await
}

/// The same, with the instructor's pages under `/instructor`.
pub async fn serve_with_instructor_pages(
    store: Store,
    practice: Option<Practice>,
    config: InstructorConfig,
    listener: TcpListener,
    shutdown: impl Future<Output = ()>,
) -> io::Result<()> {
    // The codes work without this, so a disk that is full must not keep the server from starting.
    if let Err(error) = store.note_codes(config.codes_in_folders()).await {
        ApiError::fault(error);
    }
    run(App::new(store, Timestamp::now)?.with_practice(practice), Some(config), listener, shutdown).await
}

/// The whole of a worker process: does the one task that a server sends to its standard input.
///
/// If the server goes, so does the process. What passes between them is private to one release.
pub fn run_worker() -> io::Result<()> {
    jobs::serve_one_task(&instructor::tasks())
}

async fn run(
    app: App,
    config: Option<InstructorConfig>,
    listener: TcpListener,
    shutdown: impl Future<Output = ()>,
) -> io::Result<()> {
    let store = app.store.clone();
    tokio::select! {
        () = connections::accept(listener, router(app, config), shutdown) => {}
        () = invigilate(&store) => {}
    }
    store.settle().await.map_err(io::Error::other)
}

/// Never returns. What a failed round leaves undone, the next one does.
async fn invigilate(store: &Store) {
    loop {
        if let Err(error) = store.end_and_mark(Timestamp::now()).await.and(store.wipe_removed().await) {
            ApiError::fault(error);
        }
        tokio::time::sleep(ROUNDS).await;
    }
}
