//! Labels: their text, where a figure would like them, and finding each a place that is clear.

mod hidden;
mod label_box;
mod layout;
mod placement;
mod text;
mod widths;

pub(crate) use hidden::HIDDEN;
pub(super) use hidden::without_hidden;
pub(super) use layout::{LabelRequest, PlacedLabel, extent, place_all};
pub(crate) use placement::Placement;
pub(super) use text::{ASCENT, LINE_PITCH, LabelText, SCRIPT_SIZE, SIZE, Span};
pub(crate) use text::{in_a_row, plain_symbol, plain_text, sense_name, stated};
