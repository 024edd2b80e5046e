//! The parts of an issued exam as they now stand, for choosing what to correct.

use std::collections::{BTreeMap, BTreeSet};

use flyball_exam::instance::{self, Instance};
use flyball_exam::issued::{Answer, Issued, Key, Paper, Variant, Void};
use flyball_exam::{Diagnostic, Marks};
use flyball_solver::{Formula, InputError, Notation, Scope, Step, Value};
use serde::Serialize;

use super::changes::formula_of;
use super::new_key::KeyScope;
use crate::render::question_text::{QuestionText, in_paper, printed_key};
use crate::render::web;

/// One part of a bank question, shown with the values of the first paper that has it. It gives away the key. Fields
/// that end in `html` are safe to put in a page as they are; the rest are plain text.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct AmendablePart {
    /// The place of its question among the exam's.
    pub question: usize,
    /// Its place in that question.
    pub place: usize,
    /// What an [`Edit`](super::Edit) calls it.
    pub name: String,
    /// Its labels on the papers, such as `2a` or `2a or 3a`.
    pub label: String,
    /// The places of its right options, where they are the same on every paper.
    pub right: Vec<usize>,
    /// The places of the options that are accepted as well as its key.
    pub accepted: Vec<usize>,
    title: String,
    /// The paper whose values are shown.
    paper: String,
    text_html: String,
    ask_html: String,
    kind: &'static str,
    unit: String,
    /// The step or the formula that gives the key, if one does.
    formula: Option<String>,
    /// How that comes out on this paper.
    working: Option<String>,
    is_size: bool,
    takes_formula: bool,
    /// In the author's order.
    options_html: Vec<String>,
    /// What a formula may use.
    names: Vec<UsableName>,
    tolerance: Option<String>,
    marks: String,
    void: Option<Void>,
}

#[derive(Debug, Clone, Serialize)]
struct UsableName {
    name: String,
    about: String,
    value: String,
    /// Whether it is a step that could be the key as it stands.
    fits: bool,
}

/// Every part that stands on some paper, in the papers' order. It typesets, so it is for a thread that may block.
pub fn amendable_parts(issued: &Issued) -> Result<Vec<AmendablePart>, Diagnostic> {
    let mut by_question = BTreeMap::new();
    for paper in &issued.papers {
        for (slot, variant) in paper.variants().enumerate() {
            let copies =
                by_question.entry(variant.question).or_insert(Copies { first_slot: slot, paper, all: Vec::new() });
            copies.first_slot = copies.first_slot.min(slot);
            copies.all.push(variant);
        }
    }
    let mut questions: Vec<Copies> = by_question.into_values().collect();
    questions.sort_by_key(|copies| copies.first_slot);
    let mut parts = Vec::new();
    for Copies { paper, all, .. } in questions {
        parts.extend(parts_of(issued, paper, all[0], &all).map_err(in_paper(paper))?);
    }
    Ok(parts)
}

/// The variants of one question, over all the papers.
struct Copies<'a> {
    /// The earliest place that it has on any.
    first_slot: usize,
    /// The first that has it.
    paper: &'a Paper,
    all: Vec<&'a Variant>,
}

fn parts_of(
    issued: &Issued,
    paper: &Paper,
    first: &Variant,
    all: &[&Variant],
) -> Result<Vec<AmendablePart>, InputError> {
    let wording = QuestionText::of(issued, first)?;
    let question = wording.question;
    let item = web::item(&wording)?;
    let values = instance::values(question, first);
    let explanation = Instance::of(question, first).and_then(|instance| instance.explain()).ok();
    let steps: Vec<&Step> = explanation.iter().flat_map(|explanation| explanation.steps()).collect();
    let scope = KeyScope::of(question, Scope::of(&first.defaults)).all;

    let one = |(place, shown): (usize, web::WebPart)| {
        let part = &question.parts[place];
        let on_papers = all.iter().map(|variant| &variant.parts[place]);
        let labels: BTreeSet<&str> = on_papers.clone().map(|own| own.label.as_str()).collect();
        let marks: BTreeSet<Marks> = on_papers.map(|own| own.marks).collect();
        let step = steps.iter().find(|step| part.answer.step() == Some(&step.name()));
        let takes_formula = matches!(part.answer, Answer::Number { .. } | Answer::Sense { .. });
        let given = values.iter().chain(first.defaults.iter().filter(|(name, _)| !values.contains_key(*name)));
        AmendablePart {
            question: first.question,
            place,
            name: format!("{}:{}", question.id, place + 1),
            label: Vec::from_iter(labels).join(" or "),
            title: question.title.clone(),
            paper: paper.id.clone(),
            text_html: item.text_html.clone(),
            kind: shown.kind,
            formula: formula_of(question, place),
            working: step.map(|step| step.chain(Notation::Text).join(" = ")),
            is_size: matches!(part.answer, Answer::Number { size: true, .. }),
            takes_formula,
            options_html: in_authors_order(&first.parts[place].key, &shown.options),
            right: if let Answer::Choice { right, .. } = &part.answer { right.clone() } else { Vec::new() },
            accepted: part.overrides.accepted.clone(),
            names: if takes_formula { names(&part.answer, given, &steps, &scope) } else { Vec::new() },
            tolerance: issued
                .tolerance_of(question, part, &first.parts[place].key)
                .map(|tolerance| tolerance.to_string()),
            marks: Vec::from_iter(marks.iter().map(Marks::to_string)).join(" or "),
            void: part.overrides.void,
            ask_html: shown.ask_html,
            unit: shown.unit,
        }
    };
    Ok(item.parts.iter().cloned().enumerate().map(one).collect())
}

fn in_authors_order(key: &Key, printed: &[web::WebOption]) -> Vec<String> {
    let Key::Choice { order, .. } = key else { return Vec::new() };
    BTreeMap::from_iter(order.iter().zip(printed)).into_values().map(|option| option.html.clone()).collect()
}

fn names<'v>(
    answer: &Answer,
    given: impl Iterator<Item = (&'v String, &'v Value)>,
    steps: &[&Step],
    scope: &Scope,
) -> Vec<UsableName> {
    let fits = |step: &Step| {
        let Answer::Number { unit, .. } = answer else { return false };
        step.unit().fits(unit)
            && step.name().parse::<Formula>().is_ok_and(|formula| formula.check_number(scope, unit).is_ok())
    };
    let given = given.map(|(name, value)| UsableName {
        name: name.clone(),
        about: "given".to_owned(),
        value: value.pretty(),
        fits: false,
    });
    let steps = steps.iter().map(|step| {
        let value = match step.value() {
            Value::Quantity(quantity) => quantity.rounded(4),
            other => other.pretty(),
        };
        UsableName { about: step.about().to_owned(), value, fits: fits(step), name: step.name() }
    });
    let is_usable = |own: &UsableName| scope.find("name", &own.name).is_ok_and(|kind| kind.unit().is_some());
    given.chain(steps).filter(is_usable).collect()
}

impl AmendablePart {
    /// Its key on `paper`, as a solution prints it; `None` if the paper lacks the part, or it is a written one.
    pub fn key_on(&self, issued: &Issued, paper: &Paper) -> Option<String> {
        let question = issued.questions.get(self.question)?;
        let mut variants = paper.variants();
        let on_paper = variants.find(|variant| variant.question == self.question)?.parts.get(self.place)?;
        printed_key(question.parts.get(self.place)?, &on_paper.key)
    }
}
