//! The entries of an exam file that name a question or pick one.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use flyball_exam::{Diagnostic, DiagnosticKind, Diagnostics};
use flyball_solver::InputError;

use super::pick::{KindAndLevel, Pick};
use super::slots::Slot;
use crate::bank::{Bank, ParsedQuestion, Question};
use crate::support::yaml::{Fields, Node};

const MOST_IN_A_PICK: usize = 500;
const MOST_IN_AN_EXAM: usize = 1000;

/// Takes a question that the exam could use through the stages after parsing.
pub(crate) type LoadQuestion<'a> = &'a mut dyn FnMut(ParsedQuestion) -> Result<Question, Diagnostics>;

/// How many numbered questions an entry of a section stands for, even if it has faults.
pub(super) fn questions_in(entry: Node) -> usize {
    let count = entry.value_under("count").and_then(|count| count.text()?.parse().ok());
    count.unwrap_or(1).clamp(1, MOST_IN_A_PICK)
}

fn count(node: Node) -> Option<usize> {
    node.text()?.parse().ok().filter(|count| (1..=MOST_IN_A_PICK).contains(count)).or_else(|| {
        node.fault_of_kind(
            DiagnosticKind::BadNumberToPick,
            "`count` says how many questions to pick",
            format!("write a number from 1 to {MOST_IN_A_PICK}"),
        )
    })
}

/// Reads an exam file's entries one after another, and loads each question that they reach once.
pub(super) struct SlotReader<'a> {
    bank: Bank,
    load_question: LoadQuestion<'a>,
    loaded: BTreeMap<String, Result<Arc<Question>, Diagnostics>>,
    /// Each question that a pick has looked at; `None` if it has faults.
    looked_at: BTreeMap<String, Option<KindAndLevel>>,
    named: BTreeSet<String>,
    asked_for: usize,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> SlotReader<'a> {
    pub fn new(bank: Bank, load_question: LoadQuestion<'a>, warnings: Vec<Diagnostic>) -> Self {
        Self {
            bank,
            load_question,
            loaded: BTreeMap::new(),
            looked_at: BTreeMap::new(),
            named: BTreeSet::new(),
            asked_for: 0,
            warnings,
        }
    }

    /// Those that have been loaded with no fault.
    pub fn questions(&self) -> Vec<Arc<Question>> {
        self.loaded.values().flatten().cloned().collect()
    }

    /// In the order of their questions' ids.
    pub fn faults_in_questions(&self) -> Diagnostics {
        let failed = self.loaded.values().filter_map(|question| question.as_ref().err());
        Diagnostics(failed.flat_map(|faults| faults.0.clone()).collect())
    }

    /// A question's id, a `question` with its marks, a `pool`, or a pick by `topic`, `kind` and `level`.
    pub fn slots(&mut self, node: Node) -> Option<Vec<Slot>> {
        if self.asked_for > MOST_IN_AN_EXAM {
            return None;
        }
        self.asked_for += questions_in(node);
        if self.asked_for > MOST_IN_AN_EXAM {
            return node.fault(format!("the exam has more than {MOST_IN_AN_EXAM} questions"), "split it in two");
        }
        let mut slot = Slot::empty(node.place());
        if !node.is_map() {
            return Some(vec![Slot { candidates: vec![self.named(node)?], ..slot }]);
        }
        let fields = node.fields(&["question", "pool", "topic", "kind", "level", "count", "each_student", "marks"]);
        if let Some(marks) = fields.get("marks") {
            slot.read_marks(marks);
        }
        if let Some(id) = fields.get("question") {
            fields.forbid(&["pool", "topic", "kind", "level", "count", "each_student"], "`question`");
            return Some(vec![slot.with(vec![self.named(id)?], fields.key("marks"))?]);
        }
        let pool = fields.get("pool");
        let count = fields.get("count").map_or(Some(1), count);
        slot.is_pick = true;
        slot.each_student = fields.get("each_student").and_then(Node::flag).unwrap_or(pool.is_some());
        let candidates = match pool {
            Some(pool) => {
                fields.forbid(&["topic", "kind", "level"], "`pool`");
                self.pool(pool)
            }
            None => self.matching(&fields),
        }?;
        let slot = slot.with(candidates, fields.key("marks"))?;
        let count = count?;
        let found = slot.candidates.len();
        if found < count {
            let hint = format!("write `count: {found}`, widen the pick, or add questions to the bank");
            return fields.key("count").fault_of_kind(
                DiagnosticKind::TooFewToPick,
                format!("there are too few to pick from: only {found}"),
                hint,
            );
        }
        if slot.each_student && slot.marks().is_none() {
            let problem = "these questions carry different marks, so students' papers would too";
            let unequal = InputError::new(problem, "rescale them all by adding `marks: 10`");
            self.warnings.push(slot.place.diagnostic(unequal).of_kind(DiagnosticKind::UnequalMarks));
        }
        Some(vec![slot; count])
    }

    /// The id that `node` names.
    fn id(&self, node: Node) -> Option<String> {
        let id: &str = &crate::bank::id_in(node.text()?);
        if !self.bank.ids().any(|known| known == id) {
            let near = flyball_solver::nearest(id, self.bank.ids()).map(|near| format!("did you mean `{near}`?"));
            let listed = || "`flyball bank list` shows the built-in ones; name your own folder under `bank`".to_owned();
            return node.fault_of_kind(
                DiagnosticKind::UnknownQuestion,
                format!("unknown question `{id}`"),
                near.unwrap_or_else(listed),
            );
        }
        Some(id.to_owned())
    }

    fn named(&mut self, node: Node) -> Option<Arc<Question>> {
        let id = self.id(node)?;
        if !self.named.insert(id.clone()) {
            let hint =
                "a student would get the same numbers both times: take one out, or copy the file under another name";
            return node.fault_of_kind(DiagnosticKind::RepeatedQuestion, format!("`{id}` is in the exam twice"), hint);
        }
        self.question(&id)
    }

    fn pool(&mut self, node: Node) -> Option<Vec<Arc<Question>>> {
        let mut seen = BTreeSet::new();
        node.each("question", |member| match self.id(member)? {
            id if seen.insert(id.clone()) => self.question(&id),
            id => member.fault(format!("`{id}` is in the pool twice"), "take one out"),
        })
    }

    fn matching(&mut self, fields: &Fields) -> Option<Vec<Arc<Question>>> {
        let pick = Pick::read(fields, &self.bank)?;
        let mut ids: Vec<String> = self.bank.ids().filter(|id| pick.has_topic_of(id)).map(str::to_owned).collect();
        // Only those that suit are loaded. One with faults might suit, so it is kept, and its faults are reported.
        ids.retain(|id| self.look_at(id).is_none_or(|question| pick.suits(question)));
        if ids.is_empty() {
            return fields
                .node
                .fault(format!("there are no {}", pick.in_words()), "choose another topic, kind or level");
        }
        let questions: Vec<_> = ids.iter().map(|id| self.question(id)).collect();
        questions.into_iter().collect()
    }

    fn look_at(&mut self, id: &str) -> Option<KindAndLevel> {
        *self.looked_at.entry(id.to_owned()).or_insert_with(|| {
            let question = self.bank.parse(id)?.ok()?.check().ok()?.question;
            Some(KindAndLevel { kind: question.kind(), level: question.level })
        })
    }

    fn question(&mut self, id: &str) -> Option<Arc<Question>> {
        if !self.loaded.contains_key(id) {
            let question = self.bank.parse(id)?.and_then(|parsed| {
                self.warnings.extend_from_slice(parsed.warnings());
                (self.load_question)(parsed)
            });
            self.loaded.insert(id.to_owned(), question.map(Arc::new));
        }
        self.loaded.get(id)?.as_ref().ok().cloned()
    }
}
