//! What every request shares.

use std::sync::Arc;

use jiff::Timestamp;

use crate::auth::rate_limits::Limits;
use crate::jobs::low_priority_queue::LowPriorityQueue;
use crate::services::clock::Clock;
use crate::services::student::{Practice, StudentServices};
use crate::store::Store;

#[derive(Clone)]
pub struct App {
    pub store: Store,
    pub clock: Clock,
    pub limits: Arc<Limits>,
    pub low_priority: Arc<LowPriorityQueue>,
    pub students: Arc<StudentServices>,
    pub has_instructor_pages: bool,
}

impl App {
    pub fn new(store: Store, clock: Clock, practice: Option<Practice>) -> Self {
        let limits = Arc::new(Limits::new());
        let low_priority = Arc::new(LowPriorityQueue::default());
        let students =
            StudentServices::new(store.clone(), clock.clone(), limits.clone(), low_priority.clone(), practice);
        Self { store, clock, limits, low_priority, students: Arc::new(students), has_instructor_pages: false }
    }

    pub fn now(&self) -> Timestamp {
        (self.clock)()
    }
}
