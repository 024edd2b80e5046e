//! Writing results: CSV that is safe to open in a spreadsheet, and files that appear whole or not at all.

mod csv_out;
mod formula_guard;
mod staging;
mod swap;
mod work_folder;

pub(crate) use csv_out::BYTE_ORDER_MARK;
pub use csv_out::CsvOut;
pub use formula_guard::unguard;
#[doc(hidden)]
pub use formula_guard::{guard, guard_id, unguard_all};
pub use staging::Staging;
