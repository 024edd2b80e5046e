//! Damped free vibration.

use super::single_degree;
use crate::models::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &Given) -> String {
    single_degree::draw(c, given, &given.label("damping_ratio"))
}
