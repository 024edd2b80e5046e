//! The forces that hold a governor's ball in equilibrium, at each end of the sleeve's travel.

use super::input_names::*;
use crate::machines::prelude::*;

const BALL_RADIUS: f64 = 2.6;
const ARROW: f64 = 15.0;

pub(super) fn porter(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let weight = solved.si("ball_weight")?;
    let sleeve = solved.si("sleeve_weight")?;
    // Friction holds up a sleeve that is falling to its lowest, and holds down one that is rising.
    let ends = [("min", MIN_RADIUS, "lowest", -1.0, ORIGIN), ("max", MAX_RADIUS, "highest", 1.0, at(58.0, 0.0))];
    for (end, radius, position, friction, centre) in ends {
        let [upper, lower] = ["upper", "lower"].map(|arm| format!("{arm}_arm_angle_at_{end}_speed"));
        let alpha = solved.si(&upper)?;
        let beta = solved.si(&lower)?;
        let omega = solved.si(&format!("{end}_angular_speed"))?;
        let half_load = (sleeve + friction * given.si(SLEEVE_FRICTION)) / 2.0;
        let outwards = given.si(BALL_MASS) * omega * omega * given.si(radius);
        let forces = [
            (polar(1.0, FRAC_PI_2 + alpha), stated("T_u", (weight + half_load) / libm::cos(alpha), "N")),
            (polar(1.0, -FRAC_PI_2 - beta), stated("T_l", half_load / libm::cos(beta), "N")),
            (DOWN, solved.label("ball_weight")),
            (RIGHT, stated("F_c", outwards, "N")),
        ];
        c.line(Pen::Centre, centre + UP * BALL_RADIUS, centre + UP * 13.0);
        free_ball(c, centre, &forces);
        c.angle(centre, 10.0, FRAC_PI_2, alpha, "$α$");
        c.angle(centre, 10.0, -FRAC_PI_2, -beta, "$β$");
        let angles = format!("Sleeve {position}: $α$ = {}, $β$ = {}", solved.value(&upper), solved.value(&lower));
        c.label(&angles, Placement::beside(centre + DOWN * 23.0, DOWN));
    }
    Some(
        "The right-hand ball, with the sleeve lowest and then highest. The tensions of the upper and lower arms \
         balance its weight and the centrifugal force. The arrows are not to scale."
            .to_owned(),
    )
}

/// A ball as a free body. Each force is a direction of length 1, and a label.
pub(super) fn free_ball(c: &mut Canvas, centre: Point, forces: &[(Vec2, String)]) {
    c.ball(centre, BALL_RADIUS, RIGHT, "");
    for (heading, label) in forces {
        let tail = centre + *heading * BALL_RADIUS;
        let head = centre + *heading * (BALL_RADIUS + ARROW);
        c.arrow(Pen::Outline, tail, head);
        // Height is taken before width, so that two balls can stand side by side.
        let side = if heading.y == 0.0 {
            UP
        } else if heading.x == 0.0 {
            RIGHT
        } else {
            UP * heading.y
        };
        c.label(label, Placement::near(head, 0.8, side));
    }
}
