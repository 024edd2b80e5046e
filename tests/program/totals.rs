//! When a total is final, and what is exported.
