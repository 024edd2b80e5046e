//! What every request shares.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use tera::Tera;
use tokio::sync::Semaphore;

use crate::auth::rate_limits::Limits;
use crate::http::common::connections;
use crate::jobs::low_priority_queue::LowPriorityQueue;
use crate::services::practice::Practice;
use crate::store::Store;

#[derive(Clone)]
pub struct App {
    pub store: Store,
    pub templates: Arc<Tera>,
    /// One permit a core, so that a hall starting together cannot crowd out saves.
    pub typesetters: Arc<Semaphore>,
    pub limits: Arc<Limits>,
    pub body_patience: Duration,
    pub low_priority: Arc<LowPriorityQueue>,
    pub practice: Option<Arc<Practice>>,
    pub has_instructor_pages: bool,
    clock: Arc<dyn Fn() -> Timestamp + Send + Sync>,
}

impl App {
    pub fn new(store: Store, clock: impl Fn() -> Timestamp + Send + Sync + 'static) -> io::Result<Self> {
        let templates = Arc::new(crate::http::common::assets::templates().map_err(io::Error::other)?);
        let typesetters = Arc::new(Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from)));
        let (limits, body_patience) = (Arc::new(Limits::new()), connections::BODY_PATIENCE);
        Ok(Self {
            store,
            templates,
            typesetters,
            limits,
            body_patience,
            low_priority: Arc::default(),
            practice: None,
            has_instructor_pages: false,
            clock: Arc::new(clock),
        })
    }

    pub fn with_practice(self, practice: Option<Practice>) -> Self {
        Self { practice: practice.map(Arc::new), ..self }
    }

    pub fn now(&self) -> Timestamp {
        (self.clock)()
    }
}
