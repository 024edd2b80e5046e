//! The effort and power of a Porter governor.

use super::arms::*;
use super::parts::*;
use super::porter::downward_force;
use crate::models::prelude::*;
use crate::units::known_unit;

const RADIUS: Input =
    input("radius", "r_1", "mm", "from the axis to a ball at the first speed").radius().usually(80.0, 300.0);
const SPEED_RISE: Input =
    input("speed_rise", "c", "%", "the gain in speed as a share of the first speed").usually(0.5, 10.0);
const METHOD: Input =
    choice("method", &["exact", "approximate"], "approximate neglects the square of the rise").default("exact");

pub(super) static MODEL: Model = Model {
    name: "governors.effort-power",
    title: "Effort and power of a Porter governor",
    about: "A Porter governor with weightless arms and no friction is in equilibrium at the given radius, with its joints \
            outside their pivots and its upper and lower arms at α and β to the vertical. Its speed then rises by the \
            fraction c. The effort is the mean force on the sleeve as it moves, which is half of the force that would \
            keep it from moving, and the power is the effort times the lift. At the first radius r, take \
            q = tan β / tan α, h = r / tan α, and an equivalent load Wₑ = W + 2 w / (1 + q), where w is a ball's \
            weight and W is the sleeve's. The exact method gives an effort of Wₑ (c + c² / 2), and finds the lift from \
            the radius of equilibrium at the new speed. The approximate method gives an effort of Wₑ c and a lift of \
            (1 + q) h × 2 c / (1 + 2 c).",
    inputs: &[
        BALL_MASS,
        SLEEVE_MASS,
        UPPER_ARM_LENGTH,
        LOWER_ARM_LENGTH,
        UPPER_PIVOT_OFFSET,
        LOWER_PIVOT_OFFSET,
        RADIUS,
        SPEED_RISE,
        METHOD,
        GRAVITY,
    ],
    outputs: &[
        output("equilibrium_speed", "rpm", "the first speed"),
        output("effort", "N", "the mean force on the sleeve as it rises"),
        output("sleeve_lift", "mm", "how far the sleeve rises before it is in equilibrium again"),
        output("governor_power", "N*m", "the work that the effort does over the lift"),
    ],
    examples: &[
        "ball_mass=4 kg; sleeve_mass=28 kg; upper_arm_length=260 mm; lower_arm_length=260 mm; radius=160 mm; speed_rise=1.5 %",
        "ball_mass=4 kg; sleeve_mass=28 kg; upper_arm_length=260 mm; lower_arm_length=280 mm; upper_pivot_offset=20 mm; \
         lower_pivot_offset=35 mm; radius=160 mm; speed_rise=3 %",
        "ball_mass=6 kg; sleeve_mass=35 kg; upper_arm_length=300 mm; lower_arm_length=300 mm; lower_pivot_offset=40 mm; \
         radius=180 mm; speed_rise=1 %; method=approximate",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let c = w.input(SPEED_RISE);
    let is_exact = w.word(METHOD) == "exact";
    let weights @ Weights { ball, sleeve } = weights(w);

    w.heading("Before the speed rises");
    let before = Arms::at(w, &BEFORE_RISE, &RADIUS)?;
    let Geometry { h, q } = before.geometry(w);
    w.note(MOMENTS);
    let omega = sqrt(downward_force(ball, sleeve, q) / (w.input(BALL_MASS) * h));
    let omega = w.step("equilibrium_angular_speed", "ω_1", "Angular speed of equilibrium", "rad/s", omega);
    w.rpm("equilibrium_speed", "N_1", "Speed of equilibrium", omega);

    w.heading("Effort");
    let about = "Load on the sleeve that is equivalent to all the weights";
    let load = w.step("equivalent_load", "W_e", about, "N", sleeve + 2.0 * ball / (1.0 + q));
    w.note(if is_exact {
        "To hold the sleeve down, that load must grow by the factor (1 + c)². The extra falls to zero over the lift, so its mean is half."
    } else {
        "To hold the sleeve down, that load must grow by about 2 c of itself. The extra falls to zero over the lift, so its mean is half."
    });
    let effort = w.step("effort", "Q", "Effort", "N", load * if is_exact { c + c.squared() / 2.0 } else { c });

    w.heading("Lift and power");
    let lift = if !is_exact {
        w.note("The height falls by about 2 c / (1 + 2 c) of itself, and the sleeve rises 1 + q times as far.");
        lift_step(w, (1.0 + q) * h * 2.0 * c / (1.0 + 2.0 * c))
    } else if is_rhombus(w) {
        w.note("With equal arms pivoted on the axis, ω² h is constant and the sleeve rises twice as far as the balls.");
        let after = w.labelled(AFTER_RISE.height, "mm", h / (1.0 + c).squared());
        lift_step(w, 2.0 * (h - after))
    } else {
        let raised = w.step("raised_angular_speed", "ω_2", "Angular speed after the rise", "rad/s", omega * (1.0 + c));
        let after = arms_at_speed(w, raised, before.radius, weights)?;
        before.lift_to(w, &after)
    };
    w.step("governor_power", "P", "Power of the governor", "N*m", effort * lift);
    Ok(())
}

/// The length of the upper arm and its pivot's offset, then the same for the lower arm.
fn arm_sizes(w: &Working) -> [[f64; 2]; 2] {
    let upper = [w.input(UPPER_ARM_LENGTH).value(), w.input(UPPER_PIVOT_OFFSET).value()];
    let lower = [w.input(LOWER_ARM_LENGTH).value(), w.input(LOWER_PIVOT_OFFSET).value()];
    [upper, lower]
}

fn is_rhombus(w: &Working) -> bool {
    let [[upper, upper_offset], [lower, lower_offset]] = arm_sizes(w);
    Term::from(upper) == lower && upper_offset == 0.0 && lower_offset == 0.0
}

/// The arms in equilibrium at `omega`, further out than the radius `start`.
///
/// The controlling force is convex in the radius and falls short at `start`, so there is one such radius at most.
fn arms_at_speed(w: &mut Working, omega: Term, start: Term, Weights { ball, sleeve }: Weights) -> Feasible<Arms> {
    /// Enough to narrow an arm's length down to rounding.
    const HALVINGS: usize = 48;
    let arms @ [[upper, upper_offset], [lower, lower_offset]] = arm_sizes(w);
    let needed_per_radius = w.input(BALL_MASS).value() * omega.value() * omega.value();
    let full_reach = (upper + upper_offset).min(lower + lower_offset);
    let mut inner = start.value();
    let mut outer = full_reach;
    for _ in 0..HALVINGS {
        let radius = (inner + outer) / 2.0;
        let [tan_alpha, tan_beta] = arms.map(|[length, offset]| {
            let reach = radius - offset;
            reach / (length * length - reach * reach).sqrt()
        });
        let controlling = ball.value() * tan_alpha + sleeve.value() * (tan_alpha + tan_beta) / 2.0;
        if controlling > needed_per_radius * radius {
            outer = radius;
        } else {
            inner = radius;
        }
    }
    w.require(
        outer < full_reach,
        &[SPEED_RISE, RADIUS, SLEEVE_MASS],
        "the arms reach their full stretch before they can balance the raised speed",
    )?;
    w.note("Trial and error finds the radius at which m ω₂² r = w tan α + W (tan α + tan β) / 2.");
    let found = Term::constant(outer, || known_unit("mm"));
    let radius = w.radius_step("radius_after_rise", "r_2", "Radius of the balls after the rise", "mm", found);
    Arms::reaching(w, &AFTER_RISE, radius, &SPEED_RISE)
}
