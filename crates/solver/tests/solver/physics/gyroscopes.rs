//! Gyroscopes.
