//! Centrifugal governors.

mod porter;

pub(super) static FIGURES: super::Topic = &[("governors.porter", porter::draw)];
