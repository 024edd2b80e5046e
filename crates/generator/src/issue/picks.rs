//! Giving each slot a question of its own, so that no pick takes a question that a later one cannot do without.
//!
//! This is a matching in a bipartite graph. One is found first, and each pick then takes the first of its shuffled
//! questions whose holder, if it has one, can be moved to another.

use std::collections::{HashMap, HashSet};

use rand::seq::SliceRandom;

use crate::support::random;

/// For each slot, one of the questions that it may have. No two slots have the same.
#[derive(Clone)]
pub(super) struct Picks<'a> {
    choices: Vec<&'a [usize]>,
    /// The slot that holds each question.
    holders: HashMap<usize, usize>,
    /// The questions of the slots that have had their pick.
    settled: HashSet<usize>,
}

impl<'a> Picks<'a> {
    /// Fails with a slot for which nothing is left, however the others are filled.
    pub fn new(choices: Vec<&'a [usize]>) -> Result<Self, usize> {
        // The narrowest go first, so that the blame falls on a pick and not on a question that is named.
        let mut order: Vec<usize> = (0..choices.len()).collect();
        order.sort_by_key(|&slot| choices[slot].len());
        let mut picks = Self { choices, holders: HashMap::new(), settled: HashSet::new() };
        match order.into_iter().find(|&slot| !picks.place(slot, &mut HashSet::new())) {
            Some(slot) => Err(slot),
            None => Ok(picks),
        }
    }

    /// Makes the pick for `slot`, once and for all. `words` seed it.
    pub fn pick(&mut self, slot: usize, words: &[&str]) -> Option<usize> {
        let mut wishes = self.choices.get(slot)?.to_vec();
        wishes.shuffle(&mut random::stream(&[words, &[&slot.to_string()]].concat()));
        self.holders.retain(|_, holder| *holder != slot);
        // The question that it has just let go of is among its wishes, so one is always granted.
        let mut barred = self.settled.clone();
        let question = wishes.into_iter().find(|&question| self.take(slot, question, &mut barred))?;
        self.settled.insert(question);
        Some(question)
    }

    fn place(&mut self, slot: usize, barred: &mut HashSet<usize>) -> bool {
        let choices = self.choices[slot];
        let free = choices.iter().find(|question| !self.holders.contains_key(question));
        free.into_iter().chain(choices).any(|&question| self.take(slot, question, barred))
    }

    /// Gives `question` to `slot`, if whichever slot holds it can be placed elsewhere.
    fn take(&mut self, slot: usize, question: usize, barred: &mut HashSet<usize>) -> bool {
        let is_had = barred.insert(question)
            && self.holders.get(&question).copied().is_none_or(|holder| self.place(holder, barred));
        if is_had {
            self.holders.insert(question, slot);
        }
        is_had
    }
}
