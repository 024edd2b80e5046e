//! The rectangle that a label takes up, at any slope, and what it touches.

use kurbo::Rect;

use crate::kit::geometry::*;

#[derive(Clone, Copy)]
pub(in crate::kit) struct LabelBox {
    pub centre: Point,
    /// The direction of reading, of length 1.
    pub baseline: Vec2,
    /// Half of its width and height.
    pub half: Vec2,
}

impl LabelBox {
    /// The box that lies in the direction `outward` from `point`, and touches it with a side or a corner.
    pub fn against(point: Point, outward: Vec2, baseline: Vec2, half: Vec2) -> Self {
        let shift = |axis: Vec2, half: f64| axis * half * (2.5 * outward.dot(axis)).clamp(-1.0, 1.0);
        Self { centre: point + shift(baseline, half.x) + shift(left_of(baseline), half.y), baseline, half }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { half: self.half + Vec2::new(margin, margin), ..self }
    }

    fn corners(self) -> [Point; 4] {
        let along = self.baseline * self.half.x;
        let across = left_of(self.baseline) * self.half.y;
        [along + across, across - along, -along - across, along - across].map(|offset| self.centre + offset)
    }

    pub fn bounds(self) -> Rect {
        bounds(self.corners())
    }

    /// Whether any of the straight line lies inside.
    pub fn meets(self, ends: [Point; 2]) -> bool {
        let apart = |axis| self.is_apart(axis, &ends);
        !(apart(self.baseline) || apart(left_of(self.baseline)) || apart(left_of(unit(ends[1] - ends[0]))))
    }

    pub fn overlaps(self, other: Self) -> bool {
        let axes = [self.baseline, left_of(self.baseline), other.baseline, left_of(other.baseline)];
        !axes.into_iter().any(|axis| self.is_apart(axis, &other.corners()))
    }

    /// Whether, measured along `axis`, all of the points lie to one side. Convex shapes that don't touch have such an
    /// axis square to one of their sides.
    fn is_apart(self, axis: Vec2, points: &[Point]) -> bool {
        let reach = self.half.x * axis.dot(self.baseline).abs() + self.half.y * axis.cross(self.baseline).abs();
        let offsets = || points.iter().map(|&point| (point - self.centre).dot(axis));
        offsets().all(|offset| offset > reach) || offsets().all(|offset| offset < -reach)
    }
}
