//! How each part fared.

use std::collections::BTreeSet;

use flyball_exam::issued::{Answer, Part, Question};
use serde::Serialize;

use super::agreement::Agreement;
use super::observation::{Miss, Observation};
use super::slips::{SlipCount, commonest};

/// One part of a bank question, over every paper that has it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PartStatistics {
    /// The bank question's id.
    pub question: String,
    /// The bank question's title.
    pub title: String,
    /// Its place among that question's parts, from 0.
    pub place: usize,
    /// The labels that it has on the papers.
    pub labels: Vec<String>,
    /// The scripts in which it has its marks, leaving out those that passed its question over in an "any N".
    pub scripts: usize,
    /// How many of those left it blank.
    pub blank: usize,
    /// The mean share of its marks that was earned, so 1 is easiest.
    pub difficulty: Option<f64>,
    /// Pearson's correlation of that share with the rest of the total; `None` if either does not vary.
    pub discrimination: Option<f64>,
    /// The slips that were named in it, the commonest first.
    pub slips: Vec<SlipCount>,
    /// Another answer on which many students agree.
    pub agreement: Option<Agreement>,
}

/// One part of a bank question.
pub(super) struct BankPart<'a> {
    pub question: &'a Question,
    pub place: usize,
    pub part: &'a Part,
    /// Each with its place on a paper that uses it.
    pub labels: BTreeSet<(usize, &'a str)>,
}

impl BankPart<'_> {
    /// A number of the part's unit in the form in which equal answers are equal: a size with no sign, and a
    /// direction in degrees from 0 to 360.
    pub fn comparable(&self, number: f64) -> f64 {
        match &self.part.answer {
            Answer::Number { unit, direction: true, .. } => unit.to_si(number).to_degrees().rem_euclid(360.0),
            Answer::Number { size: true, .. } => number.abs(),
            _ => number,
        }
    }

    pub fn statistics(&self, answers: &[Observation], misses: &[&Miss]) -> PartStatistics {
        let mean = |of: &dyn Fn(&Observation) -> f64| answers.iter().map(of).sum::<f64>() / answers.len() as f64;
        let share = mean(&|answer| answer.share);
        let rest = mean(&|answer| answer.rest);
        let covariance = mean(&|answer| (answer.share - share) * (answer.rest - rest));
        let variances = [mean(&|answer| (answer.share - share).powi(2)), mean(&|answer| (answer.rest - rest).powi(2))];
        // Equal values leave only the dust of their mean.
        let varies = variances.iter().all(|variance| *variance > 1e-15);

        let blank = answers.iter().filter(|answer| answer.is_blank).count();
        let right = answers.iter().filter(|answer| answer.share >= 1.0).count();
        let mut listed = BTreeSet::new();
        let labels = self.labels.iter().map(|(_, label)| *label).filter(|label| listed.insert(*label));
        PartStatistics {
            question: self.question.id.clone(),
            title: self.question.title.clone(),
            place: self.place,
            labels: labels.map(str::to_owned).collect(),
            scripts: answers.len(),
            blank,
            difficulty: (!answers.is_empty()).then_some(share),
            discrimination: varies.then(|| covariance / (variances[0] * variances[1]).sqrt()),
            slips: commonest(misses.iter().copied()),
            agreement: Agreement::find(&self.part.answer, misses, answers.len() - blank, right),
        }
    }
}
