//! A turning moment given as its mean and a sum of harmonics.

use super::diagram::*;
use super::peak::{Wave, highest};
use super::sizing::*;
use crate::models::prelude::*;

/// This bounds the search for the extremes.
const HIGHEST_ORDER: f64 = 100.0;

const GIVEN_MEAN_TORQUE: Input =
    input("mean_torque", "T_m", "N*m", "the steady term of the torque").or_zero().usually(100.0, 50_000.0);
const ORDERS: Input = input("orders", "n", "", "how many times each harmonic repeats in a turn, up to 100")
    .list()
    .whole()
    .usually(1.0, 6.0);
const SINE_AMPLITUDES: Input =
    input("sine_amplitudes", "a", "N*m", "what multiplies sin nθ in each harmonic, with its sign")
        .list()
        .signed()
        .usually(-20_000.0, 20_000.0);
const COSINE_AMPLITUDES: Input =
    input("cosine_amplitudes", "b", "N*m", "what multiplies cos nθ in each; leave it out if there are no cosines")
        .list()
        .optional()
        .signed()
        .usually(-20_000.0, 20_000.0);
const CRANK_ANGLE: Input =
    input("crank_angle", "θ", "deg", "where to find the angular acceleration").optional().signed().usually(0.0, 360.0);

pub(super) static MODEL: Model = Model {
    name: "flywheels.harmonic-torque",
    title: "Flywheel for a torque that is a sum of harmonics",
    about: concat!(
        "At the crank angle θ the engine gives mean_torque, plus a sin nθ + b cos nθ for each order n. The load is \
         steady at the mean. If the load has harmonics too, list them with their signs changed; an order may be \
         listed more than once. The greatest and least values are those of a full turn. ",
        sizing_rules!()
    ),
    inputs: &[
        GIVEN_MEAN_TORQUE,
        ORDERS,
        SINE_AMPLITUDES,
        COSINE_AMPLITUDES,
        MEAN_SPEED,
        CRANK_ANGLE,
        ALLOWED_SPEED_FLUCTUATION,
        RADIUS_OF_GYRATION,
        MASS,
        MOMENT_OF_INERTIA,
    ],
    outputs: &[
        POWER,
        ENERGY_FLUCTUATION,
        REQUIRED_INERTIA.optional(),
        REQUIRED_MASS,
        SPEED_FLUCTUATION,
        MAX_ANGULAR_ACCELERATION,
        output("max_angular_retardation", "rad/s^2", "greatest rate of slowing; needs a mass or a moment of inertia")
            .optional(),
        output(
            "angular_acceleration",
            "rad/s^2",
            "negative if slowing; needs crank_angle, and a mass or a moment of inertia",
        )
        .signed()
        .optional(),
    ],
    examples: &[
        "mean_torque=12000 N*m; orders=[2]; sine_amplitudes=[5200 N*m]; cosine_amplitudes=[-3900 N*m]; \
         mean_speed=210 rpm; crank_angle=40 deg; allowed_speed_fluctuation=1 %; radius_of_gyration=0.9 m; mass=1500 kg",
        "mean_torque=4000 N*m; orders=[3, 1]; sine_amplitudes=[1200 N*m, -500 N*m]; mean_speed=280 rpm; \
         crank_angle=25 deg; moment_of_inertia=600 kg*m^2",
    ],
    solve,
};

#[derive(Clone, Copy)]
struct Harmonic {
    n: Term,
    a: Term,
    b: Term,
}

impl Harmonic {
    fn torque(self, angle: Term) -> Term {
        self.a * sin(self.n * angle) + self.b * cos(self.n * angle)
    }

    /// The integral of the torque, whose mean over a turn is zero.
    fn energy(self, angle: Term) -> Term {
        (self.b * sin(self.n * angle) - self.a * cos(self.n * angle)) / self.n
    }

    fn wave(&self) -> Wave {
        Wave { order: self.n.value(), sine: self.a.value(), cosine: self.b.value() }
    }
}

fn solve(w: &mut Working) -> Feasible {
    let harmonics = harmonics(w)?;
    w.heading("Power");
    w.note("The harmonics do no work over a whole turn.");
    let omega = speed_and_power(w, w.input(GIVEN_MEAN_TORQUE));

    w.heading("Fluctuation of energy");
    let amplitude = single_amplitude(w, &harmonics);
    let energy = if let Some((n, amplitude)) = amplitude {
        w.note("The excess torque is one sine wave. The flywheel stores the area of one loop, π / n radians wide.");
        2.0 * amplitude / n
    } else {
        energy_range(w, &harmonics)
    };
    let energy = energy_fluctuation(w, energy);
    let Some(Flywheel { inertia, .. }) = flywheel_section(w, energy, omega)? else { return Ok(()) };

    w.heading("Angular acceleration");
    let [excess, shortfall] = amplitude.map_or_else(|| torque_range(w, &harmonics), |(_, amplitude)| [amplitude; 2]);
    let greatest = max_angular_acceleration(w, excess, inertia);
    let retardation = if amplitude.is_some() { greatest } else { shortfall / inertia };
    w.step("max_angular_retardation", "α_ret", "Greatest angular retardation", "rad/s^2", retardation);
    if let Some(angle) = w.optional(CRANK_ANGLE) {
        let label = ("harmonic_torques", "T", "Torque of each harmonic at the given angle");
        let excess = total(w, label, "N*m", &harmonics, |harmonic| harmonic.torque(angle));
        let excess = w.step("excess_torque", "ΔT", "Excess of torque at the given angle", "N*m", excess);
        w.step("angular_acceleration", "α", "Angular acceleration there", "rad/s^2", excess / inertia);
    }
    Ok(())
}

fn harmonics(w: &Working) -> Feasible<Vec<Harmonic>> {
    let [orders, sines] = w.lists(&[ORDERS, SINE_AMPLITUDES])?;
    let cosines = if w.is_stated(COSINE_AMPLITUDES) {
        let [_, cosines] = w.lists(&[ORDERS, COSINE_AMPLITUDES])?;
        cosines
    } else {
        vec![Term::omitted(); orders.len()]
    };
    w.require(orders.iter().all(|&n| n <= HIGHEST_ORDER), &[ORDERS], "no order may be more than 100")?;
    Ok(orders.into_iter().zip(sines).zip(cosines).map(|((n, a), b)| Harmonic { n, a, b }).collect())
}

/// The order and amplitude of the excess torque, if all its harmonics are of one order.
fn single_amplitude(w: &mut Working, harmonics: &[Harmonic]) -> Option<(Term, Term)> {
    let n = harmonics.first().map(|first| first.n).filter(|&n| harmonics.iter().all(|harmonic| harmonic.n == n))?;
    let [a, b] = harmonics.iter().fold([Term::omitted(); 2], |[a, b], harmonic| [a + harmonic.a, b + harmonic.b]);
    let amplitude = if w.is_stated(COSINE_AMPLITUDES) { hypot(a, b) } else { abs(a) };
    Some((n, w.labelled(GREATEST_EXCESS, "N*m", amplitude)))
}

fn energy_range(w: &mut Working, harmonics: &[Harmonic]) -> Term {
    w.note(
        "The speed has its extremes where the harmonics sum to zero. Those angles are found numerically, and the two \
         with the most and the least energy are kept. The energy is the integral of the excess torque.",
    );
    let [fastest, slowest] = extreme_angles(w, [FASTEST, SLOWEST], harmonics.iter().map(|each| each.wave().integral()));
    let label = ("harmonic_energies_at_max", "U", "Energy of each harmonic at the greatest speed");
    let most = total(w, label, "J", harmonics, |harmonic| harmonic.energy(fastest));
    let label = ("harmonic_energies_at_min", "V", "Energy of each harmonic at the least speed");
    let least = total(w, label, "J", harmonics, |harmonic| harmonic.energy(slowest));
    let [most, least] = extreme_levels(w, "J", [most, least]);
    most - least
}

/// How far the torque rises above its mean, and how far it falls below.
fn torque_range(w: &mut Working, harmonics: &[Harmonic]) -> [Term; 2] {
    w.note("The torque has its extremes where its slope is zero. Those angles are found numerically.");
    let labels = [
        ("angle_of_max_torque", "θ_acc", "Crank angle at which the torque is greatest"),
        ("angle_of_min_torque", "θ_ret", "Crank angle at which the torque is least"),
    ];
    let [peak, trough] = extreme_angles(w, labels, harmonics.iter().map(Harmonic::wave));
    let label = ("harmonic_torques_at_max", "X", "Torque of each harmonic where their sum is greatest");
    let most = total(w, label, "N*m", harmonics, |harmonic| harmonic.torque(peak));
    let label = ("harmonic_torques_at_min", "Y", "Torque of each harmonic where their sum is least");
    let least = total(w, label, "N*m", harmonics, |harmonic| harmonic.torque(trough));
    [
        w.labelled(GREATEST_EXCESS, "N*m", most),
        w.step("max_torque_shortfall", "ΔT_ret", "Greatest shortfall of torque", "N*m", -least),
    ]
}

/// Records where the sum of `waves` is highest, and where it is lowest.
fn extreme_angles(w: &mut Working, [high, low]: [Label; 2], waves: impl Iterator<Item = Wave> + Clone) -> [Term; 2] {
    [(high, highest(waves.clone())), (low, highest(waves.map(Wave::reversed)))]
        .map(|((name, symbol, about), angle)| w.direction(name, symbol, about, angle.into()))
}

/// The sum of each harmonic's `part`. Several parts are first recorded one by one.
fn total(
    w: &mut Working,
    (name, symbol, about): Label,
    unit: &'static str,
    harmonics: &[Harmonic],
    part: impl Fn(Harmonic) -> Term,
) -> Term {
    if let [only] = harmonics {
        return part(*only);
    }
    let each = harmonics.iter().enumerate();
    sum(&each.map(|(i, &harmonic)| w.item((name, i), symbol, about, unit, part(harmonic))).collect::<Vec<_>>())
}
