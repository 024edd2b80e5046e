//! The entries of an exam file that name a question or pick one.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use flyball_grader::{Diagnostic, Diagnostics, Marks};
use flyball_solver::Fault;

use crate::question::{Depth, parts, topic_of};
use crate::yaml::{Fields, Node, Place};
use crate::{Bank, Kind, Question};

/// A place on the paper for one question of the bank.
#[derive(Debug, Clone)]
pub(super) struct Slot {
    /// The question that is named, or those to pick from.
    pub candidates: Vec<Arc<Question>>,
    pub is_pick: bool,
    /// What its marks are rescaled to.
    pub rescale: Option<Marks>,
    pub place: Place,
}

impl Slot {
    pub fn of(question: &Question) -> Self {
        Self {
            candidates: vec![Arc::new(question.clone())],
            is_pick: false,
            rescale: None,
            place: question.place.clone(),
        }
    }

    /// What it is worth, unless that depends on the pick.
    pub fn marks(&self) -> Option<Marks> {
        let first = self.candidates.first()?.marks();
        self.rescale.or_else(|| self.candidates.iter().all(|question| question.marks() == first).then_some(first))
    }
}

/// The questions that an exam file has reached for so far.
pub(super) struct Shelf {
    bank: Bank,
    read: BTreeMap<String, Result<Arc<Question>, Diagnostics>>,
    named: BTreeSet<String>,
    warnings: Vec<Diagnostic>,
}

impl Shelf {
    pub fn new(bank: Bank, warnings: Vec<Diagnostic>) -> Self {
        Self { bank, read: BTreeMap::new(), named: BTreeSet::new(), warnings }
    }

    pub fn warn(&mut self, warning: Diagnostic) {
        self.warnings.push(warning);
    }

    pub fn questions(&self) -> Vec<Arc<Question>> {
        self.read.values().flatten().cloned().collect()
    }

    /// The warnings, and the faults in question files.
    pub fn finish(self) -> (Vec<Diagnostic>, Diagnostics) {
        (
            self.warnings,
            Diagnostics(self.read.into_values().filter_map(Result::err).flat_map(|faults| faults.0).collect()),
        )
    }

    /// `topic/name`, `{question: topic/name, marks: 10}` or `{topic: flywheels, kind: numerical, marks: 10}`.
    pub fn slot(&mut self, node: Node) -> Option<Slot> {
        let slot = |candidates, is_pick, rescale| Slot { candidates, is_pick, rescale, place: node.place() };
        if !node.is_map() {
            return Some(slot(vec![self.named(node)?], false, None));
        }
        let fields = node.fields(&["question", "topic", "kind", "marks"]);
        let rescale = fields.get("marks").and_then(parts::marks);
        match fields.get("question") {
            Some(id) => {
                fields.forbid(&["topic", "kind"], "`question`");
                Some(slot(vec![self.named(id)?], false, rescale))
            }
            None => Some(slot(self.matching(&fields)?, true, rescale)),
        }
    }

    fn named(&mut self, node: Node) -> Option<Arc<Question>> {
        let written = node.text()?.replace('\\', "/");
        let id = written.trim_end_matches(".yaml").trim_end_matches(".yml");
        if !self.bank.ids().any(|known| known == id) {
            let near = flyball_solver::nearest(id, self.bank.ids()).map(|near| format!("did you mean `{near}`?"));
            let listed = || "`flyball bank list` shows the built-in ones; name your own folder under `bank`".to_owned();
            return node.fault(format!("unknown question `{id}`"), near.unwrap_or_else(listed));
        } else if !self.named.insert(id.to_owned()) {
            let hint =
                "a student would get the same numbers both times: take one out, or copy the file under another name";
            return node.fault(format!("`{id}` is in the exam twice"), hint);
        }
        self.question(id)
    }

    fn matching(&mut self, fields: &Fields) -> Option<Vec<Arc<Question>>> {
        let kind = fields.get("kind").map(|kind| kind.one_of("kind", &Kind::NAMES));
        let node = fields.need("topic", "flywheels")?;
        let topic = node.text()?;
        let ids: Vec<String> = self.bank.ids().filter(|id| topic_of(id) == topic).map(str::to_owned).collect();
        if ids.is_empty() {
            let topics: BTreeSet<&str> = self.bank.ids().map(topic_of).collect();
            return node.check(Err(Fault::unknown("topic", topic, topics)));
        }
        let questions: Vec<_> = ids.iter().map(|id| self.question(id)).collect();
        let mut questions: Vec<_> = questions.into_iter().collect::<Option<_>>()?;
        if let Some(kind) = kind {
            let kind = kind?;
            questions.retain(|question| question.kind() == kind);
            if questions.is_empty() {
                return node
                    .fault(format!("`{topic}` has no {} questions", kind.name()), "choose another kind or topic");
            }
        }
        Some(questions)
    }

    fn question(&mut self, id: &str) -> Option<Arc<Question>> {
        if !self.read.contains_key(id) {
            let question = self.bank.read(id, Depth::Use, &mut self.warnings)?;
            self.read.insert(id.to_owned(), question.map(Arc::new));
        }
        self.read.get(id)?.as_ref().ok().cloned()
    }
}
