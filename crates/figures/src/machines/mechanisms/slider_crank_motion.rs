//! The velocity and acceleration diagrams of a slider-crank, lying as its figure does: piston left, crank clockwise.

use super::input_names::*;
use crate::machines::prelude::*;

fn crank(given: &FigureInputs, solved: &FigureWorking) -> Option<TurningLink> {
    Some(TurningLink {
        letters: "BO",
        arm: polar(given.si(CRANK_LENGTH), PI - given.si(CRANK_ANGLE)),
        omega: -solved.si("crank_angular_velocity")?,
        alpha: -given.si(CRANK_ANGULAR_ACCELERATION),
    })
}

pub(super) fn velocities(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let b = crank(given, solved)?.velocity();
    let p = RIGHT * solved.si("piston_velocity")?;
    let mut diagram = VectorDiagram::default();
    diagram.arrow(Pen::Outline, Vec2::ZERO, b, &solved.size("crank_pin_velocity"));
    diagram.measured(Pen::Outline, b, p, "v_PB", "m/s");
    diagram.arrow(Pen::Outline, Vec2::ZERO, p, &solved.size("piston_velocity"));
    letter(&mut diagram, solved, [b, p], "point_velocity", "");
    diagram.draw(c, "m/s")?;
    Some(
        "From the pole o, ob is square to the crank and op is along the stroke. bp is the image of the rod.".to_owned(),
    )
}

pub(super) fn accelerations(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let crank = crank(given, solved)?;
    let mut diagram = VectorDiagram::default();
    let b = diagram.acceleration_of(crank, Vec2::ZERO);
    let p = RIGHT * solved.si("piston_acceleration")?;
    if given.is(METHOD, "exact") {
        let rod = TurningLink {
            letters: "PB",
            arm: Vec2::new(-leg(given.si(ROD_LENGTH), crank.arm.y), -crank.arm.y),
            omega: -solved.si("rod_angular_velocity")?,
            alpha: -solved.si("rod_angular_acceleration")?,
        };
        diagram.acceleration_of(rod, b);
    } else {
        // The approximate rates of the rod would give two parts that miss p.
        diagram.measured(Pen::Outline, b, p, "a_PB", "m/s²");
    }
    diagram.arrow(Pen::Outline, Vec2::ZERO, p, &solved.size("piston_acceleration"));
    letter(&mut diagram, solved, [b, p], "point_acceleration", "′");
    diagram.draw(c, "m/s²")?;
    Some(
        "From the pole o′, b′ is the crank pin and p′ the piston, along the stroke. b′p′ is the image of the rod."
            .to_owned(),
    )
}

/// Letters the images, and adds that of E, whose motion is the step `of_point`.
fn letter(diagram: &mut VectorDiagram, solved: &FigureWorking, [b, p]: [Vec2; 2], of_point: &str, prime: &str) {
    let e = solved.si("point_fraction").map(|share| b.lerp(p, share));
    if let Some(e) = e {
        diagram.line(Pen::Thin, b, e);
        diagram.arrow(Pen::Dashed, Vec2::ZERO, e, &solved.label(of_point));
    }
    for (image, letter) in [(Vec2::ZERO, "o"), (b, "b"), (p, "p")].into_iter().chain(e.map(|e| (e, "e"))) {
        diagram.point(image, &format!("{letter}{prime}"));
    }
}
