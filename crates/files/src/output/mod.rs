//! Writing results so that a failure leaves nothing half done.

mod csv_out;
mod guard;
mod hidden;
mod staging;
mod swap;

#[doc(hidden)]
pub use csv_out::BYTE_ORDER_MARK;
pub use csv_out::CsvOut;
#[doc(hidden)]
pub use guard::{guard, guard_id};
pub use guard::{unguard, unguard_all};
pub use staging::Staging;
