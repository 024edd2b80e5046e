//! Two rotors on the ends of a stepped shaft.

use super::input_names::*;
use crate::machines::prelude::*;

const SPAN: f64 = 72.0;
const ROTOR_WIDTH: f64 = 5.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let lengths = given.items(SEGMENT_LENGTHS);
    let diameters = given.items(SEGMENT_DIAMETERS);
    // A short step is drawn longer than it is, to leave room for its labels.
    let widths: Vec<_> = shares(lengths.iter().map(|step| step.si)).iter().map(|share| 0.8 + share).collect();
    let thicknesses = shares(diameters.iter().map(|step| step.si));
    let scale = SPAN / widths.iter().sum::<f64>();

    let mut x = 0.0;
    for (((length, diameter), width), thickness) in lengths.iter().zip(&diameters).zip(widths).zip(thicknesses) {
        let end = x + width * scale;
        let half = (3.2 * thickness).max(0.8);
        c.draw(Pen::Body, Shape::bar(at(x, 0.0), at(end, 0.0), 2.0 * half));
        c.label(&diameter.label, Placement::beside(at(x.midpoint(end), half), UP));
        c.dimension(at(x, -half), at(end, -half), DOWN * (16.0 - half), &length.label);
        x = end;
    }
    let inertias = [FIRST_INERTIA, SECOND_INERTIA];
    let sizes = shares(inertias.into_iter().map(|name| given.si(name)));
    let rotors = [("A", -ROTOR_WIDTH / 2.0), ("B", SPAN + ROTOR_WIDTH / 2.0)];
    for ((inertia, size), (letter, x)) in inertias.into_iter().zip(sizes).zip(rotors) {
        let radius = 8.0 + 5.0 * size;
        c.block(at(x, 0.0), RIGHT, ROTOR_WIDTH, 2.0 * radius);
        c.label(letter, Placement::on(at(x, radius / 2.0)));
        c.label(&given.label(inertia), Placement::beside(at(x, radius), UP));
    }
    c.line(Pen::Centre, at(-ROTOR_WIDTH - 3.0, 0.0), at(SPAN + ROTOR_WIDTH + 3.0, 0.0));
    c.note(&format!("{}. Not to scale", given.label(SHEAR_MODULUS)));
    let shaft = if lengths.len() == 1 { "one diameter".to_owned() } else { format!("{} steps", lengths.len()) };
    format!("Rotor A, on the left, is joined to rotor B by a shaft of {shaft}.")
}

pub(super) fn elastic_line(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let node = solved.si("node_position")?;
    let equivalent_node = solved.si("equivalent_node_position")?;
    let equivalents = solved.list("equivalent_segments");
    // The torque is the same all along, so the twist falls evenly along the equivalent shaft.
    let mut line = vec![(0.0, 1.0)];
    let mut end = (0.0, 1.0);
    for (index, step) in given.items(SEGMENT_LENGTHS).iter().enumerate() {
        end = (end.0 + step.si, end.1 - equivalents.get(index).unwrap_or(&step.si) / equivalent_node);
        line.push(end);
    }
    let y = Axis::over("Amplitude, for 1 at A", [1.0, end.1]);
    let plot = Plot::new(c, Axis::over("Distance from A (m)", [0.0, end.0]), y);
    plot.curve(c, Pen::Outline, &line);
    plot.dot(c, (0.0, 1.0), UP + RIGHT, "A");
    plot.dot(c, end, RIGHT, "B");
    plot.dot(c, (node, 0.0), UP + RIGHT, &format!("Node, {}", solved.label("node_position")));
    Some("The amplitude of twist along the real shaft. It changes sign at the node.".to_owned())
}
