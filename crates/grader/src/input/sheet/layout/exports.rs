//! Finding the columns of a form's or a quiz's export by their places and by what is in them, since their headings are in
//! the site's language.

use std::collections::HashSet;

use flyball_exam::words::is_among;
use flyball_files::table::headings::{self, normalise};
use flyball_files::table::{Exporter, Heading, Mapping, Table};

use crate::input::sheet::cells::time;
use crate::reading::tidy::is_blank;

/// How many rows are looked at to tell what a column holds.
const SAMPLE: usize = 200;

/// What forms write in place of the address of someone who did not sign in.
const ANONYMOUS: &str = "anonymous anonyme anonym anónimo anônimo anonimo anoniem anonimowy";

/// Heads the unknown columns that hold nothing but addresses.
pub fn find_emails(table: &mut Table, knows: &dyn Fn(&str) -> bool) {
    for column in 0..table.headings.len() {
        if is_unknown(table, column, knows) && all_are(table, column, is_address) {
            rename(table, column, Heading::Written("Email".to_owned()));
        }
    }
}

fn is_address(cell: &str) -> bool {
    cell.contains('@') || is_anonymous(cell)
}

/// Whether `cell` is what a form writes for someone who did not sign in.
pub fn is_anonymous(cell: &str) -> bool {
    is_among(&normalise(cell), ANONYMOUS)
}

/// In an export that has no heading for ids, takes the unknown column in which most rows have an id that `fits`.
pub fn find_ids(table: &mut Table, knows: &dyn Fn(&str) -> bool, fits: &dyn Fn(&str) -> bool) {
    let heads_ids = |column: usize| {
        let heading = &table.headings[column];
        headings::is_student(heading.text()) && (heading.is_mapped() || !holds_emails(table, column))
    };
    if (0..table.headings.len()).any(heads_ids) {
        return;
    }
    let ids_in = |column: usize| sample(table, column).filter(|cell| fits(cell)).collect::<HashSet<_>>().len();
    let holds_ids = |column: &usize| {
        let different = sample(table, *column).collect::<HashSet<_>>().len();
        is_unknown(table, *column, knows) && ids_in(*column) * 2 > different
    };
    let found: Vec<usize> = (0..table.headings.len()).filter(holds_ids).collect();
    if let [column] = found[..] {
        let problem = format!("ids were taken from `{}`", table.header.cell(column));
        let hint = format!("if that is wrong, add {}", Mapping::flag("ignore", &table.header, column));
        table.warnings.push(table.mapping_fault(problem, hint));
        rename(table, column, Heading::Written("student".to_owned()));
    }
}

/// Microsoft Forms has the name of whoever signed in straight after their address.
pub fn find_names(table: &mut Table, knows: &dyn Fn(&str) -> bool) {
    let has_names = table.headings.iter().any(|heading| headings::is_name(heading.text()));
    let is_in_place = table.headings.len() > 4 && holds_emails(table, 3) && is_unknown(table, 4, knows);
    let has_figures = || sample(table, 4).any(|cell| cell.contains(char::is_numeric));
    if table.exporter == Some(Exporter::MicrosoftForms) && !has_names && is_in_place && !has_figures() {
        rename(table, 4, Heading::Written("name".to_owned()));
    }
}

/// Whether `column` is headed as e-mail addresses are, or has been found to hold them.
pub fn holds_emails(table: &Table, column: usize) -> bool {
    table.holds_emails(column) || table.headings[column].text() == "Email"
}

/// In any language it starts with `Id`, two times and an address.
pub fn is_microsoft_forms(table: &Table) -> bool {
    let is_time = |cell: &str| time::read(cell, true).or(time::read(cell, false)).is_some();
    let has_clock = || sample(table, 1).any(|cell| cell.contains(':'));
    let has_address = || sample(table, 3).any(is_address);
    normalise(table.header.cell(0)) == "id"
        && all_are(table, 0, |cell| cell.parse::<u32>().is_ok() && !cell.starts_with('0'))
        && all_are(table, 1, is_time)
        && all_are(table, 2, is_time)
        && table.headings.len() > 3
        && (has_address() || has_clock() && table.header.cell(3).to_lowercase().contains("mail"))
}

/// The cells near the top of `column` that have something in them.
pub fn sample(table: &Table, column: usize) -> impl Iterator<Item = &str> {
    table.rows.iter().take(SAMPLE).map(move |row| row.cell(column)).filter(|cell| !is_blank(cell))
}

fn all_are(table: &Table, column: usize, is_so: impl Fn(&str) -> bool) -> bool {
    sample(table, column).next().is_some() && sample(table, column).all(is_so)
}

fn is_unknown(table: &Table, column: usize, knows: &dyn Fn(&str) -> bool) -> bool {
    matches!(&table.headings[column], Heading::Written(text) if !knows(text) && !headings::is_student(text))
}

/// What the user has said of a column stands.
pub fn rename(table: &mut Table, column: usize, heading: Heading) {
    if let Some(own @ Heading::Written(_)) = table.headings.get_mut(column) {
        *own = heading;
    }
}
