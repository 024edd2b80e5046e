//! A model, and the posing of a problem on it.

use super::Problem;
use crate::formula::{Scope, ValueKind};
use crate::units::{InputError, InputErrors, Value, Values};
use crate::working::{Feasible, Input, Output, Solution, Working};

/// A kind of problem that the solver can work, such as a Porter governor.
#[derive(Debug)]
#[non_exhaustive]
pub struct Model {
    /// Its lasting name: the topic, a full stop, and the machine.
    pub name: &'static str,
    /// What it solves, in a line.
    pub title: &'static str,
    /// Its assumptions and sign conventions.
    pub about: &'static str,
    /// What it takes.
    pub inputs: &'static [Input],
    /// What it gives. Each is also a step of the working.
    pub outputs: &'static [Output],
    /// Sets of inputs as `name=value; name=value`, which between them reach every step.
    pub(crate) examples: &'static [&'static str],
    pub(crate) solve: fn(&mut Working) -> Feasible,
}

impl Model {
    /// The topic that it belongs to, such as `governors`.
    pub fn topic(&self) -> &'static str {
        self.name.split_once('.').map_or(self.name, |(topic, _)| topic)
    }

    /// The input of this name.
    pub fn input(&self, name: &str) -> Option<&'static Input> {
        self.inputs.iter().find(|input| input.name == name)
    }

    /// The output of this name.
    pub fn output(&self, name: &str) -> Option<&'static Output> {
        self.outputs.iter().find(|output| output.name == name)
    }

    /// Inputs of real machines, as names and written values. The first is the one to show.
    pub fn examples(&self) -> impl Iterator<Item = Vec<(&'static str, &'static str)>> {
        self.examples.iter().map(|example| example.split(';').filter_map(|pair| pair.trim().split_once('=')).collect())
    }

    /// A command that solves its first example, quoted so that it can be pasted into any usual shell.
    pub fn example_command(&self) -> String {
        let argument = |(name, value): (&str, &str)| {
            if value.contains([' ', '[']) { format!(" \"{name}={value}\"") } else { format!(" {name}={value}") }
        };
        format!("flyball solve {}{}", self.name, self.examples().take(1).flatten().map(argument).collect::<String>())
    }

    /// Checks `values` against the inputs, and reports every error at once.
    pub fn pose(&'static self, values: &Values) -> Result<Problem<'static>, InputErrors> {
        let unknown = values.keys().filter(|name| self.input(name).is_none()).map(|name| self.unknown_input(name));
        Problem::new(Some(self), &[], values, unknown.collect())
    }

    /// Reads and checks written inputs, such as `("speed", "600 rpm")`, and reports every error at once.
    pub fn read<'a>(
        &'static self,
        written: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Problem<'static>, InputErrors> {
        let mut values = Values::new();
        let mut errors = Vec::new();
        for (name, text) in written {
            let Some(input) = self.input(name) else {
                errors.push(self.unknown_input(name));
                continue;
            };
            match Value::parse_like(text, Some(&input.unit())) {
                Err(error) => errors.push(error.of_input(name)),
                Ok(value) => {
                    if values.insert(name.to_owned(), value).is_some() {
                        errors.push(InputError::new("it is given twice", "give it once").of_input(name));
                    }
                }
            }
        }
        Problem::new(Some(self), &[], &values, errors)
    }

    fn unknown_input(&self, name: &str) -> InputError {
        InputError::unknown("input", name, self.inputs.iter().map(|input| input.name))
    }
}

impl Solution<'_> {
    /// The outputs of `model` that this solution has.
    pub fn outputs(&self, model: &Model) -> Vec<(&'static Output, Value)> {
        model.outputs.iter().filter_map(|output| Some((output, self.value(output.name)?))).collect()
    }
}

impl Scope {
    /// Every step that `model` can record, its outputs among them.
    pub fn steps_of(model: &'static Model) -> Self {
        let workings = model.examples().filter_map(|example| model.read(example).ok()?.explain().ok());
        let mut scope = Self::default();
        for working in workings {
            for step in working.steps() {
                scope.insert(step.id().name, ValueKind::of_step(step));
            }
        }
        scope
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::expr::Term;
    use crate::working::{SlipKind, input};

    const LISTED: Input = input("listed", "a", "m", "in the model's list");
    const UNLISTED: Input = input("unlisted", "b", "m", "not in the model's list");

    fn solve_model(solve: fn(&mut Working) -> Feasible) -> Option<f64> {
        let model = Model { name: "test", title: "", about: "", inputs: &[LISTED], outputs: &[], examples: &[], solve };
        Box::leak(Box::new(model)).read([("listed", "2 m")]).unwrap().solve().unwrap().si("x")
    }

    fn record(w: &mut Working, formula: Term) -> Feasible {
        w.step("x", "x", "", "m", formula);
        Ok(())
    }

    #[test]
    fn a_model_reads_an_input_of_its_list() {
        assert_eq!(solve_model(|w| record(w, w.input(LISTED))), Some(2.0));
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic(expected = "`unlisted` is not among this model's inputs")]
    fn reading_an_input_outside_the_list_fails_a_test() {
        solve_model(|w| record(w, w.optional(UNLISTED).unwrap_or(0.0.into())));
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic(expected = "`unlisted` is not among this model's inputs")]
    fn so_does_blaming_one_for_a_machine_that_can_exist() {
        solve_model(|w| w.require(true, &[LISTED, UNLISTED], ""));
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic(expected = "`unlisted` is not among this model's inputs")]
    fn so_does_a_slip_in_one() {
        solve_model(|w| {
            w.slip_in_input(SlipKind::new("", ""), UNLISTED, 2.0);
            Ok(())
        });
    }
}
