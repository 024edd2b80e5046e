//! A question's ranges and rules as an issued exam keeps them, so that a late paper needs no bank.

use flyball_grader::issued;
use flyball_solver::Formula;
use serde::{Deserialize, Serialize};

use crate::bank::question::Question;
use crate::bank::question::given::Given;
use crate::bank::question::option_order::Pinned;
use crate::support::place::Place;

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Sampling {
    /// In the order they are drawn.
    pub given: Vec<(String, Given)>,
    require: Vec<Formula>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pinned: Vec<(usize, Pinned)>,
}

impl Sampling {
    pub fn of(frozen: &issued::Question) -> Option<Self> {
        Self::deserialize(&frozen.drawing).ok()
    }

    /// Whether two questions have the same ranges and rules.
    pub fn is_same_in(one: &issued::Question, other: &issued::Question) -> bool {
        ["given", "require"].iter().all(|key| one.drawing.get(key) == other.drawing.get(key))
    }

    /// Whether students can get different values.
    pub fn varies(&self) -> bool {
        self.given.iter().any(|(_, given)| given.combinations() > 1.0)
    }
}

impl Question {
    /// All that an issued exam keeps of it.
    pub(crate) fn to_issued(&self) -> issued::Question {
        let require = self.require.iter().map(|(rule, _)| rule.clone()).collect();
        let mut frozen = self.definition.clone();
        let drawing = Sampling { given: self.given.clone(), require, pinned: self.pinned.clone() };
        frozen.drawing = serde_json::to_value(drawing).unwrap_or_default();
        frozen
    }

    /// A question that draws as the one that was frozen did.
    pub(crate) fn from_issued(frozen: &issued::Question) -> Option<Self> {
        let Sampling { given, require, pinned } = Sampling::of(frozen)?;
        let place = Place::whole(format!("{} in {}", frozen.id, issued::FILE_NAME));
        let require = require.into_iter().map(|rule| (rule, place.clone())).collect();
        let suits = |(part, pinned): &(usize, Pinned)| {
            frozen.parts.get(*part).is_some_and(|part| pinned.suits(part.answer.options().len()))
        };
        let is_sound = given.iter().all(|(_, given)| given.combinations() >= 1.0) && pinned.iter().all(suits);
        is_sound.then(|| Self {
            definition: frozen.clone(),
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
