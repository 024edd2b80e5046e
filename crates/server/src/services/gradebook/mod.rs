//! The gradebook: every script, printed or online, which of them count, and what each has earned.
//!
//! Answers are kept as typed, so marks are worked out here whenever they are needed.

mod changes;
mod counted_scripts;
mod endings;
mod line;
mod lines;
mod paper_scripts;
pub mod regrade;
pub mod settling;
mod stored_script;
pub mod table;

pub use changes::ScriptChanges;
pub use counted_scripts::{counted_scripts, own_script};
pub use endings::end_and_mark;
pub use line::{GradebookLine, ManualAnswer, PartPlace};
pub use lines::{all_lines, lines_at};
pub use paper_scripts::{FiledScript, PaperScripts, printed_scripts_of};
pub use stored_script::StoredScript;
