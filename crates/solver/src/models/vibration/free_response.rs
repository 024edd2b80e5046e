//! Where a mass is, some time after it was set going.

use super::single_degree::*;
use crate::models::prelude::*;

const REGIMES: &[&str] = &["undamped", "underdamped", "critically-damped", "overdamped"];

const X: Label = ("displacement", "x", "Displacement");
const V: Label = ("velocity", "v", "Velocity");
const A: Label = ("first_constant", "A", "First constant, from the motion at the start");
const B: Label = ("second_constant", "B", "Second constant, from the motion at the start");
const DECAY: Label = ("decay_factor", "D", "Decay factor at this time");

const INITIAL_DISPLACEMENT: Input =
    input("initial_displacement", "x_0", "mm", "where the mass starts").signed().usually(-200.0, 200.0);
const INITIAL_VELOCITY: Input =
    input("initial_velocity", "v_0", "m/s", "how fast it starts").signed().default("0 m/s").usually(-10.0, 10.0);
const TIME: Input = input("time", "t", "s", "time since the start").or_zero().usually(0.0, 5.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.free-response",
    title: "Motion at a given time in a free vibration",
    about: "A mass on a spring and a viscous damper starts with a known displacement and velocity, and no other \
            force acts. The damping may be below, at or above critical. Give it as a coefficient or as a ratio, \
            not both; with neither there is none. Displacements are from the rest position, and displacement, \
            velocity and acceleration are all positive the same way.",
    inputs: &[
        MASS,
        STIFFNESS,
        DAMPING_COEFFICIENT.default("0 N*s/m"),
        DAMPING_RATIO.default("0"),
        INITIAL_DISPLACEMENT,
        INITIAL_VELOCITY,
        TIME,
    ],
    outputs: &[
        output("displacement", "mm", "displacement at the given time, with its sign").signed(),
        output("velocity", "m/s", "velocity at the given time, with its sign").signed(),
        output("acceleration", "m/s^2", "acceleration at the given time, with its sign").signed(),
    ],
    examples: &[
        "mass=8 kg; stiffness=5 kN/m; damping_coefficient=60 N*s/m; initial_displacement=20 mm; \
         initial_velocity=0.3 m/s; time=0.2 s",
        "mass=8 kg; stiffness=5 kN/m; initial_displacement=20 mm; time=0.2 s",
        "mass=8 kg; stiffness=5 kN/m; damping_ratio=1; initial_displacement=20 mm; time=0.1 s",
        "mass=8 kg; stiffness=5 kN/m; damping_ratio=1.5; initial_displacement=20 mm; initial_velocity=-0.4 m/s; \
         time=0.1 s",
    ],
    solve,
};

/// The system, and how and how long ago it was set going.
#[derive(Clone, Copy)]
struct Release {
    omega_n: Term,
    zeta: Term,
    x_0: Term,
    v_0: Term,
    t: Term,
}

/// The displacement and the velocity at the given time.
struct State {
    x: Term,
    v: Term,
}

/// A form of the solution.
type Form = fn(Release, &mut Working) -> State;

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let k = w.input(STIFFNESS);
    let x_0 = w.input(INITIAL_DISPLACEMENT);
    let v_0 = w.input(INITIAL_VELOCITY);
    let t = w.input(TIME);

    let omega_n = natural_angular_frequency(w, m, k);
    let zeta = stated_damping_ratio(w, m, omega_n)?;
    let release = Release { omega_n, zeta, x_0, v_0, t };
    let (reason, regime, motion): (_, _, Form) = if zeta == 0.0 {
        ("There is no damping, so the motion is", REGIMES[0], Release::undamped)
    } else if oscillates(zeta) {
        ("The damping ratio is below 1, so the motion is", REGIMES[1], Release::underdamped)
    } else if zeta <= 1.0 + NEAR_ONE {
        ("The damping ratio is 1, so the motion is", REGIMES[2], Release::critically_damped)
    } else {
        ("The damping ratio is above 1, so the motion is", REGIMES[3], Release::overdamped)
    };
    // Each form of the solution exists only for its own range of ζ, so ζ picks the form even if the word is changed.
    w.choose("damping_regime", reason, REGIMES, regime);
    let State { x, v } = motion(release, w);
    let acceleration = -(2.0 * zeta * omega_n * v + omega_n.squared() * x);
    w.step("acceleration", "a", "Acceleration, from the equation of motion", "m/s^2", acceleration);
    Ok(())
}

impl Release {
    fn undamped(self, w: &mut Working) -> State {
        let Self { omega_n, x_0, v_0, .. } = self;
        let theta = self.phase_angle(w, omega_n);
        let x = w.labelled(X, "mm", x_0 * cos(theta) + v_0 * sin(theta) / omega_n);
        let v = w.labelled(V, "m/s", v_0 * cos(theta) - omega_n * x_0 * sin(theta));
        State { x, v }
    }

    fn underdamped(self, w: &mut Working) -> State {
        let Self { omega_n, zeta, x_0, v_0, t } = self;
        let omega_d = damped_angular_frequency(w, omega_n, zeta);
        w.note("The mass oscillates within a decaying envelope: x = exp(−ζ·ω_n·t)·(A·cos(ω_d·t) + B·sin(ω_d·t)).");
        let a = w.labelled(A, "mm", x_0);
        let b = w.labelled(B, "mm", (v_0 + zeta * omega_n * x_0) / omega_d);
        let decay = w.labelled(DECAY, "", exp(-zeta * omega_n * t));
        let theta = self.phase_angle(w, omega_d);
        let x = w.labelled(X, "mm", decay * (a * cos(theta) + b * sin(theta)));
        let swing = omega_d * (b * cos(theta) - a * sin(theta));
        let u = w.step("oscillation_rate", "u", "Rate of change of A·cos(θ) + B·sin(θ)", "m/s", swing);
        let v = w.labelled(V, "m/s", decay * u - zeta * omega_n * x);
        State { x, v }
    }

    fn critically_damped(self, w: &mut Working) -> State {
        let Self { omega_n, x_0, v_0, t, .. } = self;
        w.note("The two roots are equal, so x = (A + C·t)·exp(−ω_n·t).");
        let a = w.labelled(A, "mm", x_0);
        let c = w.step("rate_constant", "C", B.2, "m/s", v_0 + omega_n * x_0);
        let decay = w.labelled(DECAY, "", exp(-omega_n * t));
        let x = w.labelled(X, "mm", (a + c * t) * decay);
        let v = w.labelled(V, "m/s", c * decay - omega_n * x);
        State { x, v }
    }

    fn overdamped(self, w: &mut Working) -> State {
        let Self { omega_n, zeta, x_0, v_0, t } = self;
        w.note("The two roots are real, so x = A·exp(s₁·t) + B·exp(s₂·t).");
        let spread = sqrt(zeta.squared() - 1.0);
        let s_1 = w.step("slow_root", "s_1", "Root that decays slowly", "1/s", (-zeta + spread) * omega_n);
        let s_2 = w.step("fast_root", "s_2", "Root that decays quickly", "1/s", (-zeta - spread) * omega_n);
        let a = w.labelled(A, "mm", (v_0 - s_2 * x_0) / (s_1 - s_2));
        let b = w.labelled(B, "mm", x_0 - a);
        let slow = w.step("slow_part", "x_1", "Slowly decaying part at this time", "mm", a * exp(s_1 * t));
        let fast = w.step("fast_part", "x_2", "Quickly decaying part at this time", "mm", b * exp(s_2 * t));
        let x = w.labelled(X, "mm", slow + fast);
        let v = w.labelled(V, "m/s", s_1 * slow + s_2 * fast);
        State { x, v }
    }

    fn phase_angle(self, w: &mut Working, omega: Term) -> Term {
        w.step("phase_angle", "θ", "Phase reached at this time", "rad", omega * self.t)
    }
}
