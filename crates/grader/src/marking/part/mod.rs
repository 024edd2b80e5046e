//! One answer to one part: what was expected, how the answer stands to that, its marks, and the reason for them.

pub mod keywords;
pub mod reason;

mod expected;
mod judgement;
mod key;
mod mistake;
mod response;

pub use expected::Expected;
pub use judgement::{Judgement, Match};
pub use key::PartKey;
pub use mistake::{Mistake, Slipped, TIE};
pub use response::Response;
