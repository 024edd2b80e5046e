//! Every route of the server, and the headers on every reply.

use std::io;
use std::sync::LazyLock;
use std::time::Duration;

use axum::Router;
use axum::extract::DefaultBodyLimit;
use axum::http::{HeaderValue, header};
use axum::middleware::{from_fn_with_state, map_response, map_response_with_state};
use axum::response::Response;

use crate::http::common::api_error::ApiError;
use crate::http::common::page::{self, Failure};
use crate::http::common::{BODY_LIMIT, assets, connections, page_scripts};
use crate::http::instructor::InstructorConfig;
use crate::http::{api, instructor, student};
use crate::state::App;

static CONTENT_POLICY: LazyLock<Option<HeaderValue>> = LazyLock::new(|| {
    let policy = format!(
        "default-src 'none'; script-src 'self' {}; style-src 'self'; font-src 'self'; img-src 'self' data:; \
         connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
        page_scripts::hashes()
    );
    HeaderValue::try_from(policy).ok()
});

/// Without a `config` there are no instructor's pages. `body_timeout` is how long the body of a request may take,
/// besides the time that its bytes earn.
pub fn router(mut app: App, config: Option<InstructorConfig>, body_timeout: Duration) -> io::Result<Router> {
    let templates = assets::templates().map_err(io::Error::other)?;
    app.has_instructor_pages = config.is_some();
    let router = student::routes()
        .merge(assets::routes())
        .merge(instructor::routes(&app, config))
        .fallback(async || Failure::from(ApiError::not_found()))
        .method_not_allowed_fallback(async || Failure::from(ApiError::wrong_method()))
        .layer(map_response_with_state(templates, page::render))
        .nest_service("/api", api::routes().with_state(app.clone()))
        .layer(DefaultBodyLimit::max(BODY_LIMIT))
        .layer(from_fn_with_state(body_timeout, connections::time_body))
        .layer(map_response(add_security_headers));
    Ok(router.with_state(app))
}

async fn add_security_headers(mut response: Response) -> Response {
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
