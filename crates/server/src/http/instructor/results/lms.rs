//! The page of exports for Moodle and Canvas.

use axum::Router;
use axum::response::Response;
use axum::routing::{get, post};
use serde_json::json;

use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::jobs::Done;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::results::lms::{self, Lms, MOST_VARIANTS, TotalsFile, USUAL_VARIANTS};
use crate::state::App;

const TAB: &str = "/lms";

pub fn routes() -> Router<App> {
    Router::new()
        .route("/instructor/exams/{exam}/lms", get(async |exam: OpenExam| page(&exam).await))
        .route("/instructor/exams/{exam}/lms/questions", post(questions))
        .route("/instructor/exams/{exam}/lms/totals", post(totals))
        .route("/instructor/exams/{exam}/lms/gradebook", post(gradebook))
}

async fn page(exam: &OpenExam) -> Result<Page, PageError> {
    let targets = lms::describe(&exam.me.context(), &exam.issued.id).await?;
    let page = exam.page("instructor/lms.html", TAB).with("targets", targets).with("most", MOST_VARIANTS);
    Ok(page.with("typed", json!({ "variants": USUAL_VARIANTS, "column": "" })))
}

/// The page again, with what was typed.
async fn filled_in(exam: &OpenExam, form: &Form) -> Result<Page, PageError> {
    let variants = form.typed().get("variants").map_or_else(|| USUAL_VARIANTS.to_string(), |&typed| typed.to_owned());
    Ok(page(exam).await?.with("typed", json!({ "variants": variants, "column": form.text("column") })))
}

async fn questions(exam: OpenExam, form: Form) -> Reply {
    let variants = match lms::number_of_variants(&form.text("variants")) {
        Ok(variants) => variants,
        Err(error) => return Ok(PageError::from(error).on(filled_in(&exam, &form).await?)),
    };
    let to = Lms::named(&form.text("to"))?;
    let context = exam.me.context();
    let issued = exam.issued.clone();
    Ok(exam.me.start_job(format!("Questions for {}", to.name()), &exam.address(TAB), async move |job| {
        let notice =
            format!("The file has the keys, so keep it from students. {} cannot keep these things:", to.name());
        Ok(Done::with_file(notice, lms::questions(&context, &job, &issued, to, variants).await?))
    }))
}

async fn totals(exam: OpenExam, form: Form) -> Reply {
    let to = Lms::named(&form.text("to"))?;
    let file = lms::totals(&exam.me.context(), &exam.issued, to).await?;
    Ok(offer(&exam, &format!("Totals for {}", to.name()), file))
}

async fn gradebook(exam: OpenExam, form: Form) -> Reply {
    let (ticket, table) = match exam.me.table_in(&form, "the gradebook that you exported") {
        Ok(found) => found,
        Err(error) => return Ok(error.on(filled_in(&exam, &form).await?)),
    };
    Ok(match lms::fill_gradebook(&exam.me.context(), &exam.issued, table.file.clone(), form.text("column")).await {
        Ok(file) => offer(&exam, "Your gradebook", file),
        Err(error) => {
            PageError::from(error).on(filled_in(&exam, &form).await?.with("waiting", [ticket, table.file.name]))
        }
    })
}

/// Leads to a page that shows the warnings about a file of totals before it is downloaded.
fn offer(exam: &OpenExam, title: &str, TotalsFile { made, account }: TotalsFile) -> Response {
    exam.me.start_job(title, &exam.address(TAB), async |_| Ok(Done::with_file(account, made)))
}
