//! A made-up exam of 20 numeric parts in seven questions, and a class that gets 40 % of them wrong.

use std::f64::consts::TAU;
use std::fmt::Write;

use flyball_exam::issued::{FORMAT, Issued, Key, Rules};
use flyball_solver::number::plain;
use rand::RngExt;
use rand::rngs::ChaCha8Rng;

use crate::support::{Draft, exam, number, values};

const WRONG: f64 = 0.4;

/// Each model, its values and its parts. A number after `~` differs between papers.
const QUESTIONS: [(&str, &str, &str); 7] = [
    (
        "balancing.single-plane",
        "masses=[~8 kg, ~7 kg, ~5 kg]; radii=[~180 mm, ~160 mm, ~200 mm]; angles=[0 deg, ~80 deg, ~200 deg]; \
         counter_radius=~200 mm",
        "unbalance kg*m, counter_mass kg, counter_angle deg",
    ),
    (
        "governors.porter",
        "upper_arm_length=~300 mm; lower_arm_length=~300 mm; ball_mass=~4 kg; sleeve_mass=~25 kg; \
         min_radius=~120 mm; max_radius=~190 mm; sleeve_friction=~20 N",
        "min_speed rpm, max_speed rpm, sleeve_lift mm",
    ),
    (
        "gyroscopes.aeroplane",
        "rotor_mass=~300 kg; radius_of_gyration=~320 mm; rotor_speed=~2200 rpm; rotor_sense=clockwise; \
         viewed_from=rear; vehicle_speed=~240 km/h; turning_radius=~250 m; turn=left",
        "precession_speed rad/s, gyroscopic_couple N*m",
    ),
    (
        "vibration.forced",
        "mass=~100 kg; stiffness=~70 kN/m; damping_coefficient=~1000 N*s/m; force_amplitude=~400 N; \
         forcing_angular_frequency=~40 rad/s",
        "frequency_ratio, amplitude mm, transmitted_force N",
    ),
    (
        "flywheels.punching-press",
        "hole_diameter=~30 mm; plate_thickness=~18 mm; energy_per_sheared_area=~6 J/mm^2; operation_rate=~15 1/min; \
         stroke=~100 mm; max_speed=260 rpm; min_speed=~200 rpm; radius_of_gyration=~0.6 m",
        "energy_per_operation J, power kW, energy_fluctuation J, required_mass kg",
    ),
    (
        "mechanisms.slider-crank",
        "crank_length=~100 mm; rod_length=~450 mm; crank_angle=~40 deg; crank_speed=~700 rpm",
        "piston_velocity m/s, piston_acceleration m/s^2",
    ),
    (
        "vibration.damped-free",
        "mass=~50 kg; stiffness=~25 kN/m; damping_coefficient=~450 N*s/m",
        "critical_damping N*s/m, damping_ratio, damped_period s",
    ),
];

fn varied(value: &str, rng: &mut ChaCha8Rng) -> String {
    let mut pieces = value.split('~');
    let start = pieces.next().unwrap().to_owned();
    pieces.fold(start, |text, piece| {
        let (middle, rest) = piece.split_once(' ').unwrap();
        format!("{text}{} {rest}", plain(middle.parse::<f64>().unwrap() * rng.random_range(0.8..1.2), 3))
    })
}

fn draft((model, given, parts): (&str, &str, &str), rng: &mut ChaCha8Rng) -> Draft {
    let given: Vec<String> = given.split("; ").map(|value| varied(value, rng)).collect();
    let mut draft =
        Draft::given(&given.iter().map(|value| value.split_once('=').unwrap()).collect::<Vec<_>>()).model(model);
    draft.question.id = model.to_owned();
    draft.question.title = model.to_owned();
    let recipe = draft.question.recipe.clone();
    let solution = recipe.pose(&draft.variant.values).unwrap().solve().unwrap();
    for part in parts.split(", ") {
        let (step, unit) = part.split_once(' ').unwrap_or((part, ""));
        let key = solution.value(step).unwrap().quantities()[0].number_in(&unit.parse().unwrap()).unwrap();
        draft = draft.part(1, number(step, unit, unit == "deg", false), Key::Number(key));
    }
    draft
}

/// An exam that also accepts g = 10 m/s², as most do.
pub fn issue(papers: usize, numbered: bool, rng: &mut ChaCha8Rng) -> Issued {
    let mut draw = || exam(QUESTIONS.map(|question| draft(question, rng)));
    let mut issued = draw();
    let paper = |number| {
        let mut paper = draw().papers.remove(0);
        paper.id = format!("{number:04}");
        paper.file = format!("{number:04}");
        paper
    };
    issued.papers = (1..=papers).map(paper).collect();
    issued.format = FORMAT;
    issued.numbered = numbered;
    issued.title = "Benchmark".to_owned();
    issued.marking_rules = Rules::LATEST;
    issued.marking.also_accept = vec![values(&[("gravity", "10 m/s^2")])];
    issued
}

/// A quarter of the wrong answers are slips. The rest lie within a factor of three of the key, where many are carried
/// forward and few can be explained, which is the most work.
pub fn sheet(issued: &Issued, scripts: usize, rng: &mut ChaCha8Rng) -> String {
    let labels: Vec<&str> = issued.papers[0].parts().map(|part| part.label.as_str()).collect();
    let mut sheet = format!("student,{}{}\n", if issued.numbered { "paper," } else { "" }, labels.join(","));
    for (student, paper) in (0..scripts).zip(issued.papers.iter().cycle()) {
        if issued.numbered {
            write!(sheet, "S{student:06},").unwrap();
        }
        sheet += &paper.id;
        for part in paper.parts() {
            let Key::Number(key) = part.key else { continue };
            let factor = match (rng.random_bool(WRONG), rng.random_bool(0.25)) {
                (false, _) => 1.0,
                (true, true) => [-1.0, 1000.0, 2.0, 60.0 / TAU][rng.random_range(0..4)],
                (true, false) => rng.random_range(1.05..3.0_f64).powi(if rng.random() { 1 } else { -1 }),
            };
            write!(sheet, ",{}", plain(key * factor, 4)).unwrap();
        }
        sheet.push('\n');
    }
    sheet
}
