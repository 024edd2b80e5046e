//! Answers as an instructor sees them: the question as it was set, the marks, and what would be right.

use flyball_exam::Marks;
use flyball_exam::issued::Schedule;
use flyball_generator::render::web;
use flyball_generator::render::web::{WebItem, WebSolution};
use flyball_grader::marking::{MarkedPart, ON_PAPER};
use jiff::Timestamp;
use serde_json::{Value, json};

use crate::http::common::api_error::ApiError;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::exam::OpenExam;
use crate::http::instructor::page_error::PageError;
use crate::services::marking::{MarkedBothWays, OpenScript, PartOnPaper, rubric_letter};
use crate::services::photos::working_place;

struct ScriptView {
    exam: OpenExam,
    opened: OpenScript,
    schedule: Schedule,
    marks: MarkedBothWays,
    /// The label of the one part that is being marked.
    only: Option<String>,
}

/// The script's total and its `questions`, for `instructor/script.html`. With `only`, it has just the problem that has
/// that part, and that part has its rubric.
pub async fn script_view(exam: &OpenExam, opened: &OpenScript, only: Option<&str>) -> Result<Value, PageError> {
    let me = &exam.me;
    let schedule = me.app.store.schedule(&exam.issued.id).await?;
    let exam = exam.clone();
    let opened = opened.clone();
    let only = only.map(str::to_owned);
    let typeset = move || ScriptView { marks: opened.mark(), exam, opened, schedule, only }.whole();
    Ok(me.app.low_priority.run(&me.token, typeset).await.map_err(ApiError::from)??)
}

impl ScriptView {
    fn whole(&self) -> Result<Value, ApiError> {
        let issued = &self.exam.issued;
        let mut paper = self.opened.paper().clone();
        if let Some(label) = &self.only {
            let part = PartOnPaper::find(self.opened.paper(), label).ok_or_else(ApiError::not_found)?;
            paper.questions = vec![part.question.clone()];
            paper.questions[0].variants = vec![part.variant.clone()];
        }
        let sections = web::paper(issued, &paper).map_err(ApiError::fault)?.sections;
        let mut solutions = web::solutions(issued, &paper).into_iter();
        let mut questions = Vec::new();
        for (question, on_paper) in sections.iter().flat_map(|section| &section.questions).zip(&paper.questions) {
            let items = question.items.iter().zip(solutions.by_ref());
            let items: Vec<Value> = items.map(|(item, solution)| self.item(item, &solution)).collect();
            let photos = self.photos(&working_place(on_paper));
            questions.push(json!({ "number": question.number, "items": items, "photos": photos }));
        }
        let marked = &self.marks.marked;
        Ok(json!({ "total": marked.total.to_string(), "out_of": marked.out_of.to_string(), "questions": questions }))
    }

    fn item(&self, item: &WebItem, solution: &WebSolution) -> Value {
        let mut parts = Vec::new();
        for (part, key_html) in item.parts.iter().zip(&solution.answers_html) {
            let rubric = if self.only.as_ref() == Some(&part.label) { self.rubric(&part.label) } else { None };
            let answer = self.answer(&part.label);
            parts.push(json!({ "asked": part, "key_html": key_html, "rubric": rubric, "answer": answer }));
        }
        json!({ "set": item, "parts": parts, "working_html": solution.working_html })
    }

    fn marked_part(&self, label: &str) -> Option<&MarkedPart> {
        self.marks.marked.parts.iter().find(|part| part.label == label)
    }

    /// As if no instructor had given a mark.
    fn automatic_part(&self, label: &str) -> Option<&MarkedPart> {
        self.marks.automatic.parts.iter().find(|part| part.label == label)
    }

    fn answer(&self, label: &str) -> Option<Value> {
        let part = self.marked_part(label)?;
        let automatic = self.automatic_part(label)?;
        let script = &self.opened.script;
        let shown = |marks: Option<Marks>| marks.map(|marks| marks.to_string());
        let given = script.marks.get(label).filter(|mark| mark.marks.is_some() && !part.is_void).map(|mark| {
            let when = Timestamp::from_millisecond(mark.at).ok().map(|at| self.schedule.in_words(at));
            let marks = shown(script.given(self.opened.paper(), label).or(mark.marks));
            let is_outdated = script.is_outdated(label);
            json!({ "marks": marks, "by": mark.by, "when": when, "reason": mark.reason, "is_outdated": is_outdated })
        });
        Some(json!({
            "typed": part.typed,
            "is_on_paper": part.typed == ON_PAPER,
            "read_as": part.read_as,
            "verdict": part.verdict.name(),
            "slip": part.slip,
            "marks": shown(part.marks),
            "out_of": part.out_of.to_string(),
            "counted": part.counted,
            "is_void": part.is_void,
            "automatic": shown(automatic.marks),
            "reason": automatic.reason,
            "proposed": shown(automatic.proposed),
            "given": given,
            "seen": script.seen(self.opened.paper(), label),
            "photos": self.photos(label),
        }))
    }

    fn rubric(&self, label: &str) -> Option<Value> {
        let issued = &self.exam.issued;
        let part = PartOnPaper::find(self.opened.paper(), label)?;
        let rubric = web::rubric(issued, part.variant, part.place)?;
        let found = &self.automatic_part(label)?.points_found;
        let ticked = self.opened.ticked_points(label);
        let mut points = Vec::new();
        for (place, (html, marks)) in rubric.points_html.iter().zip(part.points(issued)).enumerate() {
            let letter = rubric_letter(place);
            points.push(json!({
                "letter": letter,
                "html": html,
                "marks": marks.to_string(),
                "exact": marks.to_f64(),
                "is_found": found.contains(&place),
                "is_ticked": ticked.contains(&letter),
            }));
        }
        Some(json!({ "points": points, "model_html": rubric.model_html }))
    }

    /// Their addresses.
    fn photos(&self, place: &str) -> Vec<String> {
        let start = format!("/marking/photo?script={}&place={}", self.opened.token(), percent_encoded(place));
        let own = self.opened.script.photos.iter().filter(|photo| photo.place == place);
        own.map(|photo| self.exam.address(&format!("{start}&id={}", percent_encoded(&photo.id)))).collect()
    }
}
