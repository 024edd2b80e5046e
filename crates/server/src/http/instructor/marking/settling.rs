//! The page that names all that keeps a total from being final, and settles it in one step.

use axum::response::IntoResponse;
use flyball_exam::words::{counted, in_prose};
use flyball_grader::marking::Pending;
use serde::Serialize;
use serde_json::{Value, json};

use super::common::{empty_rows, script_address, session};
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::ServiceError;
use crate::services::gradebook::settling::{count_empty_rows, seen_waiting};
use crate::services::gradebook::{GradebookLine, ManualAnswer};

/// How many students each of the page's two tables names.
const NAMED: usize = 500;

/// One thing that waits in a script.
#[derive(Serialize)]
struct WaitingItem {
    what: String,
    /// What settling does to it, or else what would.
    then: String,
}

impl WaitingItem {
    fn new(what: impl Into<String>, then: impl Into<String>) -> Self {
        Self { what: what.into(), then: then.into() }
    }
}

/// `all` is the whole gradebook, in the order of the papers.
fn dispute(line: &GradebookLine, all: &[GradebookLine]) -> WaitingItem {
    let on_paper = all[all.partition_point(|other| other.place < line.place)..].iter();
    let mut on_paper = on_paper.take_while(|other| other.place == line.place);
    let then = match on_paper.find(|other| other.is_printed() != line.is_printed() && other.is_disputed) {
        Some(other) if !other.counts => {
            let counts = format!("The {} script ({}) counts", line.sat(), line.total);
            format!("{counts}, and not the {} one ({}).", other.sat(), other.total)
        }
        _ => "Both scripts count, as two students'.".to_owned(),
    };
    WaitingItem::new("The paper was sat both in print and online.", then)
}

fn items(line: &GradebookLine, all: &[GradebookLine]) -> Vec<WaitingItem> {
    if line.is_writing {
        return vec![WaitingItem::new(Pending::StillWriting.reason(), "Wait for them, or end the sitting.")];
    }
    let mut items = Vec::from_iter(line.is_disputed.then(|| dispute(line, all)));
    items.extend(line.doubt.map(|doubt| match doubt {
        Pending::EmptyRow => WaitingItem::new(doubt.reason(), "As you choose below."),
        _ if doubt.can_be_settled() => WaitingItem::new(doubt.reason(), "It is taken as it stands."),
        Pending::NoStudent => WaitingItem::new(doubt.reason(), "Open the script, and say whose it is."),
        _ => {
            WaitingItem::new(doubt.reason(), "Upload the responses again when they have finished, or open the script.")
        }
    }));
    let labels =
        |answers: Vec<&ManualAnswer>| in_prose(&Vec::from_iter(answers.iter().map(|answer| answer.label.clone())));
    let (unmarked, changed): (Vec<_>, Vec<_>) = line.unmarked().partition(|answer| answer.needs_mark);
    if !unmarked.is_empty() {
        let then = if unmarked.len() == 1 { "It gets 0." } else { "Each gets 0." };
        items.push(WaitingItem::new(format!("Not marked: {}.", labels(unmarked)), then));
    }
    if !changed.is_empty() {
        items.push(WaitingItem::new(
            format!("Changed since you marked it: {}.", labels(changed)),
            "Flyball's own mark stands.",
        ));
    }
    items
}

fn table(exam: &OpenExam, waiting: &[&GradebookLine], all: &[GradebookLine]) -> Value {
    let row = |line: &&GradebookLine| {
        json!({
            "student": line.student,
            "name": exam.issued.papers[line.place].name,
            "address": script_address(exam, &line.token),
            "items": items(line, all),
            "total": line.total.to_string(),
            "out_of": line.out_of.to_string(),
        })
    };
    json!({ "rows": Value::from_iter(waiting.iter().take(NAMED).map(row)), "more": waiting.len().saturating_sub(NAMED) })
}

fn page(exam: &OpenExam, lines: &[GradebookLine]) -> Page {
    let (mut settled, left): (Vec<_>, Vec<_>) =
        lines.iter().filter(|line| line.is_waiting()).partition(|line| line.can_be_settled());
    // What is rare, and may move a whole total, comes before the unmarked answers.
    settled.sort_by_key(|line| !line.is_disputed && line.doubt.is_none());
    let zeros = settled.iter().flat_map(|line| line.unmarked()).filter(|answer| answer.needs_mark).count();
    exam.page("instructor/gradebook-settle.html", "/gradebook")
        .with("settled", table(exam, &settled, lines))
        .with("left", table(exam, &left, lines))
        .with("scripts", counted(settled.len(), "script"))
        .with("zeros", (zeros > 0).then(|| counted(zeros, "answer")))
        .with("empty_rows", count_empty_rows(lines))
        .with("seen", seen_waiting(&exam.issued, lines))
}

pub async fn show(exam: OpenExam) -> Reply {
    Ok(page(&exam, &session(&exam).lines().await?).into_response())
}

pub async fn settle(exam: OpenExam, form: Form) -> Reply {
    let session = session(&exam);
    let notice = match session.settle(&form.text("seen"), empty_rows(&form, "empty")).await {
        Ok(0) => "Nothing was left to settle, so nothing has changed.".to_owned(),
        Ok(scripts) => format!("Settled what was waiting in {}.", counted(scripts, "script")),
        Err(error @ (ServiceError::Invalid(_) | ServiceError::Conflict(_))) => {
            return Ok(PageError::from(error).on(page(&exam, &session.lines().await?)));
        }
        Err(other) => return Err(other.into()),
    };
    Ok(exam.me.done(notice, &exam.address("/gradebook/settle")))
}
