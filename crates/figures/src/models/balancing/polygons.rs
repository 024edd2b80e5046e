//! The force and couple polygons of revolving masses. Both are divided by ω², and a couple is drawn along its mass.

use crate::models::prelude::*;

/// The items of the step `list`, each in the direction of its mass, or opposite if it is negative.
pub(super) fn sides(given: &Given, solved: &Solved, list: &str) -> Vec<(Vec2, String)> {
    let each = solved.list(list).into_iter().zip(given.items("angles")).zip(1..);
    each.map(|((size, angle), i)| (polar(size, angle.si), solved.label(&format!("{list}[{i}]")))).collect()
}

/// The vector whose parts are the steps `name_x` and `name_y`.
fn vector(solved: &Solved, name: &str) -> Option<Vec2> {
    Some(Vec2::new(solved.si(&format!("{name}_x"))?, solved.si(&format!("{name}_y"))?))
}

pub(super) fn one_plane_forces(c: &mut Canvas, given: &Given, solved: &Solved) -> Option<String> {
    let closing = format!("$m_B$$r_B$ = {}", solved.value("unbalance"));
    let mut polygon = Vectors::polygon(sides(given, solved, "unbalances"), &closing);
    polygon.remark(&solved.label("counter_angle"));
    polygon.draw(c, "kg·m")?;
    Some("The unbalances head to tail. The dashed side that closes them is that of the counter mass.".to_owned())
}

pub(super) fn two_plane_couples(c: &mut Canvas, given: &Given, solved: &Solved) -> Option<String> {
    let spacing = solved.si("counter_spacing")?;
    let closing = stated("C_M", length(vector(solved, "second_unbalance")?) * spacing, "kg·m²");
    let mut polygon = Vectors::polygon(sides(given, solved, "couples"), &closing);
    polygon.remark(&solved.label("second_counter_angle"));
    polygon.draw(c, "kg·m²")?;
    Some(
        "The couples about plane L head to tail, each along its mass, or opposite if it is negative. The dashed side \
         that closes them is the couple of the counter mass in M."
            .to_owned(),
    )
}

pub(super) fn two_plane_forces(c: &mut Canvas, given: &Given, solved: &Solved) -> Option<String> {
    let (first, second) = (vector(solved, "first_unbalance")?, vector(solved, "second_unbalance")?);
    let mut sides = sides(given, solved, "unbalances");
    sides.push((second, stated("U_M", length(second), "kg·m")));
    let mut polygon = Vectors::polygon(sides, &stated("U_L", length(first), "kg·m"));
    polygon.remark(&solved.label("first_counter_angle"));
    polygon.draw(c, "kg·m")?;
    Some(
        "The unbalances head to tail, ending with that of the counter mass in M. The dashed side that closes them is \
         that of the counter mass in L."
            .to_owned(),
    )
}
