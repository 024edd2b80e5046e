//! Rounding numbers and writing them as a person would.

/// Arithmetic leaves errors beyond this many figures: 12.125 mm may come back from metres as 12.124999999999998.
const SURE_FIGURES: usize = 12;

/// `value` rounded to a number of significant figures, with an exact half going to the even digit. Draws depend on
/// every bit of this. For a number that a person will read, use [`pretty`].
///
/// ```
/// assert_eq!(flyball_solver::number::round(126.501, 4), 126.5);
/// ```
pub fn round(value: f64, figures: usize) -> f64 {
    // Going through decimal text gives the double nearest to the rounded decimal; scaling does not.
    format!("{value:.*e}", figures.clamp(1, 17) - 1).parse::<f64>().map_or(value, |rounded| rounded + 0.0)
}

/// `value` rounded to a number of significant figures as it is done by hand: a half goes away from zero.
pub(crate) fn round_by_hand(value: f64, figures: usize) -> f64 {
    let figures = figures.max(1);
    let rounded = || {
        let dropped = u32::try_from(SURE_FIGURES.checked_sub(figures)?).ok()?;
        let text = format!("{:.*e}", SURE_FIGURES - 1, value.abs());
        let (mantissa, power) = text.split_once('e')?;
        let sure: u64 = mantissa.replace('.', "").parse().ok()?;
        let last_place = 10_u64.pow(dropped);
        let kept = (sure + last_place / 2) / last_place;
        let power = power.parse::<i32>().ok()? + 1 - i32::try_from(figures).ok()?;
        format!("{kept}e{power}").parse::<f64>().ok()
    };
    rounded().map_or_else(|| round(value, figures), |size| size.copysign(value) + 0.0)
}

/// `value` with a fixed number of decimal places, a half going away from zero.
///
/// ```
/// assert_eq!(flyball_solver::number::to_places(0.125, 2), "0.13");
/// ```
pub fn to_places(value: f64, places: usize) -> String {
    let scale = libm::pow(10.0, places as f64);
    format!("{:.places$}", to_whole(value * scale) / scale + 0.0)
}

fn to_whole(value: f64) -> f64 {
    round(value, SURE_FIGURES).round()
}

/// `value` to a number of significant figures, in ASCII that programs and spreadsheets read.
pub fn plain(value: f64, figures: usize) -> String {
    let rounded = round(value, figures);
    if rounded != 0.0 && !(1e-6..1e15).contains(&rounded.abs()) { format!("{rounded:e}") } else { rounded.to_string() }
}

/// `value` for a reader: a true minus sign, and a power of ten if it is very large or small.
/// Digits before the decimal point are never rounded away, and a half is rounded away from zero.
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
    let rounded = round_by_hand(value, figures);
    let (mantissa, power) = if rounded == 0.0 || (1e-4..1e7).contains(&rounded.abs()) {
        let keeps_units_digit = rounded.abs() >= libm::pow(10.0, figures as f64);
        (if keeps_units_digit { to_whole(value) } else { rounded }.to_string(), None)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_half_is_shown_rounded_away_from_zero() {
        for (value, figures, expected) in [
            (12.125, 4, "12.13"),
            (-12.125, 4, "−12.13"),
            // The nearest double to each of these is a little below the half.
            (1.0005, 4, "1.001"),
            (2.675, 3, "2.68"),
            (12.124_999_999_999_998, 4, "12.13"),
            (10_722.499_999_999_998, 4, "10723"),
            (12.124_999_9, 4, "12.12"),
            (0.25, 1, "0.3"),
            (999.95, 4, "1000"),
            (1.2345e9, 4, "1.235 × 10⁹"),
            (6.25e-7, 2, "6.3 × 10⁻⁷"),
            (-0.0, 4, "0"),
            (0.1 + 0.2, 17, "0.30000000000000004"),
        ] {
            assert_eq!(pretty(value, figures), expected);
        }
        assert_eq!([0.625, 1.005, -0.125, -0.001].map(|value| to_places(value, 2)), ["0.63", "1.01", "-0.13", "0.00"]);
    }

    #[test]
    fn the_rounding_that_draws_depend_on_takes_a_half_to_the_even_digit() {
        assert_eq!([12.125, 12.375, 1.0005].map(|value| round(value, 4)), [12.12, 12.38, 1.0]);
    }
}
