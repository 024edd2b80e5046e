//! One point of a disc cam's profile, and the follower's motion there.

use super::law::Law;
use super::stroke::*;
use crate::models::prelude::*;

/// Angles this near to a boundary, in radians, are on it.
const ON_BOUNDARY: f64 = 1e-9;

const PHASES: &[&str] = &["rise", "upper-dwell", "return", "lower-dwell"];

const DISPLACEMENT: Label = ("follower_displacement", "s", "Displacement of the follower");
const SLOPE: Label = ("displacement_slope", "s′", "Slope of the displacement diagram, ds/dθ");
const VELOCITY: Label = ("follower_velocity", "v", "Velocity of the follower, outwards");
const ACCELERATION: Label = ("follower_acceleration", "a", "Acceleration of the follower, outwards");

const DWELL_ANGLE: Input = input("dwell_angle", "θ_d", "deg", "angle that the cam turns between rise and return")
    .or_zero()
    .default("0 deg")
    .usually(0.0, 150.0);
const BASE_RADIUS: Input = input("base_radius", "r_b", "mm", "radius of the base circle, the cam's smallest")
    .or_zero()
    .radius()
    .usually(15.0, 100.0);
const ROLLER_RADIUS: Input = input("roller_radius", "r_r", "mm", "radius of the roller; a knife edge has none")
    .or_zero()
    .default("0 mm")
    .radius()
    .usually(0.0, 25.0);
const OFFSET: Input = input("offset", "e", "mm", "how far the follower's line is to the right of the cam's axis")
    .signed()
    .default("0 mm")
    .usually(-30.0, 30.0);
const CAM_ANGLE: Input =
    input("cam_angle", "θ", "deg", "how far the cam has turned from the start of the rise").direction();

pub(super) static MODEL: Model = Model {
    name: "cams.profile",
    title: "A point on a cam's profile, and its pressure angle",
    about: "A disc cam turns anticlockwise about the origin. Its follower, a knife edge or a roller, slides up the \
            line x = offset, so a positive offset lessens the pressure angle on the rise. For a cam that turns \
            clockwise, take the mirror image. A turn is made up of the rise, the upper dwell, the return, and a \
            lower dwell for whatever is left. Uniform acceleration lasts for half a stroke, and an equal retardation \
            for the rest. An angle at which one part of the motion gives way to another counts in the later part. \
            The trace point is the knife edge or the roller's centre. Nothing checks for undercutting.",
    inputs: &[
        LIFT,
        RISE_ANGLE,
        RISE_MOTION,
        RETURN_ANGLE,
        RETURN_MOTION,
        DWELL_ANGLE,
        BASE_RADIUS,
        ROLLER_RADIUS,
        OFFSET,
        CAM_ANGLE,
        CAM_SPEED.optional(),
    ],
    outputs: &[
        output("follower_displacement", "mm", "how far the follower has risen from the bottom of its travel"),
        output("pitch_radius", "mm", "distance of the trace point from the cam's axis"),
        output("contact_radius", "mm", "distance from the cam's axis to where the follower touches it"),
        output(
            "pressure_angle",
            "deg",
            "angle from the follower's line to the common normal, positive if the cam pushes the follower to \
             the left, as it usually does on the rise",
        )
        .signed(),
        output("follower_velocity", "m/s", "velocity away from the cam, if its speed is given").signed().optional(),
        output(
            "follower_acceleration",
            "m/s^2",
            "acceleration away from the cam, if its speed is given; zero throughout a stroke at uniform velocity",
        )
        .signed()
        .optional(),
    ],
    examples: &[
        "lift=30 mm; rise_angle=110 deg; rise_motion=simple-harmonic; return_angle=130 deg; return_motion=cycloidal; \
         dwell_angle=40 deg; base_radius=45 mm; roller_radius=12 mm; offset=10 mm; cam_angle=40 deg; cam_speed=180 rpm",
        "lift=24 mm; rise_angle=90 deg; rise_motion=cycloidal; return_angle=120 deg; \
         return_motion=uniform-acceleration; dwell_angle=60 deg; base_radius=35 mm; cam_angle=600 deg; \
         cam_speed=120 rpm",
        "lift=20 mm; rise_angle=150 deg; rise_motion=uniform-velocity; return_angle=100 deg; \
         return_motion=simple-harmonic; base_radius=50 mm; offset=-8 mm; cam_angle=300 deg; cam_speed=90 rpm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let base = w.input(BASE_RADIUS);
    let roller = w.input(ROLLER_RADIUS);
    let e = w.input(OFFSET);
    require_one_turn(w, &[RISE_ANGLE, DWELL_ANGLE, RETURN_ANGLE])?;
    w.require(
        abs(e) < base + roller,
        &[OFFSET, BASE_RADIUS, ROLLER_RADIUS],
        "the follower's line misses the cam; make the offset less than the base and roller radii together",
    )?;

    w.heading("Motion of the follower");
    let Follower { s, slope } = follower(w);

    w.heading("The profile");
    let prime = w.radius_step("prime_radius", "r_p", "Radius of the prime circle", "mm", base + roller);
    let lowest = if e == 0.0 { prime } else { sqrt(prime.squared() - e.squared()) };
    let y = w.step("trace_height", "y", "Height of the trace point above the cam's axis", "mm", lowest + s);
    let radius = if e == 0.0 { y } else { hypot(e, y) };
    let pitch = w.radius_step("pitch_radius", "R", "Radius to the trace point", "mm", radius);
    let phi = w.step("pressure_angle", "φ", "Pressure angle", "deg", atan((slope - e) / y));
    let contact = if roller > 0.0 {
        w.note("The roller touches the cam one roller radius from its centre, along the common normal.");
        let across = w.step("contact_x", "x_c", "Point of contact, right of the axis", "mm", e + roller * sin(phi));
        let up = w.step("contact_y", "y_c", "Point of contact, above the axis", "mm", y - roller * cos(phi));
        hypot(across, up)
    } else {
        pitch
    };
    w.radius_step("contact_radius", "R_c", "Radius to the point of contact", "mm", contact);
    Ok(())
}

/// The follower's displacement, and the slope of the displacement diagram.
struct Follower {
    s: Term,
    slope: Term,
}

/// Works out the follower's motion.
fn follower(w: &mut Working) -> Follower {
    let rise = w.input(RISE_ANGLE);
    let dwell = w.input(DWELL_ANGLE);
    let back = w.input(RETURN_ANGLE);
    let mut theta = w.input(CAM_ANGLE);
    if theta < 0.0 || theta >= degrees(360.0) {
        theta = w.direction("angle_in_turn", "θ_t", "Cam angle within one turn", theta);
    }
    let has_reached = |boundary: Term| theta.value() >= boundary.value() - ON_BOUNDARY;
    let starts_again = has_reached(degrees(360.0));
    let ends = [rise, rise + dwell, rise + dwell + back];
    let passed = if starts_again { 0 } else { ends.into_iter().filter(|&end| has_reached(end)).count() };
    match w.choose("motion_phase", "At this angle the follower is in the", PHASES, PHASES[passed]) {
        "rise" => moving(w, if starts_again { Term::omitted() } else { theta }, false),
        "return" => moving(w, theta - rise - dwell, true),
        phase => {
            w.note("The follower is at rest, so the displacement diagram is level.");
            let s =
                w.labelled(DISPLACEMENT, "mm", if phase == "upper-dwell" { w.input(LIFT) } else { Term::omitted() });
            let slope = w.labelled(SLOPE, "mm/rad", Term::omitted());
            if w.is_stated(CAM_SPEED) {
                w.labelled(VELOCITY, "m/s", Term::omitted());
                w.labelled(ACCELERATION, "m/s^2", Term::omitted());
            }
            Follower { s, slope }
        }
    }
}

/// The same during a stroke, of which the cam has `turned` a part.
fn moving(w: &mut Working, turned: Term, is_return: bool) -> Follower {
    let (angle, motion) = if is_return { (&RETURN_ANGLE, &RETURN_MOTION) } else { (&RISE_ANGLE, &RISE_MOTION) };
    let h = w.input(LIFT);
    let angle = w.input(angle);
    let law = Law::named(w.word(motion));

    // The start and the middle are made exact, since rounding there would pick the wrong half or leave a residue.
    let is_at = |fraction: &f64| (turned.value() - fraction * angle.value()).abs() <= ON_BOUNDARY;
    let fraction = turned / angle;
    let exact = [0.0, 0.5].into_iter().find(is_at).filter(|&exact| exact != fraction.value());
    if let Some(exact) = exact {
        w.note(if exact == 0.0 { "The stroke is just beginning." } else { "The cam is half way through the stroke." });
    }
    let u =
        w.step("stroke_fraction", "u", "Fraction of the stroke's angle turned", "", exact.map_or(fraction, Term::from));
    let beta = w.radians("stroke_radians", "β", "Angle of the stroke, in radians", angle);
    w.note(law.note());
    let travel = law.travel(h, u);
    let slope = law.slope(h, beta, u);
    let s = w.labelled(DISPLACEMENT, "mm", if is_return { h - travel } else { travel });
    let slope = w.labelled(SLOPE, "mm/rad", if is_return { -slope } else { slope });
    if w.is_stated(CAM_SPEED) {
        let second = law.second_derivative(h, beta, u, is_return);
        let second = w.step("slope_rate", "s′′", "Rate of change of the slope, d²s/dθ²", "mm/rad^2", second);
        let omega = angular_speed(w);
        w.labelled(VELOCITY, "m/s", omega * slope);
        w.labelled(ACCELERATION, "m/s^2", omega.squared() * second);
    }
    Follower { s, slope }
}
