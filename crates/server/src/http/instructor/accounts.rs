//! Colleagues, one's own password, and signing out.

use axum::Router;
use axum::extract::Path;
use axum::http::HeaderMap;
use axum::response::IntoResponse;
use axum::routing::{get, post};

use super::form::Form;
use super::page_error::{PageError, Reply};
use super::session::{self, Instructor};
use super::sign_in::{check_password, new_password};
use crate::auth::passwords;
use crate::http::common::cookies;
use crate::http::common::page::{Page, go_to};
use crate::services::account_recovery::invitation_path;
use crate::state::App;
use crate::store::Account;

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
    let path = invitation_path(&me.app.store.invite(Some(&me.account), me.app.now()).await?);
    Ok(page(&me).await?.with("invitation", cookies::origin(&headers) + &path).into_response())
}

async fn change_password(me: Instructor, headers: HeaderMap, form: Form) -> Reply {
    let changed = async {
        let account = check_password(&me.app, &me.config, Some(me.account.clone()), form.fields.text("old")).await?;
        let password = new_password(&me.config, &form.fields).await?;
        me.app.store.set_password(&account, password.clone()).await?;
        Ok::<_, PageError>(me.app.store.open_session(&Account { password, ..account }, me.app.now()).await?)
    };
    Ok(match changed.await {
        Ok(token) => {
            let cookie = session::set_cookie(&headers, &token);
            let notice = "Your password is changed, and you are signed out everywhere else.";
            (cookie, Instructor { token, ..me }.done(notice, ADDRESS)).into_response()
        }
        Err(error) => error.on(page(&me).await?),
    })
}

async fn colleague(me: &Instructor, id: i64) -> Result<Account, PageError> {
    let mut accounts = me.app.store.accounts().await?.into_iter();
    accounts.find(|account| account.id == id && id != me.account.id).ok_or_else(PageError::not_found)
}

async fn ask_to_remove(me: Instructor, Path(id): Path<i64>) -> Reply {
    let question = format!("Remove the account of {}?", colleague(&me, id).await?.name);
    let effect = "They will be signed out at once. Their exams, their marks and their lines in the logs stay.";
    Ok(me.confirm(&question, effect, "Remove the account", ADDRESS).into_response())
}

async fn remove(me: Instructor, Path(id): Path<i64>, _: Form) -> Reply {
    let name = colleague(&me, id).await?.name;
    me.app.store.remove_account(id, &me.account).await?;
    Ok(me.done(format!("The account of {name} is removed."), ADDRESS))
}

async fn sign_out(me: Instructor, _: Form) -> Reply {
    me.app.store.close_session(&me.token).await?;
    Ok(go_to("/instructor/sign-in"))
}
