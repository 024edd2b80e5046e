//! Errors in a model's inputs.

use flyball_solver::{Value, model};

#[test]
fn every_error_is_reported_at_once() {
    let given = [("mas", "25 kg"), ("stiffness", "15 kg"), ("damping_ratio", "-0.1"), ("method", "exat")];
    let message = model("vibration.damped-free-from-ratio").unwrap().read(given).unwrap_err().to_string();
    for expected in [
        "unknown input `mas`\n  hint: did you mean `mass`?",
        "mass: it is missing",
        "stiffness: `15 kg` is a mass, not a stiffness",
        "damping_ratio: it cannot be -0.1",
        "did you mean `exact`?",
    ] {
        assert!(message.contains(expected), "no `{expected}` in:\n{message}");
    }
}

#[test]
fn an_unknown_model_suggests_the_nearest() {
    assert_eq!(model("balancing.twoplane").unwrap_err().hint, "did you mean `balancing.two-plane`?");
}

#[test]
fn a_speed_may_be_given_in_any_of_its_units() {
    for frequency in ["600 rpm", "10 Hz", "62.8318530718 rad/s"] {
        let given = [
            ("mass", "1 kg"),
            ("stiffness", "100 N/m"),
            ("force_amplitude", "1 N"),
            ("forcing_angular_frequency", frequency),
        ];
        let ratio = model("vibration.forced").unwrap().read(given).unwrap().solve().unwrap().si("frequency_ratio");
        assert!((ratio.unwrap() - std::f64::consts::TAU).abs() < 1e-9, "{frequency}");
    }
}

#[test]
fn a_value_that_is_infinite_in_si_is_refused() {
    for text in ["1e308 GPa", "[1 kN, -2e306 kN]"] {
        assert!(text.parse::<Value>().unwrap_err().problem.contains("too large"), "{text}");
    }
}
