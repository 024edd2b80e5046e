//! How steps print, and what changing them does.

use flyball_solver::{AuthorStep, Notation, Problem, Recipe, StepOverrides, WorkingLine, model};

use crate::support::{assert_near, values};

fn line(formula: &str, unit: &str, notation: Notation) -> String {
    let mut recipe = Recipe::default();
    recipe.steps.push(AuthorStep::new("x", formula.parse().unwrap(), unit.parse().unwrap()));
    let given = values("a=300 mm; b=-0.1 m; theta=30 deg; N1=120 rpm; N2=150 rpm; E=210 GPa; ball_mass=2 kg");
    recipe.pose(&given).unwrap().explain().unwrap().step("x").unwrap().chain(notation).join(" = ")
}

fn damped() -> Problem<'static> {
    model("vibration.damped-free-from-ratio")
        .unwrap()
        .pose(&values("mass=25 kg; stiffness=10 kN/m; damping_ratio=0.1"))
        .unwrap()
}

#[test]
fn a_step_prints_as_a_textbook_would() {
    let table = [
        ("a - b", "mm", "x = a − b = 0.3 − (−0.1) = 0.4 m = 400 mm"),
        ("a - (a + b) / 2", "m", "x = a − (a + b) / 2 = 0.3 − (0.3 − 0.1) / 2 = 0.2 m"),
        ("a / (2 * b)", "", "x = a / (2·b) = 0.3 / (2 × (−0.1)) = −1.5"),
        ("b^2 * sin(2 * theta)^2", "m^2", "x = b²·sin²(2·θ) = (−0.1)² × sin²(2 × 30°) = 0.0075 m²"),
        ("a * theta", "m", "x = a·θ = 0.3 × 0.5236 = 0.1571 m"),
        ("N1", "rad/s", "x = 2π·N₁ / 60 = 2π × 120 / 60 = 12.57 rad/s"),
        ("N2 - N1", "rpm", "x = N₂ − N₁ = 150 − 120 = 30 rpm"),
        ("(N2 - N1) / N1", "%", "x = (N₂ − N₁) / N₁ = (150 − 120) / 120 = 0.25 = 25 %"),
        ("ball_mass / E", "m*s^2", "x = ball mass / E = 2 / (2.1 × 10¹¹) = 9.524 × 10⁻¹² m·s²"),
    ];
    for (formula, unit, expected) in table {
        assert_eq!(line(formula, unit, Notation::Text), expected);
    }
    assert_eq!(line("a / (2 * b)", "", Notation::Typst), "x = frac(a, 2 b) = frac(0.3, 2 × (−0.1)) = −1.5");
}

#[test]
fn later_steps_use_a_changed_value() {
    let solution = damped().solve_with(&StepOverrides::new().set("natural_angular_frequency", 10.0)).unwrap();
    assert_eq!(solution.si("critical_damping"), Some(500.0));
    let solution = damped().solve_with(&StepOverrides::new().scale("critical_damping", 0.5)).unwrap();
    assert_eq!(
        (solution.si("natural_angular_frequency"), solution.si("damping_coefficient")),
        (Some(20.0), Some(50.0))
    );
}

#[test]
fn rounding_carries_from_step_to_step() {
    // 20 √0.99 = 19.9 is 20 to two figures, which is 3.2 Hz and so 0.31 s. Unrounded it is 0.3157 s.
    let solution = damped().solve_with(&StepOverrides::new().round_to(2)).unwrap();
    assert_near(solution.si("damped_period").unwrap(), 0.31, 1e-12, 1.0);
}

#[test]
fn an_authors_steps_go_on_from_a_models() {
    let mut recipe = Recipe::default();
    recipe.model = Some("vibration.damped-free-from-ratio".to_owned());
    recipe.steps.push(AuthorStep::new(
        "each",
        "damping_coefficient / dampers".parse().unwrap(),
        "N*s/m".parse().unwrap(),
    ));
    let problem = recipe.pose(&values("mass=25 kg; stiffness=10 kN/m; damping_ratio=0.1; dampers=4")).unwrap();
    assert_eq!(problem.solve().unwrap().si("each"), Some(25.0));
    assert_eq!(
        problem.solve_with(&StepOverrides::new().set("critical_damping", 400.0)).unwrap().si("each"),
        Some(10.0)
    );
}

#[test]
fn a_step_that_cannot_be_worked_out_names_the_values_behind_it() {
    let mut recipe = Recipe::default();
    recipe.steps.push(AuthorStep::new("gap", "a - b".parse().unwrap(), "m".parse().unwrap()));
    recipe.steps.push(AuthorStep::new("x", "1 / gap".parse().unwrap(), "1/m".parse().unwrap()));
    let problem = recipe.pose(&values("a=300 mm; b=0.3 m; c=1 kg")).unwrap();
    assert_eq!(problem.solve().unwrap_err().inputs, ["a", "b"]);
    assert_eq!(problem.solve_as_far_as_possible(&StepOverrides::new()).si("gap"), Some(0.0));
}

#[test]
fn a_working_can_be_cut_to_what_was_asked() {
    let working = damped().explain().unwrap().leading_to(&["damping_coefficient"]);
    let names: Vec<String> = working.steps().map(|step| step.name()).collect();
    assert_eq!(names, ["natural_angular_frequency", "critical_damping", "damping_coefficient"]);
}

#[test]
fn repeated_steps_become_a_table() {
    let given = values("masses=[2 kg, 3 kg]; radii=[100 mm, 200 mm]; angles=[0 deg, 90 deg]; counter_radius=1 m");
    let working = model("balancing.single-plane").unwrap().pose(&given).unwrap().explain().unwrap();
    let WorkingLine::Table(table) = &working.lines()[0] else { panic!("{working}") };
    let columns = table.columns(Notation::Text);
    let cells: Vec<String> =
        columns.iter().map(|column| format!("{}: {}", column.symbol, column.cells.join(" "))).collect();
    assert_eq!(cells, ["m_i: 2 3", "r_i: 0.1 0.2", "U_i: 0.2 0.6", "θ_i: 0 90", "U_xi: 0.2 0", "U_yi: 0 0.6"]);
}

#[test]
fn numbers_stay_in_their_own_units_only_where_those_agree() {
    let sheared_area = |thickness| {
        let press = [
            ("hole_diameter", "20 mm"),
            ("plate_thickness", thickness),
            ("energy_per_sheared_area", "5 J/mm^2"),
            ("operation_rate", "30 1/min"),
            ("max_speed", "200 rpm"),
            ("min_speed", "180 rpm"),
        ];
        let working = model("flywheels.punching-press").unwrap().read(press).unwrap().explain().unwrap();
        working.step("sheared_area").unwrap().chain(Notation::Text).join(" = ")
    };
    assert_eq!(sheared_area("100 mm"), "A = π·d·t = π × 20 × 100 = 6283 mm²");
    assert_eq!(sheared_area("10 cm"), "A = π·d·t = π × 0.02 × 0.1 = 0.006283 m² = 6283 mm²");
}
