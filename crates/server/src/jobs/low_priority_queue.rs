//! The slow lane, for practice and results: work that a sitting must never wait behind.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::http::common::api_error::ApiError;
use crate::lock::locked;

/// The most requests that wait or run, of those that can be asked for again and again.
const PLACES: usize = 64;
/// The most of them that are one student's. More than one, since people press a button twice.
const PLACES_EACH: usize = 3;

/// Runs one job at a time, so that it takes one core at most, and turns away what would wait too long.
pub struct LowPriorityQueue {
    turn: Arc<Semaphore>,
    crowd: Queue,
    class: Queue,
}

/// How many places each holder has.
#[derive(Clone, Default)]
struct Queue(Arc<Mutex<HashMap<String, usize>>>);

/// A place in a queue, given up when it is dropped.
struct Place {
    holder: String,
    queue: Queue,
}

/// The right to run one job.
pub struct Turn {
    _place: Place,
    _permit: OwnedSemaphorePermit,
}

impl Default for LowPriorityQueue {
    fn default() -> Self {
        Self { turn: Arc::new(Semaphore::new(1)), crowd: Queue::default(), class: Queue::default() }
    }
}

impl LowPriorityQueue {
    pub async fn run<T: Send + 'static>(
        &self,
        student: &str,
        job: impl FnOnce() -> Result<T, ApiError> + Send + 'static,
    ) -> Result<T, ApiError> {
        self.wait(self.crowd.enter(student, Some(PLACES))?).await?.run(job).await
    }

    /// For what a whole class asks for once, and all at the same moment. The roster bounds this queue, so everyone
    /// waits and nobody is turned away for the others' sake.
    pub async fn wait_with_class(&self, student: &str) -> Result<Turn, ApiError> {
        self.wait(self.class.enter(student, None)?).await
    }

    async fn wait(&self, place: Place) -> Result<Turn, ApiError> {
        Ok(Turn { _place: place, _permit: self.turn.clone().acquire_owned().await.map_err(ApiError::fault)? })
    }
}

impl Turn {
    pub async fn run<T: Send + 'static>(
        self,
        job: impl FnOnce() -> Result<T, ApiError> + Send + 'static,
    ) -> Result<T, ApiError> {
        // The job holds the turn, because it runs on when a browser hangs up.
        let running = tokio::task::spawn_blocking(move || {
            let _held = self;
            job()
        });
        running.await.map_err(ApiError::fault)?
    }
}

impl Queue {
    fn enter(&self, student: &str, places: Option<usize>) -> Result<Place, ApiError> {
        let mut holders = locked(&self.0);
        let is_full = places.is_some_and(|places| holders.values().sum::<usize>() >= places);
        if is_full || holders.get(student).is_some_and(|held| *held >= PLACES_EACH) {
            return Err(ApiError::Crowded);
        }
        *holders.entry(student.to_owned()).or_default() += 1;
        Ok(Place { holder: student.to_owned(), queue: self.clone() })
    }
}

impl Drop for Place {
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
        let queue = Queue::default();
        let enter = |student: &str| queue.enter(student, Some(PLACES)).ok();
        let mut greedy: Vec<Place> = (0..100).filter_map(|_| enter("greedy")).collect();
        let crowd: Vec<Place> = (0..100).filter_map(|number| enter(&number.to_string())).collect();
        assert_eq!((greedy.len(), crowd.len()), (3, 61));
        greedy.pop();
        assert!(enter("next").is_some());
    }

    #[tokio::test]
    async fn a_whole_class_waits_and_goes_one_at_a_time() {
        let low_priority = LowPriorityQueue::default();
        let first = low_priority.wait_with_class("first").await.unwrap();
        let ids: Vec<String> = (0..1000).map(|number| number.to_string()).collect();
        let mut class: Vec<_> = ids.iter().map(|id| Box::pin(low_priority.wait_with_class(id))).collect();
        assert!(class.iter_mut().all(|one| one.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending()));
        assert!(low_priority.crowd.enter("practising", Some(PLACES)).is_ok());
        drop(first);
        for one in class {
            let _turn = one.await.unwrap();
            assert_eq!(low_priority.turn.available_permits(), 0);
        }
    }
}
