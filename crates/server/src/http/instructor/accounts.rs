//! Colleagues, one's own password, and signing out.

use axum::Router;
use axum::extract::Path;
use axum::http::HeaderMap;
use axum::response::IntoResponse;
use axum::routing::{get, post};

use super::form::Form;
use super::page_error::{PageError, Reply};
use super::session::{self, Instructor};
use super::sign_in::new_password;
use crate::auth::passwords;
use crate::http::common::cookies;
use crate::http::common::page::{Page, go_to};
use crate::services::account_recovery::invitation_path;
use crate::state::App;

const ADDRESS: &str = "/instructor/accounts";

pub fn routes() -> Router<App> {
    Router::new()
        .route(ADDRESS, get(async |me: Instructor| page(&me).await))
        .route("/instructor/accounts/invite", post(invite))
        .route("/instructor/accounts/password", post(change_password))
        .route("/instructor/accounts/{id}/remove", get(ask_to_remove).post(remove))
        .route("/instructor/sign-out", post(sign_out))
}

async fn page(me: &Instructor) -> Result<Page, PageError> {
    let page = me.page("instructor/accounts.html").with("shortest", passwords::SHORTEST);
    Ok(page.with("accounts", me.app.store.accounts().await?))
}

async fn invite(me: Instructor, headers: HeaderMap, _: Form) -> Reply {
    let invitation = me.app.store.invite(Some(&me.account), me.app.now()).await?;
    let link = cookies::origin(&headers) + &invitation_path(&invitation);
    Ok(page(&me).await?.with("invitation", link).into_response())
}

async fn change_password(me: Instructor, headers: HeaderMap, Form { fields, .. }: Form) -> Reply {
    let accounts = me.config.accounts(&me.app);
    let token = match accounts.change_password(&me.account, fields.text("old"), new_password(&fields)).await {
        Ok(token) => token,
        Err(error) => return Ok(PageError::from(error).on(page(&me).await?)),
    };
    let cookie = session::set_cookie(&headers, &token);
    let notice = "Your password is changed, and you are signed out everywhere else.";
    Ok((cookie, Instructor { token, ..me }.done(notice, ADDRESS)).into_response())
}

async fn ask_to_remove(me: Instructor, Path(id): Path<i64>) -> Reply {
    let colleague = me.config.accounts(&me.app).colleague(&me.account, id).await?;
    let question = format!("Remove the account of {}?", colleague.name);
    let effect = "They will be signed out at once. Their exams, their marks and their lines in the logs stay.";
    Ok(me.confirm(&question, effect, "Remove the account", ADDRESS).into_response())
}

async fn remove(me: Instructor, Path(id): Path<i64>, _: Form) -> Reply {
    let removed = me.config.accounts(&me.app).remove_colleague(&me.account, id).await?;
    Ok(me.done(format!("The account of {} is removed.", removed.name), ADDRESS))
}

async fn sign_out(me: Instructor, _: Form) -> Reply {
    me.app.store.close_session(&me.token).await?;
    Ok(go_to("/instructor/sign-in"))
}
