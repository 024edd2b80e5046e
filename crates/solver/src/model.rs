//! What a model takes and gives.

use crate::working::{Outcome, Working};
use crate::{Fault, Faults, Problem, Unit, Value, Values};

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
    pub(crate) solve: fn(&mut Working) -> Outcome,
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

    /// Checks `values` against the inputs, and reports every fault at once.
    pub fn pose(&'static self, values: &Values) -> Result<Problem<'static>, Faults> {
        let unknown = values.keys().filter(|name| self.input(name).is_none()).map(|name| self.unknown_input(name));
        Problem::new(Some(self), &[], values, unknown.collect())
    }

    /// Reads and checks written inputs, such as `("speed", "600 rpm")`, and reports every fault at once.
    pub fn read<'a>(
        &'static self,
        written: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Problem<'static>, Faults> {
        let (mut values, mut faults) = (Values::new(), Vec::new());
        for (name, text) in written {
            match self.input(name).map(|input| Value::parse_like(text, Some(&input.unit()))) {
                None => faults.push(self.unknown_input(name)),
                Some(Err(fault)) => faults.push(fault.of_input(name)),
                Some(Ok(value)) => {
                    if values.insert(name.to_owned(), value).is_some() {
                        faults.push(Fault::new("it is given twice", "give it once").of_input(name));
                    }
                }
            }
        }
        Problem::new(Some(self), &[], &values, faults)
    }

    fn unknown_input(&self, name: &str) -> Fault {
        Fault::unknown("input", name, self.inputs.iter().map(|input| input.name))
    }
}

/// Which numbers an input takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sign {
    /// More than zero.
    Positive,
    /// Zero or more.
    NotNegative,
    /// Any.
    Any,
}

/// One input of a model. Unless it says otherwise, it is one number, needed, and more than zero.
#[derive(Debug)]
#[non_exhaustive]
pub struct Input {
    /// Its lasting name.
    pub name: &'static str,
    /// Its symbol in the working, such as `ω_n`.
    pub symbol: &'static str,
    /// Its usual unit. Any unit of the same kind is taken.
    pub unit: &'static str,
    /// What it is.
    pub about: &'static str,
    /// The words that it takes, if it is a choice.
    pub choices: &'static [&'static str],
    /// The written value that it has when it is left out.
    pub default: Option<&'static str>,
    /// Whether it may be left out, with the outputs that need it.
    pub optional: bool,
    /// Whether it is a list.
    pub list: bool,
    /// Whether it is a direction, the same after a whole turn.
    pub direction: bool,
    /// Whether it is a whole number.
    pub whole: bool,
    /// Which signs it takes.
    pub sign: Sign,
}

/// A number that a model takes.
pub(crate) const fn input(name: &'static str, symbol: &'static str, unit: &'static str, about: &'static str) -> Input {
    Input {
        name,
        symbol,
        unit,
        about,
        choices: &[],
        default: None,
        optional: false,
        list: false,
        direction: false,
        whole: false,
        sign: Sign::Positive,
    }
}

/// A word that a model takes.
pub(crate) const fn choice(name: &'static str, choices: &'static [&'static str], about: &'static str) -> Input {
    Input { choices, ..input(name, "", "", about) }
}

impl Input {
    const LONGEST_LIST: usize = 200;

    pub(crate) const fn default(self, value: &'static str) -> Self {
        Self { default: Some(value), ..self }
    }

    pub(crate) const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub(crate) const fn list(self) -> Self {
        Self { list: true, ..self }
    }

    pub(crate) const fn direction(self) -> Self {
        Self { direction: true, sign: Sign::Any, ..self }
    }

    pub(crate) const fn or_zero(self) -> Self {
        Self { sign: Sign::NotNegative, ..self }
    }

    pub(crate) const fn signed(self) -> Self {
        Self { sign: Sign::Any, ..self }
    }

    pub(crate) const fn whole(self) -> Self {
        Self { whole: true, ..self }
    }

    /// Its usual unit, read.
    pub fn unit(&self) -> Unit {
        known_unit(self.unit)
    }

    /// Its default, read.
    pub fn default_value(&self) -> Option<Value> {
        self.default?.parse().ok()
    }

    /// Whether it has to be given.
    pub fn is_needed(&self) -> bool {
        !self.optional && self.default.is_none()
    }

    /// How a value for it is written, for use in a hint.
    pub fn pattern(&self) -> String {
        let one = format!("10 {}", self.unit);
        match (self.choices, self.list) {
            ([], false) => format!("a value such as `{}`", one.trim()),
            ([], true) => format!("a list such as `[{0}, {0}]`", one.trim()),
            (choices, _) => format!("one of: {}", choices.join(", ")),
        }
    }

    /// Checks that `value` is of the right shape, kind and sign.
    pub fn check(&self, value: &Value) -> Result<(), Fault> {
        let fault = |problem: String| Err(Fault::new(problem, format!("write {}", self.pattern())).of_input(self.name));
        match value {
            Value::Word(word) if self.choices.contains(&word.as_str()) => return Ok(()),
            _ if !self.choices.is_empty() => {
                let unknown = Fault::unknown("choice", &value.to_string(), self.choices.iter().copied());
                return Err(unknown.of_input(self.name));
            }
            Value::Word(word) => return fault(format!("`{word}` is not a number")),
            Value::Quantity(_) if self.list => return fault("it takes a list".to_owned()),
            Value::List(_) if !self.list => return fault("it takes one value, not a list".to_owned()),
            Value::List(items) if !(1..=Self::LONGEST_LIST).contains(&items.len()) => {
                return fault(format!("the list must have from 1 to {} entries", Self::LONGEST_LIST));
            }
            _ => {}
        }
        let unit = self.unit();
        for quantity in value.quantities() {
            let Some(number) = quantity.number_in(&unit) else {
                return fault(format!("`{quantity}` is {}, not {}", quantity.unit().describe(), unit.describe()));
            };
            let wanted = match self.sign {
                _ if !unit.to_si(number).is_finite() => "a finite number",
                Sign::Positive if unit.to_si(number) <= 0.0 => "more than zero",
                Sign::NotNegative if number < 0.0 => "zero or more",
                _ if self.whole && number.fract() != 0.0 => "a whole number",
                _ => continue,
            };
            let problem = format!("it cannot be {quantity}");
            return Err(Fault::new(problem, format!("make it {wanted}")).of_input(self.name));
        }
        Ok(())
    }
}

/// One result of a model.
#[derive(Debug)]
#[non_exhaustive]
pub struct Output {
    /// Its lasting name.
    pub name: &'static str,
    /// The unit that it is reported in.
    pub unit: &'static str,
    /// What it is.
    pub about: &'static str,
    /// The words that it can be, if it is a choice.
    pub choices: &'static [&'static str],
    /// Whether some problems lack it.
    pub optional: bool,
    /// Whether it is a list.
    pub list: bool,
    /// Whether it is a direction, from 0 up to 360 deg.
    pub direction: bool,
    /// Whether its sign says which way it acts.
    pub signed: bool,
}

/// A number that a model gives.
pub(crate) const fn output(name: &'static str, unit: &'static str, about: &'static str) -> Output {
    Output { name, unit, about, choices: &[], optional: false, list: false, direction: false, signed: false }
}

/// A word that a model gives.
pub(crate) const fn verdict(name: &'static str, choices: &'static [&'static str], about: &'static str) -> Output {
    Output { choices, ..output(name, "", about) }
}

impl Output {
    pub(crate) const fn list(self) -> Self {
        Self { list: true, ..self }
    }

    pub(crate) const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub(crate) const fn direction(self) -> Self {
        Self { direction: true, ..self }
    }

    pub(crate) const fn signed(self) -> Self {
        Self { signed: true, ..self }
    }
}

/// A unit spelt in a model's source. The tests of every model show that each one reads.
pub(crate) fn known_unit(name: &str) -> Unit {
    name.parse().unwrap_or_else(|_| Unit::none())
}
