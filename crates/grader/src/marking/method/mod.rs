//! Marks for method: solving a question again with a student's earlier answers, and with slips.

mod follow_through;
mod slips;
mod solved_variant;

pub use follow_through::FollowThrough;
pub use solved_variant::SolvedVariant;
