//! Who is signed in. The cookie is not the students', so an instructor can try an exam in the same browser.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use axum::Extension;
use axum::extract::{FromRequest, FromRequestParts, Request, State};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderName, Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::config::InstructorConfig;
use super::jobs;
use super::page_error::{PageError, Reply};
use crate::http::common::cookies;
use crate::http::common::fields::Fields;
use crate::http::common::page::{Page, go_to};
use crate::lock::locked;
use crate::services::Context;
use crate::state::App;
use crate::store::{Account, Actor};

const COOKIE: &str = "flyball-instructor";

/// A signed-in instructor.
#[derive(Clone)]
pub struct Instructor {
    pub app: App,
    pub config: Arc<InstructorConfig>,
    pub account: Account,
    pub token: String,
}

/// What the next page of each session has to say.
#[derive(Default)]
pub struct Notices(Mutex<HashMap<String, String>>);

impl Instructor {
    pub fn page(&self, template: &'static str) -> Page {
        let page = Page::new(template).with("me", &self.account).with("csrf", &self.account.form_key);
        let page = page.with("unread", jobs::unread(self));
        page.with("notice", locked(&self.config.notices.0).remove(&self.token))
    }

    /// Leads to `address`, where the page will say what has been done.
    pub fn done(&self, notice: impl Into<String>, address: &str) -> Response {
        locked(&self.config.notices.0).insert(self.token.clone(), notice.into());
        go_to(address)
    }

    /// A page that asks first. Its `button` posts to the page's own address, and `back` is the way out.
    pub fn confirm(&self, question: &str, effect: &str, button: &str, back: &str) -> Page {
        let page = self.page("instructor/confirm.html").with("question", question).with("effect", effect);
        page.with("button", button).with("back", back)
    }

    /// What a service needs, to act for this instructor.
    pub fn context(&self) -> Context {
        Context {
            store: self.app.store.clone(),
            worker: self.config.worker.clone(),
            folders: self.config.folders.clone(),
            instructor: self.account.name.clone(),
            clock: self.app.clock.clone(),
        }
    }

    /// For the log: this instructor, now.
    pub fn actor(&self) -> Actor {
        Actor { who: self.account.name.clone(), at: self.app.now() }
    }
}

impl FromRequestParts<App> for Instructor {
    type Rejection = PageError;

    async fn from_request_parts(request: &mut Parts, _: &App) -> Result<Self, PageError> {
        request.extensions.get::<Self>().cloned().ok_or_else(PageError::not_found)
    }
}

pub fn set_cookie(request: &HeaderMap, token: &str) -> [(HeaderName, String); 1] {
    cookies::set(request, COOKIE, "/instructor", token)
}

/// Lets only a signed-in instructor through.
pub async fn require(
    State(app): State<App>,
    Extension(config): Extension<Arc<InstructorConfig>>,
    mut request: Request,
    next: Next,
) -> Reply {
    let token = cookies::get(request.headers(), COOKIE).unwrap_or_default();
    let Some(account) = app.store.account_of(&token, app.now()).await? else {
        return Ok(turn_away(&app, request).await);
    };
    request.extensions_mut().insert(Instructor { app, config, account, token });
    Ok(next.run(request).await)
}

async fn turn_away(app: &App, request: Request) -> Response {
    if request.method() == Method::GET {
        return go_to("/instructor/sign-in");
    }
    // What was typed is handed back, to be sent again after signing in.
    let address = request.uri().path_and_query().map(ToString::to_string);
    let kept = Fields::from_request(request, app).await.map(|fields| fields.0).unwrap_or_default();
    let page = Page::new("instructor/signed-out.html").with("address", address).with("kept", kept);
    page.with_status(StatusCode::UNAUTHORIZED).into_response()
}
