//! How often each slip was made.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::Serialize;

use super::observation::Miss;

/// How often one slip was made.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SlipCount {
    /// Its name in `parts.csv`.
    pub name: &'static str,
    /// The wrong answers that it explains.
    pub answers: usize,
}

pub(super) fn commonest<'m>(misses: impl Iterator<Item = &'m Miss>) -> Vec<SlipCount> {
    let mut counts = BTreeMap::new();
    for name in misses.filter_map(|miss| miss.slip) {
        *counts.entry(name).or_default() += 1;
    }
    let mut slips: Vec<_> = counts.into_iter().map(|(name, answers)| SlipCount { name, answers }).collect();
    slips.sort_by_key(|slip| Reverse(slip.answers));
    slips
}
