//! Free and forced vibration.

mod curves;
mod damped_free_from_ratio;
mod forced;
mod single_degree;

pub(super) static FIGURES: super::Topic =
    &[("vibration.damped-free-from-ratio", damped_free_from_ratio::draw), ("vibration.forced", forced::draw)];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("vibration.damped-free-from-ratio", "Decay curve", curves::decay_from_ratio),
    ("vibration.forced", "Response curve", curves::forced_response),
];
