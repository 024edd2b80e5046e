//! Plane geometry. Trigonometry goes through `libm`, never `std` or `kurbo`, so that every machine draws the same bytes.

pub(crate) use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::Rect;
pub(crate) use kurbo::{Point, Vec2};

pub(crate) const ORIGIN: Point = Point::ORIGIN;
pub(crate) const RIGHT: Vec2 = Vec2::new(1.0, 0.0);
pub(crate) const UP: Vec2 = Vec2::new(0.0, 1.0);
pub(crate) const LEFT: Vec2 = Vec2::new(-1.0, 0.0);
pub(crate) const DOWN: Vec2 = Vec2::new(0.0, -1.0);

pub(crate) const fn at(x: f64, y: f64) -> Point {
    Point::new(x, y)
}

pub(crate) fn polar(length: f64, angle: f64) -> Vec2 {
    Vec2::new(libm::cos(angle), libm::sin(angle)) * length
}

pub(crate) fn angle_of(vector: Vec2) -> f64 {
    libm::atan2(vector.y, vector.x)
}

/// The same direction, from 0 up to a whole turn.
pub(crate) fn within_turn(angle: f64) -> f64 {
    angle.rem_euclid(TAU)
}

pub(crate) fn length(vector: Vec2) -> f64 {
    libm::hypot(vector.x, vector.y)
}

/// The vector of length 1 in the same direction. One of no length is taken to point right.
pub(crate) fn unit(vector: Vec2) -> Vec2 {
    let length = length(vector);
    if length > 0.0 { vector / length } else { RIGHT }
}

/// The vector turned a quarter turn anticlockwise.
pub(crate) fn left_of(vector: Vec2) -> Vec2 {
    Vec2::new(-vector.y, vector.x)
}

/// The other side of a right-angled triangle; zero if there is none.
pub(crate) fn leg(hypotenuse: f64, side: f64) -> f64 {
    ((hypotenuse - side) * (hypotenuse + side)).max(0.0).sqrt()
}

/// Where a link of length `first` from `from` meets one of length `second` from `to`, left of the line between them.
pub(crate) fn joint(from: Point, first: f64, to: Point, second: f64) -> Point {
    let span = from.distance(to);
    let along = unit(to - from);
    let foot = (span + (first - second) * (first + second) / span) / 2.0;
    from + along * foot + left_of(along) * leg(first, foot)
}

pub(super) fn bounds(points: impl IntoIterator<Item = Point>) -> Rect {
    let boxes = points.into_iter().map(|point| Rect::from_points(point, point));
    boxes.reduce(|all, next| all.union(next)).unwrap_or_default()
}

/// The points, scaled about the origin to just fit a box of this size.
pub(crate) fn fit<const N: usize>(points: [Point; N], width: f64, height: f64) -> [Point; N] {
    let extent = bounds(points);
    let scale = (width / extent.width()).min(height / extent.height());
    points.map(|point| ORIGIN + point.to_vec2() * scale)
}

/// The size of each number as a share of the largest; all zero if that is zero.
pub(crate) fn shares(numbers: impl Iterator<Item = f64> + Clone) -> Vec<f64> {
    let largest = numbers.clone().map(f64::abs).fold(f64::MIN_POSITIVE, f64::max);
    numbers.map(|number| number.abs() / largest).collect()
}
