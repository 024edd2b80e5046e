//! Gyroscopic couples.

mod aeroplane;
mod axle;
mod couple_vectors;
mod ship;
mod two_wheeler;
mod vehicle;
mod views;

pub(super) static FIGURES: super::Topic = &[
    ("gyroscopes.disc-on-bearings", axle::on_bearings),
    ("gyroscopes.pivoted-axle", axle::on_pivot),
    ("gyroscopes.aeroplane", aeroplane::draw),
    ("gyroscopes.ship-steering", ship::steering),
    ("gyroscopes.ship-pitching", ship::pitching),
    ("gyroscopes.ship-pitch-rate", ship::pitch_rate),
    ("gyroscopes.four-wheeler", vehicle::four_wheeler),
    ("gyroscopes.banked-rail-car", vehicle::rail_car),
    ("gyroscopes.wheelset", vehicle::wheelset),
    ("gyroscopes.rotor-in-vehicle", axle::in_vehicle),
    ("gyroscopes.two-wheeler", two_wheeler::draw),
];

const VECTORS: &str = "Spin, precession and couple vectors";

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("gyroscopes.disc-on-bearings", VECTORS, couple_vectors::draw),
    ("gyroscopes.disc-on-bearings", "Forces on the axle and disc", axle::free_body),
    ("gyroscopes.pivoted-axle", VECTORS, couple_vectors::draw),
    ("gyroscopes.aeroplane", VECTORS, couple_vectors::draw),
    ("gyroscopes.ship-steering", VECTORS, couple_vectors::draw),
    ("gyroscopes.ship-pitching", VECTORS, couple_vectors::draw),
    ("gyroscopes.ship-pitch-rate", VECTORS, couple_vectors::draw),
    ("gyroscopes.four-wheeler", "Forces on the vehicle", vehicle::four_wheeler_loads),
    ("gyroscopes.banked-rail-car", "Forces on the car", vehicle::rail_car_loads),
    ("gyroscopes.wheelset", "Forces on the wheelset", vehicle::wheelset_loads),
    ("gyroscopes.rotor-in-vehicle", "Vertical forces on the rotor", axle::free_body),
    ("gyroscopes.two-wheeler", "Forces on the machine and rider", two_wheeler::loads),
];
