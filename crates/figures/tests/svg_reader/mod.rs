//! Reads a figure's SVG back into text boxes and ink, by other means than the kit's.

#[path = "../../src/kit/labels/widths.rs"]
mod widths;

use kurbo::{Affine, BezPath, ParamCurve, ParamCurveArclen, Point, Rect};
use roxmltree::{Document, Node};

pub struct Drawing {
    /// Width and height in millimetres.
    pub printed: [f64; 2],
    pub view: Rect,
    /// Points close together along every line.
    pub ink: Vec<Point>,
    pub texts: Vec<Text>,
}

pub struct Text {
    pub words: String,
    /// About the middle of its baseline.
    area: Rect,
    onto_sheet: Affine,
}

impl Text {
    pub fn covers(&self, points: &[Point]) -> bool {
        let from_sheet = self.onto_sheet.inverse();
        // Nearly every point is far away, and comparing is much cheaper than transforming.
        let Rect { x0, y0, x1, y1 } = self.onto_sheet.transform_rect_bbox(self.area).inflate(0.1, 0.1);
        for &point in points {
            let is_near = x0 < point.x && point.x < x1 && y0 < point.y && point.y < y1;
            if is_near && self.area.contains(from_sheet * point) {
                return true;
            }
        }
        false
    }

    pub fn outline(&self) -> Vec<Point> {
        points_along(&(self.onto_sheet * kurbo::Shape::to_path(&self.area, 0.1)))
    }
}

fn points_along(path: &BezPath) -> Vec<Point> {
    let along = |segment: kurbo::PathSeg| {
        let steps = (segment.arclen(0.1) / 0.3) as u32 + 1;
        (0..=steps).map(move |step| segment.eval(f64::from(step) / f64::from(steps)))
    };
    path.segments().flat_map(along).collect()
}

fn numbers(node: Node, attribute: &str) -> Vec<f64> {
    let text = node.attribute(attribute).unwrap_or_default();
    text.split([' ', '(', ')', 'm']).filter_map(|word| word.parse().ok()).collect()
}

fn text(node: Node) -> Text {
    let size = |node: Node| node.ancestors().find_map(|holder| numbers(holder, "font-size").pop()).unwrap();
    let mut words = String::new();
    let mut width = 0.0;
    for run in node.descendants().filter(Node::is_text) {
        words += run.text().unwrap();
        width += size(run) * run.text().unwrap().chars().map(widths::advance).sum::<f64>();
    }
    let place = numbers(node, "transform");
    Text {
        words,
        area: Rect::new(-width / 2.0, -0.7 * size(node), width / 2.0, 0.25 * size(node)),
        onto_sheet: Affine::translate((place[0], place[1])) * Affine::rotate(place.get(2).unwrap_or(&0.0).to_radians()),
    }
}

pub fn read(svg: &str) -> Drawing {
    let document = Document::parse(svg).unwrap();
    let root = document.root_element();
    let all = |tag| root.descendants().filter(move |node| node.has_tag_name(tag));
    let view = numbers(root, "viewBox");
    Drawing {
        printed: ["width", "height"].map(|side| numbers(root, side)[0]),
        view: Rect::new(view[0], view[1], view[2], view[3]),
        ink: all("path")
            .flat_map(|path| points_along(&BezPath::from_svg(path.attribute("d").unwrap()).unwrap()))
            .collect(),
        texts: all("text").map(text).collect(),
    }
}
