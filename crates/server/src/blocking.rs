//! Running what would hold up the runtime's threads, which students' saves need.

use tokio::task::JoinError;

/// Work that did not come to its end, since it panicked or the runtime is stopping.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Interrupted(#[from] JoinError);

/// Runs `work` on a thread that may block. It goes on to its end even if the caller stops waiting.
pub async fn run_blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T, Interrupted> {
    Ok(tokio::task::spawn_blocking(work).await?)
}
