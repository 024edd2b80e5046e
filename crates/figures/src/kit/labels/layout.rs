//! Finding each label a place clear of every line and every other label.

use kurbo::{Rect, Shape as _};

use super::label_box::LabelBox;
use super::placement::{GAPS, Placement, fan};
use super::text::LabelText;
use crate::kit::geometry::*;
use crate::kit::shape::Shape;
use crate::kit::stroke::{Pen, Stroke};

/// From a label to the middle of any line.
const CLEARANCE: f64 = 0.5;
/// Between two labels.
const SPACING: f64 = 0.7;
const LEADER_LENGTHS: [f64; 9] = [3.0, 4.5, 6.0, 8.0, 10.0, 13.0, 16.0, 20.0, 25.0];
/// A leader may be this much longer if it then crosses one line fewer.
const COST_OF_CROSSING: f64 = 2.5;

pub(in crate::kit) struct LabelRequest {
    pub text: LabelText,
    pub place: Placement,
    pub is_needed: bool,
}

pub(in crate::kit) struct PlacedLabel {
    pub text: LabelText,
    pub area: LabelBox,
}

pub(in crate::kit) fn extent(strokes: &[Stroke], labels: &[PlacedLabel]) -> Rect {
    let each = strokes.iter().map(|stroke| stroke.bounds).chain(labels.iter().map(|label| label.area.bounds()));
    each.reduce(|all, next| all.union(next)).unwrap_or_default()
}

/// Places the labels, adding any leaders to `strokes`. One that not even a leader can reach joins the notes.
pub(in crate::kit) fn place_all(
    strokes: &mut Vec<Stroke>,
    requests: Vec<LabelRequest>,
    notes: Vec<LabelText>,
) -> Vec<PlacedLabel> {
    let mut layout = Layout { strokes, labels: Vec::new() };
    let mut crowded_out = Vec::new();
    let mut unplaced = Vec::new();
    for request in requests {
        match layout.find_spot(&request) {
            Some(area) => layout.labels.push(PlacedLabel { text: request.text, area }),
            None if request.is_needed => crowded_out.push(request),
            None => {}
        }
    }
    for request in crowded_out {
        match layout.find_leader(&request) {
            Some((area, [from, to])) => {
                layout.strokes.push(Stroke::new(Pen::Thin, Shape::line(from, to)));
                layout.labels.push(PlacedLabel { text: request.text, area });
            }
            None => unplaced.push(request.text),
        }
    }
    let drawing = extent(layout.strokes, &layout.labels);
    let mut top = at(drawing.center().x, drawing.y0 - 1.5);
    for text in unplaced.into_iter().chain(notes) {
        let area = LabelBox::against(top, DOWN, RIGHT, text.half_size());
        top.y -= 2.0 * area.half.y + SPACING;
        layout.labels.push(PlacedLabel { text, area });
    }
    layout.labels
}

struct Layout<'a> {
    strokes: &'a mut Vec<Stroke>,
    labels: Vec<PlacedLabel>,
}

impl Layout<'_> {
    fn find_spot(&self, LabelRequest { text, place, .. }: &LabelRequest) -> Option<LabelBox> {
        // A step outward counts for as much as passing over this many spots.
        const SPOTS_TO_A_GAP: usize = 3;
        let spots = place.spots.iter().enumerate();
        let mut tries: Vec<_> =
            spots.flat_map(|(i, spot)| (0..place.gaps).map(move |j| (i + j * SPOTS_TO_A_GAP, spot, GAPS[j]))).collect();
        tries.sort_by_key(|&(rank, ..)| rank);
        let half = text.half_size();
        tries.into_iter().find_map(|(_, spot, gap)| {
            // A lone symbol is hard to read on a slope, and saves no room there.
            let baseline = if half.x < 2.0 { RIGHT } else { spot.baseline };
            let area = LabelBox::against(spot.point + spot.outward * gap, spot.outward, baseline, half);
            (self.is_clear(area) && (spot.outward == Vec2::ZERO || !self.is_on_body(area))).then_some(area)
        })
    }

    fn find_leader(&self, LabelRequest { text, place, .. }: &LabelRequest) -> Option<(LabelBox, [Point; 2])> {
        let (centre, radius) = place.target;
        let half = text.half_size();
        // Leaders slant, so that they are not taken for part of the machine.
        let first = polar(1.0, angle_of(place.spots.first()?.outward) + TAU / 48.0);
        let mut best: Option<(f64, LabelBox, [Point; 2])> = None;
        for length in LEADER_LENGTHS {
            for outward in fan(first, 24) {
                if best.is_some_and(|(least, ..)| least <= length) {
                    break;
                }
                let [tip, clear_of_tip, tail] = [0.0, 0.6, length].map(|run| centre + outward * (radius + run));
                let area = LabelBox::against(tail + outward * GAPS[0], outward, RIGHT, half);
                let cuts_label = |label: &PlacedLabel| label.area.grown(CLEARANCE).meets([tip, tail]);
                if !self.is_clear(area) || self.is_on_body(area) || self.labels.iter().any(cuts_label) {
                    continue;
                }
                let path = LabelBox::against(clear_of_tip, outward, outward, Vec2::new(length / 2.0, 0.25));
                let cost = length + COST_OF_CROSSING * self.strokes_within(path).count() as f64;
                if best.is_none_or(|(least, ..)| cost < least) {
                    best = Some((cost, area, [tip, tail]));
                }
            }
        }
        best.map(|(_, area, leader)| (area, leader))
    }

    fn strokes_within(&self, area: LabelBox) -> impl Iterator<Item = &Stroke> {
        let bounds = area.bounds();
        let nearby = self.strokes.iter().filter(move |stroke| stroke.bounds.overlaps(bounds));
        nearby.filter(move |stroke| stroke.edges.iter().any(|&edge| area.meets(edge)))
    }

    fn is_clear(&self, area: LabelBox) -> bool {
        !self.labels.iter().any(|label| label.area.overlaps(area.grown(SPACING)))
            && self.strokes_within(area.grown(CLEARANCE)).next().is_none()
    }

    fn is_on_body(&self, area: LabelBox) -> bool {
        let mut filled = self.strokes.iter().filter(|stroke| matches!(stroke.pen, Pen::Body | Pen::Solid));
        filled.any(|stroke| stroke.bounds.contains(area.centre) && stroke.shape.0.contains(area.centre))
    }
}
