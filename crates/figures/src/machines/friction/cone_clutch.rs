//! A cone clutch in section, with the cone pushed into its cup from the right.

use super::input_names::*;
use super::parts::key;
use crate::machines::prelude::*;

const MEAN_RADIUS: f64 = 15.0;
const HALF_FACE: f64 = 7.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let slope = given.si(SEMI_CONE_ANGLE).clamp(0.2, 0.8);
    let middle = at(0.0, MEAN_RADIUS);
    let [small, large] = [-HALF_FACE, HALF_FACE].map(|run| middle + polar(run, slope));
    let back = small.x - 3.0;
    let cup = [
        at(back, 0.0),
        at(back, small.y),
        small,
        large,
        large + UP * 2.5,
        small + UP * 2.5,
        at(back - 2.5, small.y + 2.5),
        at(back - 2.5, 0.0),
    ];
    let cone = [at(-1.2, 0.0), at(-1.2, small.y - 2.5), small + DOWN * 2.5, small + DOWN * 0.5, large + DOWN * 0.5]
        .into_iter()
        .chain([large + DOWN * 3.0, at(1.2, MEAN_RADIUS - 3.0), at(1.2, 0.0)]);
    let whole = |half: Vec<Point>| {
        let mirrored: Vec<_> = half.iter().rev().map(|point| at(point.x, -point.y)).collect();
        Shape::polygon(half.into_iter().chain(mirrored).filter(|point| point.y != 0.0))
    };
    c.shaft(at(back - 12.0, 0.0), at(back - 1.0, 0.0), &[]);
    c.shaft(ORIGIN, at(16.0, 0.0), &[]);
    c.section(whole(cup.into()));
    c.draw(Pen::Body, whole(cone.collect()));
    c.push(at(16.5, 0.0), LEFT, 9.0, &given.label(AXIAL_FORCE));

    let lower = at(0.0, -MEAN_RADIUS);
    c.dimension(middle, lower, LEFT * (16.0 - back), &given.label(MEAN_DIAMETER));
    c.dimension(small, large, polar(6.0, slope + FRAC_PI_2), &given.label(FACE_WIDTH));
    let corner = at(large.x, -large.y);
    c.draw(Pen::Thin, Shape::polyline([corner + RIGHT * 15.0, corner, corner + polar(15.0, -slope)]));
    c.angle(corner, 13.5, 0.0, -slope, &given.label(SEMI_CONE_ANGLE));
    key(c, at(18.0, 13.0), &given.labels(&[FRICTION_COEFFICIENT, SPEED]));
    "A section of a cone clutch. An axial force holds the cone in its cup, whose face slopes to the axis.".to_owned()
}
