//! Every public item of release 0.1.0, under its path and with its signature in that release.
//!
//! Nothing here runs. If it stops compiling, so does some program that was written against the release: give the old
//! path back in the crate's `compat.rs`, and leave these files as they are.
#![allow(dead_code, clippy::type_complexity, reason = "the items are only named, with their types in full")]

/// Compiles only if the type has all of the traits.
macro_rules! implements {
    ($type:ty: $($traits:tt)+) => {{
        fn check<T: $($traits)+>() {}
        check::<$type>();
    }};
}

mod figures;
mod generator;
mod grader;
mod server;
mod solver;

use std::panic::{RefUnwindSafe, UnwindSafe};

/// What a type has without asking, and so can lose unnoticed when a private field changes.
trait AutoTraits: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> AutoTraits for T {}

/// Compiles only if the future can be spawned on another thread.
fn sendable<F: Future + Send>(future: F) -> F {
    future
}
