//! The pages for those who are not signed in: signing in, and making an account by invitation.

use std::sync::Arc;

use axum::extract::{Path, State};
use axum::http::HeaderMap;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use axum::{Extension, Router};

use super::config::InstructorConfig;
use super::page_error::{PageError, Reply};
use super::session;
use crate::auth::passwords;
use crate::http::common::fields::Fields;
use crate::http::common::page::{Page, go_to};
use crate::http::common::visitor::Visitor;
use crate::services::accounts::{NewPassword, tidy_name};
use crate::state::App;

type Config = Extension<Arc<InstructorConfig>>;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/", get(async || go_to("/instructor")))
        .route("/instructor/sign-in", get(show_sign_in).post(sign_in))
        .route("/instructor/join/{token}", get(show_join).post(join))
}

async fn show_sign_in(visitor: Visitor) -> Reply {
    let has_no_accounts = visitor.app.store.accounts().await?.is_empty();
    let page = visitor.page("instructor/sign-in.html").with("is_empty", has_no_accounts);
    Ok((visitor.set_cookie(&visitor.cookie), page).into_response())
}

async fn sign_in(visitor: Visitor, Extension(config): Config, headers: HeaderMap, form: Fields) -> Reply {
    visitor.check_form_token(&form.text("csrf"))?;
    let name = form.text("name");
    Ok(match config.accounts(&visitor.app).sign_in(&name, form.text("password")).await {
        Ok(session) => enter(&headers, &session),
        Err(error) => PageError::from(error).on(visitor.page("instructor/sign-in.html").with("name", name)),
    })
}

fn enter(request: &HeaderMap, session: &str) -> Response {
    (session::set_cookie(request, session), go_to("/instructor")).into_response()
}

fn join_page() -> Page {
    Page::new("instructor/join.html").with("shortest", passwords::SHORTEST)
}

async fn show_join(State(app): State<App>, Extension(config): Config, Path(invitation): Path<String>) -> Reply {
    config.accounts(&app).check_invitation(&invitation).await?;
    Ok(join_page().into_response())
}

/// The invitation in the address is a secret, so the form needs no other.
async fn join(
    State(app): State<App>,
    Extension(config): Config,
    Path(invitation): Path<String>,
    headers: HeaderMap,
    form: Fields,
) -> Reply {
    let accounts = config.accounts(&app);
    accounts.check_invitation(&invitation).await?;
    let name = tidy_name(&form.text("name"));
    Ok(match accounts.join(&invitation, &name, new_password(&form)).await {
        Ok(session) => enter(&headers, &session),
        Err(error) => PageError::from(error).on(join_page().with("name", name)),
    })
}

pub fn new_password(form: &Fields) -> NewPassword {
    NewPassword { password: form.text("password"), again: form.text("again") }
}
