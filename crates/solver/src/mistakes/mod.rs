//! Mistakes that students really make, each as a change to one value on the way through a working.

use std::f64::consts::{PI, TAU};

use crate::problem::Problem;
use crate::units::{Dimension, Unit, Value, known_unit};
use crate::working::{ModelSlip, SlipKind, Solution, StepOverrides, Working};

const GRAVITY: f64 = 9.81;
const RPM: f64 = TAU / 60.0;

const NOT_IN_SI: SlipKind = SlipKind::new("unit-not-converted", "the {} was put in without converting its unit");
const OTHER_RATE: SlipKind = SlipKind::new("unit-not-converted", "rpm, Hz and rad/s were mixed up in the {}");
const DOUBLED: SlipKind =
    SlipKind::new("diameter-for-radius", "the {} was doubled, as when a diameter is used for a radius");
const HALVED: SlipKind =
    SlipKind::new("diameter-for-radius", "the {} was halved, as when a radius is used for a diameter");
const TIMES_G: SlipKind = SlipKind::new("mass-for-weight", "the {} was multiplied by g once too often");
const OVER_G: SlipKind =
    SlipKind::new("mass-for-weight", "the {} lacks a factor of g, as when a mass is used for a weight");
const NO_G: SlipKind = SlipKind::new("mass-for-weight", "g was left out, so that a mass stood for a weight");
const IN_DEGREES: SlipKind = SlipKind::new("degrees-for-radians", "the {} was put in as degrees where radians belong");
const IN_RADIANS: SlipKind = SlipKind::new("degrees-for-radians", "the {} was put in as radians where degrees belong");

/// One mistake at one place in a problem.
#[derive(Debug, Clone, PartialEq)]
pub struct Slip {
    mistake: SlipKind,
    subject: String,
    is_in_given: bool,
    is_in_list: bool,
    factor: f64,
}

impl Slip {
    /// Its kind, such as `diameter-for-radius`.
    pub fn name(&self) -> &'static str {
        self.mistake.name
    }

    /// What was done, as a clause.
    ///
    /// ```
    /// let given = [("masses", "[8 kg, 12 kg]"), ("radii", "[90 mm, 120 mm]"), ("angles", "[0 deg, 60 deg]"),
    ///              ("counter_radius", "150 mm")];
    /// let problem = flyball_solver::model("balancing.single-plane")?.read(given)?;
    /// let reasons: Vec<String> = problem.slips(&problem.solve()?).iter().map(|slip| slip.reason()).collect();
    /// assert!(reasons.contains(&"each of the radii was put in without converting its unit".to_owned()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reason(&self) -> String {
        let clause = if self.is_in_list {
            self.mistake.reason.replace("the {}", "each of the {}")
        } else {
            self.mistake.reason.to_owned()
        };
        clause.replace("{}", &self.subject.replace('_', " "))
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
    /// The slips common to all problems that could be made on the way to `solution`, which is this problem's own.
    ///
    /// ```
    /// use flyball_solver::{StepOverrides, model};
    /// let given = [("mass", "25 kg"), ("stiffness", "10 kN/m"), ("damping_ratio", "0.1")];
    /// let problem = model("vibration.damped-free-from-ratio")?.read(given)?;
    /// // 159.2 N·s/m is what comes of putting the frequency in Hz where rad/s belongs.
    /// let explains = |slip: &_| problem.solve_slipped(slip, &StepOverrides::new()).si("critical_damping").is_some_and(|c| (c - 159.2).abs() < 0.1);
    /// let slip = problem.slips(&problem.solve()?).into_iter().find(explains).unwrap();
    /// assert_eq!((slip.name(), slip.subject()), ("unit-not-converted", "natural_angular_frequency"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn slips(&self, solution: &Solution) -> Vec<Slip> {
        self.slips_for_drawing(solution)
    }

    /// The slips that a draw of a question's values tries to keep from passing. They decide which values a seed draws,
    /// so **this list never changes**: a new common slip is added in [`Problem::slips`].
    #[doc(hidden)]
    pub fn slips_for_drawing(&self, solution: &Solution) -> Vec<Slip> {
        let mut slips = Vec::new();
        let mut add = |subject: &str, is_in_given: bool, found: Vec<(SlipKind, f64)>| {
            slips.extend(found.into_iter().map(|(mistake, factor)| self.slip(mistake, subject, is_in_given, factor)));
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

    /// The slips that its model adds to the common ones.
    pub fn own_slips(&self) -> Vec<Slip> {
        let overrides = StepOverrides::new();
        let mut working = Working::new(&self.inputs, &overrides, false);
        working.slips = Some(Vec::new());
        // A refusal only marks where the steps end.
        self.work(&mut working).ok();
        let mut slips = Vec::new();
        for ModelSlip { kind: mistake, subject, factor } in working.slips.take().into_iter().flatten() {
            // Where an input and a step share a name, the slip is in the step.
            let is_in_given = working.solution().value(subject).is_none();
            let slip = self.slip(mistake, subject, is_in_given, factor);
            if factor.is_normal() && !slips.contains(&slip) {
                slips.push(slip);
            }
        }
        slips
    }

    fn slip(&self, mistake: SlipKind, subject: &str, is_in_given: bool, factor: f64) -> Slip {
        let is_in_list = is_in_given && matches!(self.values().get(subject), Some(Value::List(_)));
        Slip { mistake, subject: subject.to_owned(), is_in_given, is_in_list, factor }
    }

    /// The solution with each of `slips` in turn, at less cost than solving them one by one.
    pub fn solve_each<'s>(&'s self, slips: &'s [Slip]) -> impl Iterator<Item = Solution<'a>> + 's {
        let mut scratch = self.clone();
        slips.iter().map(move |slip| {
            if !slip.is_in_given {
                return self.solve_slipped(slip, &StepOverrides::new());
            }
            scratch.scale_from(self, &slip.subject, slip.factor);
            let solution = scratch.solve_as_far_as_possible(&StepOverrides::new());
            scratch.scale_from(self, &slip.subject, 1.0);
            solution
        })
    }

    /// Works out as many steps as can be, with `slip` made and with any further `changes`.
    pub fn solve_slipped(&self, slip: &Slip, overrides: &StepOverrides) -> Solution<'a> {
        if slip.is_in_given {
            let mut slipped = self.clone();
            slipped.scale_from(self, &slip.subject, slip.factor);
            slipped.solve_as_far_as_possible(overrides)
        } else {
            self.solve_as_far_as_possible(&overrides.after_scaling(&slip.subject, slip.factor))
        }
    }
}

// The three functions below make up the list for drawing, and are frozen with it.

fn in_given(name: &str, unit: &Unit) -> Vec<(SlipKind, f64)> {
    let mut slips = Vec::new();
    // The number is put in as it stands, as if it were already in SI.
    if unit.to_si(1.0) != 1.0 {
        let kind = if unit.name().starts_with("deg") { IN_DEGREES } else { NOT_IN_SI };
        slips.push((kind, unit.number_of(1.0)));
    }
    if unit.name() == "rpm" || unit.is_frequency() {
        slips.push((OTHER_RATE, 1.0 / TAU));
    }
    if unit.dimension() == Dimension::MASS {
        slips.extend([(TIMES_G, GRAVITY), (OVER_G, 1.0 / GRAVITY)]);
    }
    if name == "gravity" {
        slips.push((NO_G, 1.0 / GRAVITY));
    }
    slips
}

fn in_step(name: &str, unit: &Unit) -> Vec<(SlipKind, f64)> {
    if unit.is_angular_speed() {
        let other = if unit.name() == "rpm" { RPM } else { 1.0 / RPM };
        vec![(OTHER_RATE, 1.0 / TAU), (OTHER_RATE, other)]
    } else if unit.is_frequency() {
        vec![(OTHER_RATE, TAU), (OTHER_RATE, 60.0)]
    } else if unit.is_angle() {
        vec![(IN_DEGREES, 180.0 / PI), (IN_RADIANS, PI / 180.0)]
    } else if unit.dimension() == Dimension::FORCE && name.contains("weight") {
        vec![(OVER_G, 1.0 / GRAVITY)]
    } else {
        Vec::new()
    }
}

fn in_any(name: &str, unit: &Unit) -> Vec<(SlipKind, f64)> {
    let has = |words: &[&str]| {
        name.split('_').any(|word| words.contains(&word.trim_end_matches(|c: char| c.is_ascii_digit())))
    };
    if unit.dimension() == Dimension::LENGTH
        && has(&["radius", "radii", "r", "R", "diameter", "diameters", "bore", "d", "D"])
    {
        vec![(DOUBLED, 2.0), (HALVED, 0.5)]
    } else if unit.dimension() == Dimension::FORCE && name == "weight" {
        vec![(TIMES_G, GRAVITY)]
    } else {
        Vec::new()
    }
}
