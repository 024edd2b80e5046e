//! What passes between a server and its worker, which is private to one release.
//!
//! A request is one line: the task's name, a tab, and the task as JSON. A line of JSON comes back for each `Message`.

use serde::{Deserialize, Serialize};

use super::error::TaskError;
use super::task::{Progress, Stage, Task};

#[derive(Serialize, Deserialize)]
pub enum Message<Output> {
    Reached(Stage),
    Done(Output),
    Failed(TaskError),
}

/// A kind of task that a worker can do.
#[derive(Clone, Copy)]
pub struct KnownTask {
    name: &'static str,
    /// From the task's JSON to the line of its `Message::Done`.
    run: fn(String, &Progress) -> Result<String, TaskError>,
}

impl KnownTask {
    pub fn of<T: Task>() -> Self {
        Self { name: std::any::type_name::<T>(), run: run_from_json::<T> }
    }
}

fn run_from_json<T: Task>(json: String, progress: &Progress) -> Result<String, TaskError> {
    let task: T = serde_json::from_str(&json)?;
    // It may hold a whole class, and the task has its own copy.
    drop(json);
    Ok(serde_json::to_string(&Message::Done(task.run(progress)?))?)
}

pub fn encode_request<T: Task>(task: &T) -> Result<String, TaskError> {
    let mut request = serde_json::to_string(task)?;
    request.insert_str(0, &format!("{}\t", KnownTask::of::<T>().name));
    request.push('\n');
    Ok(request)
}

/// Does the task in `request`, and gives the last line of the reply.
pub fn answer(tasks: &[KnownTask], request: String, progress: &Progress) -> serde_json::Result<String> {
    run_request(tasks, request, progress).or_else(encode_failure)
}

fn run_request(tasks: &[KnownTask], mut request: String, progress: &Progress) -> Result<String, TaskError> {
    let (name, _) = request.split_once('\t').ok_or(TaskError::UnknownTask)?;
    let task = tasks.iter().find(|task| task.name == name).ok_or(TaskError::UnknownTask)?;
    request.drain(..=task.name.len());
    (task.run)(request, progress)
}

pub fn encode_stage(stage: Stage) -> serde_json::Result<String> {
    serde_json::to_string(&Message::<()>::Reached(stage))
}

pub fn encode_failure(error: TaskError) -> serde_json::Result<String> {
    serde_json::to_string(&Message::<()>::Failed(error))
}
