//! Steps that turn rpm into rad/s and back.

use std::f64::consts::TAU;

use super::step::Source;
use super::{Head, PI, Term, Working};
use crate::model::known_unit;

impl<'a> Working<'a, '_> {
    /// The step that takes the speed `input` to rad/s, by the formula that suits the unit it was given in.
    pub fn angular_speed(&mut self, name: &'a str, symbol: &str, about: &str, input: &str) -> Term {
        let Some(slot) = self.slot(input) else { return self.step(name, symbol, about, "rad/s", f64::NAN) };
        let given = slot.value.quantities().first().map(|quantity| (quantity.number(), quantity.unit().name()));
        let count = |number: f64| Term::leaf(number, || slot.leaf(0, number, known_unit("1/s")));
        let formula = match given {
            Some((number, "rpm" | "rev/min")) if slot.is_stated => 2.0 * PI * count(number) / 60.0,
            Some((number, "Hz" | "rps" | "rev/s")) if slot.input.symbol != symbol => 2.0 * PI * count(number),
            _ => slot.term(0),
        };
        self.step(name, symbol, about, "rad/s", formula)
    }

    /// The step that takes `omega` in rad/s to a speed in rpm.
    pub fn rpm(&mut self, name: &'a str, symbol: &str, about: &str, omega: Term) -> Term {
        let per_minute = 60.0 * omega / (2.0 * PI);
        let head = Head { id: (name, None), symbol, about, unit: "rpm", is_direction: false };
        self.record(head, per_minute.value() * (TAU / 60.0), || Source::Conversion(per_minute.formula()))
    }
}
