//! A turning moment diagram of straight lines, for one cylinder or several.

use super::cylinders::{Point, combine};
use super::diagram::*;
use super::sizing::*;
use crate::models::prelude::*;

/// This bounds the length of the working.
const MOST_CYLINDERS: f64 = 100.0;
/// Energy levels closer than this share of their range are the same extreme, met again.
const SAME_LEVEL: f64 = 1e-9;

const CRANK_ANGLES: Input =
    input("crank_angles", "θ", "deg", "angle of each point in order, from 0 to the end of the cycle")
        .list()
        .or_zero()
        .usually(0.0, 1080.0);
const TORQUES: Input = input("torques", "T", "N*m", "torque at each of those angles, with its sign")
    .list()
    .signed()
    .usually(-10_000.0, 30_000.0);
const TORQUE_ROLE: Input =
    choice("torque_role", &["driving", "resisting"], "driving for an engine's curve, resisting for a load's")
        .default("driving");
const CYLINDERS: Input =
    input("cylinders", "n", "", "how many cylinders have this curve, up to 100").default("1").whole().usually(1.0, 8.0);

pub(super) static MODEL: Model = Model {
    name: "flywheels.torque-curve",
    title: "Flywheel for a turning moment diagram of straight lines",
    about: concat!(
        "Straight lines join the listed points, from 0 deg to the end of the cycle. List an angle twice where the \
         torque jumps. The curve is an engine's against a steady load, or a load's on a steady motor, and its mean \
         must be more than zero. For several cylinders give the curve of one: they are spaced evenly through the \
         cycle, and the results are for all together. If the greatest or least speed comes more than once, its first \
         angle is given. ",
        sizing_rules!()
    ),
    inputs: &[
        CRANK_ANGLES,
        TORQUES,
        TORQUE_ROLE,
        CYLINDERS,
        MEAN_SPEED,
        ALLOWED_SPEED_FLUCTUATION,
        RADIUS_OF_GYRATION,
        MASS,
        MOMENT_OF_INERTIA,
    ],
    outputs: &[
        WORK_PER_CYCLE,
        MEAN_TORQUE,
        POWER,
        ENERGY_FLUCTUATION,
        output("energy_fluctuation_coefficient", "", "fluctuation of energy, over the work of a cycle"),
        output("angle_of_max_speed", "deg", "where the shaft first turns fastest"),
        output("angle_of_min_speed", "deg", "where the shaft first turns slowest"),
        REQUIRED_INERTIA.optional(),
        REQUIRED_MASS,
        SPEED_FLUCTUATION,
        MAX_ANGULAR_ACCELERATION,
    ],
    examples: &[
        "crank_angles=[0 deg, 70 deg, 180 deg, 250 deg, 360 deg]; torques=[0 N*m, 1800 N*m, 0 N*m, 1300 N*m, 0 N*m]; \
         mean_speed=150 rpm; allowed_speed_fluctuation=2 %; radius_of_gyration=0.9 m",
        "crank_angles=[0 deg, 45 deg, 180 deg, 360 deg]; torques=[0 N*m, 240 N*m, 0 N*m, 0 N*m]; cylinders=3; \
         mean_speed=720 rpm; radius_of_gyration=0.15 m; mass=20 kg",
        "crank_angles=[0 deg, 120 deg, 120 deg, 360 deg]; torques=[900 N*m, 900 N*m, 150 N*m, 150 N*m]; \
         torque_role=resisting; mean_speed=200 rpm; moment_of_inertia=60 kg*m^2",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let (curve, cycle) = curve(w)?;
    let cylinders = w.input(CYLINDERS);
    w.require(cylinders <= MOST_CYLINDERS, &[CYLINDERS], "there may be no more than 100 cylinders")?;

    w.heading("Work and power");
    let about = "Work from each point to the next";
    let strips: Vec<Term> = (curve.windows(2).enumerate())
        .map(|(i, ends)| w.item(("interval_works", i), "W", about, "J", area(ends[0], ends[1])))
        .collect();
    let work = sum(&strips);
    w.require(work > 0.0, &[TORQUES], "the mean torque must be more than zero, or no work is done in a cycle")?;
    let work = work_per_cycle(w, if cylinders > 1.0 { cylinders * work } else { work });
    let radians = cycle_radians(w, cycle);
    let mean = mean_torque(w, work / radians);
    let omega = speed_and_power(w, mean);

    let curve = if cylinders > 1.0 { combine(w, &curve, cycle, cylinders) } else { curve };
    let excess = excess_torques(w, &curve, mean);
    let strips = strips_between_crossings(w, &excess);
    let energy = energy_range(w, &strips);
    w.step("energy_fluctuation_coefficient", "C_E", "Coefficient of fluctuation of energy", "", energy / work);

    if let Some(Flywheel { inertia, .. }) = flywheel_section(w, energy, omega)? {
        // A point that lasts for no angle, between two jumps, gives no acceleration.
        let lasts = |i: &usize| excess[i.saturating_sub(1)].angle != excess[(i + 1).min(excess.len() - 1)].angle;
        let torques: Vec<Term> = (0..excess.len()).filter(lasts).map(|i| excess[i].torque).collect();
        let most = w.labelled(GREATEST_EXCESS, "N*m", greatest(&torques));
        max_angular_acceleration(w, most, inertia);
    }
    Ok(())
}

/// The listed points, and the angle of the cycle.
fn curve(w: &Working) -> Feasible<(Vec<Point>, Term)> {
    let [angles, torques] = w.lists(&[CRANK_ANGLES, TORQUES])?;
    let check = |holds: bool, reason: &str| w.require(holds, &[CRANK_ANGLES], reason);
    check(angles.first().is_some_and(|&first| first == 0.0), "the first point must be at 0 deg")?;
    check(angles.is_sorted(), "each angle must be at least as large as the one before it")?;
    let cycle = angles.last().copied().unwrap_or_else(Term::omitted);
    check(cycle > 0.0, "the last point must be at the end of the cycle, such as 360 deg")?;
    Ok((angles.into_iter().zip(torques).map(|(angle, torque)| Point { angle, torque }).collect(), cycle))
}

/// The area under the line between two points. π / 180° is 1, and shows the width being taken to radians.
fn area(from: Point, to: Point) -> Term {
    (from.torque + to.torque) / 2.0 * ((to.angle - from.angle) * PI / degrees(180.0))
}

/// The curve of driving less resisting torque.
fn excess_torques(w: &mut Working, curve: &[Point], mean: Term) -> Vec<Point> {
    w.heading("Excess of driving over resisting torque");
    let is_driving = w.word(TORQUE_ROLE) == "driving";
    w.note(if is_driving {
        "The load is steady at the mean torque, so the shaft gains speed where the curve is above the mean."
    } else {
        "The motor is steady at the mean torque, so the shaft gains speed where the curve is below the mean."
    });
    let excess = |(i, point): (usize, &Point)| {
        let torque = if is_driving { point.torque - mean } else { mean - point.torque };
        Point { torque: w.item(("excess_torques", i), "ΔT", "Excess at each point", "N*m", torque), ..*point }
    };
    curve.iter().enumerate().map(excess).collect()
}

/// The ends of each straight piece of `excess`, cut in two where it passes through zero.
fn strips_between_crossings(w: &mut Working, excess: &[Point]) -> Vec<[Point; 2]> {
    let mut strips = Vec::with_capacity(2 * excess.len());
    let mut crossings = 0;
    for (&from, &to) in excess.iter().zip(&excess[1..]).filter(|(from, to)| from.angle != to.angle) {
        if from.torque * to.torque < 0.0 {
            if crossings == 0 {
                w.note("Where the excess changes sign between two points, similar triangles give the crossing.");
            }
            let angle = from.angle + (to.angle - from.angle) * (from.torque / (from.torque - to.torque));
            let about = "Angle at which the curve crosses the mean";
            let angle = w.item(("crossing_angles", crossings), "γ", about, "deg", angle);
            let crossing = Point { angle, torque: Term::omitted() };
            strips.extend([[from, crossing], [crossing, to]]);
            crossings += 1;
        } else {
            strips.push([from, to]);
        }
    }
    strips
}

/// Adds up the `strips` to find the fluctuation of energy, and where the speed has its extremes.
fn energy_range(w: &mut Working, strips: &[[Point; 2]]) -> Term {
    w.heading("Fluctuation of energy");
    w.note("Each triangle or trapezium between the curve and the mean is energy that the flywheel gains or loses.");
    let areas: Vec<Term> = (strips.iter().enumerate())
        .map(|(i, &[from, to])| w.item(("excess_works", i), "A", "Energy gained", "J", area(from, to)))
        .collect();
    w.note("Energy is counted from the start of the cycle, where it is zero.");
    let levels = w.running_totals("energy_levels", "E", "Energy after each area", "J", &areas);
    let extremes = [greatest(&levels), least(&levels)];
    let [highest, lowest] = extreme_levels(w, "J", extremes);
    let energy = energy_fluctuation(w, highest - lowest);

    let tolerance = SAME_LEVEL * (extremes[0] - extremes[1]).value();
    for (label, extreme) in [FASTEST, SLOWEST].into_iter().zip(extremes) {
        let first = strips.iter().zip(&levels).find(|(_, level)| (level.value() - extreme.value()).abs() <= tolerance);
        // The last level has no strip after it: it is the start of the next cycle.
        w.labelled(label, "deg", first.map_or_else(|| degrees(0.0), |([from, _], _)| from.angle));
    }
    energy
}
