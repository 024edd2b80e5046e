//! Where formulas are kept while a working is being explained.
//!
//! A [`Term`](super::Term) must be `Copy` and free of lifetimes for a model to read like a textbook, so it holds only
//! a place on this tape, which belongs to the thread. The tape runs for one call of `explain` and no term outlives
//! that call. At all other times it is off, and arithmetic on terms costs one untaken branch.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use super::tree::Expr;

thread_local! {
    static RUNNING: Cell<bool> = const { Cell::new(false) };
    static FORMULAS: RefCell<Vec<Arc<Expr>>> = const { RefCell::new(Vec::new()) };
}

/// A place on the tape.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct TapeIndex(usize);

impl TapeIndex {
    /// A bare number, which needs no place.
    pub const NUMBER: Self = Self(usize::MAX);
    pub const PI: Self = Self(usize::MAX - 1);
}

/// Runs the tape until it is dropped.
pub(crate) struct Recording(());

impl Recording {
    pub fn start() -> Self {
        RUNNING.set(true);
        Self(())
    }
}

impl Drop for Recording {
    fn drop(&mut self) {
        RUNNING.set(false);
        FORMULAS.with_borrow_mut(Vec::clear);
    }
}

/// Keeps `formula` if the tape is running.
#[inline]
pub(super) fn record(formula: impl FnOnce() -> Arc<Expr>) -> TapeIndex {
    if RUNNING.get() { keep(formula) } else { TapeIndex::NUMBER }
}

#[cold]
#[inline(never)]
fn keep(formula: impl FnOnce() -> Arc<Expr>) -> TapeIndex {
    let formula = formula();
    FORMULAS.with_borrow_mut(|formulas| {
        formulas.push(formula);
        TapeIndex(formulas.len() - 1)
    })
}

/// The formula at `place`, whose value is `value`.
pub(super) fn recall(place: TapeIndex, value: f64) -> Arc<Expr> {
    let kept = FORMULAS.with_borrow(|formulas| formulas.get(place.0).cloned());
    kept.unwrap_or_else(|| Arc::new(if place == TapeIndex::PI { Expr::Pi } else { Expr::Number(value) }))
}
