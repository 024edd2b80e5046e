//! Mistakes that students really make, each as a change to one value on the way through a working.

use std::f64::consts::{PI, TAU};

use crate::model::known_unit;
use crate::unit::Dimension;
use crate::{Changes, Problem, Solution, Unit};

const GRAVITY: f64 = 9.81;
const RPM: f64 = TAU / 60.0;

/// One mistake at one place in a problem.
#[derive(Debug, Clone, PartialEq)]
pub struct Slip {
    name: &'static str,
    subject: String,
    is_in_given: bool,
    factor: f64,
}

impl Slip {
    /// Its kind, such as `diameter-for-radius`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The name of the given value or the step in which it is made.
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// An arbitrary error at the same place, which shows what depends on it even where this slip happens to cancel.
    pub fn arbitrary(&self) -> Self {
        Self { factor: 1.037, ..self.clone() }
    }
}

impl<'a> Problem<'a> {
    /// The slips that could be made on the way to `solution`, which is this problem's own.
    ///
    /// ```
    /// use flyball_solver::{Changes, model};
    /// let given = [("mass", "25 kg"), ("stiffness", "10 kN/m"), ("damping_ratio", "0.1")];
    /// let problem = model("vibration.damped-free-from-ratio")?.read(given)?;
    /// // 159.2 N·s/m is what comes of putting the frequency in Hz where rad/s belongs.
    /// let explains = |slip: &_| problem.solve_slipped(slip, &Changes::new()).si("critical_damping").is_some_and(|c| (c - 159.2).abs() < 0.1);
    /// let slip = problem.slips(&problem.solve()?).into_iter().find(explains).unwrap();
    /// assert_eq!((slip.name(), slip.subject()), ("unit-not-converted", "natural_angular_frequency"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn slips(&self, solution: &Solution) -> Vec<Slip> {
        let mut slips = Vec::new();
        let mut add = |subject: &str, is_in_given: bool, found: Vec<(&'static str, f64)>| {
            slips.extend(found.into_iter().map(|(name, factor)| Slip {
                name,
                subject: subject.to_owned(),
                is_in_given,
                factor,
            }));
        };
        for (name, value) in self.values() {
            if let Some(quantity) = value.quantities().iter().find(|quantity| quantity.number() != 0.0) {
                add(name, true, [in_given(name, quantity.unit()), in_any(name, quantity.unit())].concat());
            }
        }
        for record in
            solution.records.iter().filter(|record| !record.is_word && record.id.1.is_none_or(|item| item == 1))
        {
            let (name, unit) = (record.id.0, known_unit(record.text));
            add(name, false, [in_step(name, &unit), in_any(name, &unit)].concat());
        }
        slips
    }

    /// Works out as many steps as can be, with `slip` made and with any further `changes`.
    pub fn solve_slipped(&self, slip: &Slip, changes: &Changes) -> Solution<'a> {
        if slip.is_in_given {
            self.with_scaled(&slip.subject, slip.factor).solve_as_far_as_possible(changes)
        } else {
            self.solve_as_far_as_possible(&changes.after_scaling(&slip.subject, slip.factor))
        }
    }
}

fn in_given(name: &str, unit: &Unit) -> Vec<(&'static str, f64)> {
    let mut slips = Vec::new();
    // The number is put in as it stands, as if it were already in SI.
    if unit.to_si(1.0) != 1.0 {
        let kind = if unit.name().starts_with("deg") { "degrees-for-radians" } else { "unit-not-converted" };
        slips.push((kind, unit.number_of(1.0)));
    }
    if unit.name() == "rpm" || unit.is_frequency() {
        slips.push(("unit-not-converted", 1.0 / TAU));
    }
    if unit.dimension() == Dimension::MASS {
        slips.extend([("mass-for-weight", GRAVITY), ("mass-for-weight", 1.0 / GRAVITY)]);
    }
    if name == "gravity" {
        slips.push(("mass-for-weight", 1.0 / GRAVITY));
    }
    slips
}

fn in_step(name: &str, unit: &Unit) -> Vec<(&'static str, f64)> {
    if unit.is_angular_speed() {
        let other = if unit.name() == "rpm" { RPM } else { 1.0 / RPM };
        vec![("unit-not-converted", 1.0 / TAU), ("unit-not-converted", other)]
    } else if unit.is_frequency() {
        vec![("unit-not-converted", TAU), ("unit-not-converted", 60.0)]
    } else if unit.is_angle() {
        vec![("degrees-for-radians", 180.0 / PI), ("degrees-for-radians", PI / 180.0)]
    } else if unit.dimension() == Dimension::FORCE && name.contains("weight") {
        vec![("mass-for-weight", 1.0 / GRAVITY)]
    } else {
        Vec::new()
    }
}

fn in_any(name: &str, unit: &Unit) -> Vec<(&'static str, f64)> {
    let has = |words: &[&str]| {
        name.split('_').any(|word| words.contains(&word.trim_end_matches(|c: char| c.is_ascii_digit())))
    };
    if unit.dimension() == Dimension::LENGTH
        && has(&["radius", "radii", "r", "R", "diameter", "diameters", "bore", "d", "D"])
    {
        vec![("diameter-for-radius", 2.0), ("diameter-for-radius", 0.5)]
    } else if unit.dimension() == Dimension::FORCE && name == "weight" {
        vec![("mass-for-weight", GRAVITY)]
    } else {
        Vec::new()
    }
}
