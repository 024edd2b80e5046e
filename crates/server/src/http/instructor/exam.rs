//! The issued exam that an address names, and the frame of its pages.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use axum::extract::{FromRequestParts, Path};
use axum::http::request::Parts;
use flyball_grader::issued::{self, Issued};
use flyball_grader::sheet::Script;
use serde_json::json;

use super::page_error::PageError;
use super::session::Instructor;
use crate::http::common::page::Page;
use crate::jobs::scratch::Scratch;
use crate::services::gradebook::{self, GradebookLine};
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
        let exam = json!({ "id": id, "title": title, "numbered": numbered, "papers": papers.len(), "address": self.address("") });
        self.me.page(template).with("exam", exam).with("tab", tab)
    }

    /// Every script as it now stands, whether or not it counts.
    pub async fn gradebook(&self) -> Result<Vec<GradebookLine>, PageError> {
        Ok(gradebook::all_lines(&self.me.app.store, &self.issued, self.me.app.now()).await?)
    }

    /// The scripts that count, as the grader takes them.
    pub async fn scripts(&self) -> Result<Vec<Script>, PageError> {
        Ok(gradebook::counted_scripts(&self.me.app.store, &self.issued, self.me.app.now()).await?)
    }

    /// Writes the exam's `issued.json` into `scratch`, for a task to open.
    pub async fn lay_out(&self, scratch: &Scratch) -> Result<PathBuf, PageError> {
        let json = self.me.app.store.stored_json(&self.issued.id).await?.ok_or_else(PageError::not_found)?;
        Ok(scratch.write(issued::FILE_NAME, json).await?)
    }
}
