//! Every route of the server, and the headers on every reply.

use std::sync::LazyLock;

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

/// Without a `config` there are no instructor's pages.
pub fn router(mut app: App, config: Option<InstructorConfig>) -> Router {
    app.has_instructor_pages = config.is_some();
    student::routes()
        .merge(assets::routes())
        .merge(instructor::routes(&app, config))
        .fallback(async || Failure::from(ApiError::NotFound))
        .method_not_allowed_fallback(async || Failure::from(ApiError::WrongMethod))
        .layer(map_response_with_state(app.clone(), page::render))
        .nest_service("/api", api::routes().with_state(app.clone()))
        .layer(DefaultBodyLimit::max(BODY_LIMIT))
        .layer(from_fn_with_state(app.body_patience, connections::time_body))
        .layer(map_response(protect))
        .with_state(app)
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
