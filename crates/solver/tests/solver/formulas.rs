//! The formula language: values, conditions, and what is refused on loading.

use std::f64::consts::PI;

use flyball_solver::{Formula, InputError, Scope, Values};

use crate::support::{assert_near, values};

fn given() -> Values {
    values("m=25 kg; k=10 kN/m; r=200 mm; N=600 rpm; f=5 Hz; theta=30 deg; masses=[8 kg, 12 kg, 5 kg]; turn=left")
}

fn checked(text: &str, unit: &str) -> Result<Formula, InputError> {
    let formula: Formula = text.parse()?;
    match unit {
        "?" => formula.check_condition(&Scope::of(&given()))?,
        unit => formula.check_number(&Scope::of(&given()), &unit.parse().unwrap())?,
    }
    Ok(formula)
}

#[test]
fn formulas_work_in_plain_si() {
    let table = [
        ("sqrt(k / m)", "rad/s", 20.0),
        ("sqrt(k / m)", "rpm", 20.0),
        ("sqrt(k / m) / (2 * pi)", "Hz", 10.0 / PI),
        ("2 * pi * f", "rad/s", 10.0 * PI),
        ("1 / f", "s", 0.2),
        ("m * N^2 * r", "N", 2000.0 * PI * PI),
        ("r * sin(theta) + 40 mm", "mm", 0.14),
        ("m * 9.81 m/s^2", "N", 245.25),
        ("-2^2 + 2^3^2 - 8 / 4 / 2", "", 507.0),
        ("masses[2] - masses[1]", "kg", 4.0),
        ("sum(masses) + max(masses) + min(m, 2 kg)", "kg", 39.0),
        ("hypot(3 m, 4 m)", "m", 5.0),
        ("atan2(-1, -1)", "deg", -0.75 * PI),
        ("if(turn == left, 1, -1) * r", "m", 0.2),
        ("(r^3)^(1/3) × 50 %", "m", 0.1),
        ("ln(exp(2)) + log10(1000) + floor(2.7) + ceil(0.2) + abs(-1)", "", 9.0),
        ("cos(90 deg)", "", 0.0),
    ];
    for (text, unit, expected) in table {
        let found = checked(text, unit).unwrap_or_else(|error| panic!("{text}: {error}")).value(&given()).unwrap();
        assert_near(found, expected, 1e-12, expected);
    }
}

#[test]
fn conditions_hold_up_to_their_edges() {
    let table = [
        ("r >= 160 mm + 40 mm", true),
        ("r > 160 mm + 40 mm", false),
        ("0.1 + 0.2 == 0.3", true),
        ("100 mm < r < 150 mm", false),
        ("r > 1 m or m < 30 kg and not turn == \"left\"", false),
        ("(r > 1 m or m < 30 kg) and r > 0", true),
        ("N <= 600 rpm and theta != 45 deg", true),
    ];
    for (text, expected) in table {
        let formula = checked(text, "?").unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(formula.holds(&given(), None), Some(expected), "{text}");
    }
}

#[test]
fn errors_are_found_on_loading() {
    let table = [
        ("k / m", "rad/s", "gives an angular acceleration"),
        ("m * 9.81", "N", "as in `9.81 m/s^2`"),
        ("m + r", "kg", "cannot add a mass and a length"),
        ("r > 40", "?", "as in `40 m`"),
        ("sin(r)", "", "cannot take a length"),
        ("2 * pi * N / 60", "rad/s", "converts rpm by hand"),
        ("m * (pi * N / 30)^2 * r", "N", "converts rpm by hand"),
        ("pi * r * N / 60", "m/s", "converts rpm by hand"),
        ("60 * sqrt(k / m) / (2 * pi)", "rpm", "converts rpm by hand"),
        ("9.55 * sqrt(k / m)", "rpm", "converts rpm by hand"),
        ("60 * f", "rpm", "converts rpm by hand"),
        ("sqrt(k / m)", "Hz", "divide by `(2 * pi)`"),
        ("N", "Hz", "divide by `(2 * pi)`"),
        ("f", "rad/s", "multiply by `2 * pi`"),
        ("sin(theta * pi / 180)", "", "converts degrees by hand"),
        ("sin(30)", "", "write `30 deg`"),
        ("theta < 45", "?", "write `45 deg`"),
        ("mases[1]", "kg", "did you mean `masses`?"),
        ("masses[0]", "kg", "count from 1"),
        ("masses[4]", "kg", "the last is `masses[3]`"),
        ("masses", "kg", "is a list"),
        ("sqr(k)", "", "did you mean `sqrt`?"),
        ("40 rmp", "rpm", "did you mean `rpm`?"),
        ("turn == lfet", "?", "did you mean `left`?"),
        ("r", "?", "not a condition"),
        ("r > 0", "", "a condition stands where a value should"),
        ("(r + r", "m", "`)` is missing"),
        ("r +", "m", "a value is missing"),
        ("r r", "m", "put an operator"),
        ("1 N / 1e308 GPa", "m^2", "`1e308 GPa` is too large"),
        ("r^m", "m", "a power cannot be a mass"),
    ];
    for (text, unit, expected) in table {
        let message = checked(text, unit).map_or_else(|error| error.to_string(), |_| "no fault".to_owned());
        assert!(message.contains(expected), "{text}: {message}");
    }
}

#[test]
fn an_infinite_angle_has_no_value_and_is_not_taken_for_degrees() {
    for text in ["sin(1 / 0)", "cos(theta + 1e308 * 10)"] {
        assert_eq!(checked(text, "").unwrap().value(&given()), None, "{text}");
    }
}

#[test]
fn a_formula_too_deep_or_long_is_refused() {
    let doubling = (0..25).fold("1".to_owned(), |inner, _| format!("hypot({inner}, 1)"));
    let chained = (0..25).fold("1".to_owned(), |inner, _| format!("if(0 < {inner} < 2, 1, 0)"));
    // Each level adds 1 under the root.
    assert_near(checked(&doubling, "").unwrap().value(&given()).unwrap(), 26.0_f64.sqrt(), 1e-12, 1.0);
    for text in ["(".repeat(500) + "1", "-".repeat(900) + "1", "1+".repeat(400) + "1", "1".repeat(5000), chained] {
        assert!(text.parse::<Formula>().unwrap_err().problem.contains("too long or too deeply nested"));
    }
}
