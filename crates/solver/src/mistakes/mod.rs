//! Mistakes that students really make, each as a change to one value on the way through a working.

mod common;

use common::Place;

use crate::problem::Problem;
use crate::units::{Value, known_unit};
use crate::working::{ModelSlip, SlipKind, Solution, StepId, StepOverrides};

/// One mistake at one place in a problem.
#[derive(Debug, Clone, PartialEq)]
pub struct Slip {
    kind: SlipKind,
    subject: String,
    is_in_given: bool,
    is_in_list: bool,
    factor: f64,
}

impl Slip {
    /// Its kind, such as `diameter-for-radius`.
    pub fn name(&self) -> &'static str {
        self.kind.name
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
            self.kind.reason.replace("the {}", "each of the {}")
        } else {
            self.kind.reason.to_owned()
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
        for (name, value) in self.values() {
            let Some(quantity) = value.quantities().iter().find(|quantity| quantity.number() != 0.0) else { continue };
            let meaning = self.model().and_then(|model| model.input(name)).map(|input| input.meaning);
            for (kind, factor) in common::slips(Place::Given, name, quantity.unit(), meaning) {
                slips.push(self.slip(kind, name, true, factor));
            }
        }
        for record in &solution.records {
            let StepId { name, item } = record.id;
            // A slip in a list is made in all of its items.
            if record.is_word || item.is_some_and(|item| item != 1) {
                continue;
            }
            for (kind, factor) in common::slips(Place::Step, name, &known_unit(record.text), record.meaning) {
                slips.push(self.slip(kind, name, false, factor));
            }
        }
        slips
    }

    /// The slips that its model adds to the common ones.
    pub fn own_slips(&self) -> Vec<Slip> {
        let overrides = StepOverrides::new();
        let mut working = self.start_working(&overrides, false);
        working.slips = Some(Vec::new());
        // An infeasible machine only marks where the steps end.
        self.work(&mut working).ok();
        let mut slips = Vec::new();
        for ModelSlip { kind, subject, is_in_given, factor } in working.slips.take().into_iter().flatten() {
            let slip = self.slip(kind, subject, is_in_given, factor);
            if factor.is_normal() && !slips.contains(&slip) {
                slips.push(slip);
            }
        }
        slips
    }

    fn slip(&self, kind: SlipKind, subject: &str, is_in_given: bool, factor: f64) -> Slip {
        let is_in_list = is_in_given && matches!(self.values().get(subject), Some(Value::List(_)));
        Slip { kind, subject: subject.to_owned(), is_in_given, is_in_list, factor }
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
