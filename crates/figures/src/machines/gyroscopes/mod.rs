//! Gyroscopic couples.

mod aeroplane;
mod axle;
mod couple_vectors;
mod ship;
mod two_wheeler;
mod vehicle;
mod views;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "gyroscopes":
    BANK_ANGLE, BEARING_SPAN, CG_HEIGHT, COUNTER_DISTANCE, COUNTER_MASS, DISC_DIAMETER, DRIVE_SENSE, ENGINE_INERTIA,
    GEAR_RATIO, PITCH_AMPLITUDE, PITCH_PERIOD, PITCH_SENSE, PRECESSION_SENSE, PRECESSION_SPEED, RADIUS_OF_GYRATION,
    ROTOR_DISTANCE, ROTOR_MASS, ROTOR_SENSE, ROTOR_SPEED, TRACK, TURN, TURNING_RADIUS, VEHICLE_MASS, VEHICLE_SPEED,
    VIEWED_FROM, WHEELSET_MASS, WHEEL_DIAMETER, WHEEL_INERTIA,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("gyroscopes.disc-on-bearings", axle::on_bearings),
    schematic("gyroscopes.pivoted-axle", axle::on_pivot),
    schematic("gyroscopes.aeroplane", aeroplane::draw),
    schematic("gyroscopes.ship-steering", ship::steering),
    schematic("gyroscopes.ship-pitching", ship::pitching),
    schematic("gyroscopes.ship-pitch-rate", ship::pitch_rate),
    schematic("gyroscopes.four-wheeler", vehicle::four_wheeler),
    schematic("gyroscopes.banked-rail-car", vehicle::rail_car),
    schematic("gyroscopes.wheelset", vehicle::wheelset),
    schematic("gyroscopes.rotor-in-vehicle", axle::in_vehicle),
    schematic("gyroscopes.two-wheeler", two_wheeler::draw),
];

const VECTORS: &str = "Spin, precession and couple vectors";

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("gyroscopes.disc-on-bearings", VECTORS, couple_vectors::draw),
    diagram("gyroscopes.disc-on-bearings", "Forces on the axle and disc", axle::free_body),
    diagram("gyroscopes.pivoted-axle", VECTORS, couple_vectors::draw),
    diagram("gyroscopes.aeroplane", VECTORS, couple_vectors::draw),
    diagram("gyroscopes.ship-steering", VECTORS, couple_vectors::draw),
    diagram("gyroscopes.ship-pitching", VECTORS, couple_vectors::draw),
    diagram("gyroscopes.ship-pitch-rate", VECTORS, couple_vectors::draw),
    diagram("gyroscopes.four-wheeler", "Forces on the vehicle", vehicle::four_wheeler_loads),
    diagram("gyroscopes.banked-rail-car", "Forces on the car", vehicle::rail_car_loads),
    diagram("gyroscopes.wheelset", "Forces on the wheelset", vehicle::wheelset_loads),
    diagram("gyroscopes.rotor-in-vehicle", "Vertical forces on the rotor", axle::free_body),
    diagram("gyroscopes.two-wheeler", "Forces on the machine and rider", two_wheeler::loads),
];
