//! Trying a question over many draws, before any student sees it.

mod options;
mod pounds;
mod report;
mod unstated;

use std::collections::{BTreeSet, HashSet};
use std::time::SystemTime;

use flyball_exam::instance::{Instance, METHOD};
use flyball_exam::sampling::Distribution;
use flyball_grader::Diagnostic;
use flyball_grader::issued::{Answer, Key, Part, Tolerance, Variant};
use flyball_solver::{Fault, Kind, Quantity, Value, Values};
use rayon::prelude::*;
pub use report::{Report, Spread};

use crate::bank::Question;
use crate::blueprint::{Exam, ExamOrQuestion};
use crate::issue::{Candidates, Tally};
use crate::render::print::Document;
use crate::render::{print, web};
use crate::support::random;

/// How many variants of a question are tried, unless another number is asked for.
pub const DRAWS: u16 = 200;
/// Methods that differ by more than this share give a student reason to ask which is wanted.
const METHODS_AGREE: f64 = 0.05;
/// How many wordings of one question are typeset, where its words vary.
const MOST_TYPESET: usize = 6;

/// Tries a question, or each question that an exam could use, over this many `draws`.
pub fn subject(subject: &ExamOrQuestion, draws: usize) -> Vec<Report> {
    match subject {
        ExamOrQuestion::Question(only) => vec![question(only, None, draws)],
        ExamOrQuestion::Exam(exam) => {
            exam.questions().par_iter().map(|each| question(each, exam.tolerance(), draws)).collect()
        }
    }
}

impl ExamOrQuestion {
    /// See [`Exam::cautions`].
    pub fn cautions(&self, now: SystemTime) -> Vec<Diagnostic> {
        match self {
            Self::Question(question) => cautions(question, None),
            Self::Exam(exam) => exam.cautions(now),
        }
    }
}

impl Exam {
    /// What the instructor should see before the exam is issued at `now`: the cautions in its own file, and the
    /// faults and warnings that [`subject`] gives for its questions. It takes far less time than that does.
    pub fn cautions(&self, now: SystemTime) -> Vec<Diagnostic> {
        let in_questions: Vec<_> =
            self.questions().par_iter().flat_map_iter(|each| cautions(each, self.tolerance())).collect();
        self.cautions_in_file(now).into_iter().chain(in_questions).collect()
    }
}

/// The built-in questions have been tried already. For the others a few draws show every fault, unless it is one that
/// only some values bring out.
fn cautions(question: &Question, tolerance: Option<&Tolerance>) -> Vec<Diagnostic> {
    if question.is_built_in {
        return Vec::new();
    }
    let varies_wording =
        |(_, given): (&str, &Distribution)| matches!(given.kind(), Kind::Word(words) if words.len() > 1);
    let has_method = question.definition.recipe.known_model().is_some_and(|model| model.input(METHOD).is_some());
    let is_method_open = has_method && question.given(METHOD).is_none();
    let needs_many = is_method_open || options::vary(question) || question.givens().any(varies_wording);
    let draws = if needs_many { DRAWS.into() } else { unstated::DRAWS_TRIED };
    match draw(question, tolerance, draws, &mut Tally::default()) {
        Ok(variants) => [faults(question, &variants, Medium::Online), warnings(question, &variants)].concat(),
        Err(fault) => vec![fault],
    }
}

/// Where a question's texts are tried. Print takes far longer, and issuing an exam tries that anyway.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Medium {
    Online,
    OnlineAndPrint,
}

fn draw(
    question: &Question,
    tolerance: Option<&Tolerance>,
    draws: usize,
    tally: &mut Tally,
) -> Result<Vec<Variant>, Diagnostic> {
    let draws = if question.combinations() > 1.0 { draws.max(2) } else { 1 };
    let mut rng = random::stream(&["check", question.id()]);
    (0..draws).map(|_| question.draw_values(&mut rng, tolerance, tally)).collect()
}

fn faults(question: &Question, variants: &[Variant], medium: Medium) -> Vec<Diagnostic> {
    let mut faults = unstated::faults(question, variants);
    faults.extend(open_method(question, variants));
    faults.extend(options::equal(question, variants));
    faults.extend(typeset(question, variants, medium).err());
    faults
}

fn warnings(question: &Question, variants: &[Variant]) -> Vec<Diagnostic> {
    [pounds::warnings(question), question.losses(), options::lettered(question, variants)].concat()
}

/// `tolerance` is that of the exam that the question is in.
fn question(question: &Question, tolerance: Option<&Tolerance>, draws: usize) -> Report {
    let mut tally = Tally::default();
    let drawn = draw(question, tolerance, draws, &mut tally);
    let mut report = Report::new(question);
    report.refused = tally.reasons(question);
    report.tried = tally.fair + report.refused.iter().map(|(count, _)| count).sum::<usize>();
    let variants = match drawn {
        Ok(variants) => variants,
        Err(fault) => return Report { faults: vec![fault], ..report },
    };
    let spelt = |variant: &Variant| variant.values.values().map(Value::to_string).collect::<Vec<_>>();
    report.draws = variants.len();
    report.distinct = variants.iter().map(spelt).collect::<HashSet<_>>().len();
    report.possible = (question.combinations() * tally.fair as f64 / report.tried as f64).max(report.distinct as f64);
    let parts = question.definition.parts.iter().enumerate();
    report.answers = parts.filter_map(|(place, part)| spread(question, part, &variants, place, tolerance)).collect();
    report.verdicts = question
        .definition
        .parts
        .iter()
        .enumerate()
        .filter_map(|(place, part)| commonest(part, &variants, place))
        .collect();
    report.faults = faults(question, &variants, Medium::OnlineAndPrint);
    report.warnings = warnings(question, &variants);
    report
}

fn spread(
    question: &Question,
    part: &Part,
    variants: &[Variant],
    place: usize,
    exam: Option<&Tolerance>,
) -> Option<Spread> {
    let Answer::Number { step, unit, .. } = &part.answer else { return None };
    let number =
        |variant: &Variant| if let Key::Number(number) = variant.parts.get(place)?.key { Some(number) } else { None };
    let mut keys: Vec<f64> = variants.iter().filter_map(number).collect();
    keys.sort_by(f64::total_cmp);
    let tolerance = question.definition.tolerance_of(part, exam)?;
    let passing = |key: &f64| {
        let margin = tolerance.margin(*key, unit);
        keys.iter().filter(|other| part.answer.gap(**other, *key) <= margin).count().saturating_sub(1)
    };
    let pairs = keys.len() * keys.len().saturating_sub(1);
    let copying = if pairs == 0 { 1.0 } else { keys.iter().map(passing).sum::<usize>() as f64 / pairs as f64 };
    let at = |place: usize| keys.get(place).map(|key| Quantity::new(*key, unit.clone()));
    Some(Spread {
        step: step.clone(),
        least: at(0)?,
        median: at(keys.len() / 2)?,
        greatest: at(keys.len() - 1)?,
        copying,
    })
}

/// For a sense or a verdict that is worked out: its step, and the share of variants that have its commonest key.
fn commonest(part: &Part, variants: &[Variant], place: usize) -> Option<(String, f64)> {
    let step = part.answer.step().filter(|_| !part.answer.options().is_empty())?;
    let keys = || variants.iter().filter_map(|variant| variant.parts.get(place)).map(|part| &part.key);
    let most = keys().map(|key| keys().filter(|other| *other == key).count()).max()?;
    Some((step.to_owned(), most as f64 / variants.len() as f64))
}

/// The key to each part for these values; none if they cannot be solved.
fn keys(question: &Question, values: &Values) -> Vec<Option<Key>> {
    Instance::with_values(&question.definition, values).map(|instance| instance.keys()).unwrap_or_default()
}

/// The fault of leaving `method` open where it makes a real difference.
fn open_method(question: &Question, variants: &[Variant]) -> Option<Diagnostic> {
    let methods = question.definition.recipe.known_model()?.input(METHOD)?.choices;
    let mut differences = Vec::new();
    for (variant, method) in
        variants.iter().filter(|v| !v.values.contains_key(METHOD)).flat_map(|v| methods.iter().map(move |m| (v, m)))
    {
        let mut values = variant.values.clone();
        values.insert(METHOD.to_owned(), Value::Word((*method).to_owned()));
        let others = keys(question, &values);
        for ((part, own), other) in question.definition.parts.iter().zip(&variant.parts).zip(others) {
            if let (Key::Number(own), Some(Key::Number(other))) = (&own.key, other) {
                differences
                    .push((part.answer.gap(other, *own) / own.abs().max(f64::MIN_POSITIVE), part.answer.step()?));
            }
        }
    }
    let (share, step) =
        differences.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).filter(|(share, _)| *share > METHODS_AGREE)?;
    let problem = format!(
        "`method` is left open, but the methods differ by up to {:.1} % in `{step}`",
        (share * 100.0).min(999.0)
    );
    let hint = format!("put `method: {}` under `given` and say so in the text, or narrow the ranges", methods.first()?);
    Some(question.diagnostic(Fault::new(problem, hint)))
}

/// Sets the question as students will see it, in each of its wordings.
fn typeset(question: &Question, variants: &[Variant], medium: Medium) -> Result<(), Diagnostic> {
    let mut issued =
        Exam::of_one(question).issue(&Candidates::Numbered(1), "check").map_err(|faults| faults.0[0].clone())?;
    let words = |variant: &Variant| -> Vec<String> {
        variant.values.values().filter(|value| matches!(value, Value::Word(_))).map(Value::to_string).collect()
    };
    let mut seen = BTreeSet::new();
    let wordings = variants.iter().filter(|variant| seen.insert(words(variant)));
    for (place, variant) in wordings.take(MOST_TYPESET).enumerate() {
        for slot in
            issued.papers.iter_mut().flat_map(|paper| &mut paper.questions).flat_map(|question| &mut question.variants)
        {
            slot.values = variant.values.clone();
        }
        for paper in &issued.papers {
            // A solution holds every text of the question, and takes far longer to set than a web page.
            let is_printed = place == 0 && medium == Medium::OnlineAndPrint;
            let in_print = if is_printed { print::pages(&issued, paper, Document::Solution).map(drop) } else { Ok(()) };
            let set = in_print.and_then(|()| web::paper(&issued, paper));
            set.map_err(|fault| question.diagnostic(Fault::new(fault.problem, fault.hint)))?;
        }
    }
    Ok(())
}
