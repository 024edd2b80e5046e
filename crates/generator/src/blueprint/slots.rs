//! A place on the paper for one question, with the questions that may fill it and what they are worth.

use std::sync::Arc;

use flyball_exam::words::counted;
use flyball_exam::{DiagnosticKind, Marks};

use crate::bank::Question;
use crate::bank::question::parts;
use crate::support::place::Place;
use crate::support::yaml::Node;

/// A place on the paper for one question of the bank.
#[derive(Debug, Clone)]
pub(crate) struct Slot {
    /// The question that is named, or those to pick from.
    pub candidates: Vec<Arc<Question>>,
    pub is_pick: bool,
    /// Whether the pick is made afresh for each student.
    pub each_student: bool,
    /// What its marks are rescaled to.
    pub rescale: Option<Marks>,
    /// What each part is worth, if the exam file lists that.
    pub part_marks: Vec<Marks>,
    pub place: Place,
}

impl Slot {
    pub(super) fn empty(place: Place) -> Self {
        Self {
            candidates: Vec::new(),
            is_pick: false,
            each_student: false,
            rescale: None,
            part_marks: Vec::new(),
            place,
        }
    }

    pub fn of(question: &Question) -> Self {
        Self { candidates: vec![Arc::new(question.clone())], ..Self::empty(question.place.clone()) }
    }

    /// Takes in `marks`: a total, or a list with the marks of each part.
    pub(super) fn read_marks(&mut self, node: Node) {
        if node.is_list() {
            self.part_marks = node.each("mark", parts::marks).unwrap_or_default();
            let total = (!self.part_marks.is_empty()).then(|| self.part_marks.iter().copied().sum());
            self.rescale = total.and_then(|total| node.check(parts::sane_marks(total)));
        } else if let Some(text) = node.text() {
            let hint = "write a total such as `10` or `1.5`, or the marks of each part such as `[4, 1, 4, 1]`";
            self.rescale = match text.parse::<Marks>() {
                Ok(total) => node.check(parts::sane_marks(total)),
                Err(fault) => node.fault_of_kind(DiagnosticKind::UnreadableMarks, fault.problem, hint),
            };
        }
    }

    /// The slot with these `candidates`, unless its `marks` list more or fewer parts than one of them has.
    pub(super) fn with(self, candidates: Vec<Arc<Question>>, marks: Node) -> Option<Self> {
        let listed = self.part_marks.len();
        let Some(unlike) = candidates.iter().find(|question| listed > 0 && question.definition.parts.len() != listed)
        else {
            return Some(Self { candidates, ..self });
        };
        let own: Vec<String> = unlike.definition.parts.iter().map(|part| part.marks.to_string()).collect();
        let problem = format!(
            "there are marks for {}, but `{}` has {}, worth {}",
            counted(listed, "part"),
            unlike.id(),
            counted(own.len(), "part"),
            own.join(", ")
        );
        marks.fault(problem, "give one mark for each part, or just a total")
    }

    /// Whether one of several questions is picked for the whole class.
    pub fn is_class_pick(&self) -> bool {
        !self.each_student && self.candidates.len() > 1
    }

    /// What it is worth, unless that depends on the pick.
    pub fn marks(&self) -> Option<Marks> {
        let first = self.candidates.first()?.marks();
        self.rescale.or_else(|| self.candidates.iter().all(|question| question.marks() == first).then_some(first))
    }
}
