//! A queue for practice and results: work that a sitting must never wait behind.

use std::collections::HashMap;
use std::error::Error;
use std::sync::{Arc, Mutex};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::blocking::run_blocking;
use crate::lock::locked;

/// The most requests that wait or run, of those that can be asked for again and again.
const SLOTS: usize = 64;
/// The most of them that are one student's. More than one, since people press a button twice.
const SLOTS_EACH: usize = 3;

/// Why a job gave no value.
#[derive(Debug)]
pub enum QueueError {
    /// Too many are waiting, in all or for this holder.
    Crowded,
    /// The job did not come to its end.
    Failed(Box<dyn Error + Send + Sync>),
}

/// Runs one job at a time, so that it takes one core at most, and turns away what would wait too long.
pub struct LowPriorityQueue {
    turn: Arc<Semaphore>,
    crowd: Slots,
    class: Slots,
}

/// How many slots each holder has.
#[derive(Clone, Default)]
struct Slots(Arc<Mutex<HashMap<String, usize>>>);

/// A slot in a queue, given up when it is dropped.
struct QueueSlot {
    holder: String,
    queue: Slots,
}

/// The right to run one job.
pub struct Turn {
    _slot: QueueSlot,
    _permit: OwnedSemaphorePermit,
}

impl Default for LowPriorityQueue {
    fn default() -> Self {
        Self { turn: Arc::new(Semaphore::new(1)), crowd: Slots::default(), class: Slots::default() }
    }
}

impl LowPriorityQueue {
    pub async fn run<T: Send + 'static>(
        &self,
        student: &str,
        job: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T, QueueError> {
        self.wait(self.crowd.enter(student, Some(SLOTS))?).await?.run(job).await
    }

    /// For what a whole class asks for once, and all at the same moment. The roster bounds this queue, so everyone
    /// waits and nobody is turned away for the others' sake.
    pub async fn wait_with_class(&self, student: &str) -> Result<Turn, QueueError> {
        self.wait(self.class.enter(student, None)?).await
    }

    async fn wait(&self, slot: QueueSlot) -> Result<Turn, QueueError> {
        Ok(Turn { _slot: slot, _permit: self.turn.clone().acquire_owned().await.map_err(failed)? })
    }
}

impl Turn {
    pub async fn run<T: Send + 'static>(self, job: impl FnOnce() -> T + Send + 'static) -> Result<T, QueueError> {
        // The job holds the turn, because it runs on when a browser hangs up.
        let running = run_blocking(move || {
            let _held = self;
            job()
        });
        running.await.map_err(failed)
    }
}

fn failed(cause: impl Error + Send + Sync + 'static) -> QueueError {
    QueueError::Failed(Box::new(cause))
}

impl Slots {
    fn enter(&self, student: &str, most: Option<usize>) -> Result<QueueSlot, QueueError> {
        let mut holders = locked(&self.0);
        let is_full = most.is_some_and(|most| holders.values().sum::<usize>() >= most);
        if is_full || holders.get(student).is_some_and(|held| *held >= SLOTS_EACH) {
            return Err(QueueError::Crowded);
        }
        *holders.entry(student.to_owned()).or_default() += 1;
        Ok(QueueSlot { holder: student.to_owned(), queue: self.clone() })
    }
}

impl Drop for QueueSlot {
    fn drop(&mut self) {
        let mut holders = locked(&self.queue.0);
        if let Some(held @ 2..) = holders.remove(&self.holder) {
            holders.insert(std::mem::take(&mut self.holder), held - 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::task::{Context, Waker};

    use super::*;

    #[test]
    fn neither_one_student_nor_a_crowd_can_queue_without_end() {
        let queue = Slots::default();
        let enter = |student: &str| queue.enter(student, Some(SLOTS)).ok();
        let mut greedy: Vec<QueueSlot> = (0..100).filter_map(|_| enter("greedy")).collect();
        let crowd: Vec<QueueSlot> = (0..100).filter_map(|number| enter(&number.to_string())).collect();
        assert_eq!((greedy.len(), crowd.len()), (3, 61));
        greedy.pop();
        assert_eq!(enter("next").map(|slot| slot.holder.clone()).as_deref(), Some("next"));
    }

    #[tokio::test]
    async fn a_whole_class_waits_and_goes_one_at_a_time() {
        let queue = LowPriorityQueue::default();
        let first = queue.wait_with_class("first").await.unwrap();
        let ids: Vec<String> = (0..1000).map(|number| number.to_string()).collect();
        let mut class: Vec<_> = ids.iter().map(|id| Box::pin(queue.wait_with_class(id))).collect();
        assert!(class.iter_mut().all(|one| one.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending()));
        assert!(queue.crowd.enter("practising", Some(SLOTS)).is_ok());
        drop(first);
        for one in class {
            let _turn = one.await.unwrap();
            assert_eq!(queue.turn.available_permits(), 0);
        }
    }
}
