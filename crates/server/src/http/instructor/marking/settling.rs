//! The page that names all that keeps a total from being final, and settles it in one step.

use axum::response::IntoResponse;
use flyball_grader::marking::Pending;
use serde::Serialize;
use serde_json::{Value, json};

use super::opened::address_of;
use crate::http::common::page::Page;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::store::{ByHand, Line};
use crate::words::{counted, in_prose};

/// How many students each of the page's two tables names.
const NAMED: usize = 500;

/// One thing that waits in a script.
#[derive(Serialize)]
struct Item {
    what: String,
    /// What settling does to it, or else what would.
    then: String,
}

impl Item {
    fn new(what: impl Into<String>, then: impl Into<String>) -> Self {
        Self { what: what.into(), then: then.into() }
    }
}

/// A doubt in a few words, for a row of the gradebook.
pub fn in_brief(doubt: Pending) -> &'static str {
    match doubt {
        Pending::EmptyRow => "empty row",
        Pending::NoStudent => "no id",
        Pending::TwoScripts => "two scripts",
        Pending::StillWriting => "not submitted",
        _ => "in doubt",
    }
}

/// `all` is the whole gradebook, in the order of the papers.
fn dispute(line: &Line, all: &[Line]) -> Item {
    let on_paper = all[all.partition_point(|other| other.place < line.place)..].iter();
    let mut on_paper = on_paper.take_while(|other| other.place == line.place);
    let way = |line: &Line| if line.is_printed() { "printed" } else { "online" };
    let then = match on_paper.find(|other| other.is_printed() != line.is_printed() && other.is_disputed) {
        Some(other) if !other.counts => {
            format!(
                "The {} script ({}) counts, and not the {} one ({}).",
                way(line),
                line.total,
                way(other),
                other.total
            )
        }
        _ => "Both scripts count, as two students'.".to_owned(),
    };
    Item::new("The paper was sat both in print and online.", then)
}

fn items(line: &Line, all: &[Line]) -> Vec<Item> {
    if line.is_writing {
        return vec![Item::new(Pending::StillWriting.reason(), "Wait for them, or end the sitting.")];
    }
    let mut items = Vec::from_iter(line.is_disputed.then(|| dispute(line, all)));
    items.extend(line.doubt.map(|doubt| match doubt {
        Pending::EmptyRow => Item::new(doubt.reason(), "As you choose below."),
        _ if doubt.can_be_settled() => Item::new(doubt.reason(), "It is taken as it stands."),
        Pending::NoStudent => Item::new(doubt.reason(), "Open the script, and say whose it is."),
        _ => Item::new(doubt.reason(), "Upload the responses again when they have finished, or open the script."),
    }));
    let labels = |answers: Vec<&ByHand>| in_prose(&Vec::from_iter(answers.iter().map(|answer| answer.label.clone())));
    let (unmarked, changed): (Vec<_>, Vec<_>) = line.unmarked().partition(|answer| answer.needs_mark);
    if !unmarked.is_empty() {
        let then = if unmarked.len() == 1 { "It gets 0." } else { "Each gets 0." };
        items.push(Item::new(format!("Not marked: {}.", labels(unmarked)), then));
    }
    if !changed.is_empty() {
        items.push(Item::new(
            format!("Changed since you marked it: {}.", labels(changed)),
            "Flyball's own mark stands.",
        ));
    }
    items
}

fn table(exam: &OpenExam, waiting: &[&Line], all: &[Line]) -> Value {
    let row = |line: &&Line| {
        json!({
            "student": line.student,
            "name": exam.issued.papers[line.place].name,
            "address": address_of(exam, &line.token),
            "items": items(line, all),
            "total": line.total.to_string(),
            "out_of": line.out_of.to_string(),
        })
    };
    json!({ "rows": Value::from_iter(waiting.iter().take(NAMED).map(row)), "more": waiting.len().saturating_sub(NAMED) })
}

fn empty_rows(lines: &[Line]) -> usize {
    lines.iter().filter(|line| line.counts && line.doubt == Some(Pending::EmptyRow)).count()
}

fn page(exam: &OpenExam, lines: &[Line]) -> Page {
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
        .with("empty_rows", empty_rows(lines))
        .with("seen", Line::seen_waiting(&exam.issued, lines))
}

pub async fn show(exam: OpenExam) -> Reply {
    Ok(page(&exam, &exam.gradebook().await?).into_response())
}

pub async fn settle(exam: OpenExam, form: Form) -> Reply {
    let lines = exam.gradebook().await?;
    let here = exam.address("/gradebook/settle");
    if !lines.iter().any(Line::can_be_settled) {
        return Ok(exam.me.done("Nothing was left to settle, so nothing has changed.", &here));
    }
    let empty = form.text("empty");
    if form.text("seen") == Line::seen_waiting(&exam.issued, &lines) {
        if empty_rows(&lines) > 0 && !["absent", "blank"].contains(&empty.as_str()) {
            let error = PageError::new("nothing is settled yet", "say below what the empty rows mean");
            return Ok(error.on(page(&exam, &lines)));
        }
        let settling = exam.me.app.store.settle_lines(&exam.issued, &lines, empty == "absent", exam.me.actor());
        if let Some(students) = settling.await? {
            return Ok(exam
                .me
                .done(format!("Settled what was waiting in {}.", counted(students.len(), "script")), &here));
        }
    }
    let problem = "nothing was settled, because these scripts changed while you had this page open";
    Ok(PageError::conflict(problem, "this is what waits now: check it, and settle it again")
        .on(page(&exam, &exam.gradebook().await?)))
}
