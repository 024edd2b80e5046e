//! Cams and followers.

mod profile;
mod strokes;

pub(super) static FIGURES: super::Topic = &[("cams.follower-motion", strokes::draw), ("cams.profile", profile::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("cams.follower-motion", "Motion on the rise", strokes::rise),
    ("cams.follower-motion", "Motion on the return", strokes::back),
    ("cams.profile", "Displacement diagram", profile::displacement),
    ("cams.profile", "Cam profile", profile::to_scale),
];
