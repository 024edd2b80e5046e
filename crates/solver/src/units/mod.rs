//! Numbers, units and values as people write them, and the errors in what they wrote.

mod dimension;
mod error;
mod measure;
pub mod number;
mod spelling;
mod table;
mod tokens;
mod unit;
mod value;

pub(crate) use dimension::Dimension;
pub use error::{InputError, InputErrors, nearest};
pub use unit::Unit;
pub(crate) use unit::known_unit;
pub(crate) use value::number_length;
pub use value::{Quantity, Value, Values};
