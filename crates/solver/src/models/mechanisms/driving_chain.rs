//! A four-bar ABCD, with D anywhere, that goes on to drive a slider through a rod.

use crate::models::linkage::four_bar::{COUPLER_LENGTH, CRANK_ANGLE, CRANK_LENGTH, FourBar, ROCKER_LENGTH};
use crate::models::linkage::link::Turning;
use crate::models::linkage::pinned_pair::PinnedPair;
use crate::models::linkage::slider_pair::{Guide, SLIDE_ANGLE, SLIDE_OFFSET, SliderLabels, SliderPair};
use crate::models::linkage::{Motion, Vector};
use crate::models::prelude::*;

pub(super) const ROCKER_PIVOT_X: Input =
    input("rocker_pivot_x", "x_D", "mm", "from A to the pivot D, along x").signed().usually(-1000.0, 1000.0);
pub(super) const ROCKER_PIVOT_Y: Input = input("rocker_pivot_y", "y_D", "mm", "from A to the pivot D, along y")
    .default("0 mm")
    .signed()
    .usually(-600.0, 600.0);
pub(super) const ROD_LENGTH: Input =
    input("rod_length", "l_5", "mm", "the rod from E to the guide").usually(50.0, 1200.0);

/// The four-bar with all its motion worked out.
pub(super) struct DrivingChain {
    pub pair: PinnedPair,
    pub crank_pin: Motion,
    pub pivot: Motion,
    pub coupler: Turning,
    pub rocker: Turning,
}

impl DrivingChain {
    pub fn from_inputs(w: &mut Working) -> Feasible<Self> {
        w.heading("Position of the four-bar");
        w.note("A is the origin. Angles, angular rates and motion about a point are positive anticlockwise.");
        let pivot = Vector { x: w.input(ROCKER_PIVOT_X), y: w.input(ROCKER_PIVOT_Y) };
        let at_fault = &[CRANK_ANGLE, CRANK_LENGTH, COUPLER_LENGTH, ROCKER_LENGTH, ROCKER_PIVOT_X, ROCKER_PIVOT_Y];
        let chain = FourBar::assemble(w, pivot, at_fault)?;

        w.heading("Velocities in the four-bar");
        let drive = FourBar::drive(w);
        let first = chain.velocities(w, drive);
        w.heading("Accelerations in the four-bar");
        let second = chain.accelerations(w, drive, &first);
        Ok(Self {
            crank_pin: Motion { position: chain.crank_pin, velocity: first.crank_pin, acceleration: second.crank_pin },
            pair: chain.pair,
            pivot: Motion::at_rest(pivot),
            coupler: Turning { omega: first.coupler, alpha: Some(second.coupler) },
            rocker: Turning { omega: first.rocker, alpha: Some(second.rocker) },
        })
    }
}

/// Works out the motion of the rod from `pin`, and of its end on the guide.
pub(super) fn drive_rod(w: &mut Working, labels: &'static SliderLabels, pin: Motion) -> Feasible {
    let at_fault = &[ROD_LENGTH, SLIDE_OFFSET, SLIDE_ANGLE, CRANK_ANGLE];
    let pair = SliderPair { labels, rod_length: w.input(ROD_LENGTH), guide: Guide::from_inputs(w), at_fault };
    pair.follow(w, pin).map(drop)
}
