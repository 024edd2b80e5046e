//! The examiner's marking scheme: how each question is marked, once, and then every paper's keys.

use std::collections::BTreeMap;

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, Issued, Key, Paper, PaperPart, Part, Question, Section, Tolerance, Variant};
use flyball_solver::{InputError, number};
use serde::Serialize;

use super::{Document, ExamView, ItemView, item, template};
use crate::render::question_text::{choice_rule, printed_key};
use crate::typeset::PageBatch;

const PAPERS_AT_ONCE: usize = 48;

#[derive(Serialize)]
struct RulesView<'a> {
    #[serde(flatten)]
    exam: ExamView<'a>,
    /// The rule of each section that gives a choice.
    choices: Vec<String>,
    also_accept: Vec<String>,
    questions: Vec<QuestionView<'a>>,
}

#[derive(Serialize)]
struct QuestionView<'a> {
    title: &'a str,
    /// The paper whose wording is shown, if others' may differ.
    example: Option<&'a str>,
    item: ItemView,
    /// For each part whose key differs between papers, what to say in its place.
    rules: Vec<Option<String>>,
}

#[derive(Serialize)]
struct KeysView<'a> {
    #[serde(flatten)]
    exam: ExamView<'a>,
    papers: Vec<PaperKeys<'a>>,
}

#[derive(Serialize)]
struct PaperKeys<'a> {
    id: &'a str,
    name: &'a str,
    keys: Vec<KeyView<'a>>,
}

#[derive(Serialize)]
struct KeyView<'a> {
    label: &'a str,
    /// For a written part, the title under which its rubric is found.
    key: String,
    range: Option<String>,
    is_letter: bool,
}

pub(crate) fn scheme(issued: &Issued) -> Result<PageBatch, InputError> {
    let rules = PageBatch::from(&template::built_in("scheme.typ", &rules(issued)?)?);
    let with_keys = |papers: &[Paper]| papers.iter().any(|paper| !keys(issued, paper).keys.is_empty());
    let set = |papers: &&[Paper]| {
        let papers = papers.iter().map(|paper| keys(issued, paper)).filter(|paper| !paper.keys.is_empty());
        template::built_in("scheme-keys.typ", &KeysView { exam: ExamView::of(issued), papers: papers.collect() })
    };
    let parts: Vec<_> = issued.papers.chunks(PAPERS_AT_ONCE).filter(|papers| with_keys(papers)).collect();
    Ok([rules, PageBatch::of_parts(&parts, set)?].into_iter().collect())
}

fn rules(issued: &Issued) -> Result<RulesView<'_>, InputError> {
    let mut questions = Vec::new();
    for FirstUse { paper, variant, .. } in first_uses(issued) {
        let Some(question) = issued.question(variant) else { continue };
        let differs = !variant.values.is_empty() || is_picked(issued, variant);
        let rule = |(part, on_paper): (&Part, &PaperPart)| match issued.tolerance_of(question, part, &on_paper.key) {
            Some(Tolerance::Exact) => Some("exactly".to_owned()),
            Some(tolerance) => Some(format!("within {tolerance}")),
            None => part.answer.step().map(|_| "see the keys".to_owned()),
        };
        questions.push(QuestionView {
            title: &question.title,
            example: differs.then_some(&paper.id),
            item: item(issued, variant, Document::Solution)?,
            rules: question.parts.iter().zip(&variant.parts).map(rule).collect(),
        });
    }
    let choice = |(index, section): (usize, &Section)| {
        let numbers: Vec<usize> = issued.papers.first()?.in_section(index).map(|question| question.number).collect();
        let rule = choice_rule(section.answer, numbers.len(), issued.marking.count)?;
        Some(format!("Questions {} to {}: \u{201c}{rule}\u{201d}", numbers.first()?, numbers.last()?))
    };
    let others = issued.marking.also_accept.iter().flatten();
    Ok(RulesView {
        exam: ExamView::of(issued),
        choices: issued.sections.iter().enumerate().filter_map(choice).collect(),
        also_accept: others.map(|(name, value)| format!("{} = {}", name.replace('_', " "), value.pretty())).collect(),
        questions,
    })
}

/// Where a question first stands among the papers.
struct FirstUse<'a> {
    /// Among the paper's variants.
    place: usize,
    paper: &'a Paper,
    variant: &'a Variant,
}

/// In the papers' order. A question that two slots scale differently has one for each.
fn first_uses(issued: &Issued) -> Vec<FirstUse<'_>> {
    let mut by_question = BTreeMap::new();
    for paper in &issued.papers {
        for (place, variant) in paper.variants().enumerate() {
            let marks: Vec<Marks> = variant.parts.iter().map(|part| part.marks).collect();
            by_question.entry((variant.question, marks)).or_insert(FirstUse { place, paper, variant });
        }
    }
    let mut firsts: Vec<FirstUse> = by_question.into_values().collect();
    firsts.sort_by_key(|first| first.place);
    firsts
}

/// Whether other students may have another question in its place.
fn is_picked(issued: &Issued, variant: &Variant) -> bool {
    issued.slots.iter().any(|slot| slot.questions.len() > 1 && slot.questions.contains(&variant.question))
}

fn keys<'a>(issued: &Issued, paper: &'a Paper) -> PaperKeys<'a> {
    let mut keys = Vec::new();
    for variant in paper.variants() {
        let Some(question) = issued.question(variant) else { continue };
        if variant.parts.iter().any(|part| part.key == Key::Written) && is_picked(issued, variant) {
            let label = variant.label();
            let key = format!("See \u{201c}{}\u{201d}", question.title);
            keys.push(KeyView { label, key, range: None, is_letter: false });
        }
        keys.extend(
            question.parts.iter().zip(&variant.parts).filter_map(|(part, own)| key(issued, question, part, own)),
        );
    }
    PaperKeys { id: &paper.id, name: &paper.name, keys }
}

fn key<'a>(issued: &Issued, question: &Question, part: &Part, on_paper: &'a PaperPart) -> Option<KeyView<'a>> {
    let range = match (&part.answer, &on_paper.key) {
        (Answer::Number { unit, .. }, Key::Number(key)) => {
            let margin = issued.tolerance_of(question, part, &on_paper.key)?.margin(*key, unit);
            let (low, high) = range(*key, margin);
            let range = format!("{} to {}", number::pretty(low, 12), number::pretty(high, 12));
            Some(if margin == 0.0 { "exactly".to_owned() } else { range })
        }
        _ => None,
    };
    let key = printed_key(part, &on_paper.key)?;
    Some(KeyView { label: &on_paper.label, key, is_letter: range.is_none(), range })
}

/// The ends of the accepted range, to four figures or as many more as a narrow one needs. They are rounded inwards, so
/// that both are accepted as printed.
fn range(key: f64, margin: f64) -> (f64, f64) {
    if margin <= 0.0 {
        return (key, key);
    }
    let power = |value: f64| format!("{value:e}").split_once('e').and_then(|(_, power)| power.parse::<i32>().ok());
    let end = |exact: f64, inwards: fn(f64) -> f64| {
        let exact = number::round(exact, 12);
        let last_place = power(exact).zip(power(margin)).map_or(0, |(end, margin)| (end - 3).min(margin - 1));
        let step: f64 = format!("1e{last_place}").parse().unwrap_or(margin);
        number::round(inwards(number::round(exact / step, 12)) * step, 12)
    };
    (end(key - margin, f64::ceil), end(key + margin, f64::floor))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_range_is_rounded_inwards() {
        for (key, margin, expected) in [
            (24.4949, 0.244_949, (24.25, 24.73)),
            (200.0, 2.0, (198.0, 202.0)),
            (-3.385_48, 0.033_854_8, (-3.419, -3.352)),
            (100.05, 1.0005, (99.05, 101.0)),
            (1_234.567, 0.05, (1_234.517, 1_234.617)),
            (0.0, 0.5, (-0.5, 0.5)),
            (4.0, 0.0, (4.0, 4.0)),
        ] {
            assert_eq!(super::range(key, margin), expected);
        }
    }
}
