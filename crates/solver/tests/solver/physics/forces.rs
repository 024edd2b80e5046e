//! Forces.
