//! Marking one bank question, under whichever assumptions serve the student best.

use std::sync::OnceLock;

use flyball_exam::issued::{Issued, Policy, Question, Variant};
use flyball_solver::Values;

use super::follow_through::Carried;
use super::part::{Attempt, Fit, Judgement, Target};
use super::posed::Posed;
use super::{Answers, MarkedPart, ON_PAPER, Score, assumptions, keywords, reason};
use crate::reading::Reading;

/// Marks every script's answers to one variant, and solves nothing until a wrong answer needs it.
pub(super) struct VariantMarker<'a> {
    policy: &'a Policy,
    question: &'a Question,
    variant: &'a Variant,
    targets: Vec<Target<'a>>,
    own: OnceLock<Option<Posed<'a>>>,
    others: OnceLock<Vec<Posed<'a>>>,
}

/// Every part of a question, judged under one set of assumptions.
struct Marking<'p> {
    /// The values that differ from the paper's own.
    assumed: Option<&'p Values>,
    judgements: Vec<Judgement<'p>>,
}

impl<'a> VariantMarker<'a> {
    pub fn new(issued: &'a Issued, variant: &'a Variant) -> Option<Self> {
        let (policy, question) = (&issued.marking, issued.question(variant)?);
        let parts = question.parts.iter().zip(&variant.parts);
        let targets = parts.map(|(part, on_paper)| Target::new(issued, question, part, on_paper)).collect();
        Some(Self { policy, question, variant, targets, own: OnceLock::new(), others: OnceLock::new() })
    }

    /// Adds its marked parts to `parts`, none of them counted yet.
    pub fn mark(&self, answers: &Answers, parts: &mut Vec<MarkedPart>) {
        let mut attempts = Vec::with_capacity(self.targets.len());
        for target in &self.targets {
            let typed = answers.get(&target.on_paper.label).map_or("", String::as_str);
            let reading =
                Reading::of(typed, self.question, target.part, self.variant, target.on_paper, self.policy.decimal_mark);
            attempts.push(Attempt { target, typed, reading });
        }
        let judgements = attempts.iter().map(|attempt| attempt.judge(attempt.target.key.clone(), false)).collect();
        let mut best = Marking { assumed: None, judgements };
        if best.could_gain(&attempts) {
            best = self.solve_again(&attempts).unwrap_or(best);
        }

        let marked = |(attempt, judgement): (&Attempt, &Judgement)| {
            let (verdict, marks) = attempt.award(judgement);
            let is_void = attempt.target.part.overrides.void.is_some();
            let proposal = keywords::propose(attempt).filter(|_| !is_void && attempt.typed != ON_PAPER);
            MarkedPart {
                label: attempt.target.on_paper.label.clone(),
                typed: attempt.typed.to_owned(),
                read_as: attempt.read_as(),
                verdict,
                slip: judgement.slip.filter(|_| judgement.fit == Fit::Miss && !is_void).map(|mistake| mistake.name()),
                proposed: proposal.as_ref().map(|proposal| proposal.marks),
                points_found: proposal.as_ref().map(|proposal| proposal.points.clone()).unwrap_or_default(),
                by_instructor: false,
                is_void,
                marks,
                out_of: attempt.target.on_paper.marks,
                counted: false,
                reason: proposal.map_or_else(|| reason::of(attempt, judgement, best.assumed), reason::of_proposal),
            }
        };
        parts.extend(attempts.iter().zip(&best.judgements).map(marked));
    }

    /// The best marking with follow-through and slips; `None` if the question can no longer be solved.
    fn solve_again(&self, attempts: &[Attempt]) -> Option<Marking<'_>> {
        let Self { policy, question, variant, .. } = *self;
        let own = self.own.get_or_init(|| Posed::own(question, variant, &self.targets)).as_ref()?;
        let others = self.others.get_or_init(|| {
            let sets = assumptions::others(policy, question, variant).into_iter();
            sets.filter_map(|assumed| own.other(question, variant, &self.targets, assumed)).collect()
        });
        let mut best = self.judge(attempts, own);
        for posed in others {
            if !best.could_gain(attempts) {
                break;
            }
            let other = self.judge(attempts, posed);
            if other.merit(attempts) > best.merit(attempts) {
                best = other;
            }
        }
        Some(best)
    }

    /// Judges the parts in order.
    fn judge<'p>(&'p self, attempts: &[Attempt], posed: &'p Posed<'p>) -> Marking<'p> {
        let against_key = |(attempt, key): (&Attempt, &Option<_>)| {
            attempt.judge(key.clone().unwrap_or_else(|| attempt.target.key.clone()), false)
        };
        let mut judgements: Vec<Judgement> = attempts.iter().zip(&posed.keys).map(against_key).collect();
        let last_in_doubt = attempts.iter().zip(&judgements).rposition(|(attempt, judged)| attempt.could_gain(judged));
        let mut carried = Carried::new(posed, &self.targets);
        for (place, ((attempt, judgement), key)) in attempts.iter().zip(&mut judgements).zip(&posed.keys).enumerate() {
            if attempt.could_gain(judgement) {
                *judgement = carried.reconsider(place, attempt, judgement.clone());
            }
            if key.is_some() && Some(place) < last_in_doubt {
                carried.carry(attempt, judgement);
            }
        }
        Marking { assumed: Some(&posed.assumed).filter(|assumed| !assumed.is_empty()), judgements }
    }
}

impl Marking<'_> {
    fn could_gain(&self, attempts: &[Attempt]) -> bool {
        attempts.iter().zip(&self.judgements).any(|(attempt, judgement)| attempt.could_gain(judgement))
    }

    /// Its score, and then how few answers it leaves unexplained.
    fn merit(&self, attempts: &[Attempt]) -> (Score, usize) {
        let parts = attempts.iter().zip(&self.judgements);
        let marks = parts.map(|(attempt, judgement)| (attempt.award(judgement).1, attempt.target.on_paper.marks));
        let explained = self.judgements.iter().filter(|judged| judged.fit != Fit::Miss || judged.slip.is_some());
        (Score::of(marks), explained.count())
    }
}
