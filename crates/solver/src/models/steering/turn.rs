//! Correct steering: the axes of all four wheels meet at one centre, in line with the rear axle.
//!
//! Each front wheel's axis is the hypotenuse of a triangle, whose other sides are the wheelbase and the distance along
//! the rear axle from the centre to the wheel's kingpin.

use crate::models::prelude::*;

pub(super) const WHEELBASE: Input =
    input("wheelbase", "b", "m", "distance between the front and rear axles").usually(1.8, 6.0);
pub(super) const KINGPIN_DISTANCE: Input =
    input("kingpin_distance", "c", "m", "distance between the two kingpins").usually(0.9, 2.0);
pub(super) const TRACK: Input =
    input("track", "a", "m", "distance between the two wheels of an axle; left out, the wheels are at the kingpins")
        .optional()
        .or_zero()
        .usually(1.0, 2.3);
pub(super) const GIVEN_RADIUS: Input =
    input(TURNING_RADIUS.name, "R", "m", TURNING_RADIUS.about).radius().usually(3.0, 60.0);

pub(super) const TURNING_RADIUS: Output =
    output("turning_radius", "m", "radius of the path of the rear axle's midpoint");
pub(super) const INNER_ANGLE: Output = output("inner_wheel_angle", "deg", "how far the inner front wheel is turned");
pub(super) const OUTER_ANGLE: Output = output("outer_wheel_angle", "deg", "how far the outer front wheel is turned");
pub(super) const INNER_FRONT_RADIUS: Output =
    output("inner_front_radius", "m", "radius of the inner front wheel's path");
pub(super) const OUTER_FRONT_RADIUS: Output =
    output("outer_front_radius", "m", "radius of the outer front wheel's path");
pub(super) const INNER_REAR_RADIUS: Output = output("inner_rear_radius", "m", "radius of the inner rear wheel's path");
pub(super) const OUTER_REAR_RADIUS: Output = output("outer_rear_radius", "m", "radius of the outer rear wheel's path");

pub(super) const OUTER_WHEEL: Label = (OUTER_ANGLE.name, "φ", "Angle of the outer front wheel");
pub(super) const RADIUS: Label = (TURNING_RADIUS.name, "R", "Turning radius, to the middle of the rear axle");

pub(super) const ONE_CENTRE: &str =
    "In correct steering the axes of both front wheels meet the line of the rear axle at the centre of the turn.";

/// Records the correct angle of the inner wheel for a turn of `radius`.
pub(super) fn inner_angle(w: &mut Working, radius: Term) -> Term {
    let b = w.input(WHEELBASE);
    let c = w.input(KINGPIN_DISTANCE);
    w.step(INNER_ANGLE.name, "θ", "Angle of the inner front wheel", "deg", atan(b / (radius - c / 2.0)))
}

/// Records the correct angle of the outer wheel for a turn of `radius`.
pub(super) fn outer_angle(w: &mut Working, label: Label, radius: Term) -> Term {
    let b = w.input(WHEELBASE);
    let c = w.input(KINGPIN_DISTANCE);
    w.labelled(label, "deg", atan(b / (radius + c / 2.0)))
}

/// Records the correct angles of the inner and outer wheels for the given turning radius.
pub(super) fn correct_angles(w: &mut Working, outer: Label) -> Feasible<[Term; 2]> {
    let radius = w.input(GIVEN_RADIUS);
    w.require(
        radius > w.input(KINGPIN_DISTANCE) / 2.0,
        &[GIVEN_RADIUS, KINGPIN_DISTANCE],
        "the radius must be more than half the distance between the kingpins, or the inner wheel would turn 90° or more",
    )?;
    w.heading("Angles for correct steering");
    w.note(ONE_CENTRE);
    Ok([inner_angle(w, radius), outer_angle(w, outer, radius)])
}

/// Records the radii of the wheels' paths, front before rear and inner before outer. The input `cause` sets how tight the turn is.
pub(super) fn paths(w: &mut Working, radius: Term, [inner, outer]: [Term; 2], cause: &Input) -> Feasible<[Term; 4]> {
    let b = w.input(WHEELBASE);
    let c = w.input(KINGPIN_DISTANCE);
    let given_track = w.optional(TRACK);
    let track = given_track.unwrap_or(c);
    let reason = "the wheels are outboard of their kingpins, so the track cannot be the smaller";
    w.require(track >= c, &[TRACK, KINGPIN_DISTANCE], reason)?;
    w.require(
        radius > track / 2.0,
        &[cause, if given_track.is_some() { &TRACK } else { &KINGPIN_DISTANCE }],
        "the turn is so tight that its centre would not be outside the rear wheels",
    )?;

    w.heading("Paths of the wheels");
    let stub = given_track.map_or_else(Term::omitted, |track| {
        w.step("stub_axle_length", "e", "From each kingpin out to its wheel", "m", (track - c) / 2.0)
    });
    Ok([
        w.radius_step(
            INNER_FRONT_RADIUS.name,
            "R_IF",
            "Radius of the inner front wheel's path",
            "m",
            b / sin(inner) - stub,
        ),
        w.radius_step(
            OUTER_FRONT_RADIUS.name,
            "R_OF",
            "Radius of the outer front wheel's path",
            "m",
            b / sin(outer) + stub,
        ),
        w.radius_step(
            INNER_REAR_RADIUS.name,
            "R_IR",
            "Radius of the inner rear wheel's path",
            "m",
            radius - track / 2.0,
        ),
        w.radius_step(
            OUTER_REAR_RADIUS.name,
            "R_OR",
            "Radius of the outer rear wheel's path",
            "m",
            radius + track / 2.0,
        ),
    ])
}
