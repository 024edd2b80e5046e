//! What the models of a ship share, and the way that pitching swings its bow.

use super::axes::*;
use super::rotor::spin_vector;
use crate::models::prelude::*;

const BOW: Axis = Axis { along: LEFT, words: &["bow-to-port", "bow-to-starboard"] };

pub(super) const VIEWED_FROM: Input =
    choice("viewed_from", &["stern", "bow"], "end of the ship at which the observer of rotor_sense stands")
        .default("stern");
pub(super) const PITCH_SENSE: Input =
    choice("pitch_sense", &["rising", "falling"], "whether the bow is on its way up or down");

pub(super) const SWING: Output =
    verdict("effect", BOW.words, "which way the couple yaws the bow; port is to the left of someone facing forwards");

pub(super) fn swing_of_bow(w: &mut Working) {
    w.heading("Effect of the couple");
    let pitch = FORWARDS.cross(if w.word(PITCH_SENSE) == "rising" { UP } else { -UP });
    let couple = couple_on_frame(w, (&FORE_AND_AFT, spin_vector(w, &VIEWED_FROM)), (&ATHWART, pitch), &VERTICAL);
    BOW.record(w, SWING.name, "Effect of turning the ship about that vector", couple.cross(FORWARDS));
}
