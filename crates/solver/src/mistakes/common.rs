//! The slips that any problem allows, by the unit and the meaning of a value.
//!
//! They steer the values that a seed draws, so what this file gives for a value, and in what order, never changes.

use std::f64::consts::{PI, TAU};

use crate::units::{Dimension, Unit};
use crate::working::{Meaning, SlipKind};

const GRAVITY: f64 = 9.81;
const RPM: f64 = TAU / 60.0;

const NOT_IN_SI: SlipKind = SlipKind::new("unit-not-converted", "the {} was put in without converting its unit");
const OTHER_RATE: SlipKind = SlipKind::new("unit-not-converted", "rpm, Hz and rad/s were mixed up in the {}");
const DOUBLED: SlipKind =
    SlipKind::new("diameter-for-radius", "the {} was doubled, as when a diameter is used for a radius");
const HALVED: SlipKind =
    SlipKind::new("diameter-for-radius", "the {} was halved, as when a radius is used for a diameter");
const TIMES_G: SlipKind = SlipKind::new("mass-for-weight", "the {} was multiplied by g once too often");
const OVER_G: SlipKind =
    SlipKind::new("mass-for-weight", "the {} lacks a factor of g, as when a mass is used for a weight");
const NO_G: SlipKind = SlipKind::new("mass-for-weight", "g was left out, so that a mass stood for a weight");
const IN_DEGREES: SlipKind = SlipKind::new("degrees-for-radians", "the {} was put in as degrees where radians belong");
const IN_RADIANS: SlipKind = SlipKind::new("degrees-for-radians", "the {} was put in as radians where degrees belong");

/// A kind of slip, and the factor by which it multiplies a value.
type ScaledBy = (SlipKind, f64);

const RADIUS_OR_DIAMETER: &[ScaledBy] = &[(DOUBLED, 2.0), (HALVED, 0.5)];
const G_TWICE: ScaledBy = (TIMES_G, GRAVITY);
const G_MISSING: ScaledBy = (OVER_G, 1.0 / GRAVITY);
const G_LEFT_OUT: ScaledBy = (NO_G, 1.0 / GRAVITY);

/// Where in a working a value stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Given,
    Step,
}

/// The slips in one value. A model declares the `meaning` of its values; that of an author's is guessed from its name.
pub(super) fn slips(place: Place, name: &str, unit: &Unit, meaning: Option<Meaning>) -> Vec<ScaledBy> {
    let mut slips = match place {
        Place::Given => by_unit_of_given(unit),
        Place::Step => by_unit_of_step(unit),
    };
    slips.extend(match meaning {
        Some(meaning) => exception(place, name).unwrap_or_else(|| by_meaning(place, meaning)),
        None => guessed_from_name(place, name, unit),
    });
    slips
}

fn by_unit_of_given(unit: &Unit) -> Vec<ScaledBy> {
    let mut slips = Vec::new();
    // The number is put in as it stands, as if it were already in SI.
    if unit.to_si(1.0) != 1.0 {
        let kind = if unit.name().starts_with("deg") { IN_DEGREES } else { NOT_IN_SI };
        slips.push((kind, unit.number_of(1.0)));
    }
    if unit.name() == "rpm" || unit.is_frequency() {
        slips.push((OTHER_RATE, 1.0 / TAU));
    }
    if unit.dimension() == Dimension::MASS {
        slips.extend([G_TWICE, G_MISSING]);
    }
    slips
}

fn by_unit_of_step(unit: &Unit) -> Vec<ScaledBy> {
    if unit.is_angular_speed() {
        let other = if unit.name() == "rpm" { RPM } else { 1.0 / RPM };
        vec![(OTHER_RATE, 1.0 / TAU), (OTHER_RATE, other)]
    } else if unit.is_frequency() {
        vec![(OTHER_RATE, TAU), (OTHER_RATE, 60.0)]
    } else if unit.is_angle() {
        vec![(IN_DEGREES, 180.0 / PI), (IN_RADIANS, PI / 180.0)]
    } else {
        Vec::new()
    }
}

fn by_meaning(place: Place, meaning: Meaning) -> &'static [ScaledBy] {
    match (meaning, place) {
        (Meaning::Plain, _) => &[],
        (Meaning::Radius | Meaning::Diameter, _) => RADIUS_OR_DIAMETER,
        (Meaning::Weight, Place::Given) => &[G_TWICE],
        (Meaning::Weight, Place::Step) => &[G_MISSING],
        (Meaning::Gravity, _) => &[G_LEFT_OUT],
    }
}

/// The models' values whose slips are not those of their meaning. Draws and issued exams depend on them as they are.
fn exception(place: Place, name: &str) -> Option<&'static [ScaledBy]> {
    match (place, name) {
        (Place::Given, "dead_load" | "wheel_load" | "eccentricity") => Some(&[]),
        (Place::Step, "lift_at_radius") => Some(RADIUS_OR_DIAMETER),
        (Place::Step, "weight") => Some(&[G_MISSING, G_TWICE]),
        _ => None,
    }
}

fn guessed_from_name(place: Place, name: &str, unit: &Unit) -> &'static [ScaledBy] {
    const RADIUS_WORDS: [&str; 9] = ["radius", "radii", "r", "R", "diameter", "diameters", "bore", "d", "D"];
    let is_radius_word = |word: &str| RADIUS_WORDS.contains(&word.trim_end_matches(|c: char| c.is_ascii_digit()));
    match (place, unit.dimension()) {
        (Place::Given, _) if name == "gravity" => &[G_LEFT_OUT],
        (_, Dimension::LENGTH) if name.split('_').any(is_radius_word) => RADIUS_OR_DIAMETER,
        (Place::Given, Dimension::FORCE) if name == "weight" => &[G_TWICE],
        (Place::Step, Dimension::FORCE) if name == "weight" => &[G_MISSING, G_TWICE],
        (Place::Step, Dimension::FORCE) if name.contains("weight") => &[G_MISSING],
        _ => &[],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::models;
    use crate::units::known_unit;

    /// Seeds draw the same values, and issued exams earn the same marks, only while these agree.
    #[test]
    fn what_every_model_declares_gives_the_slips_that_its_names_would() {
        let mut differing = std::collections::BTreeSet::new();
        for model in models() {
            let mut compare = |place: Place, name: &str, unit: &Unit, meaning: Option<Meaning>| {
                assert!(meaning.is_some(), "{} declares no meaning for `{name}`", model.name);
                if slips(place, name, unit, meaning) != slips(place, name, unit, None) {
                    differing.insert(format!("{} {place:?} {name}", model.name));
                }
            };
            for input in model.inputs {
                compare(Place::Given, input.name, &input.unit(), Some(input.meaning));
            }
            for example in model.examples() {
                let solution = model.read(example).unwrap().solve().unwrap();
                for step in solution.records.iter().filter(|record| !record.is_word) {
                    compare(Place::Step, step.id.name, &known_unit(step.text), step.meaning);
                }
            }
        }
        assert!(differing.is_empty(), "{differing:#?}");
    }

    #[test]
    fn a_declared_meaning_counts_and_a_name_does_not() {
        let mm = known_unit("mm");
        assert_eq!(slips(Place::Step, "throw", &mm, Some(Meaning::Radius)), [(DOUBLED, 2.0), (HALVED, 0.5)]);
        assert_eq!(slips(Place::Step, "gap_at_radius", &mm, Some(Meaning::Plain)), []);
    }

    #[test]
    fn the_meaning_of_an_authors_value_is_guessed_from_its_name() {
        let radius = &[(DOUBLED, 2.0), (HALVED, 0.5)][..];
        for (place, name, unit, expected) in [
            (Place::Given, "r2", "m", radius),
            (Place::Step, "pulley_diameter", "m", radius),
            (Place::Given, "rod_length", "m", &[]),
            (Place::Step, "force_at_radius", "N", &[]),
            (Place::Given, "gravity", "m/s^2", &[(NO_G, 1.0 / 9.81)]),
            (Place::Given, "weight", "N", &[(TIMES_G, 9.81)]),
            (Place::Given, "ball_weight", "N", &[]),
            (Place::Step, "ball_weight", "N", &[(OVER_G, 1.0 / 9.81)]),
            (Place::Step, "weight", "N", &[(OVER_G, 1.0 / 9.81), (TIMES_G, 9.81)]),
        ] {
            assert_eq!(slips(place, name, &known_unit(unit), None), expected, "{name}");
        }
    }
}
