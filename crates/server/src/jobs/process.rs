//! The worker's side: a process that does one task and ends.

use std::io::{self, BufRead, Write};

use flyball_exam::Diagnostic;
use flyball_files::output::Staging;

use super::error::TaskError;
use super::protocol::{self, KnownTask};
use super::task::Progress;

/// Does the one task that a server sends to standard input. If the server goes, so does the process.
pub fn serve_one_task(tasks: &[KnownTask]) -> io::Result<()> {
    let mut request = String::new();
    io::stdin().lock().read_line(&mut request)?;
    std::thread::spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        Staging::abandon_all();
        std::process::exit(1);
    });
    let progress = Progress::new(|stage| drop(send(protocol::encode_stage(stage))));
    send(protocol::answer(tasks, request, &progress))
}

/// Tells the server that this worker is being ended because it has passed a limit of time or memory.
#[doc(hidden)]
pub fn report_limit(verdict: Diagnostic) {
    // If this fails the server has gone, and there is nobody to tell.
    let _ = send(protocol::encode_failure(TaskError::OverLimit(verdict)));
}

fn send(line: serde_json::Result<String>) -> io::Result<()> {
    let line = line?;
    writeln!(io::stdout().lock(), "{line}")
}
