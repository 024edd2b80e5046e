//! The script that an address names by its token, and saving a change to it.

use axum::extract::Query;
use flyball_grader::issued::Paper;
use serde::Deserialize;

use crate::blocking::run_blocking;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::store::{Changes, Line, PaperScripts, StoredScript};

#[derive(Clone)]
pub struct Opened {
    pub exam: OpenExam,
    pub bundle: PaperScripts,
    pub script: StoredScript,
}

impl Opened {
    pub async fn by_token(exam: &OpenExam, token: &str) -> Result<Self, PageError> {
        let lines = exam.gradebook().await?;
        Self::of(exam, lines.iter().find(|line| line.token == token).ok_or_else(PageError::not_found)?).await
    }

    pub async fn of(exam: &OpenExam, line: &Line) -> Result<Self, PageError> {
        Self::at(exam, line.place, &line.key).await
    }

    async fn at(exam: &OpenExam, place: usize, key: &str) -> Result<Self, PageError> {
        let bundle = exam.me.app.store.bundle(&exam.issued, place).await?;
        let script = bundle.find(key).ok_or_else(PageError::not_found)?.clone();
        Ok(Self { exam: exam.clone(), bundle, script })
    }

    /// The same script as it is now.
    pub async fn afresh(&self) -> Result<Self, PageError> {
        Self::at(&self.exam, self.bundle.place, &self.script.key).await
    }

    /// The paper that it answers.
    pub fn paper(&self) -> &Paper {
        self.bundle.paper_of(&self.exam.issued, &self.script)
    }

    /// The paper that it is filed under, which has its student's name.
    pub fn own_paper(&self) -> &Paper {
        &self.exam.issued.papers[self.bundle.place]
    }

    pub fn token(&self) -> String {
        self.script.token(&self.exam.issued, self.own_paper())
    }

    pub fn address(&self) -> String {
        address_of(&self.exam, &self.token())
    }

    /// Puts `after` in the script's place; `false` if anything on its paper has changed since it was opened.
    pub async fn replace(&self, after: StoredScript, reason: &str) -> Result<bool, PageError> {
        let bundle = self.bundle.clone();
        change(&self.exam, reason, move |changes| changes.put(&bundle, &after)).await
    }
}

/// The address of a script's page.
pub fn address_of(exam: &OpenExam, token: &str) -> String {
    exam.address(&format!("/gradebook/script?script={token}"))
}

/// Stores and logs what `make` changes; `false`, and nothing, if one of those papers has changed since it was read.
pub async fn change(
    exam: &OpenExam,
    reason: &str,
    make: impl FnOnce(&mut Changes) + Send + 'static,
) -> Result<bool, PageError> {
    let mut changes = Changes::new(exam.issued.clone(), exam.me.actor(), reason);
    let changes = run_blocking(move || {
        make(&mut changes);
        changes
    });
    Ok(exam.me.app.store.change(changes.await?).await?)
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct WantedPhoto {
    script: String,
    place: String,
    id: String,
}

pub async fn photo(exam: OpenExam, Query(WantedPhoto { script, place, id }): Query<WantedPhoto>) -> Reply {
    let (opened, store) = (Opened::by_token(&exam, &script).await?, &exam.me.app.store);
    let photo = store.photos_in(&opened.bundle).await?.into_iter().find(|photo| photo.place == place && photo.id == id);
    Ok(crate::services::photos::picture(store, photo).await?)
}
