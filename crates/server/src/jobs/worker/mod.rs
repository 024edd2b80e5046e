//! The server's side: starting a process for a task, and reading its reply.
//!
//! Typst cannot be interrupted, so only a process can be stopped when an upload makes it loop or fill the memory. A
//! process can also have a low priority, so that a sitting is served first.

use std::ffi::OsString;
use std::process::Stdio;
use std::sync::Arc;
use std::time::Duration;

use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::process::{Child, ChildStderr, Command};
use tokio::sync::Semaphore;
use tokio::time::timeout;

use super::error::TaskError;
use super::protocol::{self, KnownTask, Message};
use super::task::{Progress, Stage, Task};
use crate::blocking::run_blocking;

/// How many tasks run at once for pages that are waiting. Jobs have one more.
const QUICK_AT_ONCE: usize = 2;
/// How long a task may send nothing: one that a page waits for, and one of a job.
const QUICK_TIMEOUT: Duration = Duration::from_secs(120);
const LONG_TIMEOUT: Duration = Duration::from_secs(15 * 60);
/// How much of a process's standard error is kept.
const MOST_STDERR_BYTES: u64 = 16 * 1024;

pub struct Worker {
    /// The program and its arguments. With none, tasks run on a thread, where nothing can stop them.
    command: Vec<OsString>,
    /// What can be run on that thread.
    tasks: Arc<[KnownTask]>,
    quick: Semaphore,
    long: Semaphore,
}

impl Worker {
    pub fn new(command: Vec<OsString>, tasks: Vec<KnownTask>) -> Self {
        Self { command, tasks: tasks.into(), quick: Semaphore::new(QUICK_AT_ONCE), long: Semaphore::new(1) }
    }

    /// Runs a task that a page waits for. If the browser hangs up, it is stopped.
    pub async fn quick<T: Task>(&self, task: T) -> Result<T::Output, TaskError> {
        let _permit = self.quick.acquire().await;
        self.run(task, QUICK_TIMEOUT, |_| {}).await
    }

    /// Runs a task of a job. These go one at a time.
    pub(super) async fn long<T: Task>(
        &self,
        task: T,
        report: impl Fn(Stage) + Send + Sync + 'static,
    ) -> Result<T::Output, TaskError> {
        report(Stage::named("Waiting for other work to finish"));
        let _permit = self.long.acquire().await;
        report(Stage::named("Starting"));
        self.run(task, LONG_TIMEOUT, report).await
    }

    async fn run<T: Task>(
        &self,
        task: T,
        longest_silence: Duration,
        report: impl Fn(Stage) + Send + Sync + 'static,
    ) -> Result<T::Output, TaskError> {
        let request = run_blocking(move || protocol::encode_request(&task)).await??;
        if let Some((program, arguments)) = self.command.split_first() {
            return exchange::<T>(start(program, arguments)?, request, longest_silence, report).await;
        }
        let tasks = self.tasks.clone();
        let reply = run_blocking(move || protocol::answer(&tasks, request, &Progress::new(report))).await??;
        match decode::<T>(reply).await? {
            Message::Done(output) => Ok(output),
            Message::Failed(error) => Err(error),
            Message::Reached(_) => Err(TaskError::internal("a task ended without a result")),
        }
    }
}

fn start(program: &OsString, arguments: &[OsString]) -> Result<Child, TaskError> {
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).kill_on_drop(true);
    // BELOW_NORMAL_PRIORITY_CLASS. On Unix a process lowers its own.
    #[cfg(windows)]
    command.creation_flags(0x4000);
    command.spawn().map_err(|cause| TaskError::NotStarted { cause: cause.to_string() })
}

/// Sends `request` to the `worker`, and reads messages until the last.
async fn exchange<T: Task>(
    mut worker: Child,
    request: String,
    longest_silence: Duration,
    report: impl Fn(Stage),
) -> Result<T::Output, TaskError> {
    let no_pipes = || TaskError::internal("a task has no pipes");
    // The worker ends when this is closed, so it is held to the end.
    let mut stdin = worker.stdin.take().ok_or_else(no_pipes)?;
    let mut lines = BufReader::new(worker.stdout.take().ok_or_else(no_pipes)?).lines();
    let stderr = tokio::spawn(read_start_of(worker.stderr.take().ok_or_else(no_pipes)?));
    // If this fails the process has ended, and what it said is read below.
    let _ = stdin.write_all(request.as_bytes()).await;
    drop(request);
    while let Some(line) = timeout(longest_silence, lines.next_line()).await.map_err(|_| TaskError::TimedOut)?? {
        match decode::<T>(line).await? {
            Message::Reached(stage) => report(stage),
            Message::Done(output) => return Ok(output),
            Message::Failed(error) => return Err(error),
        }
    }
    Err(TaskError::Crashed { stderr: stderr.await.unwrap_or_default() })
}

/// An output may hold a whole exam, which takes too long to read on the runtime's threads.
async fn decode<T: Task>(line: String) -> Result<Message<T::Output>, TaskError> {
    Ok(run_blocking(move || serde_json::from_str(&line)).await??)
}

async fn read_start_of(stderr: ChildStderr) -> String {
    let mut bytes = Vec::new();
    let _ = stderr.take(MOST_STDERR_BYTES).read_to_end(&mut bytes).await;
    String::from_utf8_lossy(&bytes).into_owned()
}

#[cfg(test)]
mod tests;
