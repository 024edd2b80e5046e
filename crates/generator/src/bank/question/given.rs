//! Reading the values under a question's `given`.

use flyball_exam::sampling::{Derived, Distribution};
use flyball_solver::{Input, InputError, Quantity, Unit, Value, ValueKind};

use crate::support::yaml::{Fields, Node};

const MOST_STEPS: f64 = 1e9;

/// `input` is the model's, if the value is for one. Each formula is put in `formulas`, to be checked later.
pub(super) fn read<'d>(node: Node<'d>, input: Option<&Input>, formulas: &mut Vec<Node<'d>>) -> Option<Distribution> {
    let expected = input.map(Input::unit);
    if node.is_list() {
        let item = |item: Node<'d>| match read(item, input, formulas)? {
            given if matches!(given.kind(), ValueKind::Number(_)) => Some(given),
            _ => item.fault("a list can hold only numbers", "to draw one of several words, write `{one_of: [a, b]}`"),
        };
        return alike(node, node.each("value", item)?, Distribution::kind).map(Distribution::List);
    }
    if !node.is_map() {
        return value(node, expected.as_ref()).map(|value| Distribution::OneOf(vec![value]));
    }
    let fields = node.fields(&["from", "to", "step", "one_of", "formula", "unit", "round", "symbol"]);
    if let Some(choices) = fields.get("one_of") {
        fields.forbid(&["from", "to", "step", "formula", "unit", "round"], "`one_of`");
        alike(node, choices.each("value", |choice| value(choice, expected.as_ref()))?, ValueKind::of)
            .map(Distribution::OneOf)
    } else if let Some(formula) = fields.get("formula") {
        fields.forbid(&["from", "to", "step"], "`formula`");
        let given = derived(&fields, formula, expected)?;
        formulas.push(formula);
        Some(given)
    } else {
        fields.forbid(&["unit", "round"], "`from` and `to`, which carry their own units");
        grid(&fields, expected.as_ref())
    }
}

fn derived(fields: &Fields, formula: Node, expected: Option<Unit>) -> Option<Distribution> {
    let formula = formula.parse();
    let unit = match fields.get("unit") {
        Some(node) => node.parse()?,
        None => expected.unwrap_or_else(Unit::none),
    };
    let round = match fields.get("round") {
        Some(node) => Some(positive_step(node, &unit)?),
        None => None,
    };
    Some(Distribution::Derived(Derived { formula: formula?, unit, round }))
}

fn grid(fields: &Fields, expected: Option<&Unit>) -> Option<Distribution> {
    let from = fields.need("from", "200 mm");
    let to = fields.need("to", "300 mm");
    let step = fields.need("step", "10 mm");
    let first = quantity(from?, expected)?;
    let last = to.and_then(|to| number_in(to, first.unit()));
    let size = step.and_then(|step| positive_step(step, first.unit()));
    let steps = ((last? - first.number()) / size? + 1e-9).floor();
    if steps < 0.0 {
        return to?.fault("`to` is less than `from`", "put the smaller value first");
    } else if steps > MOST_STEPS || steps.is_nan() {
        return step?.fault("the step is too fine for this range", "use a step that a student could write down");
    }
    Some(Distribution::Grid { from: first, step: size?, steps: steps as u64 })
}

pub(crate) fn value(node: Node, expected: Option<&Unit>) -> Option<Value> {
    if node.is_list() {
        return node.each("value", |item| quantity(item, expected)).map(Value::List);
    }
    node.check(Value::parse_like(node.text()?, expected))
}

fn quantity(node: Node, expected: Option<&Unit>) -> Option<Quantity> {
    let text = node.text()?;
    node.check(expected.map_or_else(|| text.parse(), |unit| Quantity::parse_like(text, unit)))
}

fn number_in(node: Node, unit: &Unit) -> Option<f64> {
    let quantity = quantity(node, Some(unit))?;
    quantity.number_in(unit).or_else(|| {
        let problem = format!("`{quantity}` is {}, not {}", quantity.unit().describe(), unit.describe());
        node.fault(problem, format!("write `{}`", Quantity::new(quantity.number(), unit.clone())))
    })
}

fn positive_step(node: Node, unit: &Unit) -> Option<f64> {
    let step = number_in(node, unit)?;
    if step > 0.0 { Some(step) } else { node.fault("a step must be more than zero", "write the gap between values") }
}

/// `items`, if they are all the same kind of thing.
fn alike<T>(node: Node, items: Vec<T>, kind: impl Fn(&T) -> ValueKind) -> Option<Vec<T>> {
    let differ = |pair: &[T]| {
        let a = kind(&pair[0]);
        let b = kind(&pair[1]);
        let units_differ =
            a.unit().zip(b.unit()).is_some_and(|(a, b)| !a.fits(b) || a.is_frequency() != b.is_frequency());
        units_differ || std::mem::discriminant(&a) != std::mem::discriminant(&b)
    };
    let fault = || InputError::new("these values are not all of one kind", "give each its unit, as in `[8 kg, 12 kg]`");
    node.check(if items.windows(2).any(differ) { Err(fault()) } else { Ok(items) })
}
