//! Who is at the browser, and whether a form really came from one of our pages.
//!
//! There is one cookie. It is a random value until sign-in replaces it with a session's token, and every form carries
//! a hash of it. So another site cannot post a form, nor can a tab left open by the last student at the same machine.

use std::convert::Infallible;

use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderName};
use serde_json::json;

use super::api_error::ApiError;
use super::cookies;
use super::page::Page;
use crate::secrets;
use crate::services::student::{Sitting, StudentError};
use crate::state::App;

const COOKIE: &str = "flyball";

pub struct Visitor {
    pub app: App,
    /// Made up on the spot if the browser sent none.
    pub cookie: String,
    headers: HeaderMap,
}

impl FromRequestParts<App> for Visitor {
    type Rejection = Infallible;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, Infallible> {
        let cookie = cookies::get(&request.headers, COOKIE).unwrap_or_else(secrets::token);
        Ok(Self { app: app.clone(), cookie, headers: request.headers.clone() })
    }
}

impl Visitor {
    pub async fn sitting(&self) -> Result<Sitting, StudentError> {
        self.app.students.sitting(&self.cookie).await
    }

    pub fn check_form_token(&self, form_token: &str) -> Result<(), ApiError> {
        if secrets::same(form_token, &secrets::form_token(&self.cookie)) {
            Ok(())
        } else {
            Err(ApiError::out_of_date())
        }
    }

    /// The form token of the page whose script sent this request.
    pub fn script_token(&self) -> Option<&str> {
        self.headers.get("x-csrf-token")?.to_str().ok()
    }

    /// The header that gives the browser `value` as its cookie, until it closes.
    pub fn set_cookie(&self, value: &str) -> [(HeaderName, String); 1] {
        cookies::set(&self.headers, COOKIE, "/", value)
    }

    /// A page whose forms this visitor can post.
    pub fn page(&self, template: &'static str) -> Page {
        Page::new(template).with("csrf", secrets::form_token(&self.cookie))
    }

    /// The same, headed with the exam and the student. Templates get these fields and never the issued exam itself.
    pub fn exam_page(&self, template: &'static str, sitting: &Sitting) -> Page {
        let issued = &sitting.candidate.issued;
        let paper = &sitting.candidate.paper;
        let exam = json!({
            "title": issued.title,
            "institution": issued.institution,
            "course": issued.course,
            "instructions": issued.instructions,
            "out_of": issued.out_of(paper).to_string(),
            "numbered": issued.numbered,
            "student": paper.id,
            "name": paper.name,
            // What the changes that wait on a device are filed under.
            "owner": secrets::fingerprint(&secrets::hash(&[&issued.id, &paper.id])),
        });
        self.page(template).with("exam", exam).with("can_practise", self.app.students.has_practice())
    }
}

/// The student whose page's script sent this request.
pub struct PageScript(pub Sitting);

impl FromRequestParts<App> for PageScript {
    type Rejection = ApiError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, ApiError> {
        let Ok(visitor) = Visitor::from_request_parts(request, app).await;
        let sitting = visitor.sitting().await?;
        visitor.check_form_token(visitor.script_token().unwrap_or(""))?;
        Ok(Self(sitting))
    }
}
