//! Free and forced vibration.

mod curves;
mod decay_test;
mod force_polygon;
mod forced;
mod free;
mod machine;
mod pendulum;
mod response;
mod rolling_cylinder;
mod single_degree;
mod spring_mass;
mod torsional_two_rotor;
mod whirling;

pub(super) static FIGURES: super::Topic = &[
    ("vibration.spring-mass", spring_mass::draw),
    ("vibration.rolling-cylinder", rolling_cylinder::draw),
    ("vibration.pendulum", pendulum::draw),
    ("vibration.damped-free", free::with_coefficient),
    ("vibration.damped-free-from-ratio", free::with_ratio),
    ("vibration.free-response", free::with_start),
    ("vibration.decay-test", decay_test::untimed),
    ("vibration.timed-decay-test", decay_test::timed),
    ("vibration.forced", forced::at_one_frequency),
    ("vibration.resonance", forced::at_any_frequency),
    ("vibration.rotating-unbalance", machine::unbalanced),
    ("vibration.base-excitation", forced::through_base),
    ("vibration.isolator", machine::isolated),
    ("vibration.whirling", whirling::draw),
    ("vibration.torsional-two-rotor", torsional_two_rotor::draw),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("vibration.pendulum", "Period against the place of the pivot", pendulum::periods),
    ("vibration.damped-free", "Decay curve", curves::decay),
    ("vibration.damped-free-from-ratio", "Decay curve", curves::decay),
    ("vibration.free-response", "Displacement against time", curves::history),
    ("vibration.forced", "Response curve", response::to_force),
    ("vibration.forced", "Force polygon", force_polygon::under_force),
    ("vibration.resonance", "Response curve", response::near_resonance),
    ("vibration.rotating-unbalance", "Response curve", response::to_unbalance),
    ("vibration.rotating-unbalance", "Force polygon", force_polygon::under_unbalance),
    ("vibration.base-excitation", "Transmissibility curve", response::to_base),
    ("vibration.isolator", "Transmissibility curve", response::of_isolator),
    ("vibration.whirling", "Static deflection under each disc alone", whirling::deflections),
    ("vibration.torsional-two-rotor", "Elastic line", torsional_two_rotor::elastic_line),
];
