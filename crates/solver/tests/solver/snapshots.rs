//! Whole workings and error messages, against the text files in `tests/snapshots/`.
//!
//! After changing their wording, run these tests with `FLYBALL_WRITE_SNAPSHOTS=1` and read the difference.

use std::fs;
use std::path::Path;

use flyball_solver::{AuthorStep, Formula, Recipe, Scope, Value, model};

use crate::support::values;

#[track_caller]
fn assert_snapshot(name: &str, text: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/snapshots/{name}.txt"));
    if std::env::var_os("FLYBALL_WRITE_SNAPSHOTS").is_some() {
        fs::write(&path, text).unwrap();
    }
    let stored = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(stored == text, "tests/snapshots/{name}.txt differs from:\n{text}");
}

fn working(name: &str, given: &str) -> String {
    model(name).unwrap().pose(&values(given)).unwrap().explain().unwrap().to_string()
}

/// The first case of the model in `cases/vibration.yaml`.
const DAMPED: &str = "mass=25 kg; stiffness=15 kN/m; damping_ratio=0.15";

#[test]
fn a_plain_working() {
    assert_snapshot("working-plain", &working("vibration.damped-free-from-ratio", DAMPED));
}

/// The first case of the model in `cases/balancing.yaml`.
#[test]
fn a_working_with_a_table() {
    let given = "masses=[10 kg, 20 kg, 15 kg]; radii=[0.2 m, 0.25 m, 0.15 m]; angles=[0 deg, 60 deg, 150 deg]; \
                 counter_radius=0.3 m";
    assert_snapshot("working-table", &working("balancing.single-plane", given));
}

#[test]
fn a_working_with_an_authors_steps() {
    let mut recipe = Recipe::default();
    recipe.model = Some("vibration.damped-free-from-ratio".to_owned());
    for (name, formula, unit) in
        [("c_each", "damping_coefficient / dampers", "N*s/m"), ("delta_s", "mass * 9.81 m/s^2 / stiffness", "mm")]
    {
        recipe.steps.push(AuthorStep::new(name, formula.parse().unwrap(), unit.parse().unwrap()));
    }
    let problem = recipe.pose(&values(&format!("{DAMPED}; dampers=4"))).unwrap();
    let working = problem.explain().unwrap().leading_to(&["c_each", "delta_s"]);
    assert_snapshot("working-authors-steps", &working.to_string());
}

/// Each thing that was written, and the message that it gets.
fn transcript(written: &[&str], message: impl Fn(&str) -> String) -> String {
    written.iter().map(|text| format!("> {text}\n{}\n", message(text))).collect::<Vec<_>>().join("\n")
}

#[test]
fn errors_in_values() {
    let written = ["12 rmp", "12 KN/m", "12 blorps", "1,250 mm", "?", "[8 kg, 12 kg", "1e308 GPa"];
    assert_snapshot("errors-values", &transcript(&written, |text| text.parse::<Value>().unwrap_err().to_string()));
}

/// The message for `model: name=value; name=value`.
fn error_of_problem(text: &str) -> String {
    let (name, given) = text.split_once(": ").unwrap();
    let model = match model(name) {
        Ok(model) => model,
        Err(error) => return error.to_string(),
    };
    match model.read(given.split("; ").map(|pair| pair.split_once('=').unwrap())) {
        Ok(problem) => problem.solve().unwrap_err().to_string(),
        Err(errors) => errors.to_string(),
    }
}

#[test]
fn errors_in_problems() {
    let written = [
        "governors.portr: ball_mass=5 kg",
        "vibration.damped-free-from-ratio: mas=25 kg; stiffness=15 kg; damping_ratio=-0.1; method=exat",
        "vibration.damped-free-from-ratio: mass=1 kg; mass=0 kg; stiffness=[1 N/m]; damping_ratio=light",
        "mechanisms.mobility: links=4.5; lower_pairs=4",
        "balancing.single-plane: masses=2 kg; radii=[]; angles=[0 deg]; counter_radius=1 m",
        "balancing.single-plane: masses=[2 kg, 3 kg]; radii=[1 m]; angles=[0 deg]; counter_radius=1 m",
        "mechanisms.grashof: frame_length=900 mm; crank_length=50 mm; coupler_length=200 mm; rocker_length=150 mm",
        "vibration.damped-free-from-ratio: mass=1e-300 kg; stiffness=1e300 N/m; damping_ratio=0.1",
    ];
    assert_snapshot("errors-problems", &transcript(&written, error_of_problem));
}

/// The message for `formula in unit`, or for a condition.
fn error_of_formula(text: &str) -> String {
    let scope =
        Scope::of(&values("m=25 kg; k=10 kN/m; r=200 mm; N=600 rpm; theta=30 deg; masses=[8 kg, 5 kg]; turn=left"));
    let checked = match text.split_once(" in ") {
        Some((formula, unit)) => {
            formula.parse().and_then(|it: Formula| it.check_number(&scope, &unit.parse().unwrap()))
        }
        None => text.parse().and_then(|it: Formula| it.check_condition(&scope)),
    };
    checked.unwrap_err().to_string()
}

#[test]
fn errors_in_formulas() {
    let written = [
        "m * 9.81 in N",
        "m + r in kg",
        "2 * pi * N / 60 in rad/s",
        "sqrt(k / m) in Hz",
        "r * sin(30) in mm",
        "mases[1] in kg",
        "masses[3] in kg",
        "masses in kg",
        "sqr(k) in N",
        "hypot(r) in m",
        "(r + r in m",
        "2 r r in m",
        "r > 40",
        "theta < 45",
        "turn == lfet",
        "r",
    ];
    assert_snapshot("errors-formulas", &transcript(&written, error_of_formula));
}
