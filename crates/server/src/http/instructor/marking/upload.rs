//! Uploading an answer sheet: it is read, shown, and stored only when that is confirmed.

use axum::response::IntoResponse;
use flyball_grader::sheet;

use super::gradebook;
use super::opened::change;
use super::plan::{EmptyRows, Plan};
use super::sheet::{Read, ReadSheet};
use crate::blocking::run_blocking;
use crate::http::common::page::Page;
use crate::http::instructor::download;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::ClassData;

const LARGEST_MB: usize = 20;
/// How many warnings, students or replacements a page lists.
const LISTED: usize = 200;

async fn first_page(exam: &OpenExam) -> Result<Page, PageError> {
    let lines = exam.gradebook().await?;
    let printed = lines.iter().filter(|line| line.is_printed()).count();
    Ok(gradebook::with_doubts(exam.page("instructor/scripts.html", "/scripts").with("printed", printed), exam, &lines))
}

pub async fn start(exam: OpenExam) -> Reply {
    Ok(first_page(&exam).await?.into_response())
}

pub async fn blank(exam: OpenExam) -> Reply {
    let mut content = Vec::new();
    let content = run_blocking(move || sheet::write_blank(&exam.issued, &mut content).map(|()| content)).await??;
    Ok(download::content(sheet::FILE_NAME, content))
}

pub async fn take(exam: OpenExam, form: Form) -> Reply {
    match read_and_store(&exam, &form).await {
        Err(error) => Ok(error.on(first_page(&exam).await?)),
        reply => reply,
    }
}

fn map_of(form: &Form) -> Vec<String> {
    let chosen = form.fields.0.iter().filter(|(_, value)| !value.trim().is_empty());
    let mapping = |(name, value): &(String, String)| match name.strip_prefix("column-") {
        Some(number) => Some(format!("{value}=column {number}")),
        None => (name == "worksheet").then(|| format!("worksheet={value}")),
    };
    chosen.filter_map(mapping).collect()
}

async fn read_and_store(exam: &OpenExam, form: &Form) -> Reply {
    if let Some(large) = form.uploads.first().filter(|upload| upload.content.len() > LARGEST_MB << 20) {
        let problem = format!("{} is over {LARGEST_MB} MB", large.name);
        return Err(PageError::new(problem, "save it as CSV, or upload it in several parts"));
    }
    let (ticket, table) = exam.me.table_in(form, "the filled-in answer sheet")?;
    let (name, map) = (&table.file.name, map_of(form));
    let task = ReadSheet {
        class: ClassData::load(&exam.me.context(), &exam.issued).await?,
        file: table.file.clone(),
        map: map.clone(),
    };
    let Read { survey, scripts, absent, mut problems } = exam.me.config.worker.quick(task).await?;

    let page = exam.page("instructor/scripts-read.html", "/scripts").with("name", name).with("typed", form.typed());
    let page = page.with("waiting", ticket).with("survey", &survey);
    let page = page.with("more_remarks", problems.len().saturating_sub(LISTED)).with("listed_most", LISTED);
    problems.truncate(LISTED);
    let Some(scripts) = scripts else { return Ok(PageError::from(problems).on(page)) };

    let (issued, store) = (exam.issued.clone(), &exam.me.app.store);
    let bundles = store.bundles(&issued, 0..issued.papers.len()).await?;
    let planned = run_blocking(move || {
        let plan = Plan::of(&issued, bundles, &survey, scripts, absent);
        let seen = format!("{} {}", plan.seen(), map.join(" "));
        (page.with("remarks", problems).with("plan", &plan).with("seen", &seen), plan, seen)
    });
    let (page, plan, seen) = planned.await?;
    if form.text("store").is_empty() {
        return Ok(page.into_response());
    }
    let (empty_rows, taken_as) = match form.text("blank").as_str() {
        "absent" => (EmptyRows::Absent, "taken as absent"),
        "blank" => (EmptyRows::BlankScripts, "taken as blank scripts"),
        _ => (EmptyRows::Undecided, "for you to settle"),
    };
    let mut notice = format!("Stored {name}. New scripts: {}. Changed: {}.", plan.new, plan.changed);
    if !plan.empty.is_empty() {
        notice += &format!(" Empty rows, {taken_as}: {}.", plan.empty.len());
    }
    let carry_out = move |changes: &mut _| plan.carry_out(changes, empty_rows);
    if form.text("seen") == seen.trim() && change(exam, &format!("Uploaded in {name}"), carry_out).await? {
        // Marking them is part of storing them, so that the gradebook opens at once for everyone.
        exam.gradebook().await?;
        return Ok(exam.me.done(notice, &exam.address("/gradebook")));
    }
    let problem = "nothing is stored yet: the columns or the gradebook have changed since the sheet was read";
    Ok(PageError::conflict(problem, "check what it would do now, and store it again").on(page))
}
