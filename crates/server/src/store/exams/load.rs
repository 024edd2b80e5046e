//! Reading issued exams.
//!
//! Parsing a large exam's JSON takes most of a second. So it is done once, on a thread of its own, and never while
//! another exam's students would have to wait for it.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use flyball_exam::issued::Issued;
use tokio::sync::OnceCell;

use crate::blocking::run_blocking;
use crate::lock::locked;
use crate::store::{Store, StoreError};

/// The exams read so far, by id. A hall that signs in together waits on one cell, and so parses its exam once.
#[derive(Debug, Default)]
pub struct ExamCache(Mutex<HashMap<String, Arc<OnceCell<Arc<LoadedExam>>>>>);

#[derive(Debug)]
pub struct LoadedExam {
    pub issued: Arc<Issued>,
    /// Where each paper is, by its id. Every request looks one up, and a search of 10,000 takes longer than a save.
    pub places: HashMap<String, usize>,
}

/// What a server says of an exam when it starts.
#[doc(hidden)]
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ExamSummary {
    pub id: String,
    pub title: String,
    pub papers: usize,
    pub is_archived: bool,
}

impl ExamCache {
    pub(super) fn forget(&self, id: &str) {
        locked(&self.0).remove(id);
    }
}

impl Store {
    /// Every exam, in the order in which they were added.
    pub async fn exams(&self) -> Result<Vec<Issued>, StoreError> {
        let all = sqlx::query_scalar("SELECT issued FROM exams ORDER BY added_at, rowid");
        let all: Vec<String> = all.fetch_all(&self.readers).await?;
        all.iter().map(|json| Ok(Issued::from_json(json)?)).collect()
    }

    /// Reads every exam, in the same order, and keeps those that can be sat ready for their students. So one that
    /// cannot be opened is found when a server starts, and not in the hall.
    #[doc(hidden)]
    pub async fn preload_exams(&self) -> Result<Vec<ExamSummary>, StoreError> {
        let ids = sqlx::query_scalar("SELECT id FROM exams ORDER BY added_at, rowid");
        let ids: Vec<String> = ids.fetch_all(&self.readers).await?;
        let mut summaries = Vec::new();
        for id in ids {
            let issued = self.exam(&id).await?;
            let is_archived = self.is_archived(&id).await?;
            if is_archived {
                self.exams.forget(&id);
            }
            summaries.push(ExamSummary { id, title: issued.title.clone(), papers: issued.papers.len(), is_archived });
        }
        Ok(summaries)
    }

    pub(crate) async fn exam(&self, id: &str) -> Result<Arc<Issued>, StoreError> {
        Ok(self.loaded(id).await?.issued.clone())
    }

    pub(crate) async fn loaded(&self, id: &str) -> Result<Arc<LoadedExam>, StoreError> {
        let cell = locked(&self.exams.0).entry(id.to_owned()).or_default().clone();
        let read = async || {
            let json = self.stored_json(id).await?.ok_or_else(|| StoreError::NoExam(id.to_owned()))?;
            let issued = Arc::new(run_blocking(move || Issued::from_json(&json)).await??);
            let places = issued.papers.iter().map(|paper| paper.id.clone()).zip(0..).collect();
            Ok(Arc::new(LoadedExam { issued, places }))
        };
        cell.get_or_try_init(read).await.cloned().inspect_err(|_| self.exams.forget(id))
    }

    /// The text of the exam's `issued.json`.
    pub(crate) async fn stored_json(&self, id: &str) -> Result<Option<String>, StoreError> {
        Ok(sqlx::query_scalar("SELECT issued FROM exams WHERE id = ?").bind(id).fetch_optional(&self.readers).await?)
    }
}
