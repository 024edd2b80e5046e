//! Gears.
