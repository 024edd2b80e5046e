//! Results go to standard output; progress, warnings and errors to standard error.
//!
//! A reader that has gone, as `head` does, is no reason to stop or to panic, so failures to print are passed over.

use std::fmt::Display;
use std::io::{Write, stderr, stdout};

use flyball_exam::Diagnostics;
use flyball_solver::InputErrors;
use indicatif::{ProgressBar, ProgressStyle};

pub fn say(result: impl Display) {
    writeln!(stdout(), "{result}").ok();
}

pub fn warn(warning: impl Display) {
    writeln!(stderr(), "warning: {warning}").ok();
}

/// Prints an error, or each of several.
pub fn report(failure: &anyhow::Error) {
    match (failure.downcast_ref::<Diagnostics>(), failure.downcast_ref::<InputErrors>()) {
        (Some(Diagnostics(faults)), _) => faults.iter().for_each(error),
        (_, Some(InputErrors(faults))) => faults.iter().for_each(error),
        _ => error(failure),
    }
}

fn error(error: impl Display) {
    writeln!(stderr(), "error: {error}").ok();
}

/// Does `work` under a bar that shows only on a terminal. The work calls what it is given after each of its `steps`.
pub fn with_progress<T>(what: &'static str, steps: usize, work: impl FnOnce(&(dyn Fn() + Sync)) -> T) -> T {
    let style = ProgressStyle::with_template("{msg} [{bar:30}] {pos}/{len}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    let bar = ProgressBar::new(steps as u64).with_style(style).with_message(what);
    let outcome = work(&|| bar.inc(1));
    bar.finish_and_clear();
    outcome
}

/// Rows in aligned columns, each line starting with `indent`.
pub fn columns<const N: usize>(indent: &str, rows: impl IntoIterator<Item = [String; N]>) -> String {
    let rows: Vec<[String; N]> = rows.into_iter().collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: [usize; N] = std::array::from_fn(width);
    let line = |row: &[String; N]| {
        let cells: Vec<String> = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        format!("{indent}{}", cells.join("  ").trim_end())
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}
