//! The gradebook: marking by hand, printed scripts, sheets and settling.

mod by_hand;
mod printed;
mod rubric;
mod settling;
mod sheets;
pub mod steps;
