//! The apostrophe that keeps a spreadsheet from taking text for a formula.
//!
//! Where the list separator is a semicolon, Excel splits a line of CSV there and takes no notice of our commas and
//! quotation marks. So whatever follows a semicolon, a tab or a line break may become a cell of its own.

use std::borrow::Cow;

#[inline]
fn starts_like_a_formula(cell: &str) -> bool {
    matches!(cell.as_bytes().first(), Some(b'=' | b'+' | b'-' | b'@' | b'\t' | b'\r'))
}

#[inline]
fn may_split(byte: u8) -> bool {
    matches!(byte, b';' | b'\t' | b'\n' | b'\r')
}

/// The place of each sign that would start a formula if `cell` were split. Apostrophes are passed over, so that one
/// which was typed gets another and is still there when the cell is read back.
fn inner_signs(cell: &str) -> impl Iterator<Item = usize> {
    let splits = cell.bytes().enumerate().filter(|(_, byte)| may_split(*byte));
    splits.filter_map(|(at, _)| {
        let piece = &cell[at + 1..];
        let rest = piece.trim_start_matches([' ', '"', '\'']);
        // A program that trims spaces looks only for an equals sign after them.
        let is_spaced = piece[..piece.len() - rest.len()].contains(' ');
        let is_formula = rest.starts_with('=') || !is_spaced && rest.starts_with(['+', '-', '@']);
        is_formula.then_some(cell.len() - rest.len())
    })
}

/// `cell` with an apostrophe before whatever could be taken for a formula. Numbers stay numbers.
#[inline]
#[doc(hidden)]
pub fn guard(cell: &str) -> Cow<'_, str> {
    // With no early exit, many bytes are tested at once. A large class has hundreds of megabytes of cells.
    if cell.bytes().fold(false, |is_found, byte| is_found | (byte == 0) | may_split(byte)) {
        // A file with a NUL in it is not read back as text. A word joiner shows as little, and is passed over alike.
        let inside = guard_inside(&cell.replace('\0', "\u{2060}"));
        return guard_start(&inside).into_owned().into();
    }
    guard_start(cell)
}

#[inline]
fn guard_start(cell: &str) -> Cow<'_, str> {
    let is_inert = || cell == "-" || cell.parse::<f64>().is_ok_and(f64::is_finite);
    if starts_like_a_formula(cell) && !is_inert() { format!("'{cell}").into() } else { cell.into() }
}

fn guard_inside(cell: &str) -> String {
    let mut guarded = String::with_capacity(cell.len());
    let mut copied = 0;
    for sign in inner_signs(cell) {
        guarded.push_str(&cell[copied..sign]);
        guarded.push('\'');
        copied = sign;
    }
    guarded + &cell[copied..]
}

/// The same for an id that a person or a program is to copy, to whom an apostrophe would be part of it. Digits that
/// run into letters are no formula, so `+44x` needs none.
#[doc(hidden)]
pub fn guard_id(id: &str) -> Cow<'_, str> {
    let is_no_formula =
        |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit()) && rest.bytes().all(|c| c.is_ascii_alphanumeric());
    if id.strip_prefix(['+', '-']).is_some_and(is_no_formula) { id.into() } else { guard(id) }
}

/// A cell without the apostrophe that was put before it to keep it from being a formula.
pub fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| starts_like_a_formula(rest)).unwrap_or(cell)
}

/// A cell of one of Flyball's CSV files as it was before it was guarded, at its start and within.
///
/// ```
/// assert_eq!(flyball_files::output::unguard_all("'-it hunts;'=1+1;x"), "-it hunts;=1+1;x");
/// ```
pub fn unguard_all(cell: &str) -> Cow<'_, str> {
    let cell = unguard(cell);
    if !cell.contains('\'') {
        return cell.into();
    }
    let mut plain = String::with_capacity(cell.len());
    let mut copied = 0;
    for sign in inner_signs(cell) {
        let before = &cell[copied..sign];
        plain.push_str(before.strip_suffix('\'').unwrap_or(before));
        copied = sign;
    }
    (plain + &cell[copied..]).into()
}
