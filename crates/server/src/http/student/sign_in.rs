//! Signing in, the instructions, starting, and signing out.

use axum::response::IntoResponse;

use crate::http::common::api_error::ApiError;
use crate::http::common::fields::Fields;
use crate::http::common::page::{Page, Reply, go_to};
use crate::http::common::visitor::Visitor;
use crate::secrets;
use crate::services::student::{Sitting, SittingStage, StudentError};
use crate::store::Allowance;
use crate::words::spelt_out;

/// Shows whichever page the visitor has got to.
pub async fn home(visitor: Visitor) -> Reply {
    let sitting = match visitor.sitting().await {
        Err(StudentError::SignedOut) => {
            return Ok((visitor.set_cookie(&visitor.cookie), sign_in_page(&visitor)).into_response());
        }
        other => other?,
    };
    Ok(match sitting.stage().await? {
        SittingStage::NotStarted(allowance) => instructions(&visitor, &sitting, &allowance).into_response(),
        SittingStage::Writing => go_to("/paper"),
        SittingStage::Over => go_to("/receipt"),
        SittingStage::Released => go_to("/results"),
    })
}

fn sign_in_page(visitor: &Visitor) -> Page {
    visitor.page("sign-in.html").with("has_desk", visitor.app.has_instructor_pages)
}

fn instructions(visitor: &Visitor, sitting: &Sitting, allowance: &Allowance) -> Page {
    let schedule = &allowance.schedule;
    visitor
        .exam_page("instructions.html", sitting)
        .with("questions", sitting.candidate.paper.questions.len())
        .with("shut", allowance.admit(sitting.now()).err().map(|why| ApiError::from(why).to_string()))
        .with("closes", schedule.closes.map(|closes| schedule.in_words(closes)))
        .with("allowed", allowance.seconds(sitting.candidate.issued.duration).map(spelt_out))
}

pub async fn sign_in(visitor: Visitor, form: Fields) -> Reply {
    let student = form.text("student");
    let code = form.text("code");
    let students = &visitor.app.students;
    if let Err(out_of_date) = visitor.check_form_token(&form.text("csrf")) {
        // The first of two taps has changed the cookie, and so put the form out of date.
        if students.is_signed_in_as(&visitor.cookie, &student, &code).await? {
            return Ok(go_to("/"));
        }
        // Another site's post arrives with no cookie. Setting one in reply would sign the student out.
        return Err(out_of_date.into());
    }
    Ok(match students.sign_in(&student, &code).await {
        Ok(token) => (visitor.set_cookie(&token), go_to("/")).into_response(),
        Err(error) => {
            sign_in_page(&visitor).refusing(error).with("student", student).with("code", code).into_response()
        }
    })
}

/// Starting is a post, so that no link or prefetch can set the clock going.
pub async fn start(visitor: Visitor, form: Fields) -> Reply {
    let sitting = visitor.sitting().await?;
    visitor.check_form_token(&form.text("csrf"))?;
    sitting.open_paper().await?;
    Ok(go_to("/paper"))
}

pub async fn sign_out(visitor: Visitor, form: Fields) -> Reply {
    visitor.sitting().await?;
    visitor.check_form_token(&form.text("csrf"))?;
    leave(&visitor).await
}

pub async fn leave(visitor: &Visitor) -> Reply {
    visitor.app.students.sign_out(&visitor.cookie).await?;
    Ok((visitor.set_cookie(&secrets::token()), go_to("/")).into_response())
}
