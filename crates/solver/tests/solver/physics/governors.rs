//! Governors.
