//! The force and couple polygons of revolving masses. Both are divided by ω², and a couple is drawn along its mass.

use super::input_names::*;
use crate::machines::prelude::*;

/// A gap of this share of the longest side is only what rounding leaves.
const ROUNDING: f64 = 1e-9;

/// The items of the step `list`, each in the direction of its mass, or opposite if it is negative.
fn sides(given: &FigureInputs, solved: &FigureWorking, list: &str) -> Vec<(Vec2, String)> {
    sides_at(solved, list, given.items(ANGLES).iter().map(|angle| angle.si))
}

/// The items of the step `list`, each at its own one of the `angles`.
fn sides_at(solved: &FigureWorking, list: &str, angles: impl IntoIterator<Item = f64>) -> Vec<(Vec2, String)> {
    let each = solved.list(list).into_iter().zip(angles).zip(1..);
    each.map(|((size, angle), i)| (polar(size, angle), solved.label(&format!("{list}[{i}]")))).collect()
}

/// The step `name`, pointing at `angle`.
fn side(solved: &FigureWorking, name: &str, angle: f64) -> Option<(Vec2, String)> {
    Some((polar(solved.si(name)?, angle), solved.label(name)))
}

fn are_askew(first: Vec2, second: Vec2) -> bool {
    first.cross(second).abs() > ROUNDING * length(first) * length(second)
}

/// Vectors head to tail, and their resultant as a dashed side from the pole, under the name `symbol`. `None` if they
/// all lie on one line, where they would hide each other.
fn with_resultant(sides: Vec<(Vec2, String)>, symbol: &str, unit: &str) -> Option<VectorDiagram> {
    let first = sides.iter().map(|side| side.0).find(|&side| length(side) > 0.0)?;
    sides.iter().find(|side| are_askew(first, side.0))?;
    let longest = sides.iter().map(|side| length(side.0)).fold(0.0, f64::max);
    let (mut diagram, tail) = VectorDiagram::head_to_tail(&sides);
    if length(tail) > ROUNDING * longest {
        diagram.arrow(Pen::Dashed, Vec2::ZERO, tail, &stated(symbol, length(tail), unit));
    } else {
        diagram.remark("The polygon closes");
    }
    diagram.point(Vec2::ZERO, "o");
    Some(diagram)
}

pub(super) fn one_plane_forces(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let closing = format!("$m_B$$r_B$ = {}", solved.value("unbalance"));
    let mut polygon = VectorDiagram::polygon(sides(given, solved, "unbalances"), &closing);
    polygon.remark(&solved.label("counter_angle"));
    polygon.draw(c, "kg·m")?;
    Some("The unbalances head to tail. The dashed side that closes them is that of the counter mass.".to_owned())
}

pub(super) fn two_plane_couples(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let spacing = solved.si("counter_spacing")?;
    let closing = stated("C_M", length(solved.vector("second_unbalance")?) * spacing, "kg·m²");
    let mut polygon = VectorDiagram::polygon(sides(given, solved, "couples"), &closing);
    polygon.remark(&solved.label("second_counter_angle"));
    polygon.draw(c, "kg·m²")?;
    Some(
        "The couples about plane L head to tail, each along its mass, or opposite if it is negative. The dashed side \
         that closes them is the couple of the counter mass in M."
            .to_owned(),
    )
}

pub(super) fn two_plane_forces(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let first = solved.vector("first_unbalance")?;
    let second = solved.vector("second_unbalance")?;
    let mut sides = sides(given, solved, "unbalances");
    sides.push((second, stated("U_M", length(second), "kg·m")));
    let mut polygon = VectorDiagram::polygon(sides, &stated("U_L", length(first), "kg·m"));
    polygon.remark(&solved.label("first_counter_angle"));
    polygon.draw(c, "kg·m")?;
    Some(
        "The unbalances head to tail, ending with that of the counter mass in M. The dashed side that closes them is \
         that of the counter mass in L."
            .to_owned(),
    )
}

pub(super) fn three_mass_forces(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let sides = sides_at(solved, "unbalances", [0.0, solved.si("second_angle")?]);
    let mut triangle = VectorDiagram::polygon(sides, &solved.label("unbalances[3]"));
    triangle.remark(&solved.labels(&["second_angle", "third_angle"]));
    triangle.draw(c, "kg·m")?;
    Some("The three unbalances head to tail form a closed triangle.".to_owned())
}

pub(super) fn four_mass_couples(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let sides = [side(solved, "couple_b", 0.0)?, side(solved, "couple_c", given.si(ANGLE_C))?];
    let mut triangle = VectorDiagram::polygon(sides, &solved.label("couple_d"));
    triangle.remark(&solved.label("angle_d"));
    triangle.draw(c, "kg·m²")?;
    Some("The couples of B and C head to tail. The dashed side that closes them gives the direction of D.".to_owned())
}

pub(super) fn four_mass_forces(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let sides = [
        side(solved, "unbalance_b", 0.0)?,
        side(solved, "unbalance_c", given.si(ANGLE_C))?,
        side(solved, "unbalance_d", solved.si("angle_d")?)?,
    ];
    VectorDiagram::polygon(sides, &solved.label("unbalance_a")).draw(c, "kg·m")?;
    Some("The unbalances of B and C head to tail, closed by lines in the directions of D and A.".to_owned())
}

pub(super) fn bearing_couples(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let mut polygon = with_resultant(sides(given, solved, "couples"), "C", "kg·m²")?;
    polygon.remark(&solved.labels(&["second_bearing_force", "second_bearing_angle"]));
    polygon.draw(c, "kg·m²")?;
    Some("The couples about bearing L head to tail. The load on M acts along their dashed resultant.".to_owned())
}

pub(super) fn bearing_forces(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let whole = solved.vector("unbalanced_force")?;
    let on_second = solved.vector("second_bearing_force")?;
    are_askew(whole, on_second).then_some(())?;
    let mut triangle = VectorDiagram::default();
    triangle.arrow(Pen::Outline, Vec2::ZERO, whole, &solved.label("unbalanced_force"));
    triangle.arrow(Pen::Outline, Vec2::ZERO, on_second, &solved.label("second_bearing_force"));
    triangle.arrow(Pen::Dashed, on_second, whole, &solved.label("first_bearing_force"));
    triangle.remark(&solved.label("first_bearing_angle"));
    triangle.draw(c, "N")?;
    Some("The loads on M and on L, head to tail, add up to the resultant centrifugal force.".to_owned())
}

pub(super) fn locomotive_couples(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let sides = [side(solved, "first_couple", 0.0)?, side(solved, "second_couple", FRAC_PI_2)?];
    VectorDiagram::polygon(sides, &solved.label("resultant_couple")).draw(c, "kg·m²")?;
    Some("The couples of the two cranks head to tail, closed by that of the counter mass in wheel M.".to_owned())
}

/// The polygon of an in-line engine's `list`, with its crank angles multiplied by `order`: 1 for primary, 2 for secondary.
pub(super) fn inline(
    c: &mut Canvas,
    given: &FigureInputs,
    solved: &FigureWorking,
    list: &str,
    order: f64,
) -> Option<String> {
    let (symbol, unit) = if list == "couples" { ("C", "kg·m²") } else { ("U", "kg·m") };
    let sides = sides_at(solved, list, given.items(CRANK_ANGLES).iter().map(|angle| order * angle.si));
    with_resultant(sides, symbol, unit)?.draw(c, unit)?;
    Some(format!("The {list} of the cylinders head to tail. If they do not close, a dashed side is their resultant."))
}
