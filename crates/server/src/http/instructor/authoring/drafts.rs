//! Starting, downloading and deleting drafts.

use axum::Router;
use axum::extract::Path;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::project::starter::PATTERNS;

use super::{address_of, by_whom, upload};
use crate::http::common::page::{Page, go_to};
use crate::http::instructor::download;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::services::ServiceError;
use crate::services::authoring;
use crate::services::authoring::drafts::{self, Started};
use crate::state::App;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/drafts/new", get(async |me: Instructor| ways_to_start(&me)).post(start))
        .route("/instructor/drafts/{id}/download", get(download))
        .route("/instructor/drafts/{id}/delete", get(ask_to_delete).post(delete))
}

fn ways_to_start(me: &Instructor) -> Page {
    let patterns: Vec<_> = PATTERNS.iter().map(|pattern| [pattern.name, pattern.about]).collect();
    me.page("instructor/new-draft.html").with("patterns", patterns)
}

async fn start(me: Instructor, form: Form) -> Reply {
    let start = form.text("start");
    if start == "upload" {
        let taken = upload::take(&me, form.uploads.clone(), "").await;
        return Ok(taken.unwrap_or_else(|error| error.on(ways_to_start(&me))));
    }
    let pattern = (start != "nothing").then_some(start.as_str());
    match drafts::start(&me.context(), pattern).await? {
        Started::Draft(id) => Ok(go_to(&address_of(id))),
        Started::AsUpload(files) => upload::take(&me, files, "").await,
    }
}

async fn download(me: Instructor, Path(id): Path<i64>) -> Reply {
    let file = authoring::download(&me.context(), id).await?;
    Ok(download::content(&file.name, file.content.to_vec()))
}

async fn ask_to_delete(me: Instructor, Path(id): Path<i64>) -> Reply {
    Ok(confirmation(&me, id).await?.into_response())
}

async fn confirmation(me: &Instructor, id: i64) -> Result<Page, PageError> {
    let stored = me.app.store.stored_draft(id).await?.ok_or_else(PageError::not_found)?;
    let effect = format!(
        "It was last saved {}. It cannot be brought back. Your files stay, and so does any exam issued from it.",
        by_whom(&stored.saved)
    );
    let question = format!("Delete the draft “{}”?", stored.title);
    Ok(me.confirm(&question, &effect, "Delete the draft", &address_of(id)).with("seen", stored.revision))
}

async fn delete(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    match drafts::delete(&me.context(), id, form.text("seen").parse().unwrap_or_default()).await {
        Ok(()) => Ok(me.done("The draft is deleted.", "/instructor")),
        Err(conflict @ ServiceError::Conflict(_)) => Ok(PageError::from(conflict).on(confirmation(&me, id).await?)),
        Err(error) => Err(error.into()),
    }
}
