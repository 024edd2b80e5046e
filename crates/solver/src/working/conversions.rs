//! Steps that change a unit as a student would: rpm into rad/s and back, km/h into m/s, degrees into radians.

use std::borrow::Borrow;
use std::f64::consts::TAU;

use super::explanation::Derivation;
use super::{Input, StepHeader, Working};
use crate::expr::{Expr, Leaf, PI, Term};
use crate::units::known_unit;

impl<'a> Working<'a, '_> {
    /// The step that takes the speed `input` to rad/s, by the formula that suits the unit it was given in.
    pub fn angular_speed(&mut self, name: &'a str, symbol: &str, about: &str, input: impl Borrow<Input>) -> Term {
        let input = input.borrow();
        let Some(input_value) = self.input_value(input) else {
            return self.step(name, symbol, about, "rad/s", f64::NAN);
        };
        let given = input_value.value.quantities().first().map(|quantity| (quantity.number(), quantity.unit().name()));
        let count = |number: f64| Term::leaf(number, || input_value.leaf(0, number, known_unit("1/s")));
        let formula = match given {
            Some((number, "rpm" | "rev/min")) if input_value.is_stated => 2.0 * PI * count(number) / 60.0,
            Some((number, "Hz" | "rps" | "rev/s")) if input_value.input.symbol != symbol => 2.0 * PI * count(number),
            _ => input_value.term(0),
        };
        self.step(name, symbol, about, "rad/s", formula)
    }

    /// The step that takes the speed `input` to m/s.
    pub fn linear_speed(&mut self, name: &'a str, symbol: &str, about: &str, input: impl Borrow<Input>) -> Term {
        let input = input.borrow();
        let formula = self.relabelled(input, "km/h", "m/s", 1.0).map_or_else(|| self.input(input), |speed| speed / 3.6);
        self.step(name, symbol, about, "m/s", formula)
    }

    /// The step that takes the rate `input` to the seconds between events.
    pub fn interval(&mut self, name: &'a str, symbol: &str, about: &str, input: impl Borrow<Input>) -> Term {
        let input = input.borrow();
        let over = |unit: &str, seconds: f64| self.relabelled(input, unit, "1/s", 1.0).map(|rate| seconds / rate);
        let formula = over("1/min", 60.0).or_else(|| over("1/h", 3600.0)).unwrap_or_else(|| 1.0 / self.input(input));
        self.step(name, symbol, about, "s", formula)
    }

    /// The step that takes a drawing's scale of angles, `input`, to rad/mm.
    pub fn radian_scale(&mut self, name: &'a str, symbol: &str, about: &str, input: impl Borrow<Input>) -> Term {
        let input = input.borrow();
        let in_degrees = self.relabelled(input, "deg/mm", "rad/mm", 1e3);
        let formula = in_degrees.map_or_else(|| self.input(input), |scale| scale * PI / 180.0);
        self.step(name, symbol, about, "rad/mm", formula)
    }

    /// The step that takes `angle`, an input or an earlier step, to radians.
    pub fn radians(&mut self, name: &'a str, symbol: &str, about: &str, angle: Term) -> Term {
        let header = StepHeader::new(name, symbol, about, "rad");
        self.record(header, angle.value(), || {
            let shown = match &*angle.formula() {
                Expr::Leaf(leaf) if leaf.unit.name() == "deg" => {
                    let si = leaf.si.to_degrees();
                    Term::leaf(si, || Leaf { si, unit: known_unit("rad"), ..leaf.clone() }) * PI / 180.0
                }
                _ => angle,
            };
            Derivation::Formula(shown.formula())
        })
    }

    /// If `input` was given in the unit `given`, its number as if of `unit`, whose size in SI is `size`. The factor
    /// between the two is then left for the formula to show.
    fn relabelled(&self, input: &Input, given: &str, unit: &str, size: f64) -> Option<Term> {
        let input_value = self.input_value(input)?;
        let si =
            input_value.value.quantities().first().filter(|quantity| quantity.unit().name() == given)?.number() * size;
        Some(Term::leaf(si, || input_value.leaf(0, si, known_unit(unit))))
    }

    /// The step that takes `omega` in rad/s to a speed in rpm.
    pub fn rpm(&mut self, name: &'a str, symbol: &str, about: &str, omega: Term) -> Term {
        let per_minute = 60.0 * omega / (2.0 * PI);
        let header = StepHeader::new(name, symbol, about, "rpm");
        self.record(header, per_minute.value() * (TAU / 60.0), || Derivation::Conversion(per_minute.formula()))
    }
}
