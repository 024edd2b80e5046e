//! Rounding numbers and writing them as a person would.

/// `value` rounded to a number of significant figures.
///
/// ```
/// assert_eq!(flyball_solver::number::round(126.501, 4), 126.5);
/// ```
pub fn round(value: f64, figures: usize) -> f64 {
    // Going through decimal text gives the double nearest to the rounded decimal; scaling does not.
    format!("{value:.*e}", figures.clamp(1, 17) - 1).parse::<f64>().map_or(value, |rounded| rounded + 0.0)
}

/// `value` to a number of significant figures, in ASCII that programs and spreadsheets read.
pub fn plain(value: f64, figures: usize) -> String {
    let rounded = round(value, figures);
    if rounded != 0.0 && !(1e-6..1e15).contains(&rounded.abs()) { format!("{rounded:e}") } else { rounded.to_string() }
}

/// `value` for a reader: a true minus sign, and a power of ten if it is very large or small.
/// Digits before the decimal point are never rounded away.
///
/// ```
/// use flyball_solver::number::pretty;
/// assert_eq!(pretty(-3.38548, 4), "−3.385");
/// assert_eq!(pretty(10723.3, 4), "10723");
/// assert_eq!(pretty(2.1e11, 4), "2.1 × 10¹¹");
/// ```
pub fn pretty(value: f64, figures: usize) -> String {
    match digits(value, figures) {
        (mantissa, None) => mantissa,
        (mantissa, Some(power)) => format!("{mantissa} × 10{}", superscript(&power.to_string())),
    }
}

/// The digits that [`pretty`] writes, and its power of ten.
pub(crate) fn digits(value: f64, figures: usize) -> (String, Option<i32>) {
    let rounded = round(value, figures);
    let (mantissa, power) = if rounded == 0.0 || (1e-4..1e7).contains(&rounded.abs()) {
        let keeps_units_digit = rounded.abs() >= libm::pow(10.0, figures as f64);
        (if keeps_units_digit { value.round() } else { rounded }.to_string(), None)
    } else {
        let text = format!("{rounded:e}");
        let (mantissa, power) = text.split_once('e').unwrap_or((&text, ""));
        (mantissa.to_owned(), power.parse().ok())
    };
    (mantissa.replace('-', "−"), power)
}

pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// A whole number in raised digits.
pub(crate) fn superscript(whole: &str) -> String {
    whole.chars().map(|c| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize])).collect()
}
