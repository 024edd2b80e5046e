//! A form that a signed-in instructor has posted, with any files.

use axum::extract::multipart::MultipartError;
use axum::extract::{FromRequest, Multipart, Request};
use axum::http::{StatusCode, header};
use indexmap::IndexMap;

use super::page_error::PageError;
use super::session::Instructor;
use crate::http::common::fields::Fields;
use crate::jobs::FileData;
use crate::secrets;
use crate::services::downloads::safe_name;
use crate::state::App;

/// The most that one form can carry.
pub const LARGEST_MB: usize = 128;

/// It is handed over only if it came from one of this instructor's own pages.
pub struct Form {
    pub fields: Fields,
    /// Each has its own name, made safe to write on any system.
    pub uploads: Vec<FileData>,
}

impl Form {
    /// What was typed under `name`, trimmed.
    pub fn text(&self, name: &str) -> String {
        self.fields.text(name).trim().to_owned()
    }

    /// The fields by name, to fill in a form that is shown again.
    pub fn typed(&self) -> IndexMap<&str, &str> {
        self.fields.0.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect()
    }
}

impl FromRequest<App> for Form {
    type Rejection = PageError;

    async fn from_request(request: Request, app: &App) -> Result<Self, PageError> {
        let key = request.extensions().get::<Instructor>().map(|me| me.account.form_key.clone());
        let kind = request.headers().get(header::CONTENT_TYPE);
        let form = if kind.is_some_and(|kind| kind.as_bytes().starts_with(b"multipart/form-data")) {
            let parts = Multipart::from_request(request, app).await;
            let parts = parts.map_err(|refused| unreadable(refused.status(), &refused.body_text()))?;
            read_parts(parts).await.map_err(|refused| unreadable(refused.status(), &refused.body_text()))?
        } else {
            let fields = axum::Form::from_request(request, app).await;
            let fields = fields.map_err(|refused| unreadable(refused.status(), &refused.body_text()))?;
            Self { fields: Fields(fields.0), uploads: Vec::new() }
        };
        if !key.is_some_and(|key| secrets::same(&key, &form.text("csrf"))) {
            let problem = "this form is not from one of your own pages";
            let hint = "open the page afresh and try again";
            return Err(PageError::new(problem, hint).with_status(StatusCode::FORBIDDEN));
        }
        Ok(form)
    }
}

async fn read_parts(mut parts: Multipart) -> Result<Form, MultipartError> {
    let mut form = Form { fields: Fields(Vec::new()), uploads: Vec::new() };
    while let Some(part) = parts.next_field().await? {
        let field = part.name().unwrap_or_default().to_owned();
        match part.file_name().map(str::to_owned) {
            None => form.fields.0.push((field, part.text().await?)),
            // A browser sends this where no file was chosen.
            Some(name) if name.is_empty() => {}
            Some(name) => form.uploads.push(FileData::new(safe_name(&name), &*part.bytes().await?)),
        }
    }
    Ok(form)
}

fn unreadable(status: StatusCode, why: &str) -> PageError {
    let error = match status {
        StatusCode::PAYLOAD_TOO_LARGE => {
            PageError::new(format!("the upload is over {LARGEST_MB} MB"), "send less at a time")
        }
        _ => PageError::new(format!("the form cannot be read: {why}"), "go back and send it again"),
    };
    error.with_status(status)
}
