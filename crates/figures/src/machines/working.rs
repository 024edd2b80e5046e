//! A problem's working as a diagram may use it: numbers to draw with, labels, and the same problem solved again.

use flyball_solver::{Explanation, Model, Notation, Problem, Quantity, Solution, Value, Values};

use super::input_name::InputName;
use super::inputs::FigureInputs;
use crate::kit::Vec2;

/// As in a worked solution.
const FIGURES: usize = 4;

/// Steps are asked for as `name`, or as `name[2]` for an item of a list.
pub(crate) struct FigureWorking<'a> {
    model: &'static Model,
    values: &'a Values,
    working: Explanation<'a>,
}

impl<'a> FigureWorking<'a> {
    pub fn new(problem: &'a Problem) -> Option<Self> {
        Some(Self { model: problem.model()?, values: problem.values(), working: problem.explain().ok()? })
    }

    /// The inputs, with none hidden.
    pub fn given(&self) -> FigureInputs<'a> {
        FigureInputs::new(self.model, self.values, &[])
    }

    /// The step in plain SI, if this problem has it.
    pub fn si(&self, name: &str) -> Option<f64> {
        self.working.solution().si(name)
    }

    /// The vector whose parts are the steps `NAME_x` and `NAME_y`.
    pub fn vector(&self, name: &str) -> Option<Vec2> {
        Some(Vec2::new(self.si(&format!("{name}_x"))?, self.si(&format!("{name}_y"))?))
    }

    /// The items of a list in plain SI; none if this problem lacks it.
    pub fn list(&self, name: &str) -> Vec<f64> {
        let list = self.working.solution().value(name);
        list.iter().flat_map(Value::quantities).map(Quantity::si).collect()
    }

    /// The word that a step chose.
    pub fn word(&self, name: &str) -> Option<&'a str> {
        self.working.solution().word(name)
    }

    /// `v_B = 3.2 m/s`; empty, and so never drawn, if this problem lacks the step.
    pub fn label(&self, name: &str) -> String {
        let Some(step) = self.working.step(name) else { return String::new() };
        format!("${}$ = {}", with_plain_digits(&step.symbol(Notation::Text)), self.value(name))
    }

    /// The labels of several steps, one to a line.
    pub fn labels(&self, names: &[&str]) -> String {
        names.iter().map(|name| self.label(name)).collect::<Vec<_>>().join("\n")
    }

    /// The size of a signed step, for where an arrow shows its sense. Otherwise as [`Self::label`].
    pub fn size(&self, name: &str) -> String {
        self.label(name).replacen("= −", "= ", 1)
    }

    /// `3.2 m/s`. Otherwise as [`Self::label`].
    pub fn value(&self, name: &str) -> String {
        match self.working.solution().value(name) {
            Some(Value::Quantity(quantity)) => quantity.rounded(FIGURES),
            _ => String::new(),
        }
    }

    /// The problem solved again with one input set to `si`, in plain SI. `None` if the model refuses that.
    pub fn with(&self, name: InputName, si: f64) -> Option<Solution<'static>> {
        let name = name.as_str();
        debug_assert!(self.model.input(name).is_some(), "{} has no input `{name}`", self.model.name);
        // Defaults are left for the model to fill in, since it may refuse two inputs that are both stated.
        let default = |name: &str| self.model.input(name)?.default_value();
        let mut values = self.values.clone();
        values.retain(|name, value| self.model.input(name).is_some() && default(name).as_ref() != Some(value));
        let unit = self.model.input(name)?.unit();
        values.insert(name.to_owned(), Value::Quantity(Quantity::new(unit.number_of(si), unit)));
        self.model.pose(&values).ok()?.solve().ok()
    }

    /// The step `output` against the input `name` at each of `points`, in plain SI. Where the model refuses, or
    /// lacks the step, the value is NaN, at which a plot's curve breaks.
    pub fn sweep(&self, name: InputName, points: impl IntoIterator<Item = f64>, output: &str) -> Vec<(f64, f64)> {
        let solve = |x| (x, self.with(name, x).and_then(|solution| solution.si(output)).unwrap_or(f64::NAN));
        points.into_iter().map(solve).collect()
    }
}

/// `U₂` as `U_2`, since the kit sets its own subscripts.
fn with_plain_digits(symbol: &str) -> String {
    let digit = |character: char| char::from_digit(u32::from(character).wrapping_sub(u32::from('₀')), 10);
    let marked = match symbol.find(|character| digit(character).is_some()) {
        Some(start) => format!("{}_{}", &symbol[..start], &symbol[start..]),
        None => symbol.to_owned(),
    };
    marked.chars().map(|character| digit(character).unwrap_or(character)).collect()
}
