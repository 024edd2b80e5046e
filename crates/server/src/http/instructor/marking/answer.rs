//! Answers as an instructor sees them: the question as it was set, the marks, and what would be right.

use flyball_generator::web;
use flyball_grader::Marks;
use flyball_grader::issued::{Answer, Issued, Paper, PaperQuestion, Schedule, Variant};
use flyball_grader::marking::{Given, MarkedPart, MarkedScript, Marker, ON_PAPER};
use jiff::Timestamp;
use serde_json::{Value, json};

use super::giving;
use super::opened::Opened;
use crate::http::common::api_error::ApiError;
use crate::http::instructor::download::percent_encoded;
use crate::http::instructor::page_error::PageError;
use crate::services::photos;

/// Where a part stands on a paper.
pub struct Spot<'a> {
    pub question: &'a PaperQuestion,
    pub variant: &'a Variant,
    /// Its place in the variant.
    pub place: usize,
}

impl<'a> Spot<'a> {
    pub fn of(paper: &'a Paper, label: &str) -> Option<Self> {
        paper.questions.iter().find_map(|question| {
            question.variants.iter().find_map(|variant| {
                Some(Self { question, variant, place: variant.parts.iter().position(|part| part.label == label)? })
            })
        })
    }

    pub fn worth(&self) -> Marks {
        self.variant.parts[self.place].marks
    }

    pub fn part<'i>(&self, issued: &'i Issued) -> Option<&'i flyball_grader::issued::Part> {
        issued.question(self.variant)?.parts.get(self.place)
    }

    /// What each point of its rubric is worth on this paper.
    pub fn points(&self, issued: &Issued) -> Vec<Marks> {
        let Some(part) = self.part(issued) else { return Vec::new() };
        let Answer::Written { rubric } = &part.answer else { return Vec::new() };
        rubric.iter().map(|point| point.marks.scaled(self.worth(), part.marks)).collect()
    }
}

/// The letter, and the key, that ticks the point at this place in a rubric.
pub fn letter(place: usize) -> String {
    ('A'..='Z').nth(place).map_or_else(|| (place + 1).to_string(), String::from)
}

struct Viewer {
    opened: Opened,
    schedule: Schedule,
    marked: MarkedScript,
    /// As if no instructor had given a mark.
    automatic: MarkedScript,
}

/// The script's total and its `sections`, for `instructor/script.html`. With `only`, it has just the problem that has
/// that part, and that part has its rubric.
pub async fn view(opened: &Opened, only: Option<&str>) -> Result<Value, PageError> {
    let me = &opened.exam.me;
    let schedule = me.app.store.schedule(&opened.exam.issued.id).await?;
    let (opened, only) = (opened.clone(), only.map(str::to_owned));
    let typeset = move || {
        let (marker, script) = (Marker::new(&opened.exam.issued, opened.paper()), &opened.script);
        let [marked, automatic] =
            [script.all_given(opened.paper()), Given::new()].map(|given| marker.mark(&script.answers, &given));
        drop(marker);
        Viewer { opened, schedule, marked, automatic }.all(only.as_deref())
    };
    Ok(me.app.low_priority.run(&me.token, typeset).await?)
}

impl Viewer {
    fn all(&self, only: Option<&str>) -> Result<Value, ApiError> {
        let (issued, mut paper) = (&self.opened.exam.issued, self.opened.paper().clone());
        if let Some(label) = only {
            let spot = Spot::of(self.opened.paper(), label).ok_or(ApiError::NotFound)?;
            paper.questions = vec![spot.question.clone()];
            paper.questions[0].variants = vec![spot.variant.clone()];
        }
        let sections = web::paper(issued, &paper).map_err(ApiError::fault)?.sections;
        let mut solutions = web::solutions(issued, &paper).into_iter();
        let mut questions = Vec::new();
        for (question, on_paper) in sections.iter().flat_map(|section| &section.questions).zip(&paper.questions) {
            let items = question.items.iter().zip(solutions.by_ref()).map(|(item, solution)| {
                let parts = item.parts.iter().zip(&solution.answers_html).map(|(part, key_html)| {
                    let rubric = only.filter(|label| *label == part.label).and_then(|label| self.rubric(label));
                    json!({ "asked": part, "key_html": key_html, "rubric": rubric, "answer": self.part(&part.label) })
                });
                let parts: Vec<Value> = parts.collect();
                json!({ "set": item, "parts": parts, "working_html": solution.working_html })
            });
            let (items, photos): (Vec<Value>, _) = (items.collect(), self.photos(&photos::working(on_paper)));
            questions.push(json!({ "number": question.number, "items": items, "photos": photos }));
        }
        let MarkedScript { total, out_of, .. } = &self.marked;
        Ok(json!({ "total": total.to_string(), "out_of": out_of.to_string(), "questions": questions }))
    }

    fn both(&self, label: &str) -> Option<(&MarkedPart, &MarkedPart)> {
        self.marked.parts.iter().zip(&self.automatic.parts).find(|(part, _)| part.label == label)
    }

    fn part(&self, label: &str) -> Option<Value> {
        let ((part, automatic), script) = (self.both(label)?, &self.opened.script);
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
        let (issued, spot) = (&self.opened.exam.issued, Spot::of(self.opened.paper(), label)?);
        let (rubric, found) = (web::rubric(issued, spot.variant, spot.place)?, &self.both(label)?.1.points_found);
        let ticked = giving::ticked(&self.opened, label);
        let points = rubric.points_html.iter().zip(spot.points(issued)).enumerate().map(|(place, (html, marks))| {
            json!({
                "letter": letter(place),
                "html": html,
                "marks": marks.to_string(),
                "exact": marks.to_f64(),
                "is_found": found.contains(&place),
                "is_ticked": ticked.contains(&letter(place)),
            })
        });
        Some(json!({ "points": points.collect::<Vec<_>>(), "model_html": rubric.model_html }))
    }

    /// Their addresses.
    fn photos(&self, place: &str) -> Vec<String> {
        let (token, encoded) = (self.opened.token(), percent_encoded(place));
        let own = self.opened.script.photos.iter().filter(|photo| photo.0 == place).map(|(_, id)| percent_encoded(id));
        own.map(|id| self.opened.exam.address(&format!("/marking/photo?script={token}&place={encoded}&id={id}")))
            .collect()
    }
}
