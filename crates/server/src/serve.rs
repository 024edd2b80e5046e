//! Starting the server, its round each second, and stopping.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use tokio::net::TcpListener;

use crate::console::log_error;
use crate::http::common::connections;
use crate::http::instructor::InstructorConfig;
use crate::router::router;
use crate::services::gradebook::end_and_mark;
use crate::services::student::Practice;
use crate::state::App;
use crate::store::Store;
use crate::{jobs, services};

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
    run(App::new(store, Arc::new(Timestamp::now), practice), None, listener, shutdown).await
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
        log_error(error);
    }
    run(App::new(store, Arc::new(Timestamp::now), practice), Some(config), listener, shutdown).await
}

/// The whole of a worker process: does the one task that a server sends to its standard input.
///
/// If the server goes, so does the process. What passes between them is private to one release.
#[doc(hidden)]
pub fn run_worker() -> io::Result<()> {
    jobs::serve_one_task(&services::tasks())
}

async fn run(
    app: App,
    config: Option<InstructorConfig>,
    listener: TcpListener,
    shutdown: impl Future<Output = ()>,
) -> io::Result<()> {
    let store = app.store.clone();
    let router = router(app, config, connections::BODY_TIMEOUT)?;
    tokio::select! {
        () = connections::accept(listener, router, shutdown) => {}
        () = make_rounds(&store) => {}
    }
    store.finish_writing().await.map_err(io::Error::other)
}

/// Never returns. What a failed round leaves undone, the next one does.
async fn make_rounds(store: &Store) {
    loop {
        let marked = end_and_mark(store, Timestamp::now()).await;
        let wiped = store.wipe_removed_photos().await;
        if let Err(error) = marked.and(wiped) {
            log_error(error);
        }
        tokio::time::sleep(ROUNDS).await;
    }
}
