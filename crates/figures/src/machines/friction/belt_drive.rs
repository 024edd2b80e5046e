//! A belt between two pulleys. The driver is on the left and turns clockwise, so it draws the tight run in below.

use super::input_names::*;
use super::parts::schematic_key;
use super::wrap::{RADIUS, groove, pulled_ends};
use crate::machines::prelude::*;

/// Fixed, so that neither the lap nor the length can be measured off the drawing.
const DRIVEN: Point = at(48.0, 0.0);
const LARGER_RADIUS: f64 = 12.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let is_crossed = given.is(LAYOUT, "crossed");
    let [_, [from, to]] = pulleys(c, given, is_crossed);
    c.label(&given.label(MAX_TENSION), Placement::along(from, to, DOWN));
    c.dimension(ORIGIN, DRIVEN, DOWN * (LARGER_RADIUS + 7.0), &given.label(CENTRE_DISTANCE));
    let belt = groove(c, given, DRIVEN + Vec2::new(27.0, -3.0));
    schematic_key(c, DRIVEN + Vec2::new(17.0, -14.0), &given.labels(&[FRICTION_COEFFICIENT, MASS_PER_LENGTH]));
    let layout = if is_crossed { "A crossed" } else { "An open" };
    format!("{layout} {belt} joins a driving pulley, on the left, to a driven one.")
}

pub(super) fn draw_slipping(c: &mut Canvas, given: &FigureInputs) -> String {
    let [[from, to], _] = pulleys(c, given, false);
    c.label(&given.label(BELT_THICKNESS), Placement::along(from, to, DOWN));
    for (centre, slip) in [(ORIGIN, DRIVER_SLIP), (DRIVEN, DRIVEN_SLIP)] {
        if given.has(slip) {
            c.label(
                &format!("Slip {}", given.label(slip)),
                Placement::beside(centre + DOWN * (LARGER_RADIUS + 1.0), DOWN),
            );
        }
    }
    "An open belt joins a driving pulley, on the left, to a driven one.".to_owned()
}

/// Draws the pulleys and the belt, and gives the slack run and the tight.
fn pulleys(c: &mut Canvas, given: &FigureInputs, is_crossed: bool) -> [[Point; 2]; 2] {
    let ratio = given.si(DRIVER_DIAMETER) / given.si(DRIVEN_DIAMETER);
    let [driver, driven] = [ratio, 1.0 / ratio].map(|share| LARGER_RADIUS * share.clamp(0.35, 1.0));
    for (centre, radius, name, input) in
        [(ORIGIN, driver, "Driver", DRIVER_DIAMETER), (DRIVEN, driven, "Driven", DRIVEN_DIAMETER)]
    {
        c.wheel(centre, radius - 0.6);
        c.label(&format!("{name}\n{}", given.label(input)), Placement::near(centre, radius + 1.0, UP));
    }
    let runs = c.belt((ORIGIN, driver), (DRIVEN, driven), is_crossed);
    let leaving = angle_of(runs[0][0] - ORIGIN);
    c.draw(Pen::Link, Shape::arc(ORIGIN, driver, leaving, TAU - 2.0 * leaving));
    let arriving = angle_of(runs[0][1] - DRIVEN).abs();
    c.draw(Pen::Link, Shape::arc(DRIVEN, driven, -arriving, 2.0 * arriving));
    c.line(Pen::Centre, ORIGIN, DRIVEN);
    c.rotation(ORIGIN, driver + 2.5, PI, -1.0, &given.label(DRIVER_SPEED));
    runs
}

pub(super) fn tensions(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let centrifugal = solved.si("centrifugal_tension")?;
    let whole = |symbol: &str, step: &str| {
        let sum = stated("T_c", solved.si(step)? + centrifugal, "N");
        Some(if centrifugal > 0.0 { format!("${symbol}$ + {sum}") } else { solved.label(step) })
    };
    let tight = whole("T_1", "tight_tension")?;
    let slack = whole("T_2", "slack_tension")?;
    pulled_ends(c, solved.si("lap_angle")?, &solved.label("lap_angle"), &tight, &slack);
    // A driver turns away from its tight side, and a driven pulley towards it.
    let is_driver = given.si(DRIVER_DIAMETER) <= given.si(DRIVEN_DIAMETER);
    let (sense, name) = if is_driver { (-1.0, "Driver") } else { (1.0, "Driven pulley") };
    c.rotation(ORIGIN, RADIUS + 2.5, FRAC_PI_2, sense, name);
    Some(
        "The belt laps the smaller pulley, with its tight side on the left and its slack side on the right.".to_owned(),
    )
}
