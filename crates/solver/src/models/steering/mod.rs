//! Steering.

mod ackermann;
mod ackermann_design;
mod correct;
mod davis;
mod davis_limit;
mod gear;
mod turn;
mod turning_circle;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &correct::MODEL,
    &turning_circle::MODEL,
    &davis::MODEL,
    &davis_limit::MODEL,
    &ackermann::MODEL,
    &ackermann_design::MODEL,
];
