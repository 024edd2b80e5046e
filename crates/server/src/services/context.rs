//! What the services for instructors work with.

use std::sync::Arc;

use jiff::Timestamp;

use super::clock::Clock;
use crate::jobs::Worker;
use crate::store::{Actor, Store};

/// The server's means, in the hands of one signed-in instructor. It is cheap to clone.
#[derive(Clone)]
pub struct Context {
    pub store: Store,
    pub worker: Arc<Worker>,
    /// The name of their account.
    pub instructor: String,
    pub clock: Clock,
}

impl Context {
    pub fn now(&self) -> Timestamp {
        (self.clock)()
    }

    /// For the log: this instructor, now.
    pub fn actor(&self) -> Actor {
        Actor { who: self.instructor.clone(), at: self.now() }
    }
}
