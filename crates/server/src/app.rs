//! The server as a whole: its state, its routes, the headers on every reply, and stopping.

use std::io;
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::http::{HeaderValue, header};
use axum::response::Response;
use jiff::Timestamp;
use tera::Tera;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;

use crate::instructor::Desk;
use crate::lane::Lane;
use crate::limits::Limits;
use crate::practice::Practice;
use crate::refusal::Refusal;
use crate::store::Store;
use crate::{api, connections, pages, scripts};

/// The most bytes in a request's body.
pub const BODY_LIMIT: usize = 2 * 1024 * 1024;
/// How often the server looks for attempts to end and to mark.
const ROUNDS: Duration = Duration::from_secs(1);
static CONTENT_POLICY: LazyLock<Option<HeaderValue>> = LazyLock::new(|| {
    let policy = format!(
        "default-src 'none'; script-src 'self' {}; style-src 'self'; font-src 'self'; img-src 'self' data:; \
         connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
        scripts::hashes()
    );
    HeaderValue::try_from(policy).ok()
});

/// What every request shares.
#[derive(Clone)]
pub struct App {
    pub store: Store,
    pub templates: Arc<Tera>,
    /// One permit a core, so that a hall starting together cannot crowd out saves.
    pub typesetters: Arc<Semaphore>,
    pub limits: Arc<Limits>,
    pub body_patience: Duration,
    pub lane: Arc<Lane>,
    pub practice: Option<Arc<Practice>>,
    /// Without one there are no instructor's pages.
    pub desk: Option<Arc<Desk>>,
    clock: Arc<dyn Fn() -> Timestamp + Send + Sync>,
}

impl App {
    pub fn new(store: Store, clock: impl Fn() -> Timestamp + Send + Sync + 'static) -> io::Result<Self> {
        let templates = Arc::new(crate::assets::templates().map_err(io::Error::other)?);
        let typesetters = Arc::new(Semaphore::new(std::thread::available_parallelism().map_or(1, usize::from)));
        let (limits, body_patience) = (Arc::new(Limits::new()), connections::BODY_PATIENCE);
        Ok(Self {
            store,
            templates,
            typesetters,
            limits,
            body_patience,
            lane: Arc::default(),
            practice: None,
            desk: None,
            clock: Arc::new(clock),
        })
    }

    pub fn with_practice(self, practice: Option<Practice>) -> Self {
        Self { practice: practice.map(Arc::new), ..self }
    }

    pub fn with_desk(self, desk: Desk) -> Self {
        Self { desk: Some(Arc::new(desk)), ..self }
    }

    pub fn now(&self) -> Timestamp {
        (self.clock)()
    }

    pub fn router(self) -> Router {
        pages::routes(&self)
            .nest_service("/api", api::routes().with_state(self.clone()))
            .layer(DefaultBodyLimit::max(BODY_LIMIT))
            .layer(axum::middleware::from_fn_with_state(self.body_patience, connections::time_body))
            .layer(axum::middleware::map_response(protect))
            .with_state(self)
    }
}

/// Serves the exams in `store`, and any `practice`, until `shutdown` completes. Then it finishes what is under way.
///
/// It fails if the latest answers could not be moved from the `-wal` file into the database's own.
pub async fn serve(
    store: Store,
    practice: Option<Practice>,
    listener: TcpListener,
    shutdown: impl Future<Output = ()>,
) -> io::Result<()> {
    run(App::new(store, Timestamp::now)?.with_practice(practice), listener, shutdown).await
}

/// The same, with the instructor's pages under `/instructor`.
pub async fn serve_with_desk(
    store: Store,
    practice: Option<Practice>,
    desk: Desk,
    listener: TcpListener,
    shutdown: impl Future<Output = ()>,
) -> io::Result<()> {
    // The codes work without this, so a disk that is full must not keep the server from starting.
    if let Err(error) = store.note_codes(desk.codes_in_folders()).await {
        Refusal::fault(error);
    }
    run(App::new(store, Timestamp::now)?.with_practice(practice).with_desk(desk), listener, shutdown).await
}

async fn run(app: App, listener: TcpListener, shutdown: impl Future<Output = ()>) -> io::Result<()> {
    let (store, router) = (app.store.clone(), app.router());
    tokio::select! {
        () = connections::accept(listener, router, shutdown) => {}
        () = invigilate(&store) => {}
    }
    store.settle().await.map_err(io::Error::other)
}

/// Never returns. What a failed round leaves undone, the next one does.
async fn invigilate(store: &Store) {
    loop {
        if let Err(error) = store.end_and_mark(Timestamp::now()).await.and(store.wipe_removed().await) {
            Refusal::fault(error);
        }
        tokio::time::sleep(ROUNDS).await;
    }
}

async fn protect(mut response: Response) -> Response {
    for (name, value) in [
        (header::CACHE_CONTROL, "no-store"),
        (header::REFERRER_POLICY, "same-origin"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ] {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    if let Some(policy) = &*CONTENT_POLICY {
        response.headers_mut().entry(header::CONTENT_SECURITY_POLICY).or_insert_with(|| policy.clone());
    }
    response
}
