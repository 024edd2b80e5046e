//! The largest angle at which a Hooke's joint keeps the driven speed within a band.

use super::joint::{DRIVEN, DRIVING_SPEED, MAX_DRIVEN_SPEED, MIN_DRIVEN_SPEED, extreme_speeds};
use crate::models::prelude::*;

const ALLOWED_SPEED_RANGE: Input =
    input("allowed_speed_range", "ΔN", "rpm", "most that the driven speed may swing, slowest to fastest")
        .or_zero()
        .usually(5.0, 300.0);

pub(super) static MODEL: Model = Model {
    name: "couplings.hooke-joint-limit",
    title: "Largest angle of a Hooke's joint for a given fluctuation of speed",
    about: "The further two shafts are out of line, the more a Hooke's joint makes the driven speed swing. This finds \
            the angle that uses up the whole allowed range, from slowest to fastest. A tolerance of 3 % either way is \
            a range of 6 % of the driving speed.",
    inputs: &[DRIVING_SPEED, ALLOWED_SPEED_RANGE],
    outputs: &[
        output("shaft_angle", "deg", "furthest that the shafts may be from a straight line"),
        MAX_DRIVEN_SPEED,
        MIN_DRIVEN_SPEED,
    ],
    examples: &["driving_speed=900 rpm; allowed_speed_range=108 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let fraction = w.input(ALLOWED_SPEED_RANGE) / w.input(DRIVING_SPEED);
    let q = w.step("speed_fluctuation", "q", "Allowed range as a fraction of the driving speed", "", fraction);
    w.slip_in_input(HALF_THE_FLUCTUATION, ALLOWED_SPEED_RANGE, 0.5);
    w.slip_in_input(HALF_THE_FLUCTUATION, ALLOWED_SPEED_RANGE, 2.0);
    w.note("The driven speed swings from N·cos α to N / cos α, so cos²α + q·cos α − 1 = 0.");
    let cosine = w.step("shaft_angle_cosine", "c", "The positive root, cos α", "", (sqrt(q.squared() + 4.0) - q) / 2.0);
    let reason = "so wide a range sets no limit short of 90 deg, where the joint cannot drive";
    w.require(cosine > 0.0, &[ALLOWED_SPEED_RANGE, DRIVING_SPEED], reason)?;
    let alpha =
        w.step("shaft_angle", "α", "Greatest angle by which the shafts may be out of line", "deg", acos(cosine));
    extreme_speeds(w, DRIVEN, alpha);
    Ok(())
}
