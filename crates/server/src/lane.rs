//! The slow lane, for practice and results: work that a sitting must never wait behind.

use std::sync::{Arc, Mutex, PoisonError};

use tokio::sync::Semaphore;

use crate::refusal::Refusal;

/// The most requests that wait or run.
const PLACES: usize = 64;
/// The most of them that are one student's. More than one, since people press a button twice.
const PLACES_EACH: usize = 3;

/// Runs one job at a time, so that it takes one core at most, and turns away what would wait too long.
pub struct Lane {
    turn: Arc<Semaphore>,
    holders: Arc<Mutex<Vec<String>>>,
}

/// A place in the lane, given up when it is dropped.
struct Place {
    holder: String,
    holders: Arc<Mutex<Vec<String>>>,
}

impl Default for Lane {
    fn default() -> Self {
        Self { turn: Arc::new(Semaphore::new(1)), holders: Arc::default() }
    }
}

impl Lane {
    pub async fn run<T: Send + 'static>(
        &self,
        student: &str,
        job: impl FnOnce() -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Refusal> {
        let place = self.enter(student)?;
        let turn = self.turn.clone().acquire_owned().await.map_err(Refusal::fault)?;
        // The job holds both, because it runs on when a browser hangs up.
        let running = tokio::task::spawn_blocking(move || {
            let _held = (place, turn);
            job()
        });
        running.await.map_err(Refusal::fault)?
    }

    fn enter(&self, student: &str) -> Result<Place, Refusal> {
        let mut holders = self.holders.lock().unwrap_or_else(PoisonError::into_inner);
        if holders.len() >= PLACES || holders.iter().filter(|holder| *holder == student).count() >= PLACES_EACH {
            return Err(Refusal::Crowded);
        }
        holders.push(student.to_owned());
        Ok(Place { holder: student.to_owned(), holders: self.holders.clone() })
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        let mut holders = self.holders.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(at) = holders.iter().position(|holder| *holder == self.holder) {
            holders.swap_remove(at);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neither_one_student_nor_a_crowd_can_queue_without_end() {
        let lane = Lane::default();
        let mut greedy: Vec<Place> = (0..100).filter_map(|_| lane.enter("greedy").ok()).collect();
        let crowd: Vec<Place> = (0..100).filter_map(|number| lane.enter(&number.to_string()).ok()).collect();
        assert_eq!((greedy.len(), crowd.len()), (3, 61));
        greedy.pop();
        assert!(lane.enter("next").is_ok());
    }
}
