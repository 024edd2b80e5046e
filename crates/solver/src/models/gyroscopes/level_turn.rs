//! A craft in a level turn, with a rotor on its fore-and-aft axis.

use super::axes::*;
use super::rotor::*;
use crate::models::prelude::*;

/// Finds the couple, and its effect in the words that `front` has for rising and dipping.
pub(super) fn solve(w: &mut Working, viewed_from: &Input, front: &Axis, effect: &str) -> Feasible {
    w.heading("Size of the couple");
    let rotor = Rotor::from_inputs(w);
    let precession = precession_in_turn(w).precession;
    w.step("gyroscopic_couple", "C", "Gyroscopic couple", "kN*m", rotor.couple(precession));

    w.heading("Effect of the couple");
    // The turn is the rotation that carries the front towards the inside of the curve.
    let turn = FORWARDS.cross(if w.word(TURN) == "left" { LEFT } else { -LEFT });
    let couple = couple_on_frame(w, (&FORE_AND_AFT, spin_vector(w, viewed_from)), (&VERTICAL, turn), &ATHWART);
    front.record(w, "effect", effect, couple.cross(FORWARDS));
    Ok(())
}
