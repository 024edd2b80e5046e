//! Signing in, the instructions, starting, and signing out.

use axum::response::IntoResponse;

use crate::http::common::api_error::ApiError;
use crate::http::common::page::{Page, Reply, go_to};
use crate::http::common::visitor::{Fields, Visitor};
use crate::secrets;
use crate::words::spelt_out;

/// Shows whichever page the visitor has got to.
pub async fn home(visitor: Visitor) -> Reply {
    let sitting = match visitor.sitting().await {
        Err(ApiError::SignedOut) => {
            return Ok((visitor.set_cookie(&visitor.cookie), sign_in_page(&visitor)).into_response());
        }
        other => other?,
    };
    if visitor.app.store.is_released(&sitting.candidate.issued.id).await? {
        return Ok(go_to("/results"));
    }
    Ok(match sitting.attempt().await? {
        Some(attempt) if attempt.end(visitor.app.now()).is_some() => go_to("/receipt"),
        Some(_) => go_to("/paper"),
        None => {
            let page = visitor.exam_page("instructions.html", &sitting);
            let page = page.with("questions", sitting.candidate.paper.questions.len());
            let allowance = visitor.app.store.allowance(&sitting.candidate).await?;
            let shut = allowance.admit(visitor.app.now()).err().map(|why| ApiError::from(why).to_string());
            let closes = allowance.schedule.closes.map(|closes| allowance.schedule.in_words(closes));
            let page = page.with("shut", shut).with("closes", closes);
            page.with("allowed", allowance.seconds(sitting.candidate.issued.duration).map(spelt_out)).into_response()
        }
    })
}

fn sign_in_page(visitor: &Visitor) -> Page {
    visitor.page("sign-in.html").with("has_desk", visitor.app.has_instructor_pages)
}

pub async fn sign_in(visitor: Visitor, form: Fields) -> Reply {
    let (student, code) = (form.text("student"), form.text("code"));
    let signed_in = async {
        visitor.vouch_for(&form.text("csrf"))?;
        visitor.app.sign_in(&student, &code).await
    };
    Ok(match signed_in.await {
        Ok(token) => (visitor.set_cookie(&token), go_to("/")).into_response(),
        // The first of two taps has changed the cookie, and so put the form out of date.
        Err(ApiError::Forged) if is_signed_in_as(&visitor, &student, &code).await? => go_to("/"),
        // Another site's post arrives with no cookie. Setting one in reply would sign the student out.
        Err(ApiError::Forged) => return Err(ApiError::Forged.into()),
        Err(refusal) => {
            sign_in_page(&visitor).refusing(&refusal).with("student", student).with("code", code).into_response()
        }
    })
}

async fn is_signed_in_as(visitor: &Visitor, student: &str, code: &str) -> Result<bool, ApiError> {
    match visitor.sitting().await {
        Ok(sitting) => Ok(visitor.app.store.is_holder(&sitting.candidate, student, code).await?),
        Err(ApiError::SignedOut) => Ok(false),
        Err(other) => Err(other),
    }
}

/// Starting is a post, so that no link or prefetch can set the clock going.
pub async fn start(visitor: Visitor, form: Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.vouch_for(&form.text("csrf"))?;
    sitting.open_paper().await?;
    Ok(go_to("/paper"))
}

pub async fn sign_out(visitor: Visitor, form: Fields) -> Reply {
    visitor.sitting().await?;
    visitor.vouch_for(&form.text("csrf"))?;
    leave(&visitor).await
}

pub async fn leave(visitor: &Visitor) -> Reply {
    visitor.app.store.sign_out(&visitor.cookie).await?;
    Ok((visitor.set_cookie(&secrets::token()), go_to("/")).into_response())
}
