//! The entries of an exam file that name a question or pick one.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use flyball_grader::{Diagnostic, Diagnostics, Marks};
use flyball_solver::Fault;

use crate::bank::question::{Depth, level, parts, topic_of};
use crate::bank::{Bank, Kind, Question};
use crate::support::place::Place;
use crate::support::yaml::{Fields, Node};

const MOST_IN_A_PICK: usize = 500;
const MOST_IN_AN_EXAM: usize = 1000;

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
    fn empty(place: Place) -> Self {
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
    fn read_marks(&mut self, node: Node) {
        if node.is_list() {
            self.part_marks = node.each("mark", parts::marks).unwrap_or_default();
            let total = (!self.part_marks.is_empty()).then(|| self.part_marks.iter().copied().sum());
            self.rescale = total.and_then(|total| node.check(parts::sane_marks(total)));
        } else if let Some(text) = node.text() {
            let hint = "write a total such as `10` or `1.5`, or the marks of each part such as `[4, 1, 4, 1]`";
            let total = text.parse().map_err(|fault: Fault| Fault::new(fault.problem, hint));
            self.rescale = node.check(total.and_then(parts::sane_marks));
        }
    }

    /// The slot with these `candidates`, unless its `marks` list more or fewer parts than one of them has.
    fn with(self, candidates: Vec<Arc<Question>>, marks: Node) -> Option<Self> {
        let listed = self.part_marks.len();
        let Some(unlike) = candidates.iter().find(|question| listed > 0 && question.definition.parts.len() != listed)
        else {
            return Some(Self { candidates, ..self });
        };
        let own: Vec<String> = unlike.definition.parts.iter().map(|part| part.marks.to_string()).collect();
        let parts = |count: usize| format!("{count} part{}", if count == 1 { "" } else { "s" });
        let problem = format!(
            "there are marks for {}, but `{}` has {}, worth {}",
            parts(listed),
            unlike.id(),
            parts(own.len()),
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

/// How many numbered questions an entry of a section stands for, even if it has faults.
pub(super) fn questions_in(entry: Node) -> usize {
    let count = entry.is_map().then(|| entry.entries()).into_iter().flatten().find(|entry| entry.name == "count");
    count.and_then(|count| count.value.text()?.parse().ok()).unwrap_or(1).clamp(1, MOST_IN_A_PICK)
}

fn count(node: Node) -> Option<usize> {
    node.text()?.parse().ok().filter(|count| (1..=MOST_IN_A_PICK).contains(count)).or_else(|| {
        node.fault("`count` says how many questions to pick", format!("write a number from 1 to {MOST_IN_A_PICK}"))
    })
}

/// The questions that an exam file has reached for so far.
pub(super) struct Shelf {
    bank: Bank,
    read: BTreeMap<String, Result<Arc<Question>, Diagnostics>>,
    /// The kind and level of each question that a pick has looked at, unless it has faults.
    listed: BTreeMap<String, Option<(Kind, Option<&'static str>)>>,
    named: BTreeSet<String>,
    asked_for: usize,
    warnings: Vec<Diagnostic>,
}

impl Shelf {
    pub fn new(bank: Bank, warnings: Vec<Diagnostic>) -> Self {
        Self { bank, read: BTreeMap::new(), listed: BTreeMap::new(), named: BTreeSet::new(), asked_for: 0, warnings }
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
        let (pool, wanted) = (fields.get("pool"), fields.get("count").map_or(Some(1), count));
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
        if let found = slot.candidates.len()
            && found < wanted?
        {
            let hint = format!("write `count: {found}`, widen the pick, or add questions to the bank");
            return fields.key("count").fault(format!("there are too few to pick from: only {found}"), hint);
        } else if slot.each_student && slot.marks().is_none() {
            let problem = "these questions carry different marks, so students' papers would too";
            self.warn(slot.place.diagnostic(Fault::new(problem, "rescale them all by adding `marks: 10`")));
        }
        Some(vec![slot; wanted?])
    }

    /// The id that `node` names.
    fn id(&self, node: Node) -> Option<String> {
        let id: &str = &crate::bank::id_in(node.text()?);
        if !self.bank.ids().any(|known| known == id) {
            let near = flyball_solver::nearest(id, self.bank.ids()).map(|near| format!("did you mean `{near}`?"));
            let listed = || "`flyball bank list` shows the built-in ones; name your own folder under `bank`".to_owned();
            return node.fault(format!("unknown question `{id}`"), near.unwrap_or_else(listed));
        }
        Some(id.to_owned())
    }

    fn named(&mut self, node: Node) -> Option<Arc<Question>> {
        let id = self.id(node)?;
        if !self.named.insert(id.clone()) {
            let hint =
                "a student would get the same numbers both times: take one out, or copy the file under another name";
            return node.fault(format!("`{id}` is in the exam twice"), hint);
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
        let known: BTreeSet<&str> = self.bank.ids().map(topic_of).collect();
        let topic = |node: Node| {
            let topic = node.text()?;
            node.check(known.get(topic).copied().ok_or_else(|| Fault::unknown("topic", topic, known.iter().copied())))
        };
        let topics = fields.get("topic").map_or(Some(Vec::new()), |topics| topics.each("topic", topic));
        let levels = fields.get("level").map_or(Some(Vec::new()), |levels| levels.each("level", level));
        let kind = fields.get("kind").map_or(Some(None), |kind| kind.one_of("kind", &Kind::NAMES).map(Some));
        let (topics, levels, kind) = (topics?, levels?, kind?);
        if topics.is_empty() && levels.is_empty() && kind.is_none() {
            return fields
                .node
                .fault("nothing says which question this is", "add `question`, `pool`, `topic` or `kind`");
        }
        let suits = |(own_kind, level): (Kind, Option<&str>)| {
            kind.is_none_or(|kind| own_kind == kind)
                && (levels.is_empty() || level.is_some_and(|level| levels.contains(&level)))
        };
        // Only those that suit are typeset. One with faults might suit, so it is kept, and its faults are reported.
        let list = |id: &str| {
            let question = self.bank.read(id, Depth::Listing, &mut Vec::new())?.ok()?;
            Some((question.kind(), question.level))
        };
        let may_suit = |id: &&str| self.listed.entry((*id).to_owned()).or_insert_with(|| list(id)).is_none_or(suits);
        let in_topics = self.bank.ids().filter(|id| topics.is_empty() || topics.contains(&topic_of(id)));
        let ids: Vec<String> = in_topics.filter(may_suit).map(str::to_owned).collect();
        if ids.is_empty() {
            let after = |word: &str, list: &[&str]| match list {
                [] => String::new(),
                _ => format!(" {word} `{}`", list.join("` or `")),
            };
            let kind = kind.map_or_else(String::new, |kind| format!("{} ", kind.name()));
            let problem = format!("there are no {kind}questions{}{}", after("in", &topics), after("of level", &levels));
            return fields.node.fault(problem, "choose another topic, kind or level");
        }
        let questions: Vec<_> = ids.iter().map(|id| self.question(id)).collect();
        questions.into_iter().collect()
    }

    fn question(&mut self, id: &str) -> Option<Arc<Question>> {
        if !self.read.contains_key(id) {
            let question = self.bank.read(id, Depth::Use, &mut self.warnings)?;
            self.read.insert(id.to_owned(), question.map(Arc::new));
        }
        self.read.get(id)?.as_ref().ok().cloned()
    }
}
