//! Marking by hand, one part at a time across the class.

use std::collections::BTreeMap;

use axum::extract::Query;
use axum::response::IntoResponse;
use serde::Deserialize;
use serde_json::{Value, json};

use super::opened::Opened;
use super::{answer, giving, gradebook};
use crate::http::common::page::{Page, go_to};
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::form::Form;
use crate::http::instructor::page_error::{PageError, Reply};
use crate::store::{ByHand, Line};

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Wanted {
    /// The place of the question among the exam's, and of the part in that question.
    question: usize,
    part: usize,
    /// A token; with none, the first answer that has no mark.
    script: String,
    /// Whether names are.
    hidden: bool,
}

/// The answers to one part that are for an instructor to mark.
struct Pile<'a> {
    exam: &'a OpenExam,
    wanted: &'a Wanted,
    answers: Vec<(&'a Line, &'a ByHand)>,
}

fn by_hand(lines: &[Line]) -> impl Iterator<Item = (&Line, &ByHand)> {
    lines.iter().filter(|line| line.counts).flat_map(|line| line.by_hand.iter().map(move |answer| (line, answer)))
}

fn address(exam: &OpenExam, (question, part): (usize, usize), hidden: bool) -> String {
    exam.address(&format!("/marking/answer?question={question}&part={part}&hidden={hidden}"))
}

pub async fn list(exam: OpenExam, Query(Wanted { hidden, .. }): Query<Wanted>) -> Reply {
    let lines = exam.gradebook().await?;
    let mut piles = BTreeMap::<_, Vec<&ByHand>>::new();
    by_hand(&lines).for_each(|(_, answer)| piles.entry(answer.part).or_default().push(answer));
    let pile = |(part, answers): (&(usize, usize), &Vec<&ByHand>)| {
        let mut labels: Vec<&str> = answers.iter().map(|answer| answer.label.as_str()).collect();
        labels.sort_unstable();
        labels.dedup();
        json!({
            "labels": labels.join(", "),
            "title": exam.issued.questions.get(part.0).map(|question| &question.title),
            "done": answers.iter().filter(|answer| answer.is_done).count(),
            "outdated": answers.iter().filter(|answer| answer.is_outdated).count(),
            "all": answers.len(),
            "address": address(&exam, *part, hidden),
        })
    };
    let page = exam.page("instructor/marking.html", "/marking").with("piles", Value::from_iter(piles.iter().map(pile)));
    let page = page.with("writing", lines.iter().filter(|line| line.counts && line.is_writing).count());
    let page = page.with("is_waiting", lines.iter().any(Line::can_be_settled)).with("hidden", hidden);
    Ok(if hidden { page } else { gradebook::with_doubts(page, &exam, &lines) }.into_response())
}

impl<'a> Pile<'a> {
    fn of(exam: &'a OpenExam, wanted: &'a Wanted, lines: &'a [Line]) -> Self {
        let mut answers: Vec<_> =
            by_hand(lines).filter(|(_, answer)| answer.part == (wanted.question, wanted.part)).collect();
        if wanted.hidden {
            answers.sort_by_key(|(line, _)| &line.token);
        }
        Self { exam, wanted, answers }
    }

    fn address(&self, at: usize, hidden: bool) -> Option<String> {
        let (line, answer) = self.answers.get(at)?;
        Some(format!("{}&script={}", address(self.exam, answer.part, hidden), line.token))
    }

    fn overview(&self) -> String {
        self.exam.address(&format!("/marking?hidden={}", self.wanted.hidden))
    }

    fn named(&self) -> Option<usize> {
        self.answers.iter().position(|(line, _)| line.token == self.wanted.script)
    }

    /// The first with no mark from `start` on, going round.
    fn unmarked(&self, start: usize) -> Option<usize> {
        (start..self.answers.len()).chain(0..start).find(|at| !self.answers[*at].1.is_done)
    }

    async fn page(&self, at: usize) -> Result<Page, PageError> {
        let ((line, answer), hidden) = (self.answers[at], self.wanted.hidden);
        let opened = Opened::of(self.exam, line).await?;
        let view = answer::view(&opened, Some(&answer.label)).await?;
        let whose = json!({ "student": line.student, "name": opened.own_paper().name, "address": opened.address() });
        let pile = json!({
            "label": answer.label,
            "title": self.exam.issued.questions.get(answer.part.0).map(|question| &question.title),
            "at": at + 1,
            "done": self.answers.iter().filter(|(_, answer)| answer.is_done).count(),
            "all": self.answers.len(),
            "previous": at.checked_sub(1).and_then(|before| self.address(before, hidden)),
            "here": self.address(at, hidden),
            "next": self.address(at + 1, hidden),
            "other_way": self.address(at, !hidden),
            "overview": self.overview(),
        });
        let page = self.exam.page("instructor/marking-answer.html", "/marking").with("pile", pile);
        Ok(page.with("question", &view["questions"][0]).with("whose", (!hidden).then_some(whose)))
    }
}

pub async fn show(exam: OpenExam, Query(wanted): Query<Wanted>) -> Reply {
    let lines = exam.gradebook().await?;
    let pile = Pile::of(&exam, &wanted, &lines);
    Ok(match pile.named() {
        Some(at) => pile.page(at).await?.into_response(),
        None => go_to(&pile.address(pile.unmarked(0).unwrap_or(0), wanted.hidden).unwrap_or_else(|| pile.overview())),
    })
}

pub async fn save(exam: OpenExam, Query(wanted): Query<Wanted>, form: Form) -> Reply {
    let lines = exam.gradebook().await?;
    let pile = Pile::of(&exam, &wanted, &lines);
    let Some(at) = pile.named() else {
        let notice =
            format!("Your mark of {} was not saved: that answer has changed, and needs none.", form.text("marks"));
        return Ok(exam.me.done(notice, &pile.overview()));
    };
    let (line, ByHand { label, .. }) = pile.answers[at];
    let opened = Opened::of(&exam, line).await?;
    let given = giving::give(&opened, label, &form, giving::from_rubric(&opened, label, &form));
    let notice = match given.await {
        Ok(Some(marks)) => format!("Saved a mark of {marks} for answer {}.", at + 1),
        Ok(None) => {
            return Ok(exam.me.done("The mark is taken back.", &pile.address(at, wanted.hidden).unwrap_or_default()));
        }
        Err(error) => return Ok(error.on(pile.page(at).await?.with("typed", form.typed()))),
    };
    let next = pile.unmarked(at + 1).filter(|next| *next != at);
    Ok(match next.and_then(|next| pile.address(next, wanted.hidden)) {
        Some(next) => exam.me.done(notice, &next),
        None => exam.me.done(format!("{notice} That was the last for {label}."), &pile.overview()),
    })
}
