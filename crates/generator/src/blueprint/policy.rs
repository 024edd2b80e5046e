//! An exam file's `marking`.

use std::sync::Arc;

use flyball_exam::issued::{Counting, DecimalMark, Policy, Tolerance};
use flyball_solver::{InputError, Value, ValueKind, Values, models};

use super::draft::UNDER_MARKING;
use crate::bank::Question;
use crate::bank::question::given;
use crate::support::yaml::{Entry, Node};

pub(super) fn read(node: Node, questions: &[Arc<Question>]) -> Policy {
    let fields = node.fields(&UNDER_MARKING);
    let mut policy = Policy::default();
    policy.tolerance = fields.get("tolerance").and_then(|node| match node.parse()? {
        Tolerance::Absolute(margin) if margin.unit().name().is_empty() => {
            node.fault("a bare number could be a share or a margin", "write a share of the key, such as `1 %`")
        }
        tolerance => Some(tolerance),
    });
    let marks = [("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
    policy.decimal_mark =
        fields.get("decimal_mark").and_then(|node| node.one_of("decimal mark", &marks)).unwrap_or_default();
    let countings = [("best", Counting::Best), ("first", Counting::First)];
    policy.count = fields.get("count").and_then(|node| node.one_of("way to count", &countings)).unwrap_or_default();
    for (key, share) in [
        ("slip_credit", &mut policy.slip_credit),
        ("wrong_unit_credit", &mut policy.wrong_unit_credit),
        ("follow_through_credit", &mut policy.follow_through_credit),
        ("negative_marking", &mut policy.negative_marking),
    ] {
        *share = fields.get(key).and_then(Node::parse).unwrap_or(*share);
    }
    let assumptions = |set: Node| -> Values {
        set.entries()
            .into_iter()
            .filter_map(|entry| Some((entry.name.to_owned(), assumption(entry, questions)?)))
            .collect()
    };
    policy.also_accept = fields.get("also_accept").into_iter().flat_map(Node::items).map(assumptions).collect();
    policy
}

/// Another value for something that a model or one of the exam's questions takes.
fn assumption(Entry { name, key, value: node }: Entry, questions: &[Arc<Question>]) -> Option<Value> {
    let inputs: Vec<_> = models().filter_map(|model| model.input(name)).collect();
    let givens: Vec<ValueKind> = questions.iter().filter_map(|question| question.given(name)).collect();
    if inputs.is_empty() && givens.is_empty() {
        return key.check(Err(InputError::unknown(
            "value",
            name,
            models().flat_map(|model| model.inputs).map(|input| input.name),
        )));
    }
    let value = given::value(node, inputs.first().map(|input| input.unit()).as_ref())?;
    let is_like = |kind: &ValueKind| match (kind.unit(), ValueKind::of(&value).unit()) {
        (Some(given), Some(other)) => other.fits(given),
        (given, other) => given == other,
    };
    if givens.iter().any(is_like) || inputs.iter().any(|input| input.check(&value).is_ok()) {
        return Some(value);
    }
    let unlike = || {
        InputError::new(format!("`{value}` is not the kind of value that `{name}` is"), "give it the same kind of unit")
    };
    node.check(Err(inputs.first().and_then(|input| input.check(&value).err()).unwrap_or_else(unlike)))
}
