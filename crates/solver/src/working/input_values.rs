//! How a model reads its inputs.

use std::borrow::Borrow;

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

    fn terms(&self) -> Vec<Term> {
        (0..self.si.len()).map(|index| self.term(index)).collect()
    }

    fn word(&self) -> Option<&'static str> {
        let Value::Word(word) = &self.value else { return None };
        self.input.choices.iter().copied().find(|choice| choice == word)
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

/// Each reader takes the input's declaration and not its name, so that a misspelt input does not compile.
impl Working<'_, '_> {
    #[inline]
    pub(super) fn input_value(&self, input: &Input) -> Option<&InputValue> {
        self.assert_declared(input);
        self.inputs.iter().find(|value| value.input.name == input.name)
    }

    /// Stops a test in which a model uses an input that is not in its list, which nobody could give it.
    #[inline]
    pub(super) fn assert_declared(&self, input: &Input) {
        debug_assert!(
            self.declared.iter().any(|declared| declared.name == input.name),
            "`{}` is not among this model's inputs",
            input.name
        );
    }

    /// An input that is needed or has a default.
    #[inline]
    pub fn input(&self, input: impl Borrow<Input>) -> Term {
        self.optional(input).unwrap_or(f64::NAN.into())
    }

    /// An input that may have been left out.
    #[inline]
    pub fn optional(&self, input: impl Borrow<Input>) -> Option<Term> {
        self.input_value(input.borrow()).map(|value| value.term(0))
    }

    /// The entries of a list; none if it was left out.
    #[inline]
    pub fn list(&self, input: impl Borrow<Input>) -> Vec<Term> {
        self.input_value(input.borrow()).map(InputValue::terms).unwrap_or_default()
    }

    /// Lists that must have an entry for each of the same things.
    pub fn lists<const N: usize>(&self, inputs: &[Input; N]) -> Feasible<[Vec<Term>; N]> {
        let lists = inputs.each_ref().map(|input| self.list(input));
        if lists.windows(2).all(|pair| pair[0].len() == pair[1].len()) {
            return Ok(lists);
        }
        let lengths: Vec<String> = lists.iter().map(|list| list.len().to_string()).collect();
        let reason = format!("these lists must be equally long, but have {} entries", lengths.join(", "));
        Err(Infeasible::new(inputs, reason))
    }

    /// The word given for a choice.
    #[inline]
    pub fn word(&self, input: impl Borrow<Input>) -> &'static str {
        self.input_value(input.borrow()).and_then(InputValue::word).unwrap_or("")
    }

    /// Whether an input was given, and not left out or at its default.
    #[inline]
    pub fn is_stated(&self, input: impl Borrow<Input>) -> bool {
        self.input_value(input.borrow()).is_some_and(|value| value.is_stated)
    }

    /// Refuses the machine, naming the `inputs` at fault, unless `holds`.
    #[inline]
    pub fn require(&self, holds: bool, inputs: &[impl Borrow<Input>], otherwise: &str) -> Feasible {
        for input in inputs {
            self.assert_declared(input.borrow());
        }
        if holds { Ok(()) } else { Err(Infeasible::new(inputs, otherwise)) }
    }
}
