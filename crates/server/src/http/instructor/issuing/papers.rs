//! An exam's first page: what it is, and its files.

use std::path::Path;

use axum::response::IntoResponse;
use flyball_generator::publish::PRINT;

use super::folder::Folder;
use super::home;
use crate::blocking::run_blocking;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::Reply;

pub async fn show(exam: OpenExam) -> Reply {
    let (issued, store, now) = (&exam.issued, &exam.me.app.store, exam.me.app.now());
    let (folder, heading) = (Folder::of(&exam.me, &issued.id), store.heading(&issued.id, now).await?);
    let (codes, print) = (folder.codes().await?, folder.path.join(PRINT));
    let page = exam.page("instructor/papers.html", "").with("state", home::state(&heading, now));
    let page = page.with("is_archived", heading.is_archived).with("is_sat", store.is_sat(&issued.id).await?);
    let page = page.with("files", folder.state(issued, &codes).await).with("folder", folder.path.display().to_string());
    let page = page.with("print_files", run_blocking(move || numbers_in(&print)).await?);
    Ok(page.with("without_code", issued.papers.len().saturating_sub(codes.len())).into_response())
}

fn numbers_in(folder: &Path) -> Vec<u32> {
    let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut numbers: Vec<u32> = files.filter_map(|file| file.path().file_stem()?.to_str()?.parse().ok()).collect();
    numbers.sort_unstable();
    numbers
}
