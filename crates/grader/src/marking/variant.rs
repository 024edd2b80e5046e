//! Marking one bank question, under whichever assumptions serve the student best.

use std::sync::OnceLock;

use flyball_exam::instance::other_assumptions;
use flyball_exam::issued::{Issued, Policy, Question, Variant};
use flyball_solver::Values;

use super::marked::MarkedPart;
use super::method::{FollowThrough, SolvedVariant};
use super::part::{Judgement, Match, PartKey, Response, reason};
use super::score::Score;
use super::script::Answers;
use crate::reading::ParsedAnswer;

/// Marks every script's answers to one variant, and solves nothing until a wrong answer needs it.
pub(super) struct VariantMarker<'a> {
    policy: &'a Policy,
    question: &'a Question,
    variant: &'a Variant,
    keys: Vec<PartKey<'a>>,
    own: OnceLock<Option<SolvedVariant<'a>>>,
    others: OnceLock<Vec<SolvedVariant<'a>>>,
}

/// Every part of a question, judged under one set of assumptions.
struct Marking<'p> {
    /// The values that differ from the paper's own.
    assumed: Option<&'p Values>,
    judgements: Vec<Judgement<'p>>,
}

/// How well a [`Marking`] serves the student: by its score, and then by how many answers it explains.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    score: Score,
    explained: usize,
}

impl<'a> VariantMarker<'a> {
    pub fn new(issued: &'a Issued, variant: &'a Variant) -> Option<Self> {
        let question = issued.question(variant)?;
        let parts = question.parts.iter().zip(&variant.parts);
        let keys = parts.map(|(part, on_paper)| PartKey::new(issued, question, part, on_paper)).collect();
        Some(Self { policy: &issued.marking, question, variant, keys, own: OnceLock::new(), others: OnceLock::new() })
    }

    /// Adds its marked parts to `parts`, none of them counted yet.
    pub fn mark(&self, answers: &Answers, parts: &mut Vec<MarkedPart>) {
        let responses: Vec<Response> = self.keys.iter().map(|key| self.read(key, answers)).collect();
        let against_key = |response: &Response| response.judge(response.key.expected.clone(), false);
        let mut best = Marking { assumed: None, judgements: responses.iter().map(against_key).collect() };
        if best.could_gain(&responses) {
            best = self.solve_again(&responses).unwrap_or(best);
        }
        for (place, (response, judgement)) in responses.iter().zip(&best.judgements).enumerate() {
            let mut part = marked_part(response, judgement, best.assumed);
            if response.could_gain(judgement) && !response.is_void() && self.key_disagrees_up_to(place) {
                part.key_disagrees = true;
                part.reason += reason::KEY_DISAGREES;
            }
            parts.push(part);
        }
    }

    fn read<'r>(&'r self, key: &'r PartKey<'a>, answers: &'r Answers) -> Response<'r> {
        let typed = answers.get(&key.on_paper.label).map_or("", String::as_str);
        let reading =
            ParsedAnswer::of(typed, self.question, key.part, self.variant, key.on_paper, self.policy.decimal_mark);
        Response { key, typed, reading }
    }

    /// The question solved with the paper's own values; `None` if it can no longer be.
    fn own(&self) -> Option<&SolvedVariant<'a>> {
        self.own.get_or_init(|| SolvedVariant::own(self.question, self.variant, &self.keys)).as_ref()
    }

    /// Whether the working fails to give the stored key of the part at `place`, or of one that it could follow from.
    fn key_disagrees_up_to(&self, place: usize) -> bool {
        let Some(own) = self.own() else { return true };
        (0..=place).any(|earlier| self.keys[earlier].is_worked_out() && !own.leads_to(earlier))
    }

    /// The best marking with follow-through and slips; `None` if the question can no longer be solved.
    fn solve_again(&self, responses: &[Response]) -> Option<Marking<'_>> {
        let own = self.own()?;
        let others = self.others.get_or_init(|| {
            let sets = other_assumptions(self.policy, self.question, self.variant).into_iter();
            sets.filter_map(|assumed| own.other(self.question, self.variant, &self.keys, assumed)).collect()
        });
        let mut best = self.judge(responses, own);
        for solved in others {
            if !best.could_gain(responses) {
                break;
            }
            let other = self.judge(responses, solved);
            if other.merit(responses) > best.merit(responses) {
                best = other;
            }
        }
        Some(best)
    }

    /// Judges the parts in order.
    fn judge<'p>(&'p self, responses: &[Response], solved: &'p SolvedVariant<'p>) -> Marking<'p> {
        let mut judgements: Vec<Judgement> = Vec::with_capacity(responses.len());
        let mut last_in_doubt = 0;
        for (place, (response, expected)) in responses.iter().zip(&solved.expected).enumerate() {
            let expected = expected.as_ref().unwrap_or(&response.key.expected);
            let judgement = response.judge(expected.clone(), false);
            if response.could_gain(&judgement) {
                last_in_doubt = place;
            }
            judgements.push(judgement);
        }

        let mut follow_through = FollowThrough::new(solved, &self.keys);
        for (place, (response, judgement)) in responses.iter().zip(&mut judgements).enumerate() {
            if response.could_gain(judgement) {
                *judgement = follow_through.reconsider(place, response, judgement.clone());
            }
            if solved.leads_to(place) && place < last_in_doubt {
                follow_through.carry(response, judgement);
            }
        }
        Marking { assumed: Some(&solved.assumed).filter(|assumed| !assumed.is_empty()), judgements }
    }
}

fn marked_part(response: &Response, judgement: &Judgement, assumed: Option<&Values>) -> MarkedPart {
    let award = response.award(judgement);
    let is_void = response.is_void();
    let slip = judgement.slip.filter(|_| judgement.matched == Match::Miss && !is_void);
    let proposal = response.proposal();
    MarkedPart {
        label: response.key.on_paper.label.clone(),
        typed: response.typed.to_owned(),
        read_as: response.read_as(),
        verdict: award.verdict,
        slip: slip.map(|mistake| mistake.name()),
        proposed: proposal.as_ref().map(|proposal| proposal.marks),
        points_found: proposal.as_ref().map(|proposal| proposal.points.clone()).unwrap_or_default(),
        by_instructor: false,
        is_void,
        key_disagrees: false,
        marks: award.marks,
        out_of: response.key.on_paper.marks,
        counted: false,
        reason: proposal.map_or_else(|| reason::of(response, judgement, assumed), reason::of_proposal),
    }
}

impl Marking<'_> {
    fn could_gain(&self, responses: &[Response]) -> bool {
        responses.iter().zip(&self.judgements).any(|(response, judgement)| response.could_gain(judgement))
    }

    fn merit(&self, responses: &[Response]) -> Merit {
        let mut score = Score::default();
        for (response, judgement) in responses.iter().zip(&self.judgements) {
            score.add(response.award(judgement).marks, response.key.on_paper.marks);
        }
        let is_explained = |judgement: &&Judgement| judgement.matched != Match::Miss || judgement.slip.is_some();
        Merit { score, explained: self.judgements.iter().filter(is_explained).count() }
    }
}
