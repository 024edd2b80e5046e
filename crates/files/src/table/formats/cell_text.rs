//! The text that stands for a workbook's cell: what a person would have typed to get it.

use calamine::{DataRef, ExcelDateTime};

use super::grid::Grid;

/// A spreadsheet keeps 15 figures, so a whole number from here up may have lost its last digits.
const FIRST_ROUNDED: f64 = 1e15;

/// A number to the 15 figures that a spreadsheet keeps, so that 100 × 0.056 is 5.6.
pub(super) fn number(value: f64) -> String {
    let value: f64 = format!("{value:.14e}").parse().unwrap_or(value);
    match value.abs() {
        FIRST_ROUNDED.. => format!("{value:E}").replace('E', "E+"),
        size if size < 1e-9 && size > 0.0 => format!("{value:e}"),
        _ => value.to_string(),
    }
}

/// The text for a `formula` whose result is an `error`, or was never stored. Plain arithmetic can be read as it is.
pub(super) fn unevaluated_formula(formula: &str, error: Option<&str>) -> String {
    let is_arithmetic = formula.chars().all(|c| c.is_ascii_digit() || "+-*/^(). ".contains(c));
    let is_text = formula.starts_with('"') && formula.ends_with('"') && formula.matches('"').count() == 2;
    match error {
        _ if formula.is_empty() => error.unwrap_or_default().to_owned(),
        None if is_arithmetic => formula.to_owned(),
        None if is_text => format!("={formula}"),
        _ => format!("{} from ={formula}", error.unwrap_or("#N/A")),
    }
}

/// A cell as it is read, given its number `format` and any `formula` that it is the result of.
pub(super) fn excel_value(grid: &mut Grid, line: usize, value: &DataRef, format: &str, formula: &str) -> String {
    match value {
        DataRef::Empty => unevaluated_formula(formula, None),
        DataRef::Error(error) => unevaluated_formula(formula, Some(&error.to_string())),
        // Programs that write formulas without working them out store a zero as the result.
        DataRef::Float(0.0) if !formula.is_empty() && unevaluated_formula(formula, None) == formula => {
            formula.to_owned()
        }
        DataRef::Float(value) => formatted_number(*value, format),
        DataRef::Int(value) => formatted_number(*value as f64, format),
        DataRef::Bool(value) => value.to_string().to_uppercase(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::DateTime(when) => date_or_time(grid, line, when, format),
    }
}

fn date_or_time(grid: &mut Grid, line: usize, when: &ExcelDateTime, format: &str) -> String {
    let (year, month, day, hour, minute, second, _) = when.to_ymd_hms_milli();
    if when.is_duration() || when.as_f64() < 1.0 {
        return format!("{hour:02}:{minute:02}:{second:02}");
    }
    let field = |code: &str| match code {
        "d" => day.to_string(),
        "dd" => format!("{day:02}"),
        "m" => month.to_string(),
        "mm" => format!("{month:02}"),
        other => other.to_owned(),
    };
    let format = format.to_lowercase().replace(['\\', '"'], "");
    let separator = if format.contains('/') { "/" } else { "." };
    let shown = format.split(separator).map(field).collect::<Vec<_>>().join(separator);
    grid.date(line, &format!("{year}-{month:02}-{day:02}"), &shown)
}

/// A number in full, with the per cent sign or the leading zeros that its `format` shows.
pub(super) fn formatted_number(value: f64, format: &str) -> String {
    // A sign that is quoted or escaped is only a label, and does not scale the value.
    let scales = || format.replace("\\%", "").split('"').step_by(2).any(|code| code.contains('%'));
    if format.contains('%') {
        number(if scales() { value * 100.0 } else { value }) + "%"
    } else if format.bytes().all(|c| c == b'0') && value >= 0.0 && value.fract() == 0.0 {
        format!("{:0>width$}", number(value), width = format.len().min(100))
    } else {
        number(value)
    }
}
