//! How a class did, as plain data.
//!
//! Labels may differ between papers, so a part is known by its bank question and its place there.

mod agreement;
mod lookalikes;
mod observer;
mod parts;
mod spread;

pub use agreement::{Agreement, OtherAnswer};
use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
pub use lookalikes::Lookalike;
pub(crate) use observer::{Observer, Seen};
pub use parts::{PartStatistics, SlipCount};
use rayon::prelude::*;
use serde::Serialize;
pub use spread::Spread;

use super::class::Class;
use crate::input::sheet::Script;

/// What the marks of a class show.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// The totals; `None` if there are no scripts.
    pub spread: Option<Spread>,
    /// Every part that stands on some paper, in the order of the papers.
    pub parts: Vec<PartStatistics>,
    /// The slips that were named, the commonest first.
    pub slips: Vec<SlipCount>,
    /// Scripts to look into.
    pub lookalikes: Vec<Lookalike>,
}

impl Statistics {
    /// Marks the `scripts` and sums them up, writing nothing.
    pub fn of(issued: &Issued, scripts: &[Script]) -> Result<Self, Diagnostic> {
        let (class, observer) = (Class::new(issued, scripts)?, Observer::new(issued));
        let seen = class.entries.par_iter().filter_map(|entry| Some(observer.see(entry, &class.mark(entry)?)));
        Ok(observer.finish(seen.collect()))
    }
}
