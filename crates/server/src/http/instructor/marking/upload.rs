//! The pages for uploading an answer sheet.

use axum::response::IntoResponse;
use flyball_grader::input::sheet;

use super::common::{empty_rows, session, with_doubts};
use crate::blocking::run_blocking;
use crate::http::common::page::Page;
use crate::http::instructor::download;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::ServiceError;
use crate::services::gradebook::settling::EmptyRows;
use crate::services::marking::upload::{self, SheetContents, UploadPlan};

/// How many warnings, students or replacements a page lists.
const LISTED: usize = 200;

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

async fn first_page(exam: &OpenExam) -> Result<Page, PageError> {
    let lines = session(exam).lines().await?;
    let printed = lines.iter().filter(|line| line.is_printed()).count();
    Ok(with_doubts(exam.page("instructor/scripts.html", "/scripts").with("printed", printed), exam, &lines))
}

async fn read_and_store(exam: &OpenExam, form: &Form) -> Reply {
    if let Some(chosen) = form.uploads.first() {
        upload::check_size(&chosen.name, chosen.content.len())?;
    }
    let (ticket, table) = exam.me.table_in(form, "the filled-in answer sheet")?;
    let name = &table.file.name;
    let map = column_map(form);
    let session = session(exam);
    let SheetContents { columns, scripts, absent, mut problems } =
        session.read_sheet(table.file.clone(), map.clone()).await?;

    let page = exam
        .page("instructor/scripts-read.html", "/scripts")
        .with("name", name)
        .with("typed", form.typed())
        .with("waiting", ticket)
        .with("survey", &columns)
        .with("more_remarks", problems.len().saturating_sub(LISTED))
        .with("listed_most", LISTED);
    problems.truncate(LISTED);
    let Some(scripts) = scripts else { return Ok(PageError::from(problems).on(page)) };

    let planned = session.plan_upload(columns, scripts, absent, map).await?;
    // The plan for a large class takes a while to copy into a page.
    let (page, planned) = run_blocking(move || {
        (page.with("remarks", problems).with("plan", &planned.plan).with("seen", &planned.seen), planned)
    })
    .await?;
    if form.text("store").is_empty() {
        return Ok(page.into_response());
    }
    let empty_rows = empty_rows(form, "blank");
    let notice = stored_notice(name, &planned.plan, empty_rows);
    match session.store_upload(name, planned, empty_rows, &form.text("seen")).await {
        Ok(()) => Ok(exam.me.done(notice, &exam.address("/gradebook"))),
        Err(conflict @ ServiceError::Conflict(_)) => Ok(PageError::from(conflict).on(page)),
        Err(other) => Err(other.into()),
    }
}

/// What the form says that each column holds, as `--map` would have it.
fn column_map(form: &Form) -> Vec<String> {
    let mut map = Vec::new();
    for (name, value) in form.fields.0.iter().filter(|(_, value)| !value.trim().is_empty()) {
        if let Some(number) = name.strip_prefix("column-") {
            map.push(format!("{value}=column {number}"));
        } else if name == "worksheet" {
            map.push(format!("worksheet={value}"));
        }
    }
    map
}

fn stored_notice(name: &str, plan: &UploadPlan, empty_rows: EmptyRows) -> String {
    let notice = format!("Stored {name}. New scripts: {}. Changed: {}.", plan.new, plan.changed);
    if plan.empty.is_empty() {
        return notice;
    }
    let taken_as = match empty_rows {
        EmptyRows::Absent => "taken as absent",
        EmptyRows::BlankScripts => "taken as blank scripts",
        EmptyRows::Undecided => "for you to settle",
    };
    format!("{notice} Empty rows, {taken_as}: {}.", plan.empty.len())
}
