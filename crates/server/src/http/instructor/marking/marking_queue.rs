//! The pages for marking by hand, one part at a time across the class.

use axum::extract::Query;
use axum::response::IntoResponse;
use serde::Deserialize;
use serde_json::{Value, json};

use super::common::{fields_under, mark_form, script_address, session, with_doubts};
use super::script_view::script_view;
use crate::http::common::page::{Page, go_to};
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::services::gradebook::{GradebookLine, PartPlace};
use crate::services::marking::{MarkingQueue, OpenScript, QueuedAnswer, RubricTicks, queues};

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct QueueQuery {
    /// The place of the question among the exam's, and of the part in that question.
    question: usize,
    part: usize,
    /// A token; with none, the first answer that has no mark.
    script: String,
    /// Whether names are.
    hidden: bool,
}

impl QueueQuery {
    fn queue<'a>(&self, lines: &'a [GradebookLine]) -> MarkingQueue<'a> {
        MarkingQueue::of(lines, PartPlace { question: self.question, part: self.part }, self.hidden)
    }
}

pub async fn list(exam: OpenExam, Query(QueueQuery { hidden, .. }): Query<QueueQuery>) -> Reply {
    let lines = session(&exam).lines().await?;
    let queue_view = |queue: &MarkingQueue| {
        json!({
            "labels": queue.labels().join(", "),
            "title": question_title(&exam, queue),
            "done": queue.count_done(),
            "outdated": queue.count_outdated(),
            "all": queue.answers.len(),
            "address": queue_address(&exam, queue, hidden),
        })
    };
    let page = exam
        .page("instructor/marking.html", "/marking")
        .with("queues", Value::from_iter(queues(&lines).iter().map(queue_view)))
        .with("writing", lines.iter().filter(|line| line.counts && line.is_writing).count())
        .with("is_waiting", lines.iter().any(GradebookLine::can_be_settled))
        .with("hidden", hidden);
    // Doubts name their students.
    let page = if hidden { page } else { with_doubts(page, &exam, &lines) };
    Ok(page.into_response())
}

pub async fn show(exam: OpenExam, Query(query): Query<QueueQuery>) -> Reply {
    let lines = session(&exam).lines().await?;
    let queue = query.queue(&lines);
    if let Some(at) = queue.position(&query.script) {
        return Ok(answer_page(&exam, &queue, at, query.hidden).await?.into_response());
    }
    let start = answer_address(&exam, &queue, queue.start(), query.hidden);
    Ok(go_to(&start.unwrap_or_else(|| list_address(&exam, query.hidden))))
}

pub async fn save(exam: OpenExam, Query(query): Query<QueueQuery>, form: Form) -> Reply {
    let session = session(&exam);
    let lines = session.lines().await?;
    let queue = query.queue(&lines);
    let hidden = query.hidden;
    let Some(at) = queue.position(&query.script) else {
        let typed = form.text("marks");
        let notice = format!("Your mark of {typed} was not saved: that answer has changed, and needs none.");
        return Ok(exam.me.done(notice, &list_address(&exam, hidden)));
    };
    let QueuedAnswer { line, answer } = queue.answers[at];
    let opened = OpenScript::of(&session, line).await?;
    let marks = match opened.mark_by_rubric(&answer.label, &mark_form(&form), &rubric_ticks(&form)).await {
        Ok(Some(marks)) => marks,
        Ok(None) => {
            let here = answer_address(&exam, &queue, at, hidden).unwrap_or_default();
            return Ok(exam.me.done("The mark is taken back.", &here));
        }
        Err(error) => {
            let page = answer_page(&exam, &queue, at, hidden).await?;
            return Ok(PageError::from(error).on(page.with("typed", form.typed())));
        }
    };
    let notice = format!("Saved a mark of {marks} for answer {}.", at + 1);
    Ok(match queue.next_unmarked(at).and_then(|next| answer_address(&exam, &queue, next, hidden)) {
        Some(next) => exam.me.done(notice, &next),
        None => exam.me.done(format!("{notice} That was the last for {}.", answer.label), &list_address(&exam, hidden)),
    })
}

fn rubric_ticks(form: &Form) -> RubricTicks {
    let ticked = fields_under(form, "point-").into_iter().filter(|(_, value)| !value.is_empty());
    RubricTicks {
        letters: ticked.map(|(letter, _)| letter).collect(),
        is_box_static: !form.text("no-script").is_empty(),
    }
}

async fn answer_page(exam: &OpenExam, queue: &MarkingQueue<'_>, at: usize, hidden: bool) -> Result<Page, PageError> {
    let QueuedAnswer { line, answer } = queue.answers[at];
    let opened = OpenScript::of(&session(exam), line).await?;
    let view = script_view(exam, &opened, Some(&answer.label)).await?;
    let whose = json!({
        "student": line.student,
        "name": opened.own_paper().name,
        "address": script_address(exam, &opened.token()),
    });
    let queue_view = json!({
        "label": answer.label,
        "title": question_title(exam, queue),
        "at": at + 1,
        "done": queue.count_done(),
        "all": queue.answers.len(),
        "previous": at.checked_sub(1).and_then(|before| answer_address(exam, queue, before, hidden)),
        "here": answer_address(exam, queue, at, hidden),
        "next": answer_address(exam, queue, at + 1, hidden),
        "other_way": answer_address(exam, queue, at, !hidden),
        "overview": list_address(exam, hidden),
    });
    let page = exam.page("instructor/marking-answer.html", "/marking").with("queue", queue_view);
    Ok(page.with("question", &view["questions"][0]).with("whose", (!hidden).then_some(whose)))
}

fn question_title<'a>(exam: &'a OpenExam, queue: &MarkingQueue) -> Option<&'a String> {
    exam.issued.questions.get(queue.part.question).map(|question| &question.title)
}

fn list_address(exam: &OpenExam, hidden: bool) -> String {
    exam.address(&format!("/marking?hidden={hidden}"))
}

fn queue_address(exam: &OpenExam, queue: &MarkingQueue, hidden: bool) -> String {
    let PartPlace { question, part } = queue.part;
    exam.address(&format!("/marking/answer?question={question}&part={part}&hidden={hidden}"))
}

/// `None` past the end of the queue.
fn answer_address(exam: &OpenExam, queue: &MarkingQueue, at: usize, hidden: bool) -> Option<String> {
    let token = &queue.answers.get(at)?.line.token;
    Some(format!("{}&script={token}", queue_address(exam, queue, hidden)))
}
