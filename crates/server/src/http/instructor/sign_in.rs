//! The pages for those who are not signed in: signing in, and making an account by invitation.

use std::sync::Arc;

use axum::extract::{Path, State};
use axum::http::{HeaderMap, StatusCode};
use axum::response::IntoResponse;
use axum::routing::get;
use axum::{Extension, Router};

use super::page_error::{PageError, Reply};
use super::{InstructorConfig, session};
use crate::auth::passwords;
use crate::http::common::api_error::ApiError;
use crate::http::common::page::{Page, go_to};
use crate::http::common::visitor::{Fields, Visitor};
use crate::state::App;
use crate::store::{Account, NotJoined};

/// In characters.
const LONGEST_NAME: usize = 60;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/", get(async || go_to("/instructor")))
        .route("/instructor/sign-in", get(sign_in_page).post(sign_in))
        .route("/instructor/join/{token}", get(join_page).post(join))
}

type Config = Extension<Arc<InstructorConfig>>;

async fn sign_in_page(visitor: Visitor) -> Reply {
    let page = visitor.page("instructor/sign-in.html").with("is_empty", visitor.app.store.accounts().await?.is_empty());
    Ok((visitor.set_cookie(&visitor.cookie), page).into_response())
}

async fn sign_in(visitor: Visitor, Extension(config): Config, headers: HeaderMap, form: Fields) -> Reply {
    visitor.vouch_for(&form.text("csrf"))?;
    let account = visitor.app.store.account_named(&form.text("name")).await?;
    match check_password(&visitor.app, &config, account, form.text("password")).await {
        Ok(account) => enter(&visitor.app, &headers, &account).await,
        Err(error) => Ok(error.on(visitor.page("instructor/sign-in.html").with("name", form.text("name")))),
    }
}

/// A password can be guessed where an access code cannot, so past the limit not even the right one is tried.
pub async fn check_password(
    app: &App,
    config: &InstructorConfig,
    account: Option<Account>,
    password: String,
) -> Result<Account, PageError> {
    // Names that nobody has share one allowance, so they take no memory and shut nobody out.
    let guesser = account.as_ref().map(|account| account.id.to_string()).unwrap_or_default();
    app.limits.count_password(&guesser, app.now()).map_err(|seconds| {
        let hint = format!("wait {seconds} s and try again");
        PageError::new("too many passwords have been tried", hint).with_status(StatusCode::TOO_MANY_REQUESTS)
    })?;
    let check = move || match account {
        Some(account) => Ok(passwords::matches(&password, &account.password).then_some(account)),
        // This takes as long as a real check, so the time does not tell which names exist.
        None => passwords::hash(&password).map(|_| None).map_err(ApiError::fault),
    };
    config.hashing.run(&guesser, check).await.map_err(ApiError::from)??.ok_or_else(|| {
        let hint = "if it is forgotten, run `flyball reset-password` on the server";
        PageError::new("that name and password do not match", hint).with_status(StatusCode::UNAUTHORIZED)
    })
}

/// The hash of the password that was typed twice in `form`.
pub async fn new_password(config: &InstructorConfig, form: &Fields) -> Result<String, PageError> {
    let password = form.text("password");
    if password.chars().count() < passwords::SHORTEST {
        let hint = format!("use at least {} characters; a few words make a good one", passwords::SHORTEST);
        return Err(PageError::new("the password is too short", hint));
    } else if password != form.text("again") {
        return Err(PageError::new("the two passwords differ", "type the same one in both boxes"));
    }
    Ok(config
        .hashing
        .run("new", move || passwords::hash(&password).map_err(ApiError::fault))
        .await
        .map_err(ApiError::from)??)
}

pub async fn enter(app: &App, request: &HeaderMap, account: &Account) -> Reply {
    let token = app.store.open_session(account, app.now()).await?;
    Ok((session::set_cookie(request, &token), go_to("/instructor")).into_response())
}

async fn join_page(State(app): State<App>, Path(token): Path<String>) -> Reply {
    invitation(&app, &token).await.map(IntoResponse::into_response)
}

/// The token in the address is a secret, so the form needs no other.
async fn join(
    State(app): State<App>,
    Extension(config): Config,
    Path(token): Path<String>,
    headers: HeaderMap,
    form: Fields,
) -> Reply {
    let page = invitation(&app, &token).await?;
    let name = form.text("name").split_whitespace().collect::<Vec<_>>().join(" ");
    let joined = async {
        if name.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
            let hint = format!("write one of up to {LONGEST_NAME} characters, by which colleagues will know you");
            return Err(PageError::new("that name cannot be used", hint));
        }
        match app.store.join(&token, name.clone(), new_password(&config, &form).await?, app.now()).await? {
            Ok(account) => enter(&app, &headers, &account).await,
            Err(NotJoined::Spent) => Err(spent()),
            Err(NotJoined::NameTaken) => Err(PageError::new("a colleague has that name already", "add an initial")),
        }
    };
    Ok(joined.await.unwrap_or_else(|error| error.on(page.with("name", &name))))
}

async fn invitation(app: &App, token: &str) -> Result<Page, PageError> {
    if !app.store.is_invited(token, app.now()).await? {
        return Err(spent());
    }
    Ok(Page::new("instructor/join.html").with("shortest", passwords::SHORTEST))
}

fn spent() -> PageError {
    let hint = "ask a colleague for a new one; for the first account, use the link that `flyball serve` printed last";
    PageError::new("this link has been used, or is out of date", hint).with_status(StatusCode::NOT_FOUND)
}
