//! Flywheels.
