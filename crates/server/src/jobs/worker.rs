//! Tasks, which run in a process of their own.
//!
//! Typst cannot be interrupted, so only a process can be stopped when an upload makes it loop or fill the memory. A
//! process can also have a low priority, so that a sitting is served first. A task goes to it as one line of JSON, and
//! a line comes back for each `Message`.

use std::ffi::OsString;
use std::io::{self, BufRead, Write};
use std::process::Stdio;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use flyball_grader::files::Staging;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::process::Command;
use tokio::sync::Semaphore;

use crate::http::instructor::page_error::{PageError, Problem};

/// How many tasks run at once for pages that are waiting. Jobs have one more.
const QUICK_AT_ONCE: usize = 2;
/// How long a task may say nothing: one that a page waits for, and one of a job.
const QUICK_PATIENCE: Duration = Duration::from_secs(120);
const LONG_PATIENCE: Duration = Duration::from_secs(15 * 60);
/// How much of a process's standard error is kept.
const LAST_WORDS: u64 = 16 * 1024;

/// Work on files. It has no database, and must be listed in its module's `tasks`.
pub trait Task: Serialize + DeserializeOwned + Send + 'static {
    type Output: Serialize + DeserializeOwned;

    fn run(self, progress: &Progress) -> Result<Self::Output, PageError>;
}

/// A task's name, and the way to run it.
pub type Known = (&'static str, fn(Value, &Progress) -> Result<Value, PageError>);

pub fn known<T: Task>() -> Known {
    (std::any::type_name::<T>(), |task, progress| {
        let task: T = serde_json::from_value(task).map_err(PageError::fault)?;
        serde_json::to_value(task.run(progress)?).map_err(PageError::fault)
    })
}

/// How far a task has got.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Stage {
    pub what: String,
    pub done: usize,
    /// 0 where it is not known.
    pub of: usize,
}

/// Where a task says so.
pub struct Progress(Box<dyn Fn(Stage) + Send + Sync>);

impl Progress {
    /// Begins a stage, such as "Setting papers". Call what it gives as each of its `steps` is finished.
    pub fn stage(&self, what: &'static str, steps: usize) -> impl Fn() + Sync {
        let tell = move |done| self.0(Stage { what: what.to_owned(), done, of: steps });
        tell(0);
        let done = AtomicUsize::new(0);
        move || tell(done.fetch_add(1, Ordering::Relaxed) + 1)
    }
}

#[derive(Serialize, Deserialize)]
enum Message {
    Reached(Stage),
    Done(Value),
    Refused(Vec<Problem>),
}

pub struct Worker {
    /// The program and its arguments. With none, tasks run on a thread, where nothing can stop them.
    command: Vec<OsString>,
    quick: Semaphore,
    long: Semaphore,
}

impl Worker {
    pub fn new(command: Vec<OsString>) -> Self {
        Self { command, quick: Semaphore::new(QUICK_AT_ONCE), long: Semaphore::new(1) }
    }

    /// Runs a task that a page waits for. If the browser hangs up, it is stopped.
    pub async fn quick<T: Task>(&self, task: T) -> Result<T::Output, PageError> {
        let _turn = self.quick.acquire().await;
        self.run(task, QUICK_PATIENCE, |_| {}).await
    }

    pub async fn long<T: Task>(
        &self,
        task: T,
        tell: impl Fn(Stage) + Send + Sync + 'static,
    ) -> Result<T::Output, PageError> {
        tell(Stage { what: "Waiting for other work to finish".to_owned(), ..Stage::default() });
        let _turn = self.long.acquire().await;
        tell(Stage { what: "Starting".to_owned(), ..Stage::default() });
        self.run(task, LONG_PATIENCE, tell).await
    }

    async fn run<T: Task>(
        &self,
        task: T,
        patience: Duration,
        tell: impl Fn(Stage) + Send + Sync + 'static,
    ) -> Result<T::Output, PageError> {
        let request = serde_json::to_string(&(known::<T>().0, task)).map_err(PageError::fault)? + "\n";
        let output = match self.command.split_first() {
            Some((program, arguments)) => {
                converse(Command::new(program).args(arguments), request, patience, tell).await
            }
            None => {
                let running = tokio::task::spawn_blocking(move || perform(&request, &Progress(Box::new(tell))));
                running.await.map_err(PageError::fault)?
            }
        };
        serde_json::from_value(output?).map_err(PageError::fault)
    }
}

async fn converse(
    command: &mut Command,
    request: String,
    patience: Duration,
    tell: impl Fn(Stage),
) -> Result<Value, PageError> {
    // BELOW_NORMAL_PRIORITY_CLASS. On Unix a process lowers its own.
    #[cfg(windows)]
    command.creation_flags(0x4000);
    let started =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).kill_on_drop(true).spawn();
    let mut child = started.map_err(|cause| {
        PageError::fault(format_args!("the server cannot start a second Flyball: {cause}\n  hint: restart the server"))
    })?;
    let (Some(mut input), Some(output), Some(errors)) = (child.stdin.take(), child.stdout.take(), child.stderr.take())
    else {
        return Err(PageError::fault("a task has no pipes"));
    };
    // If this fails the process has ended, and what it said is read below.
    let _ = input.write_all(request.as_bytes()).await;
    let last_words = tokio::spawn(async {
        let mut said = Vec::new();
        let _ = errors.take(LAST_WORDS).read_to_end(&mut said).await;
        String::from_utf8_lossy(&said).into_owned()
    });
    let mut lines = BufReader::new(output).lines();
    let silent = |_| PageError::new("the work took too long, and was stopped", "try it again, or with less at a time");
    while let Some(line) = tokio::time::timeout(patience, lines.next_line()).await.map_err(silent)?? {
        match serde_json::from_str(&line).map_err(PageError::fault)? {
            Message::Reached(stage) => tell(stage),
            Message::Done(output) => return Ok(output),
            Message::Refused(problems) => return Err(problems.into()),
        }
    }
    let said = last_words.await.unwrap_or_default();
    Err(match said.strip_prefix("error: ") {
        Some(message) => vec![Problem::printed(message)].into(),
        None => {
            let hint = "a file may ask for more memory than the server has; look for a loop or a very large number";
            PageError::fault(format_args!("the work stopped before it was done. {said}\n  hint: {hint}"))
        }
    })
}

fn perform(request: &str, progress: &Progress) -> Result<Value, PageError> {
    let (name, task): (String, Value) = serde_json::from_str(request).map_err(PageError::fault)?;
    let known = crate::http::instructor::tasks().into_iter().find(|known| known.0 == name);
    let unknown = || PageError::new("Flyball has been upgraded since the server started", "restart the server");
    known.ok_or_else(unknown)?.1(task, progress)
}

/// The whole of a worker process: does the one task that a server sends to its standard input.
///
/// If the server goes, so does the process. What passes between them is private to one release.
pub fn run_worker() -> io::Result<()> {
    let mut request = String::new();
    io::stdin().lock().read_line(&mut request)?;
    std::thread::spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        Staging::abandon_all();
        std::process::exit(1);
    });
    let send = |message: Message| writeln!(io::stdout().lock(), "{}", serde_json::to_string(&message)?);
    let progress = Progress(Box::new(move |stage| drop(send(Message::Reached(stage)))));
    send(perform(&request, &progress).map_or_else(|error| Message::Refused(error.problems), Message::Done))
}
