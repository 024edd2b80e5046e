//! Starting, downloading and deleting drafts.

use axum::Router;
use axum::extract::Path;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_generator::draft::{Draft, Section};
use flyball_generator::secret;
use flyball_generator::starter::{FILES, PATTERNS, SAMPLE_QUESTION};

use super::{EXAM, QUESTIONS, address_of, by_whom, layout, open, upload};
use crate::http::common::page::{Page, go_to};
use crate::http::instructor::download;
use crate::http::instructor::form::{Form, Upload};
use crate::http::instructor::page_error::{PageError, Reply};
use crate::http::instructor::session::Instructor;
use crate::jobs::scratch::Scratch;
use crate::services::downloads::ZipFolder;
use crate::state::App;

const PACKED: &str = ".packed.zip";

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/drafts/new", get(async |me: Instructor| choices(&me)).post(start))
        .route("/instructor/drafts/{id}/download", get(hand_over))
        .route("/instructor/drafts/{id}/delete", get(ask_to_delete).post(delete))
}

fn choices(me: &Instructor) -> Page {
    let patterns: Vec<_> = PATTERNS.iter().map(|pattern| [pattern.name, pattern.about]).collect();
    me.page("instructor/new-draft.html").with("patterns", patterns)
}

async fn start(me: Instructor, form: Form) -> Reply {
    let mut draft = Draft::default();
    match form.text("start").as_str() {
        "nothing" => (draft.bank, draft.sections) = (vec![QUESTIONS.to_owned()], vec![Section::default()]),
        "upload" => {
            let taken = upload::take(&me, &form.uploads, "").await;
            return Ok(taken.unwrap_or_else(|error| error.on(choices(&me))));
        }
        name => {
            let pattern = PATTERNS.iter().find(|pattern| pattern.name == name).ok_or_else(PageError::not_found)?;
            draft = Draft::parse(EXAM, pattern.exam())?;
        }
    }
    // Without one, everyone who starts from the same pattern would get the same picks.
    draft.set("pick_seed", &secret());
    // A pattern that uses the sample question brings it along, unless it is here already and perhaps changed.
    let own = me.app.store.own_files().await?;
    let is_lacking = |path: &&str| {
        draft.named().any(|id| format!("{QUESTIONS}/{id}.yaml") == *path) && own.iter().all(|file| file.path != *path)
    };
    if let Some(sample) = FILES.into_iter().map(|(path, _)| path).find(is_lacking) {
        let files = [(EXAM, draft.to_string()), (sample, SAMPLE_QUESTION.to_owned())];
        let upload = |(name, text): (&str, String)| Upload { name: name.into(), content: text.into() };
        return upload::take(&me, &files.map(upload), "").await;
    }
    Ok(go_to(&address_of(me.app.store.add_draft(&draft, me.actor()).await?)))
}

async fn hand_over(me: Instructor, Path(id): Path<i64>) -> Reply {
    let ((stored, mut draft), scratch) = (open(&me, id).await?, Scratch::new()?);
    if layout::write(&me, &mut draft, &scratch).await? == 0 {
        return Ok(download::content(&format!("{}.yaml", stored.title), draft.to_string()));
    }
    let out = scratch.path().join(PACKED);
    me.config.worker.quick(ZipFolder { folder: scratch.path().to_owned(), out: out.clone() }).await?;
    Ok(download::content(&format!("{}.zip", stored.title), tokio::fs::read(out).await?))
}

async fn ask_to_delete(me: Instructor, Path(id): Path<i64>) -> Reply {
    Ok(asking(&me, id).await?.into_response())
}

async fn asking(me: &Instructor, id: i64) -> Result<Page, PageError> {
    let stored = me.app.store.stored_draft(id).await?.ok_or_else(PageError::not_found)?;
    let effect = format!(
        "It was last saved {}. It cannot be brought back. Your files stay, and so does any exam issued from it.",
        by_whom(&stored.saved)
    );
    let question = format!("Delete the draft “{}”?", stored.title);
    Ok(me.confirm(&question, &effect, "Delete the draft", &address_of(id)).with("seen", stored.revision))
}

async fn delete(me: Instructor, Path(id): Path<i64>, form: Form) -> Reply {
    if !me.app.store.delete_draft(id, form.text("seen").parse().unwrap_or_default()).await? {
        let error = PageError::conflict("the draft has just been changed, and was not deleted", "look at it first");
        return Ok(error.on(asking(&me, id).await?));
    }
    Ok(me.done("The draft is deleted.", "/instructor"))
}
