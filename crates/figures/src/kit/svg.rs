//! Writing the drawing out. Only presentation attributes are used, with no styles or ids, so that any number of
//! figures can stand inline in a page with a strict content security policy.

use std::collections::BTreeMap;

use kurbo::{PathEl, Rect};

use super::geometry::*;
use super::labels::{ASCENT, LINE_PITCH, PlacedLabel, SCRIPT_SIZE, SIZE, Span, extent};
use super::stroke::{Pen, Stroke};

const MARGIN: f64 = 0.8;
/// A drawing that comes out larger is printed smaller, to keep to this width and height.
const LARGEST: (f64, f64) = (120.0, 60.0);

pub(super) fn write(strokes: &[Stroke], labels: &[PlacedLabel]) -> String {
    let view = extent(strokes, labels).inflate(MARGIN, MARGIN);
    let scale = (LARGEST.0 / view.width()).min(LARGEST.1 / view.height()).min(1.0);
    let [width, height] = [view.width(), view.height()].map(round);
    let [printed_width, printed_height] = [view.width(), view.height()].map(|length| round(length * scale));

    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{printed_width}mm\" height=\"{printed_height}mm\" \
         viewBox=\"0 0 {width} {height}\"><g fill=\"none\" stroke=\"#000\" stroke-linejoin=\"round\">"
    );
    for layer in layers(strokes) {
        let mut paths = BTreeMap::<Pen, String>::new();
        for stroke in layer {
            paths.entry(stroke.pen).or_default().extend(stroke.shape.0.iter().map(|element| command(element, view)));
        }
        svg.extend(paths.iter().map(|(&pen, data)| format!("<path {} d=\"{data}\"/>", attributes(pen))));
    }
    svg += &format!(
        "</g><g fill=\"#000\" font-family=\"Libertinus Serif, Times New Roman, serif\" font-size=\"{SIZE}\" \
         text-anchor=\"middle\">"
    );
    svg.extend(labels.iter().map(|label| text(label, view)));
    svg + "</g></svg>"
}

/// Runs of strokes that can be merged into one path for each pen. A body that has something to hide starts a new run.
fn layers(strokes: &[Stroke]) -> Vec<&[Stroke]> {
    let mut layers = Vec::new();
    let mut start = 0;
    for (i, stroke) in strokes.iter().enumerate() {
        if stroke.pen == Pen::Body && strokes[start..i].iter().any(|under| under.bounds.overlaps(stroke.bounds)) {
            layers.push(&strokes[start..i]);
            start = i;
        }
    }
    layers.push(&strokes[start..]);
    layers
}

fn attributes(pen: Pen) -> &'static str {
    match pen {
        Pen::Body => r##"stroke-width="0.4" fill="#fff""##,
        Pen::Centre => r#"stroke-width="0.18" stroke-dasharray="3.5 0.7 0.6 0.7""#,
        Pen::Dashed => r#"stroke-width="0.25" stroke-dasharray="1.2 0.7""#,
        Pen::Thin => r#"stroke-width="0.18""#,
        Pen::Outline => r#"stroke-width="0.4" stroke-linecap="round""#,
        Pen::Link => r#"stroke-width="0.65" stroke-linecap="round""#,
        Pen::Solid => r##"stroke="none" fill="#000""##,
    }
}

/// To a hundredth, and never minus zero.
fn round(length: f64) -> f64 {
    (length * 100.0).round() / 100.0 + 0.0
}

/// SVG measures down from the top left corner.
fn coordinates(point: Point, view: Rect) -> String {
    format!("{} {}", round(point.x - view.x0), round(view.y1 - point.y))
}

fn command(element: PathEl, view: Rect) -> String {
    let xy = |point| coordinates(point, view);
    match element {
        PathEl::MoveTo(to) => format!("M{}", xy(to)),
        PathEl::LineTo(to) => format!("L{}", xy(to)),
        PathEl::QuadTo(handle, to) => format!("Q{} {}", xy(handle), xy(to)),
        PathEl::CurveTo(leaving, arriving, to) => format!("C{} {} {}", xy(leaving), xy(arriving), xy(to)),
        PathEl::ClosePath => "Z".to_owned(),
    }
}

fn text(PlacedLabel { text, area }: &PlacedLabel, view: Rect) -> String {
    let slope = round(-angle_of(area.baseline).to_degrees());
    let rotation = if slope == 0.0 { String::new() } else { format!(" rotate({slope})") };
    let line = |(row, spans): (usize, &Vec<Span>)| {
        let middle = area.centre + left_of(area.baseline) * (area.half.y - ASCENT - LINE_PITCH * row as f64);
        format!("<text transform=\"translate({}){rotation}\">{}</text>", coordinates(middle, view), tspans(spans))
    };
    text.lines.iter().enumerate().map(line).collect()
}

fn tspans(spans: &[Span]) -> String {
    let mut written = String::new();
    let mut drop = 0.0;
    for span in spans {
        let mut style = String::new();
        if span.is_italic {
            style += " font-style=\"italic\"";
        }
        if span.drop != 0.0 {
            style += &format!(" font-size=\"{SCRIPT_SIZE}\"");
        }
        if span.drop != drop {
            style += &format!(" dy=\"{}\"", round(span.drop - drop));
        }
        drop = span.drop;
        // Some renderers drop an ordinary space next to a `tspan`.
        let text = span.text.replace(' ', "\u{a0}").replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        written += &if style.is_empty() { text } else { format!("<tspan{style}>{text}</tspan>") };
    }
    written
}
