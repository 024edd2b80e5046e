//! How a model reads its inputs.

use super::{Feasible, Infeasible, Input, Working};
use crate::expr::{Leaf, Term};
use crate::units::{Quantity, Unit, Value};

/// A checked input of a model.
#[derive(Debug, Clone)]
pub(crate) struct InputValue {
    pub input: &'static Input,
    pub value: Value,
    /// Its numbers in the plain SI of the input's own unit, so a speed given in Hz is here in rad/s.
    pub si: Vec<f64>,
    /// Whether it was given, and not left at its default.
    pub is_stated: bool,
}

impl InputValue {
    pub fn new(input: &'static Input, value: Value, is_stated: bool) -> Self {
        let unit = input.unit();
        let si = |quantity: &Quantity| quantity.number_in(&unit).map_or(f64::NAN, |number| unit.to_si(number));
        Self { input, si: value.quantities().iter().map(si).collect(), value, is_stated }
    }

    /// The unit that entry `index` is shown in: the one given, unless that counts angles in another way.
    fn shown_unit(&self, index: usize) -> Unit {
        let given = self.value.quantities().get(index).zip(self.si.get(index));
        let agrees = given.filter(|(quantity, si)| (quantity.si() - *si).abs() <= 1e-9 * si.abs());
        agrees.map_or_else(|| self.input.unit(), |(quantity, _)| quantity.unit().clone())
    }

    #[inline]
    pub(super) fn term(&self, index: usize) -> Term {
        let si = self.si.get(index).copied().unwrap_or(f64::NAN);
        if si == 0.0 && !self.is_stated {
            return Term::omitted();
        }
        Term::leaf(si, || self.leaf(index, si, self.shown_unit(index)))
    }

    pub(super) fn leaf(&self, index: usize, si: f64, unit: Unit) -> Leaf {
        let Input { name, symbol, list, .. } = *self.input;
        Leaf {
            name: name.to_owned(),
            symbol: symbol.to_owned(),
            item: list.then_some(index + 1),
            si,
            unit,
            is_given: true,
        }
    }
}

impl<'a> Working<'a, '_> {
    #[inline]
    pub(super) fn input_value(&self, name: &str) -> Option<&InputValue> {
        self.inputs.iter().find(|input_value| input_value.input.name == name)
    }

    /// An input that is needed or has a default.
    #[inline]
    pub fn input(&self, name: &str) -> Term {
        self.optional(name).unwrap_or(f64::NAN.into())
    }

    /// An input that may have been left out.
    #[inline]
    pub fn optional(&self, name: &str) -> Option<Term> {
        self.input_value(name).map(|input_value| input_value.term(0))
    }

    /// The entries of a list; none if it was left out.
    pub fn list(&self, name: &str) -> Vec<Term> {
        self.input_value(name)
            .map(|input_value| (0..input_value.si.len()).map(|index| input_value.term(index)).collect())
            .unwrap_or_default()
    }

    /// Lists that must have an entry for each of the same things.
    pub fn lists<const N: usize>(&self, names: [&str; N]) -> Feasible<[Vec<Term>; N]> {
        let lists = names.map(|name| self.list(name));
        if lists.windows(2).all(|pair| pair[0].len() == pair[1].len()) {
            return Ok(lists);
        }
        let lengths: Vec<String> = lists.iter().map(|list| list.len().to_string()).collect();
        Err(Infeasible::new(
            &names,
            format!("these lists must be equally long, but have {} entries", lengths.join(", ")),
        ))
    }

    /// The word given for a choice.
    pub fn word(&self, name: &str) -> &'static str {
        let chosen = |input_value: &InputValue| match &input_value.value {
            Value::Word(word) => input_value.input.choices.iter().copied().find(|choice| choice == word),
            _ => None,
        };
        self.input_value(name).and_then(chosen).unwrap_or("")
    }

    /// Whether an input was given, and not left out or at its default.
    pub fn is_stated(&self, name: &str) -> bool {
        self.input_value(name).is_some_and(|input_value| input_value.is_stated)
    }
}
