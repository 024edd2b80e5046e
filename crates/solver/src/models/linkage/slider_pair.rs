//! The two-link group with a slider: a rod from a moving pin, and a block on a fixed straight guide.
//!
//! The slider has no motion across the guide, which gives the rod's rates. What is left along the guide is its own.

use super::labels::LinkLabels;
use super::link::{Link, Turning};
use super::{Motion, Vector};
use crate::models::prelude::*;

pub(in crate::models) const SLIDE_ANGLE: Input =
    input("slide_angle", "γ", "deg", "direction of the guide, taken from the rod's driven end towards its sliding end")
        .default("0 deg")
        .direction();
pub(in crate::models) const SLIDE_OFFSET: Input = input(
    "slide_offset",
    "e",
    "mm",
    "how far the guide passes to the left of the origin, looking along it; its y if it runs along +x",
)
.default("0 mm")
.signed()
.usually(-600.0, 600.0);

/// What the steps of one group are called.
pub(in crate::models) struct SliderLabels {
    pub rod: LinkLabels,
    /// The distance from the pin across to the guide.
    pub gap: Label,
    pub obliquity: Label,
    /// The pin's velocity along and across a guide that does not run along x.
    pub pin_velocity: [Label; 2],
    /// The same for its acceleration.
    pub pin_acceleration: [Label; 2],
    /// The slider's position, velocity and acceleration along the guide.
    pub slider: [Label; 3],
}

/// `slider_labels!("rod", "5", "E", "ram", "R")`, for link 5 from E to a ram R, gives `rod_obliquity`,
/// `rod_angular_velocity`, `ram_position`, `ram_velocity` and so on.
macro_rules! slider_labels {
    ($rod:literal, $mark:literal, $pin:literal, $slider:literal, $letter:literal) => {
        $crate::models::linkage::slider_pair::SliderLabels {
            rod: $crate::models::linkage::labels::LinkLabels {
                angular_velocity: (
                    concat!($rod, "_angular_velocity"),
                    concat!("ω_", $mark),
                    concat!("Angular velocity of the rod ", $pin, $letter),
                ),
                angular_acceleration: (
                    concat!($rod, "_angular_acceleration"),
                    concat!("α_", $mark),
                    concat!("Angular acceleration of the rod ", $pin, $letter),
                ),
                ..$crate::models::linkage::labels::link_labels!($rod, $mark, $pin, $letter)
            },
            gap: (
                concat!($slider, "_guide_distance"),
                concat!("h_", $pin),
                concat!("Distance from ", $pin, " across to the guide, positive to the guide's left"),
            ),
            obliquity: (
                concat!($rod, "_obliquity"),
                concat!("φ_", $mark),
                concat!("Angle from the guide to the rod ", $pin, $letter),
            ),
            pin_velocity: slider_labels!(parts $pin, "velocity", "v_", "Velocity"),
            pin_acceleration: slider_labels!(parts $pin, "acceleration", "a_", "Acceleration"),
            slider: [
                (concat!($slider, "_position"), concat!("s_", $letter), concat!("Position of ", $letter, " along the guide")),
                (concat!($slider, "_velocity"), concat!("v_", $letter), concat!("Velocity of ", $letter, " along the guide")),
                (
                    concat!($slider, "_acceleration"),
                    concat!("a_", $letter),
                    concat!("Acceleration of ", $letter, " along the guide"),
                ),
            ],
        }
    };
    (parts $pin:literal, $kind:literal, $symbol:literal, $words:literal) => {
        [
            (concat!($kind, "_along_guide"), concat!($symbol, $pin, "^g"), concat!($words, " of ", $pin, " along the guide")),
            (
                concat!($kind, "_across_guide"),
                concat!($symbol, $pin, "^n"),
                concat!($words, " of ", $pin, " across the guide, to its left"),
            ),
        ]
    };
}

pub(in crate::models) use slider_labels;

/// A fixed straight guide, which passes `offset` to the left of the origin.
#[derive(Clone, Copy)]
pub(in crate::models) struct Guide {
    /// Absent if it runs along +x, where nothing has to be resolved.
    angle: Option<Term>,
    offset: Term,
}

impl Guide {
    pub fn along_x(height: Term) -> Self {
        Self { angle: None, offset: height }
    }

    pub fn from_inputs(w: &Working) -> Self {
        let angle = w.is_stated(SLIDE_ANGLE).then(|| w.input(SLIDE_ANGLE));
        Self { angle, offset: w.input(SLIDE_OFFSET) }
    }
}

/// A group as it is built. Of the slider's two places, it takes the one further along the guide.
pub(in crate::models) struct SliderPair<'a> {
    pub labels: &'static SliderLabels,
    pub rod_length: Term,
    pub guide: Guide,
    /// The inputs to name if it cannot be put together.
    pub at_fault: &'a [Input],
}

impl SliderPair<'_> {
    /// Works out the slider's motion from the pin's, and gives the rod with its turning.
    pub fn follow(self, w: &mut Working, pin: Motion) -> Feasible<(Link, Turning)> {
        let Self { labels, rod_length: l, guide, at_fault } = self;
        let axis = guide.angle.map(|angle| Link::new(&labels.rod, l, angle));
        let resolved =
            |vector: Vector| axis.map_or(vector, |axis| Vector { x: axis.along(vector), y: axis.across(vector) });
        let recorded = |w: &mut Working, vector, parts, unit| match axis {
            Some(_) => resolved(vector).record(w, parts, unit),
            None => vector,
        };

        let place = resolved(pin.position);
        let gap = w.labelled(labels.gap, "mm", guide.offset - place.y);
        w.require(abs(gap) <= l, at_fault, "in this position the rod is too short to reach the guide")?;
        w.require(
            abs(gap) != l,
            at_fault,
            "in this position the rod is square to the guide, so it cannot drive along it",
        )?;
        let phi = w.labelled(labels.obliquity, "deg", asin(gap / l));
        let sin_phi = sin(phi);
        let cos_phi = cos(phi);
        w.labelled(labels.slider[0], "mm", place.x + l * cos_phi);

        let velocity = recorded(w, pin.velocity, labels.pin_velocity, "m/s");
        w.note("The sliding end has no velocity across the guide, which fixes the rod's angular velocity.");
        let omega = w.labelled(labels.rod.angular_velocity, "rad/s", -velocity.y / (l * cos_phi));
        w.labelled(labels.slider[1], "m/s", velocity.x - omega * l * sin_phi);

        let rod = Link::new(&labels.rod, l, guide.angle.map_or(phi, |angle| angle + phi));
        let acceleration = recorded(w, pin.acceleration, labels.pin_acceleration, "m/s^2");
        let radial = rod.radial_acceleration(w, omega);
        w.note(
            "The sliding end has no acceleration across the guide either, which fixes the rod's angular acceleration.",
        );
        let alpha = (radial * sin_phi - acceleration.y) / (l * cos_phi);
        let alpha = w.labelled(labels.rod.angular_acceleration, "rad/s^2", alpha);
        w.labelled(labels.slider[2], "m/s^2", acceleration.x - radial * cos_phi - alpha * l * sin_phi);
        Ok((rod, Turning { omega, alpha: Some(alpha) }))
    }
}
