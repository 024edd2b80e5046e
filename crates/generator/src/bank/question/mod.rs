//! A question file, read and checked.

mod choice;
pub(crate) mod given;
pub(crate) mod image;
mod names;
mod option_order;
mod option_words;
pub(crate) mod parts;
mod reader;
mod stages;
pub(crate) mod trial;

use flyball_exam::issued::{self, Answer};
use flyball_exam::sampling::{Distribution, PinnedOptions};
use flyball_exam::{Diagnostic, Marks};
use flyball_solver::{Formula, InputError, ValueKind};
pub(crate) use names::capitalised;
pub(crate) use option_order::like_a_label;
pub(crate) use option_words::place_of_letter;
pub(crate) use reader::level;
pub use stages::{CheckedQuestion, ParsedQuestion};

use crate::support::place::Place;

/// What a question mainly asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// At least one answer is worked out.
    Numerical,
    /// Every part is a choice.
    Choice,
    /// Nothing is worked out, and the instructor marks at least one part.
    Written,
}

impl Kind {
    /// Each kind with its name.
    pub const NAMES: [(&'static str, Self); 3] =
        [("numerical", Self::Numerical), ("choice", Self::Choice), ("written", Self::Written)];

    /// Its name in files.
    pub fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(_, kind)| *kind == self).map_or("", |(name, _)| name)
    }
}

/// A question of a bank, from which any number of variants can be drawn.
#[derive(Debug, Clone)]
pub struct Question {
    /// What an issued exam keeps of it.
    pub(crate) definition: issued::Question,
    /// How much it asks of a student, on Bloom's scale.
    pub(crate) level: Option<&'static str>,
    pub(crate) given: Vec<(String, Distribution)>,
    pub(crate) require: Vec<(Formula, Place)>,
    /// Its `given`, where a question that cannot be drawn is at fault.
    pub(crate) place: Place,
    /// Where each given value is defined.
    pub(crate) places: Vec<(String, Place)>,
    /// The values that its texts show to students.
    pub(crate) shown: Vec<String>,
    /// The options that are not shuffled, after the place of each part that has any.
    pub(crate) pinned: Vec<(usize, PinnedOptions)>,
    /// Where each part is defined, or its options if it has any.
    pub(crate) part_places: Vec<Place>,
    pub(crate) is_built_in: bool,
}

impl Question {
    /// Its path in its bank, without the ending.
    pub fn id(&self) -> &str {
        &self.definition.id
    }

    /// Its title.
    pub fn title(&self) -> &str {
        &self.definition.title
    }

    /// The folder of the bank that it is in; empty if it is in none.
    pub fn topic(&self) -> &str {
        topic_of(self.id())
    }

    /// The name of its model, if it has one.
    pub fn model(&self) -> Option<&str> {
        self.definition.recipe.model.as_deref()
    }

    /// What it mainly asks for.
    pub fn kind(&self) -> Kind {
        let answers = || self.definition.parts.iter().map(|part| &part.answer);
        if answers().any(|answer| answer.step().is_some()) {
            Kind::Numerical
        } else if answers().any(|answer| matches!(answer, Answer::Written { .. })) {
            Kind::Written
        } else {
            Kind::Choice
        }
    }

    /// What it is worth, unless an exam rescales it.
    pub fn marks(&self) -> Marks {
        self.definition.parts.iter().map(|part| part.marks).sum()
    }

    /// Whether each of `words` is in its id, its title, its model's name or what it says to students, in any case.
    pub fn mentions(&self, words: &[String]) -> bool {
        super::Search { words: words.join(" "), ..Default::default() }.finds(&self.into())
    }

    /// Everything that it says to students, in lower case.
    pub(crate) fn words_for_students(&self) -> String {
        let parts =
            self.definition.parts.iter().flat_map(|part| std::iter::once(&part.ask).chain(part.answer.options()));
        let around =
            [&self.definition.text].into_iter().chain(self.definition.picture.as_ref().map(|picture| &picture.alt));
        around.chain(parts).map(|text| text.to_lowercase()).collect::<Vec<_>>().join(" ")
    }

    /// Whether a placeholder shows students the value `name` or `name[2]`.
    pub(crate) fn shows(&self, name: &str) -> bool {
        self.shown.iter().any(|shown| shown == name)
    }

    /// Its given values, in the order they are drawn.
    pub(crate) fn givens(&self) -> impl Iterator<Item = (&str, &Distribution)> {
        self.given.iter().map(|(name, given)| (name.as_str(), given))
    }

    /// How many sets of values can be drawn, fair or not.
    pub(crate) fn combinations(&self) -> f64 {
        self.givens().map(|(_, given)| given.combinations()).product()
    }

    /// A fault in its values as a whole.
    pub(crate) fn diagnostic(&self, fault: InputError) -> Diagnostic {
        self.place.diagnostic(fault)
    }

    /// A fault in its given value `name`.
    pub(crate) fn diagnostic_at(&self, name: &str, fault: InputError) -> Diagnostic {
        self.places.iter().find(|(own, _)| own == name).map_or(&self.place, |(_, place)| place).diagnostic(fault)
    }

    /// A fault in the part at this place.
    pub(crate) fn diagnostic_in(&self, part: usize, fault: InputError) -> Diagnostic {
        self.part_places.get(part).unwrap_or(&self.place).diagnostic(fault)
    }

    /// The kind of its given value of this name.
    pub(crate) fn given(&self, name: &str) -> Option<ValueKind> {
        self.given.iter().find(|(own, _)| own == name).map(|(_, given)| given.kind())
    }
}

pub(crate) fn topic_of(id: &str) -> &str {
    id.split_once('/').map_or("", |(topic, _)| topic)
}
