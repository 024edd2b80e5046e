//! How a class did, as plain data.
//!
//! Labels may differ between papers, so a part is known by its bank question and its place there.

mod agreement;
mod collector;
mod lookalikes;
mod observation;
mod parts;
mod slips;
mod spread;

pub use agreement::{Agreement, OtherAnswer};
pub(crate) use collector::{ScriptObservations, StatisticsCollector};
use flyball_exam::Diagnostic;
use flyball_exam::issued::Issued;
pub use lookalikes::Lookalike;
pub use parts::PartStatistics;
use rayon::prelude::*;
use serde::Serialize;
pub use slips::SlipCount;
pub use spread::Spread;

use super::class::Class;
use crate::marking::Script;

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
        let class = Class::new(issued, scripts)?;
        let collector = StatisticsCollector::new(issued);
        let observed =
            class.members.par_iter().filter_map(|member| Some(collector.observe(member, &class.mark(member)?)));
        Ok(collector.finish(observed.collect()))
    }
}
