//! Taking connections, and giving up on clients that stall.

use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, ready};
use std::time::Duration;

use axum::Router;
use axum::body::{Body, Bytes, HttpBody};
use axum::extract::{Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use axum::serve::Listener;
use hyper::body::{Frame, SizeHint};
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::watch;
use tokio::time::{Sleep, sleep, timeout};

use super::api_error::ApiError;

/// How long a connection may wait for the whole head of its next request.
const HEAD_TIMEOUT: Duration = Duration::from_secs(120);
/// The most bytes in a request's head.
const HEAD_LIMIT: usize = 64 * 1024;
/// How long a body may take, besides the time that its bytes earn.
pub const BODY_TIMEOUT: Duration = Duration::from_secs(20);
/// A second for each 10 kB, so that a photo gets through a poor connection and a trickle does not.
const TIME_PER_BYTE: Duration = Duration::from_micros(100);
/// How long a stalled client can hold up a shutdown.
const GRACE: Duration = Duration::from_secs(5);

/// Serves until `shutdown` completes, and then finishes the requests under way.
pub async fn accept(mut listener: TcpListener, router: Router, shutdown: impl Future<Output = ()>) {
    let stop = watch::Sender::new(());
    let mut shutdown = pin!(shutdown);
    loop {
        tokio::select! {
            // This `accept` waits and tries again when the process has run out of files.
            (stream, _) = Listener::accept(&mut listener) => {
                tokio::spawn(serve_connection(stream, router.clone(), stop.subscribe()));
            }
            () = &mut shutdown => break,
        }
    }
    drop(listener);
    stop.send_replace(());
    let _ = timeout(GRACE, stop.closed()).await;
}

/// A connection's errors are the client's own: it has gone, stalled or sent something that is not HTTP.
async fn serve_connection(stream: TcpStream, router: Router, mut stop: watch::Receiver<()>) {
    let _ = stream.set_nodelay(true);
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(HEAD_TIMEOUT).max_buf_size(HEAD_LIMIT);
    let mut connection = pin!(http.serve_connection(TokioIo::new(stream), TowerToHyperService::new(router)));
    tokio::select! {
        _ = connection.as_mut() => return,
        _ = stop.changed() => connection.as_mut().graceful_shutdown(),
    }
    let _ = connection.await;
}

/// Refuses a request whose body comes too slowly, whichever handler is reading it.
pub async fn time_body(State(allowed): State<Duration>, request: Request, next: Next) -> Response {
    let is_late = Arc::new(AtomicBool::new(false));
    let timed = |body| Body::new(TimedBody { body, allowed, timer: None, is_late: is_late.clone() });
    let response = next.run(request.map(timed)).await;
    let is_page =
        response.headers().get(header::CONTENT_TYPE).is_some_and(|kind| kind.as_bytes().starts_with(b"text/html"));
    match (is_late.load(Ordering::Relaxed), is_page) {
        (false, _) => response,
        (true, true) => (StatusCode::REQUEST_TIMEOUT, response).into_response(),
        (true, false) => ApiError::slow_body().into_response(),
    }
}

struct TimedBody {
    body: Body,
    allowed: Duration,
    /// Set when the handler first reads, so that the server's own delays never count against the client.
    timer: Option<Pin<Box<Sleep>>>,
    is_late: Arc<AtomicBool>,
}

impl HttpBody for TimedBody {
    type Data = Bytes;
    type Error = axum::Error;

    fn poll_frame(self: Pin<&mut Self>, context: &mut Context) -> Poll<Option<Result<Frame<Bytes>, axum::Error>>> {
        let Self { body, allowed, timer, is_late } = self.get_mut();
        let timer = timer.get_or_insert_with(|| Box::pin(sleep(*allowed)));
        if let Poll::Ready(frame) = Pin::new(body).poll_frame(context) {
            let bytes = frame.iter().flatten().filter_map(Frame::data_ref).map(Bytes::len).sum::<usize>();
            let later = timer.deadline() + TIME_PER_BYTE * u32::try_from(bytes).unwrap_or(0);
            timer.as_mut().reset(later);
            return Poll::Ready(frame);
        }
        ready!(timer.as_mut().poll(context));
        is_late.store(true, Ordering::Relaxed);
        Poll::Ready(Some(Err(axum::Error::new("it took too long to arrive"))))
    }

    fn size_hint(&self) -> SizeHint {
        self.body.size_hint()
    }
}
