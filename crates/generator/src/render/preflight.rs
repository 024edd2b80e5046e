//! Trying beforehand all that a server will typeset from authors' text, in a process that can be stopped.

use std::collections::HashSet;
use std::sync::{Mutex, PoisonError};

use flyball_exam::instance::Instance;
use flyball_exam::issued::{Answer, Issued, Key, Paper, Variant};
use flyball_exam::{Diagnostic, issued};
use flyball_solver::InputError;

use super::question_text::{QuestionText, in_paper};
use super::web;
use super::web::solution;
use crate::bank::question::image;
use crate::support::random;
use crate::support::watch::Watch;
use crate::typeset::markup::{Placeholders, has_placeholders};
use crate::typeset::text_template;

/// Does what [`paper`](web::paper), [`solutions`](web::solutions) and [`rubric`](web::rubric) would do for `papers`,
/// calling `progress` as each is finished, and gives a fault if there is one. Text that runs for too long shows in
/// [`watch`](crate::support::watch), so call this in a process that is watched. Copies of a question that differ only in
/// values which no code can see are set once.
pub fn preflight(issued: &Issued, papers: &[Paper], progress: &(dyn Fn() + Sync)) -> Result<(), Diagnostic> {
    for question in &issued.questions {
        question.picture.iter().try_for_each(|picture| image::check(picture, &format!("question {}", question.id)))?;
    }
    let seen = Mutex::new(HashSet::new());
    let one = |variant: &Variant| {
        let fingerprint = issued.question(variant).map(|question| fingerprint(question, variant)).transpose()?;
        if seen.lock().unwrap_or_else(PoisonError::into_inner).insert(fingerprint) {
            web::item(&QuestionText::of(issued, variant)?)?;
            solution::solution(issued, variant);
            for (place, _) in variant.parts.iter().enumerate().filter(|(_, part)| part.key == Key::Written) {
                web::rubric(issued, variant, place);
            }
        }
        Ok(())
    };
    crate::support::parallel::each(papers, |_, paper| {
        let mut variants = paper.variants();
        variants.try_for_each(one).map_err(in_paper(paper)).map(|()| progress())
    })
    .map(drop)
}

/// The same for two variants only if Typst has about the same work to do for both.
fn fingerprint(question: &issued::Question, variant: &Variant) -> Result<Vec<u8>, InputError> {
    let _watch = Watch::question_text(question);
    let mut values = Placeholders::of(variant);
    let asked = question.parts.iter().flat_map(|part| std::iter::once(&part.ask).chain(part.answer.options()));
    let mut texts = asked.chain([&question.text]).map(|text| values.fill(text)).collect::<Result<Vec<_>, _>>()?;

    let explained = question.parts.iter().flat_map(|part| {
        let rubric = if let Answer::Written { rubric } = &part.answer { rubric.as_slice() } else { &[] };
        rubric.iter().map(|point| &point.point).chain(&part.solution)
    });
    if explained.clone().any(|text| has_placeholders(text))
        && let Ok(working) = Instance::of(question, variant).and_then(|instance| instance.explain())
    {
        values = values.with_results(&working);
    }
    // A solution that cannot be filled in is left out online, and is no fault.
    texts.extend(explained.map(|text| values.fill(text).unwrap_or_default()));

    let whole = serde_json::to_string(variant).unwrap_or_default();
    let size = (whole.len() + texts.iter().map(String::len).sum::<usize>()).max(1).ilog2();
    let blanks: Option<Vec<String>> = texts.iter().map(|text| Some(text_template::take_values(text)?.0)).collect();
    let words = blanks.unwrap_or_else(|| vec![whole]);
    let heading = format!("{} {size}", variant.question);
    Ok(random::digest(&words.iter().chain([&heading]).map(String::as_str).collect::<Vec<_>>()).to_vec())
}
