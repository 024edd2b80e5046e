//! Dynamometers.
