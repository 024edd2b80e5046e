//! Trying a question over many draws, before any student sees it.

mod method;
mod options;
mod pounds;
mod report;
mod spread;
mod unstated;

use std::collections::{BTreeSet, HashSet};
use std::time::SystemTime;

use flyball_exam::Diagnostic;
use flyball_exam::instance::METHOD;
use flyball_exam::issued::{Tolerance, Variant};
use flyball_exam::sampling::Distribution;
use flyball_solver::{InputError, Value, ValueKind};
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
        |(_, given): (&str, &Distribution)| matches!(given.kind(), ValueKind::Word(words) if words.len() > 1);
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
    faults.extend(method::left_open(question, variants));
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
    for (place, part) in question.definition.parts.iter().enumerate() {
        report.answers.extend(spread::of_number(question, part, &variants, place, tolerance));
        report.verdicts.extend(spread::commonest_option(part, &variants, place));
    }
    report.faults = faults(question, &variants, Medium::OnlineAndPrint);
    report.warnings = warnings(question, &variants);
    report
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
            set.map_err(|fault| question.diagnostic(InputError::new(fault.problem, fault.hint)))?;
        }
    }
    Ok(())
}
