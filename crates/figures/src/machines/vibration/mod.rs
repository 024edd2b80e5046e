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

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "vibration":
    ALLOWED_TRANSMISSIBILITY, AMPLITUDE, ARRANGEMENT, BASE_AMPLITUDE, CYCLES, DAMPED_PERIOD, DAMPING_COEFFICIENT,
    DAMPING_RATIO, DISC_MASSES, DISC_POSITIONS, ECCENTRICITY, FINAL_AMPLITUDE, FIRST_INERTIA, FORCE_AMPLITUDE,
    FORCING_ANGULAR_FREQUENCY, INITIAL_AMPLITUDE, INITIAL_DISPLACEMENT, INITIAL_VELOCITY, INNER_DIAMETER, LENGTH,
    MASS, MASS_PER_LENGTH, OUTER_DIAMETER, PIVOT_DISTANCE, RADIUS, RADIUS_OF_GYRATION, SECOND_INERTIA,
    SEGMENT_DIAMETERS, SEGMENT_LENGTHS, SHAPE, SHEAR_MODULUS, SPEED, SPRINGS, SPRING_OFFSET, SPRING_STIFFNESSES,
    STIFFNESS, TIME, UNBALANCED_MASS, YOUNGS_MODULUS,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    not_misleading("vibration.spring-mass", spring_mass::draw),
    schematic("vibration.rolling-cylinder", rolling_cylinder::draw),
    schematic("vibration.pendulum", pendulum::draw),
    not_misleading("vibration.damped-free", free::with_coefficient),
    not_misleading("vibration.damped-free-from-ratio", free::with_ratio),
    not_misleading("vibration.free-response", free::with_start),
    schematic("vibration.decay-test", decay_test::untimed),
    schematic("vibration.timed-decay-test", decay_test::timed),
    not_misleading("vibration.forced", forced::at_one_frequency),
    not_misleading("vibration.resonance", forced::at_any_frequency),
    schematic("vibration.rotating-unbalance", machine::unbalanced),
    not_misleading("vibration.base-excitation", forced::through_base),
    not_misleading("vibration.isolator", machine::isolated),
    schematic("vibration.whirling", whirling::draw),
    schematic("vibration.torsional-two-rotor", torsional_two_rotor::draw),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("vibration.pendulum", "Period against the place of the pivot", pendulum::periods),
    diagram("vibration.damped-free", "Decay curve", curves::decay),
    diagram("vibration.damped-free-from-ratio", "Decay curve", curves::decay),
    diagram("vibration.free-response", "Displacement against time", curves::history),
    diagram("vibration.forced", "Response curve", response::to_force),
    diagram("vibration.forced", "Force polygon", force_polygon::under_force),
    diagram("vibration.resonance", "Response curve", response::near_resonance),
    diagram("vibration.rotating-unbalance", "Response curve", response::to_unbalance),
    diagram("vibration.rotating-unbalance", "Force polygon", force_polygon::under_unbalance),
    diagram("vibration.base-excitation", "Transmissibility curve", response::to_base),
    diagram("vibration.isolator", "Transmissibility curve", response::of_isolator),
    diagram("vibration.whirling", "Static deflection under each disc alone", whirling::deflections),
    diagram("vibration.torsional-two-rotor", "Elastic line", torsional_two_rotor::elastic_line),
];
