//! A question of the bank as an issued exam keeps it, and back again, so that a late paper needs no bank.

use flyball_exam::issued;
use flyball_exam::sampling::Sampling;

use crate::bank::question::Question;
use crate::support::place::Place;

impl Question {
    /// All that an issued exam keeps of it.
    pub(crate) fn to_issued(&self) -> issued::Question {
        let require = self.require.iter().map(|(rule, _)| rule.clone()).collect();
        let mut stored = self.definition.clone();
        Sampling { given: self.given.clone(), require, pinned: self.pinned.clone() }.store_in(&mut stored);
        stored
    }

    /// A question that draws as the one that was stored did.
    pub(crate) fn from_issued(stored: &issued::Question) -> Option<Self> {
        let Sampling { given, require, pinned } = Sampling::of(stored).filter(|sampling| sampling.suits(stored))?;
        let place = Place::whole(format!("{} in {}", stored.id, issued::FILE_NAME));
        let require = require.into_iter().map(|rule| (rule, place.clone())).collect();
        Some(Self {
            definition: stored.clone(),
            level: None,
            given,
            require,
            place,
            places: Vec::new(),
            shown: Vec::new(),
            pinned,
            part_places: Vec::new(),
            is_built_in: false,
        })
    }
}
