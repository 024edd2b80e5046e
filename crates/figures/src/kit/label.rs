//! Finding each label a place clear of every line and every other label.

use kurbo::{Rect, Shape as _};

use super::canvas::{Mark, Pen};
use super::frame::Frame;
use super::geometry::*;
use super::place::{GAPS, Place, fan};
use super::shape::Shape;
use super::text::Text;

/// From a label to the middle of any line.
const CLEARANCE: f64 = 0.5;
/// Between two labels.
const SPACING: f64 = 0.7;
const LEADER_LENGTHS: [f64; 9] = [3.0, 4.5, 6.0, 8.0, 10.0, 13.0, 16.0, 20.0, 25.0];
/// A leader may be this much longer if it then crosses one line fewer.
const COST_OF_CROSSING: f64 = 2.5;

pub(super) struct Request {
    pub text: Text,
    pub place: Place,
    pub is_needed: bool,
}

pub(super) struct Label {
    pub text: Text,
    pub frame: Frame,
}

pub(super) fn extent(marks: &[Mark], labels: &[Label]) -> Rect {
    let each = marks.iter().map(|mark| mark.bounds).chain(labels.iter().map(|label| label.frame.bounds()));
    each.reduce(|all, next| all.union(next)).unwrap_or_default()
}

/// Places the labels, adding any leaders to `marks`. One that not even a leader can reach joins the notes.
pub(super) fn place_all(marks: &mut Vec<Mark>, requests: Vec<Request>, notes: Vec<Text>) -> Vec<Label> {
    let mut sheet = Sheet { marks, labels: Vec::new() };
    let (mut crowded_out, mut unplaced) = (Vec::new(), Vec::new());
    for request in requests {
        match sheet.find_spot(&request) {
            Some(frame) => sheet.labels.push(Label { text: request.text, frame }),
            None if request.is_needed => crowded_out.push(request),
            None => {}
        }
    }
    for request in crowded_out {
        match sheet.find_leader(&request) {
            Some((frame, [from, to])) => {
                sheet.marks.push(Mark::new(Pen::Thin, Shape::line(from, to)));
                sheet.labels.push(Label { text: request.text, frame });
            }
            None => unplaced.push(request.text),
        }
    }
    let drawing = extent(sheet.marks, &sheet.labels);
    let mut top = at(drawing.center().x, drawing.y0 - 1.5);
    for text in unplaced.into_iter().chain(notes) {
        let frame = Frame::against(top, DOWN, RIGHT, text.half_size());
        top.y -= 2.0 * frame.half.y + SPACING;
        sheet.labels.push(Label { text, frame });
    }
    sheet.labels
}

struct Sheet<'a> {
    marks: &'a mut Vec<Mark>,
    labels: Vec<Label>,
}

impl Sheet<'_> {
    fn find_spot(&self, Request { text, place, .. }: &Request) -> Option<Frame> {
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
            let frame = Frame::against(spot.point + spot.outward * gap, spot.outward, baseline, half);
            (self.is_clear(frame) && (spot.outward == Vec2::ZERO || !self.is_on_body(frame))).then_some(frame)
        })
    }

    fn find_leader(&self, Request { text, place, .. }: &Request) -> Option<(Frame, [Point; 2])> {
        let ((centre, radius), half) = (place.target, text.half_size());
        // Leaders slant, so that they are not taken for part of the machine.
        let first = polar(1.0, angle_of(place.spots.first()?.outward) + TAU / 48.0);
        let mut best: Option<(f64, Frame, [Point; 2])> = None;
        for length in LEADER_LENGTHS {
            for outward in fan(first, 24) {
                if best.is_some_and(|(least, ..)| least <= length) {
                    break;
                }
                let [tip, clear_of_tip, tail] = [0.0, 0.6, length].map(|run| centre + outward * (radius + run));
                let frame = Frame::against(tail + outward * GAPS[0], outward, RIGHT, half);
                let cuts_label = |label: &Label| label.frame.grown(CLEARANCE).meets([tip, tail]);
                if !self.is_clear(frame) || self.is_on_body(frame) || self.labels.iter().any(cuts_label) {
                    continue;
                }
                let path = Frame::against(clear_of_tip, outward, outward, Vec2::new(length / 2.0, 0.25));
                let cost = length + COST_OF_CROSSING * self.marks_within(path).count() as f64;
                if best.is_none_or(|(least, ..)| cost < least) {
                    best = Some((cost, frame, [tip, tail]));
                }
            }
        }
        best.map(|(_, frame, leader)| (frame, leader))
    }

    fn marks_within(&self, frame: Frame) -> impl Iterator<Item = &Mark> {
        let bounds = frame.bounds();
        let nearby = self.marks.iter().filter(move |mark| mark.bounds.overlaps(bounds));
        nearby.filter(move |mark| mark.edges.iter().any(|&edge| frame.meets(edge)))
    }

    fn is_clear(&self, frame: Frame) -> bool {
        !self.labels.iter().any(|label| label.frame.overlaps(frame.grown(SPACING)))
            && self.marks_within(frame.grown(CLEARANCE)).next().is_none()
    }

    fn is_on_body(&self, frame: Frame) -> bool {
        let mut filled = self.marks.iter().filter(|mark| matches!(mark.pen, Pen::Body | Pen::Solid));
        filled.any(|mark| mark.bounds.contains(frame.centre) && mark.shape.0.contains(frame.centre))
    }
}
