//! The issued exam that an address names, and the frame of its pages.

use std::collections::HashMap;
use std::sync::Arc;

use axum::extract::{FromRequestParts, Path};
use axum::http::request::Parts;
use flyball_exam::issued::Issued;
use serde_json::json;

use super::page_error::PageError;
use super::session::Instructor;
use crate::http::common::page::Page;
use crate::state::App;

/// From a route under `/instructor/exams/{exam}`.
#[derive(Clone)]
pub struct OpenExam {
    pub me: Instructor,
    pub issued: Arc<Issued>,
}

impl FromRequestParts<App> for OpenExam {
    type Rejection = PageError;

    async fn from_request_parts(request: &mut Parts, app: &App) -> Result<Self, PageError> {
        let me = Instructor::from_request_parts(request, app).await?;
        let pieces = Path::<HashMap<String, String>>::from_request_parts(request, app).await;
        let id = pieces.ok().and_then(|Path(mut pieces)| pieces.remove("exam")).ok_or_else(PageError::not_found)?;
        Ok(Self { me, issued: app.store.exam(&id).await? })
    }
}

/// The address of an exam's first page.
pub fn address_of(exam: &str) -> String {
    format!("/instructor/exams/{}", super::download::percent_encoded(exam))
}

impl OpenExam {
    /// `rest` is empty or starts with `/`.
    pub fn address(&self, rest: &str) -> String {
        address_of(&self.issued.id) + rest
    }

    /// A page that extends `instructor/exam.html`, under the tab whose address ends in `tab`.
    pub fn page(&self, template: &'static str, tab: &str) -> Page {
        let Issued { id, title, numbered, papers, .. } = &*self.issued;
        let exam = json!({
            "id": id,
            "title": title,
            "numbered": numbered,
            "papers": papers.len(),
            "address": self.address(""),
        });
        self.me.page(template).with("exam", exam).with("tab", tab)
    }
}
