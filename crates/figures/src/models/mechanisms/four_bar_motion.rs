//! The velocity and acceleration diagrams of a four-bar linkage ABCD, with a point E on its coupler.

use crate::models::prelude::*;

/// The crank, the coupler and the rocker.
fn links(given: &Given, solved: &Solved) -> Option<[TurningLink; 3]> {
    let driven = |name: &str, letters| {
        let step = |ending: &str| solved.si(&format!("{name}_{ending}"));
        let arm = polar(given.si(&format!("{name}_length")), step("angle")?);
        Some(TurningLink { letters, arm, omega: step("angular_velocity")?, alpha: step("angular_acceleration")? })
    };
    let crank = TurningLink {
        letters: "BA",
        arm: polar(given.si("crank_length"), given.si("crank_angle")),
        omega: solved.si("crank_angular_velocity")?,
        alpha: given.si("crank_angular_acceleration"),
    };
    Some([crank, driven("coupler", "CB")?, driven("rocker", "CD")?])
}

pub(super) fn velocities(c: &mut Canvas, given: &Given, solved: &Solved) -> Option<String> {
    images(links(given, solved)?, solved, Vectors::velocity_of, "point_velocity", "").draw(c, "m/s")?;
    Some("The fixed pivots a and d are at the pole. ab, bc and dc are each square to their link.".to_owned())
}

pub(super) fn accelerations(c: &mut Canvas, given: &Given, solved: &Solved) -> Option<String> {
    images(links(given, solved)?, solved, Vectors::acceleration_of, "point_acceleration", "′").draw(c, "m/s²")?;
    Some(
        "The fixed pivots a′ and d′ are at the pole. Each link adds a radial part along itself and a tangential part \
         square to it, and those of the coupler and the rocker meet at c′."
            .to_owned(),
    )
}

/// `add` draws one link, and `of_point` is the step that holds the motion of E.
fn images(
    [crank, coupler, rocker]: [TurningLink; 3],
    solved: &Solved,
    add: fn(&mut Vectors, TurningLink, Vec2) -> Vec2,
    of_point: &str,
    prime: &str,
) -> Vectors {
    let mut diagram = Vectors::default();
    let b = add(&mut diagram, crank, Vec2::ZERO);
    add(&mut diagram, coupler, b);
    let c = add(&mut diagram, rocker, Vec2::ZERO);
    diagram.point(Vec2::ZERO, &format!("a{prime}, d{prime}"));
    diagram.point(b, &format!("b{prime}"));
    diagram.point(c, &format!("c{prime}"));
    if let [Some(x), Some(y)] = ["x", "y"].map(|axis| solved.si(&format!("{of_point}_{axis}"))) {
        let e = Vec2::new(x, y);
        diagram.line(Pen::Thin, b, e);
        diagram.line(Pen::Thin, c, e);
        diagram.arrow(Pen::Dashed, Vec2::ZERO, e, &solved.label(of_point));
        diagram.point(e, &format!("e{prime}"));
    }
    diagram
}
