//! Cams and followers.

mod profile;
mod strokes;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "cams":
    BASE_RADIUS, CAM_ANGLE, CAM_SPEED, DWELL_ANGLE, LIFT, OFFSET, RETURN_ANGLE, RETURN_MOTION, RISE_ANGLE,
    RISE_MOTION, ROLLER_RADIUS,
}

pub(super) static FIGURES: &[FigureEntry] =
    &[schematic("cams.follower-motion", strokes::draw), schematic("cams.profile", profile::draw)];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("cams.follower-motion", "Motion on the rise", strokes::rise),
    diagram("cams.follower-motion", "Motion on the return", strokes::back),
    diagram("cams.profile", "Displacement diagram", profile::displacement),
    diagram("cams.profile", "Cam profile", profile::to_scale),
];
