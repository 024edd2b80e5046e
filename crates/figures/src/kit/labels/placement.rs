//! The spots where a figure would like a label to go.

use crate::kit::geometry::*;

/// How far from its spot a label may stand and need no leader.
pub(in crate::kit) const GAPS: [f64; 3] = [0.65, 1.3, 2.1];

#[derive(Clone, Copy)]
pub(in crate::kit) struct Spot {
    pub point: Point,
    /// The side of the point that the label goes on; zero to centre it there.
    pub outward: Vec2,
    pub baseline: Vec2,
}

/// The spots where a label may go, best first.
pub(crate) struct Placement {
    pub(in crate::kit) spots: Vec<Spot>,
    /// A leader ends on a circle of this centre and radius.
    pub(in crate::kit) target: (Point, f64),
    /// How many of the [`GAPS`] may be tried.
    pub(in crate::kit) gaps: usize,
}

impl Placement {
    fn new(spots: Vec<Spot>, target: (Point, f64)) -> Self {
        Self { spots, target, gaps: GAPS.len() }
    }

    /// Round a point or a circle, as near as may be to the side `toward`.
    pub fn near(centre: Point, radius: f64, toward: Vec2) -> Self {
        let spot = |outward| Spot { point: centre + outward * radius, outward, baseline: RIGHT };
        Self::new(fan(toward, 16).map(spot).collect(), (centre, radius))
    }

    /// On one side of a point and no other.
    pub fn beside(point: Point, side: Vec2) -> Self {
        Self::new(vec![Spot { point, outward: unit(side), baseline: RIGHT }], (point, 0.0))
    }

    /// Centred on a point, which may be inside a body.
    pub fn on(point: Point) -> Self {
        Self::new(vec![Spot { point, outward: Vec2::ZERO, baseline: RIGHT }], (point, 0.0))
    }

    /// Written along a line, on the side `toward` if there is room.
    pub fn along(from: Point, to: Point, toward: Vec2) -> Self {
        let run = unit(to - from);
        let side = left_of(run) * 1f64.copysign(left_of(run).dot(toward));
        let spot = |share, outward| Spot { point: from.lerp(to, share), outward, baseline: readable(run) };
        let spots = [0.5, 0.6, 0.4, 0.7, 0.3].into_iter().flat_map(|share| [spot(share, side), spot(share, -side)]);
        Self::new(spots.collect(), (from.midpoint(to), 0.0))
    }

    /// Written along the middle of a dimension line, on top of it if there is room.
    pub(in crate::kit) fn beside_line(from: Point, to: Point) -> Self {
        let mut place = Self::along(from, to, left_of(readable(unit(to - from))));
        place.spots.truncate(2);
        place
    }

    /// Outside an arc, near its middle if there is room.
    pub fn outside_arc(centre: Point, radius: f64, start: f64, sweep: f64) -> Self {
        let outward = |share: f64| polar(1.0, start + sweep * share);
        let spot = |outward| Spot { point: centre + outward * radius, outward, baseline: RIGHT };
        let spots = [0.5, 0.6, 0.4, 0.7, 0.3, 0.82, 0.18].map(|share| spot(outward(share)));
        Self::new(spots.into(), (spots[0].point, 0.0))
    }

    /// The same spots, with the text reading up the page.
    pub fn upright(mut self) -> Self {
        self.spots.iter_mut().for_each(|spot| spot.baseline = UP);
        self
    }

    /// The same spots, with the text level, for a line or a point in a crowd. The label stays close, since one that
    /// stepped over a neighbour would seem to name it.
    pub fn close_by(mut self) -> Self {
        for spot in &mut self.spots {
            // The corner of level text needs a little more room from a sloping line.
            spot.point += spot.outward * 0.3;
            spot.baseline = RIGHT;
        }
        self.gaps = 1;
        self
    }

    /// These spots, and failing them the other's.
    pub fn or(mut self, other: Self) -> Self {
        self.spots.extend(other.spots);
        self
    }
}

/// Directions all round, starting with `toward` and working away from it on both sides.
pub(in crate::kit) fn fan(toward: Vec2, count: i32) -> impl Iterator<Item = Vec2> {
    let steps = (1..=count).map(|i| if i % 2 == 0 { i / 2 } else { -i / 2 });
    steps.map(move |step| polar(1.0, angle_of(toward) + TAU * f64::from(step) / f64::from(count)))
}

/// Text on a drawing reads from the bottom of the sheet or from its right.
fn readable(run: Vec2) -> Vec2 {
    if run.x + 0.02 * run.y < 0.0 { -run } else { run }
}
