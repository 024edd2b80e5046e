//! Machines that work by friction.

mod band_brake;
mod belt_drive;
mod belt_power;
mod block_brake;
mod centrifugal_clutch;
mod cone_clutch;
pub(super) mod parts;
mod pivot_bearing;
mod plate_clutch;
mod shoe_brake;
mod wrap;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "friction":
    ACTUATING_ARM, ACTUATING_FORCE, ALLOWED_PRESSURE, ALLOWED_STRESS, AXIAL_FORCE, BELT_THICKNESS, BELT_WIDTH,
    CENTRE_DISTANCE, COLLARS, CONTACT_ANGLE, DENSITY, DRIVEN_DIAMETER, DRIVEN_SLIP, DRIVER_DIAMETER, DRIVER_SLIP,
    DRIVER_SPEED, DRUM_DIAMETER, EFFORT, ENGAGEMENT_SPEED, FACE_WIDTH, FRICTION_ARM, FRICTION_COEFFICIENT,
    FRICTION_MOMENT, FRICTION_SURFACES, GROOVE_ANGLE, HINGE_DISTANCE, INNER_DIAMETER, LAP_ANGLE, LAYOUT, LEVER_LENGTH,
    LINING_END_ANGLE, LINING_START_ANGLE, LINING_WIDTH, MASS_PER_LENGTH, MAX_TENSION, MEAN_DIAMETER, NORMAL_ARM,
    OUTER_DIAMETER, SEMI_CONE_ANGLE, SHOES, SHOE_MASS, SHOE_RADIUS, SLACK_ARM, SPEED, THEORY, TIGHT_ARM, TIGHT_TENSION,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("friction.belt-drive", belt_drive::draw),
    schematic("friction.belt-max-power", belt_power::draw),
    schematic("friction.belt-max-power-from-stress", belt_power::draw_section),
    schematic("friction.belt-slip", belt_drive::draw_slipping),
    schematic("friction.band-brake", band_brake::draw),
    schematic("friction.band-brake-lever", band_brake::draw_with_lever),
    schematic("friction.block-brake", block_brake::draw),
    schematic("friction.internal-shoe-brake", shoe_brake::draw),
    schematic("friction.plate-clutch", plate_clutch::draw),
    schematic("friction.cone-clutch", cone_clutch::draw),
    schematic("friction.centrifugal-clutch", centrifugal_clutch::draw),
    schematic("friction.pivot-bearing", pivot_bearing::draw),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("friction.belt-drive", "Tensions at the smaller pulley", belt_drive::tensions),
    diagram("friction.belt-max-power", "Power against belt speed", belt_power::curve),
    diagram("friction.belt-max-power-from-stress", "Power against belt speed", belt_power::curve),
    diagram("friction.band-brake", "Tension along the band", band_brake::tension_curve),
    diagram("friction.band-brake-lever", "Forces on the lever", band_brake::lever_forces),
    diagram("friction.block-brake", "Forces on the lever and block", block_brake::forces),
    diagram("friction.internal-shoe-brake", "Pressure along the linings", shoe_brake::pressures),
    diagram("friction.plate-clutch", "Pressure across the lining", plate_clutch::pressures),
    diagram("friction.centrifugal-clutch", "Forces on one shoe", centrifugal_clutch::forces),
];

#[cfg(test)]
mod tests {
    /// The words of the model's diagram, with ordinary spaces.
    fn diagram(model: &str, inputs: &str) -> String {
        let inputs = inputs.split("; ").filter_map(|pair| pair.split_once('='));
        let problem = flyball_solver::model(model).unwrap().read(inputs).unwrap();
        crate::machines::solution(&problem)[0].alt.replace(char::is_whitespace, " ")
    }

    #[test]
    fn each_side_of_a_belt_carries_the_centrifugal_tension_too() {
        // v = 10 m/s and T_c = 100 N, so the slack side has 900 / exp(0.3 π) + 100.
        let words = diagram(
            "friction.belt-drive",
            "driver_diameter=200 mm; driven_diameter=200 mm; driver_speed=100 rad/s; centre_distance=1 m; \
             friction_coefficient=0.3; max_tension=1000 N; mass_per_length=1 kg/m",
        );
        assert!(words.contains("= 1000 N") && words.contains("= 450.7 N"), "{words}");
    }

    #[test]
    fn a_worn_lining_has_half_the_pressure_at_twice_the_radius() {
        let words = diagram(
            "friction.plate-clutch",
            "outer_diameter=200 mm; inner_diameter=100 mm; friction_coefficient=0.3; allowed_pressure=130 kPa",
        );
        assert!(words.contains("p max = 130 kPa") && words.contains("p min = 65 kPa"), "{words}");
    }
}
