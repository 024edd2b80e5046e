//! Reading text as people save it, and writing results so that a failure leaves nothing half done.

mod csv_out;
mod hidden;
mod staging;
mod swap;
mod text;

pub(crate) use csv_out::guard;
pub use csv_out::{CsvOut, unguard};
pub use staging::Staging;
pub(crate) use text::read_bytes;
pub use text::{Text, read_text};
