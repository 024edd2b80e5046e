//! A ship that steers or pitches, beside an end view of its rotor. No couple is drawn.

use super::input_names::*;
use super::views::*;
use crate::machines::prelude::*;

/// From the stern, which is on the left, along the deck and back along the keel.
const PROFILE: [(f64, f64); 10] = [
    (-21.0, 3.0),
    (-14.0, 3.0),
    (-14.0, 7.0),
    (-12.0, 7.0),
    (-12.0, 10.0),
    (-9.0, 10.0),
    (-7.0, 3.0),
    (22.0, 4.0),
    (17.0, -4.0),
    (-18.5, -4.0),
];
const BOW: Point = at(20.0, 0.0);

pub(super) fn steering(c: &mut Canvas, given: &FigureInputs) -> String {
    let bow = at(0.0, 12.0);
    let hull = Shape::polyline([bow])
        .curve_to(at(4.6, 6.0), at(4.4, -4.0), at(3.0, -11.5))
        .curve_to(at(1.0, -12.2), at(-1.0, -12.2), at(-3.0, -11.5))
        .curve_to(at(-4.4, -4.0), at(-4.6, 6.0), bow);
    c.draw(Pen::Body, hull.closed());
    rotor_aboard(c, at(0.0, -2.0), UP);
    let hub = turn_in_plan(c, given, 12.5);
    let path = given.word(TURN).map_or_else(String::new, |turn| format!(", turning to its {turn}"));
    format!("Plan of a ship{path}, and {}.", end_view(c, given, hub))
}

pub(super) fn pitching(c: &mut Canvas, given: &FigureInputs) -> String {
    const REACH: f64 = 36.0;
    let amplitude = given.si(PITCH_AMPLITUDE).clamp(0.17, 0.3);
    c.line(Pen::Centre, BOW, at(REACH, 0.0));
    for swing in [amplitude, -amplitude] {
        c.line(Pen::Dashed, ORIGIN + polar(23.0, swing), ORIGIN + polar(REACH, swing));
        c.angle(ORIGIN, REACH - 2.0, 0.0, swing, &given.label(PITCH_AMPLITUDE));
    }
    from_starboard(c, given, &format!("Period {}", given.label(PITCH_PERIOD)), 62.0)
}

pub(super) fn pitch_rate(c: &mut Canvas, given: &FigureInputs) -> String {
    from_starboard(c, given, &given.label(PRECESSION_SPEED), 42.0)
}

fn from_starboard(c: &mut Canvas, given: &FigureInputs, motion: &str, hub: f64) -> String {
    c.draw(Pen::Body, Shape::polygon(PROFILE.map(|(x, y)| at(x, y))));
    rotor_aboard(c, at(0.0, -0.3), RIGHT);
    c.label("Stern", Placement::beside(at(-17.0, -4.0), DOWN));
    c.label("Bow", Placement::beside(at(15.0, -4.0), DOWN));
    let sense = given.word(PITCH_SENSE);
    let low = at(18.0, 5.5);
    let high = at(18.0, 13.5);
    match sense {
        Some("rising") => c.arrow(Pen::Outline, low, high),
        Some(_) => c.arrow(Pen::Outline, high, low),
        None => {}
    }
    let state = sense.map(|sense| format!("Bow {sense}")).unwrap_or_default();
    c.label(&format!("{state}\n{motion}"), Placement::beside(at(17.0, 11.0), LEFT));
    caption(c, 0.0, "Side view");
    let state = sense.map(|sense| format!(" with its bow {sense}")).unwrap_or_default();
    format!("Side view of a ship that is pitching{state}, and {}.", end_view(c, given, at(hub, 1.0)))
}

fn rotor_aboard(c: &mut Canvas, centre: Point, run: Vec2) {
    c.line(Pen::Outline, centre - run * 5.5, centre + run * 5.5);
    c.block(centre, run, 5.0, 3.4);
}

fn end_view(c: &mut Canvas, given: &FigureInputs, hub: Point) -> String {
    c.wheel(hub, ROTOR_RADIUS);
    format!("an end view of its rotor{}", spin_from_end(c, given, hub))
}
