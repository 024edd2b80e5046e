//! The pages that correct a key, a tolerance or a part's marks, or void a part.

use axum::Router;
use axum::extract::Path;
use axum::response::IntoResponse;
use axum::routing::get;
use flyball_exam::words::counted;
use flyball_generator::amend::AmendablePart;
use serde_json::{Value, json};

use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::amending::preview::{Applied, Preview, ScriptEffect};
use crate::services::amending::request::AmendRequest;
use crate::services::amending::{self, AmendOutcome};
use crate::state::App;

const TAB: &str = "/mend";
const STUDENTS_ON_A_PAGE: usize = 200;
const SAMPLE_KEYS: usize = 3;

/// The exam's id, and the places of a question and its part, as in `3-0`.
type PartPath = Path<(String, String)>;

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/mend", get(list))
        .route("/instructor/exams/{exam}/mend/{part}", get(show).post(submit))
}

async fn list(exam: OpenExam) -> Reply {
    let parts = amending::parts(&exam.issued).await?;
    let earlier = amending::history(&exam.issued).await?;
    Ok(exam.page("instructor/mend.html", TAB).with("parts", parts).with("earlier", earlier).into_response())
}

fn form_page(exam: &OpenExam, part: &AmendablePart, request: &AmendRequest) -> Page {
    exam.page("instructor/mend-part.html", TAB).with("part", part).with("request", request)
}

async fn show(exam: OpenExam, Path((_, places)): PartPath) -> Reply {
    let part = amending::part_at(&exam.issued, &places).await?;
    Ok(form_page(&exam, &part, &AmendRequest::unchanged(&part)).into_response())
}

async fn submit(exam: OpenExam, Path((_, places)): PartPath, form: Form) -> Reply {
    let part = amending::part_at(&exam.issued, &places).await?;
    let request = read(&form);
    if form.text("then") == "edit" {
        return Ok(form_page(&exam, &part, &request).into_response());
    }
    let seal = form.text("seal");
    Ok(match amending::submit(&exam.me.context(), &exam.issued, &part, &request, &seal).await? {
        AmendOutcome::Refused(error) => PageError::from(error).on(form_page(&exam, &part, &request)),
        AmendOutcome::Applied(applied) => exam.me.done(applied_notice(&applied, &part), &exam.address(TAB)),
        AmendOutcome::Previewed(preview) => {
            let page = exam
                .page("instructor/mend-preview.html", TAB)
                .with("part", &preview.part)
                .with("request", request)
                .with("preview", preview_values(&preview, form.text("skip").parse().unwrap_or(0)))
                .with("is_released", preview.is_released)
                .with("warnings", &preview.warnings);
            if seal.is_empty() { page.into_response() } else { outdated().on(page) }
        }
    })
}

fn read(form: &Form) -> AmendRequest {
    let places = |field: &str| {
        let ticked = form.fields.0.iter().filter(|(name, _)| name == field);
        // What is no number is no option's place, and is refused as such.
        ticked.map(|(_, place)| place.parse().unwrap_or(usize::MAX)).collect()
    };
    AmendRequest {
        step: form.text("step"),
        formula: form.text("formula"),
        right: places("right"),
        was_right: places("was_right"),
        accepted: places("accepted"),
        was_accepted: places("was_accepted"),
        tolerance: form.text("tolerance"),
        marks: form.text("marks"),
        state: form.text("state"),
        reason: form.text("reason"),
    }
}

/// What `mend-preview.html` shows, from the student after the first `skipped`.
fn preview_values(preview: &Preview, skipped: usize) -> Value {
    let scripts = &preview.scripts;
    let skipped = if skipped < scripts.len() { skipped } else { 0 };
    let shown = Vec::from_iter(scripts.iter().skip(skipped).take(STUDENTS_ON_A_PAGE).map(ScriptEffect::of));
    let last = skipped + shown.len();
    let totals = || scripts.iter().map(|script| script.totals);
    json!({
        "changes": Vec::from_iter(preview.correction.changes.iter().map(|change| &change.what)),
        "keys": Vec::from_iter(preview.key_changes().take(SAMPLE_KEYS)),
        "changed": preview.students_changed(),
        "rise": totals().filter(|[before, after]| after > before).count(),
        "fall": totals().filter(|[before, after]| after < before).count(),
        "overruled": scripts.iter().filter(|script| !script.overruled.is_empty()).count(),
        "writing": preview.writing,
        "scripts": shown,
        "first": skipped + 1,
        "last": last,
        "all": scripts.len(),
        "earlier": (skipped > 0).then(|| skipped.saturating_sub(STUDENTS_ON_A_PAGE).to_string()),
        "later": (last < scripts.len()).then(|| last.to_string()),
        "seal": preview.seal,
    })
}

fn applied_notice(applied: &Applied, part: &AmendablePart) -> String {
    let whose = match applied.students_changed {
        0 => "Nobody's marks changed".to_owned(),
        students => format!("The marks of {} changed", counted(students, "student")),
    };
    format!("Amendment {} is made, to part {}. {whose}.", applied.number, part.label)
}

fn outdated() -> PageError {
    let problem = "nothing was changed, because the exam or its scripts have changed since your preview";
    PageError::conflict(problem, "this is the preview as things now stand: check it, and apply it again")
}
