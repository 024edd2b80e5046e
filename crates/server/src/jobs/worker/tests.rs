//! A task and its errors, through the encoding that passes between a server and its worker.

use std::sync::Mutex;

use flyball_exam::{Diagnostic, DiagnosticKind, KeyPath, PathSegment};
use serde::{Deserialize, Serialize};

use super::*;
use crate::jobs::FileData;

/// Gives back what it was sent, as its output or as its error.
#[derive(Serialize, Deserialize)]
struct Echo(Result<FileData, TaskError>);

impl Task for Echo {
    type Output = FileData;

    fn run(self, progress: &Progress) -> Result<FileData, TaskError> {
        progress.stage("Echoing", 1)();
        self.0
    }
}

fn on_a_thread() -> Worker {
    Worker::new(Vec::new(), vec![KnownTask::of::<Echo>()])
}

fn fault() -> Diagnostic {
    let path = vec![PathSegment::Key("parts".into()), PathSegment::Index(2), PathSegment::Key("0".into())];
    Diagnostic::new("questions/é.yaml", Some(7), "a tab\t, and\n  hint: no hint", "write \"2\"").at_key(KeyPath(path))
}

#[tokio::test]
async fn a_diagnostic_arrives_with_its_line_and_the_path_of_its_key() {
    let sent = vec![fault().of_kind(DiagnosticKind::MapColumn), Diagnostic::unplaced("another", "")];
    let outcome = on_a_thread().quick(Echo(Err(sent.clone().into()))).await;
    let Err(TaskError::Invalid(arrived)) = outcome else { panic!("{outcome:?}") };
    assert_eq!(arrived, sent);
    assert_eq!(arrived[0].path, fault().path);
    assert_eq!(arrived[0].kind, DiagnosticKind::MapColumn);
}

#[tokio::test]
async fn every_byte_of_a_file_arrives_and_each_stage_is_reported() {
    let file = FileData::new("class.xlsx", Vec::from_iter(0..=u8::MAX));
    let stages = Arc::new(Mutex::new(Vec::new()));
    let reported = stages.clone();
    let report =
        move |stage: Stage| reported.lock().unwrap().push(format!("{} {}/{}", stage.what, stage.done, stage.of));
    assert_eq!(on_a_thread().long(Echo(Ok(file.clone())), report).await, Ok(file));
    let expected = ["Waiting for other work to finish 0/0", "Starting 0/0", "Echoing 0/1", "Echoing 1/1"];
    assert_eq!(*stages.lock().unwrap(), expected);
}

#[tokio::test]
async fn a_task_that_the_worker_does_not_know_is_refused() {
    let worker = Worker::new(Vec::new(), Vec::new());
    assert_eq!(worker.quick(Echo(Err(TaskError::TimedOut))).await, Err(TaskError::UnknownTask));
}

#[tokio::test]
async fn a_worker_that_cannot_start_says_so() {
    let missing = tempfile::tempdir().unwrap().path().join("flyball");
    let outcome = Worker::new(vec![missing.into()], Vec::new()).quick(Echo(Err(TaskError::TimedOut))).await;
    assert!(matches!(outcome, Err(TaskError::NotStarted { .. })), "{outcome:?}");
}

/// What a server makes of a process that reads its request and then runs `script`, in which `$1` is `argument`.
#[cfg(unix)]
async fn error_from_process(script: &str, argument: &str, longest_silence: Duration) -> TaskError {
    let command = ["sh", "-c", &format!("read -r request; {script}"), "sh", argument].map(OsString::from);
    let worker = Worker::new(command.to_vec(), Vec::new());
    worker.run(Echo(Err(TaskError::UnknownTask)), longest_silence, |_| {}).await.unwrap_err()
}

#[cfg(unix)]
#[tokio::test]
async fn the_watchdogs_verdict_is_a_message_and_standard_error_is_never_parsed() {
    let verdict = protocol::encode_failure(TaskError::OverLimit(fault())).unwrap();
    let stopped = error_from_process(r#"printf '%s\n' "$1"; exit 1"#, &verdict, QUICK_TIMEOUT).await;
    assert_eq!(stopped, TaskError::OverLimit(fault()));

    let printed = "error: a.yaml:1: a fault\n  hint: a remedy";
    let crashed = error_from_process(r#"printf '%s' "$1" >&2; exit 1"#, printed, QUICK_TIMEOUT).await;
    assert_eq!(crashed, TaskError::Crashed { stderr: printed.to_owned() });
}

#[cfg(unix)]
#[tokio::test]
async fn a_worker_that_sends_nothing_is_stopped() {
    assert_eq!(error_from_process("read -r more", "", Duration::ZERO).await, TaskError::TimedOut);
}
