//! A four-bar ABCD, with D anywhere, that goes on to drive a slider through a rod.

use crate::models::linkage::four_bar::FourBar;
use crate::models::linkage::link::Turning;
use crate::models::linkage::pinned_pair::PinnedPair;
use crate::models::linkage::slider_pair::{Guide, SliderLabels, SliderPair};
use crate::models::linkage::{Motion, Vector};
use crate::models::prelude::*;

pub(super) const ROCKER_PIVOT_X: Input =
    input("rocker_pivot_x", "x_D", "mm", "from A to the pivot D, along x").signed();
pub(super) const ROCKER_PIVOT_Y: Input =
    input("rocker_pivot_y", "y_D", "mm", "from A to the pivot D, along y").default("0 mm").signed();
pub(super) const ROD_LENGTH: Input = input("rod_length", "l_5", "mm", "the rod from E to the guide");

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
        let pivot = Vector { x: w.input(ROCKER_PIVOT_X.name), y: w.input(ROCKER_PIVOT_Y.name) };
        let at_fault =
            ["crank_angle", "crank_length", "coupler_length", "rocker_length", "rocker_pivot_x", "rocker_pivot_y"];
        let chain = FourBar::assemble(w, pivot, &at_fault)?;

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
    let at_fault = &["rod_length", "slide_offset", "slide_angle", "crank_angle"];
    let pair = SliderPair { labels, rod_length: w.input(ROD_LENGTH.name), guide: Guide::from_inputs(w), at_fault };
    pair.follow(w, pin).map(drop)
}
