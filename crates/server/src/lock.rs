//! Locking what requests share.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// A panic in one request must not fail every later one.
pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
