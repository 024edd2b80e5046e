//! Reading text as people save it, and writing results so that a failure leaves nothing half done.

mod csv_out;
mod guard;
mod hidden;
mod staging;
mod swap;
mod text;

pub(crate) use csv_out::BYTE_ORDER_MARK;
pub use csv_out::CsvOut;
pub(crate) use guard::{guard, guard_id};
pub use guard::{unguard, unguard_all};
pub use staging::Staging;
pub(crate) use text::read_bytes;
pub use text::{Text, read_text};
