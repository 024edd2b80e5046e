//! The fields of a posted form.

use axum::Form;
use axum::extract::{FromRequest, Request};

use super::api_error::ApiError;
use super::page::Failure;
use crate::state::App;

/// A posted form. A name may come more than once.
pub struct Fields(pub Vec<(String, String)>);

impl FromRequest<App> for Fields {
    type Rejection = Failure;

    async fn from_request(request: Request, app: &App) -> Result<Self, Failure> {
        let form = Form::from_request(request, app).await;
        let Form(fields) = form.map_err(|refused| ApiError::unread(refused.status(), refused.body_text()))?;
        Ok(Self(fields))
    }
}

impl Fields {
    /// All the values under `name` run together, as ticked letters are, with plain line ends.
    pub fn text(&self, name: &str) -> String {
        self.0.iter().filter(|field| field.0 == name).map(|field| field.1.replace("\r\n", "\n")).collect()
    }

    /// The revision of `part` that the page showed, if it showed the part.
    pub fn revision(&self, part: &str) -> Option<i64> {
        self.text(&format!("revision:{part}")).parse().ok()
    }
}
