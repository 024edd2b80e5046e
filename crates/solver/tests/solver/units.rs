//! Reading and converting units.

use std::f64::consts::PI;

use flyball_solver::{Quantity, Unit, Value};

use crate::support::assert_near;

#[test]
fn quantities_convert_as_the_definitions_say() {
    let table = [
        ("600 rpm", "Hz", 10.0),
        ("10 Hz", "rad/s", 20.0 * PI),
        ("600 r.p.m.", "rad/s", 20.0 * PI),
        ("600 rev/min", "rpm", 600.0),
        ("600 1/min", "rpm", 600.0),
        ("24 1/s", "rad/s", 24.0),
        ("10 1/s", "Hz", 10.0),
        ("30 rpm", "1/min", 30.0),
        ("360 1/h", "1/min", 6.0),
        ("0.5 rev", "deg", 180.0),
        ("72 km/h", "m/s", 20.0),
        ("77 N-s/m", "kg/s", 77.0),
        ("77 N/m/s", "N*s/m", 77.0),
        ("3 kgm2", "kg*cm^2", 30000.0),
        ("5 m s^-2", "m/s^2", 5.0),
        ("5 metres per second squared", "m/s^2", 5.0),
        ("2 KN-m", "N*m", 2000.0),
        ("2 nm", "N*m", 2.0),
        ("2 nm", "m", 2e-9),
        ("1 kg-m", "N*m", 9.80665),
        ("1 kg-m", "kg*m", 1.0),
        ("1 kgf*m/cm^2", "J/mm^2", 0.0980665),
        ("1 PS", "W", 735.49875),
        ("1 N*m/deg", "N*m/rad", 180.0 / PI),
        ("15 %", "", 0.15),
        ("2/3", "%", 200.0 / 3.0),
        ("−4.2e1 mm", "m", -0.042),
    ];
    for (written, unit, expected) in table {
        let unit: Unit = unit.parse().unwrap();
        let found = Quantity::parse_like(written, &unit).unwrap().number_in(&unit);
        assert_near(found.unwrap_or_else(|| panic!("{written} is not in {unit}")), expected, 1e-12, expected);
    }
}

#[test]
fn unlike_units_do_not_convert() {
    for (from, to) in [("kg", "N"), ("deg", ""), ("%", "deg"), ("m/s", "m/s^2"), ("N*m", "W"), ("rpm", "m/s")] {
        assert!(!from.parse::<Unit>().unwrap().fits(&to.parse().unwrap()), "{from} fits {to}");
    }
}

#[test]
fn an_unknown_unit_suggests_the_nearest() {
    for (written, suggested) in [("rmp", "rpm"), ("KN/m", "kN/m"), ("degres", "deg"), ("meterss/s", "m/s")] {
        assert_eq!(written.parse::<Unit>().unwrap_err().hint, format!("did you mean `{suggested}`?"));
    }
    for nonsense in ["blorps", "m/", "m^", "(m", "m)", "m^0", "*m/", "((m^9)^9)^9"] {
        assert_eq!(nonsense.parse::<Unit>().unwrap_err().problem, format!("unknown unit `{nonsense}`"));
    }
}

#[test]
fn a_value_is_written_as_it_is_read() {
    for written in ["300 mm", "0.3", "2/3", "10 1/min", "[8 kg, 12.5 kg]", "left", "-4e-9 m", "5 kg/(m*s)"] {
        assert_eq!(written.parse::<Value>().unwrap().to_string(), written);
    }
}

#[test]
fn a_value_prints_for_a_reader() {
    let table = [("-46.08 kg*m^2", "−46.08 kg·m²"), ("45 deg", "45°"), ("[1 kg, 2 kg, 3 kg]", "1 kg, 2 kg and 3 kg")];
    for (written, printed) in table {
        assert_eq!(written.parse::<Value>().unwrap().pretty().replace('\u{a0}', " "), printed);
    }
}
