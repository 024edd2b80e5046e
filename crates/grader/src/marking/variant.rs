//! Marking one bank question, under whichever assumptions serve the student best.

use std::cell::OnceCell;

use flyball_solver::{Problem, Solution, Values};

use super::carried::Carried;
use super::part::{Attempt, Fit, Gauge, Judgement};
use super::{Answers, MarkedPart, Score, assumptions, reason};
use crate::issued::{Answer, Issued, Question, Tolerance, Variant};
use crate::typed::Reading;

/// Every part of a question, judged under one set of assumptions.
struct Marking {
    /// The values that differ from the paper's own.
    assumed: Values,
    judgements: Vec<Judgement>,
}

/// The marked parts of `variant`, none of them counted yet.
pub(super) fn mark(issued: &Issued, variant: &Variant, answers: &Answers) -> Vec<MarkedPart> {
    let Some(question) = issued.question(variant) else { return Vec::new() };
    let attempts = attempts(issued, question, variant, answers);
    let judgements = attempts.iter().map(|attempt| attempt.judge(attempt.key(), false)).collect();
    let mut best = Marking { assumed: Values::new(), judgements };
    if best.could_gain(&attempts) {
        best = solve_again(issued, question, variant, &attempts).unwrap_or(best);
    }

    let marked = |(attempt, judgement): (&Attempt, &Judgement)| {
        let (verdict, marks) = attempt.award(judgement);
        MarkedPart {
            label: attempt.on_paper.label.clone(),
            typed: attempt.typed.to_owned(),
            read_as: attempt.reading.read_as(),
            verdict,
            slip: None,
            proposed: None,
            by_instructor: false,
            marks,
            out_of: attempt.on_paper.marks,
            counted: false,
            reason: reason::of(attempt, judgement, &best.assumed),
        }
    };
    attempts.iter().zip(&best.judgements).map(marked).collect()
}

fn attempts<'a>(
    issued: &Issued,
    question: &'a Question,
    variant: &'a Variant,
    answers: &'a Answers,
) -> Vec<Attempt<'a>> {
    let parts = question.parts.iter().zip(&variant.parts).map(|(part, on_paper)| {
        let typed = answers.get(&on_paper.label).map_or("", String::as_str);
        let settings = [&part.tolerance, &question.tolerance, &issued.marking.tolerance].map(Option::as_ref);
        let gauge = match part.answer {
            Answer::Number { ref unit, direction: is_direction, size: is_size, .. } => Some(Gauge {
                unit,
                tolerance: Tolerance::first_suiting(settings, unit, is_direction),
                is_direction,
                is_size,
            }),
            _ => None,
        };
        let reading = Reading::of(typed, &part.answer, variant, on_paper, issued.marking.decimal_mark);
        Attempt { answer: &part.answer, on_paper, typed, reading, gauge, step_to_part: OnceCell::new() }
    });
    parts.collect()
}

/// The best marking with follow-through; `None` if the question can no longer be solved.
fn solve_again(issued: &Issued, question: &Question, variant: &Variant, attempts: &[Attempt]) -> Option<Marking> {
    let pose = |assumed: &Values| {
        let problem = question.recipe.pose(&assumptions::values(question, variant, assumed)).ok()?;
        Some((problem.solve().ok()?, problem))
    };
    let (own, problem) = pose(&Values::new())?;
    let mut best = Marking { assumed: Values::new(), judgements: judge(attempts, &problem, &own, &own) };
    for assumed in assumptions::others(&issued.marking, question, variant) {
        if !best.could_gain(attempts) {
            break;
        }
        let Some((solution, problem)) = pose(&assumed) else { continue };
        let other = Marking { assumed, judgements: judge(attempts, &problem, &solution, &own) };
        if other.score(attempts) > best.score(attempts) {
            best = other;
        }
    }
    Some(best)
}

/// Judges the parts in order. `solution` is that of `problem`, and `own` that of the paper's own values.
fn judge(attempts: &[Attempt], problem: &Problem, solution: &Solution, own: &Solution) -> Vec<Judgement> {
    let mut carried = Carried::new(problem);
    let judge_next = |attempt: &Attempt| {
        let stored = attempt.key();
        // Where the working does not lead to the stored key, the key stands and the working has no say.
        let Some(worked) = attempt.expected_from(own).filter(|worked| attempt.agree(worked, &stored)) else {
            return attempt.judge(stored, false);
        };
        let key = attempt.expected_from(solution).filter(|key| *key != worked).unwrap_or(stored);
        let mut judgement = attempt.judge(key, false);
        if attempt.could_gain(&judgement) {
            let is_better = |followed: &Judgement| followed.fit == Fit::Right || judgement.fit == Fit::Miss;
            judgement = carried.follow(attempt).filter(is_better).unwrap_or(judgement);
        }
        carried.carry(attempt, &judgement, solution);
        judgement
    };
    attempts.iter().map(judge_next).collect()
}

impl Marking {
    fn could_gain(&self, attempts: &[Attempt]) -> bool {
        attempts.iter().zip(&self.judgements).any(|(attempt, judgement)| attempt.could_gain(judgement))
    }

    fn score(&self, attempts: &[Attempt]) -> Score {
        let parts = attempts.iter().zip(&self.judgements);
        Score::of(parts.map(|(attempt, judgement)| (attempt.award(judgement).1, attempt.on_paper.marks)))
    }
}
