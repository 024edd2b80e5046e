//! Online sittings: sessions, attempts and their times, answers and photos.

pub mod allowance;
pub mod answers;
pub mod attempt;
pub mod deadlines;
pub mod endings;
pub mod photos;
pub mod rejected;
pub mod reopening;
pub mod roster;
mod saving;
pub mod sessions;
mod times;
