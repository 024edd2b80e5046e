//! Problems: a model or an author's formulas, with checked values, ready to solve.

mod author_step;
mod model;

use std::collections::BTreeMap;

pub use author_step::AuthorStep;
pub use model::Model;

use crate::expr::symbol;
use crate::formula::Evaluator;
use crate::units::{InputError, InputErrors, Quantity, Value, Values};
use crate::working::{
    Explanation, Feasible, GivenValue, Infeasible, Input, InputValue, Solution, StepHeader, StepId, StepOverrides,
    Working,
};

/// One problem with its numbers. It comes from [`Model::read`], [`Model::pose`] or
/// [`Recipe::pose`](crate::Recipe::pose), which check them.
#[derive(Debug, Clone)]
pub struct Problem<'a> {
    model: Option<&'static Model>,
    steps: &'a [AuthorStep],
    inputs: Vec<InputValue>,
    /// Every value, a model's defaults included.
    values: Values,
    pub(crate) symbols: Option<&'a BTreeMap<String, String>>,
}

impl<'a> Problem<'a> {
    /// `errors` are those found already; an input that they name is not also reported as missing.
    pub(crate) fn new(
        model: Option<&'static Model>,
        steps: &'a [AuthorStep],
        stated: &Values,
        mut errors: Vec<InputError>,
    ) -> Result<Self, InputErrors> {
        let mut inputs = Vec::new();
        let mut values = stated.clone();
        for input in model.iter().flat_map(|model| model.inputs) {
            if let Some(value) = stated.get(input.name) {
                errors.extend(input.check(value).err());
                inputs.push(InputValue::new(input, value.clone(), true));
            } else if let Some(value) = input.default_value() {
                values.insert(input.name.to_owned(), value.clone());
                inputs.push(InputValue::new(input, value, false));
            } else if input.is_needed() && !errors.iter().any(|error| error.input.as_deref() == Some(input.name)) {
                let missing =
                    InputError::new(format!("it is missing ({})", input.about), format!("give {}", input.pattern()));
                errors.push(missing.of_input(input.name));
            }
        }
        if errors.is_empty() {
            Ok(Self { model, steps, inputs, values, symbols: None })
        } else {
            Err(InputErrors(errors))
        }
    }

    /// Its model, if it has one.
    pub fn model(&self) -> Option<&'static Model> {
        self.model
    }

    /// Its values as they were given, followed by the model's defaults for those left out.
    pub fn values(&self) -> &Values {
        &self.values
    }

    /// Works out every step, with no text.
    pub fn solve(&self) -> Result<Solution<'a>, Infeasible> {
        self.solve_with(&StepOverrides::new())
    }

    /// Works out every step, changing some on the way.
    ///
    /// ```
    /// use flyball_solver::{StepOverrides, model};
    /// let given = [("mass", "25 kg"), ("stiffness", "15 kN/m"), ("damping_ratio", "0.15")];
    /// let problem = model("vibration.damped-free-from-ratio")?.read(given)?;
    /// // A student found a critical damping of 1000 N·s/m. What should follow from that?
    /// let followed = problem.solve_with(&StepOverrides::new().set("critical_damping", 1000.0))?;
    /// assert_eq!(followed.si("damping_coefficient"), Some(150.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn solve_with(&self, overrides: &StepOverrides) -> Result<Solution<'a>, Infeasible> {
        let mut working = self.start_working(overrides, false);
        self.work(&mut working)?;
        let solution = working.into_solution();
        match solution.records.iter().find(|record| !is_usable(record.si)) {
            Some(record) => Err(self.not_finite(record.id.name, overrides)),
            None => Ok(solution),
        }
    }

    /// Works out as many steps as can be, for changes that may make the machine impossible part of the way through.
    pub fn solve_as_far_as_possible(&self, overrides: &StepOverrides) -> Solution<'a> {
        let mut working = self.start_working(overrides, false);
        // An infeasible machine only marks where the steps end.
        self.work(&mut working).ok();
        let mut solution = working.into_solution();
        solution.records.retain(|record| is_usable(record.si));
        solution
    }

    /// Works out every step, with its words and formulas.
    pub fn explain(&self) -> Result<Explanation<'a>, Infeasible> {
        self.solve()?;
        Ok(self.explain_with(&StepOverrides::new()))
    }

    fn explain_with(&self, overrides: &StepOverrides) -> Explanation<'a> {
        let mut working = self.start_working(overrides, true);
        // The callers have solved the problem, so they already know whether it is feasible.
        self.work(&mut working).ok();
        let mut explanation = working.into_explanation();
        for (name, value) in &self.values {
            let is_default = self.inputs.iter().any(|input| input.input.name == name && !input.is_stated);
            if !is_default || explanation.uses(name) {
                let symbol = self.symbol(name);
                explanation.given.push(GivenValue { name: name.clone(), value: value.clone(), symbol, in_si: false });
            }
        }
        let inputs = self.declared_inputs();
        explanation.given.sort_by_key(|given| inputs.iter().position(|input| input.name == given.name));
        explanation
    }

    /// Makes the given value `name` that of `original`, of which this is a copy, multiplied by `factor`.
    pub(crate) fn scale_from(&mut self, original: &Self, name: &str, factor: f64) {
        let scaled = |quantity: &Quantity| Quantity::new(quantity.number() * factor, quantity.unit().clone());
        let value = match original.values.get(name) {
            Some(Value::Quantity(quantity)) => Value::Quantity(scaled(quantity)),
            Some(Value::List(items)) => Value::List(items.iter().map(scaled).collect()),
            _ => return,
        };
        if let Some(input_value) = self.inputs.iter_mut().find(|input_value| input_value.input.name == name) {
            *input_value = InputValue::new(input_value.input, value.clone(), input_value.is_stated);
        }
        if let Some(own) = self.values.get_mut(name) {
            *own = value;
        }
    }

    fn symbol(&self, name: &str) -> String {
        if let Some(input) = self.model.and_then(|model| model.input(name)) {
            return input.symbol.to_owned();
        }
        let chosen = self.symbols.and_then(|symbols| symbols.get(name));
        chosen.cloned().unwrap_or_else(|| symbol::for_name(name))
    }

    fn declared_inputs(&self) -> &'static [Input] {
        self.model.map_or(&[], |model| model.inputs)
    }

    pub(crate) fn start_working<'p>(&'p self, overrides: &'p StepOverrides, with_text: bool) -> Working<'a, 'p> {
        Working::new(self.declared_inputs(), &self.inputs, overrides, with_text)
    }

    pub(crate) fn work(&self, working: &mut Working<'a, '_>) -> Feasible {
        if let Some(model) = self.model {
            (model.solve)(working)?;
            if !self.steps.is_empty() {
                working.heading("Going further");
            }
        }
        for step in self.steps {
            let evaluator = Evaluator { values: &self.values, working, symbol: &|name| self.symbol(name) };
            let converted = step.formula.rpm_converted(&evaluator).filter(|_| step.unit.name() == "rad/s");
            // A step that uses an output which this problem lacks is absent too.
            let Some(formula) = converted.or_else(|| step.formula.term(&evaluator)) else { continue };
            let symbol = step.symbol.clone().unwrap_or_else(|| symbol::for_name(&step.name));
            let id = StepId::named(&step.name);
            let unit = step.unit.name();
            working.work(
                StepHeader {
                    id,
                    symbol: &symbol,
                    about: &step.about,
                    unit,
                    is_direction: step.direction,
                    meaning: None,
                },
                formula,
            );
        }
        Ok(())
    }

    /// The error for a step that came out infinite or undefined, naming the values that it came from.
    fn not_finite(&self, step: &str, overrides: &StepOverrides) -> Infeasible {
        let mut inputs = self.explain_with(overrides).sources_of(step);
        if inputs.is_empty() {
            inputs = self.values.keys().cloned().collect();
        }
        let causes = "a division by zero, the root of a negative number, or a number too large";
        Infeasible {
            inputs,
            reason: format!("`{step}` cannot be worked out from these values, which lead to {causes}"),
        }
    }
}

/// Whether a value is finite, with room to stay so in whatever unit it is reported.
fn is_usable(si: f64) -> bool {
    si.abs() < 1e290
}
