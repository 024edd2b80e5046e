//! Mechanisms in which something slides along a turning link.

use super::*;

const ORIGIN: Point = [0.0; 2];

/// Checks the sliding of `pin` along the line from `pivot`, and the Coriolis component.
fn assert_sliding(solved: &Solved, pivot: Point, pin: impl Fn(f64) -> Point) {
    let now = pin(drive(solved)[0]);
    let sliding = rates(solved, |theta| distance(pivot, pin(theta)));
    assert_motion(solved, "sliding", sliding, distance(pivot, now));
    let [omega, _] = rates(solved, |theta| bearing(pivot, pin(theta), bearing(pivot, now, 0.0)));
    let coriolis = (2.0 * omega * sliding[0]).abs();
    assert_near(solved.found("coriolis_acceleration"), coriolis, 1e-4, coriolis.max(0.01));
}

#[test]
fn a_block_on_a_turning_link_moves_as_its_positions_do() {
    for solved in &Solved::many("mechanisms.rotating-link") {
        let [r, v, a] = ["radius", "sliding_velocity", "sliding_acceleration"].map(|name| solved.given(name));
        let [_, omega, alpha] = drive(solved);
        let dt = 1e-5;
        let [before, now, after] =
            [-dt, 0.0, dt].map(|t| polar(ORIGIN, r + v * t + a * t * t / 2.0, omega * t + alpha * t * t / 2.0));
        let change = [0, 1].map(|axis| after[axis] - 2.0 * now[axis] + before[axis]);
        assert_motion(solved, "point", [distance(before, after) / (2.0 * dt), distance(ORIGIN, change) / (dt * dt)], r);
    }
}

/// Checks a quick-return mechanism whose ram is at `ram` for each direction of the lever.
fn assert_quick_return(solved: &Solved, ram: Option<impl Fn(f64) -> f64>) {
    let r = solved.given("crank_length");
    let block = |theta| polar([0.0, solved.given("centre_distance")], r, theta);
    let lever = |theta| bearing(ORIGIN, block(theta), 0.0);

    const STEPS: i32 = 3600;
    let angle = |step: i32| f64::from(step) * TAU / f64::from(STEPS);
    let advancing = (0..STEPS).filter(|&step| lever(angle(step + 1)).cos() > lever(angle(step)).cos()).count();
    let share = advancing as f64 / f64::from(STEPS);
    assert_near(1.0 / (1.0 + solved.found("time_ratio")), share.min(1.0 - share), 1e-3, 1.0);
    assert_sliding(solved, ORIGIN, block);
    assert_turning(solved, "lever", |theta| [ORIGIN, block(theta)]);

    let Some(ram) = ram else { return assert_eq!(solved.solution.si("ram_velocity"), None) };
    let places = (0..STEPS).map(angle).map(|theta| (lever(theta).cos(), ram(lever(theta))));
    let by_lever = |a: &(f64, f64), b: &(f64, f64)| a.0.total_cmp(&b.0);
    let stroke = places.clone().max_by(by_lever).unwrap().1 - places.min_by(by_lever).unwrap().1;
    assert_near(solved.found("stroke"), stroke.abs(), 1e-4, stroke);
    assert_motion(solved, "ram", rates(solved, |theta| ram(lever(theta))), r);
}

/// The x of a ram at `height`, on a rod from `pin`.
fn ram_x([x, y]: Point, rod: f64, height: f64) -> f64 {
    x + (rod * rod - (height - y).powi(2)).sqrt()
}

#[test]
fn a_slotted_lever_moves_as_its_positions_do() {
    for solved in &Solved::many("mechanisms.slotted-lever") {
        let ram = solved.optional("lever_length").map(|length| {
            let height = solved.optional("ram_height").unwrap_or(length);
            move |lever| {
                let tip = polar(ORIGIN, length, lever);
                solved.optional("rod_length").map_or(tip[0], |rod| ram_x(tip, rod, height))
            }
        });
        assert_quick_return(solved, ram);
    }
}

#[test]
fn a_whitworth_mechanism_moves_as_its_positions_do() {
    for solved in &Solved::many("mechanisms.whitworth") {
        let arm = solved.given("arm_length");
        let rod = solved.given("rod_length");
        assert_quick_return(solved, Some(|lever| ram_x(polar(ORIGIN, -arm, lever), rod, 0.0)));
    }
}

#[test]
fn a_quick_return_gives_only_what_its_inputs_allow() {
    let lever = ("mechanisms.slotted-lever", "crank_length=1 m; centre_distance=2 m");
    let whitworth = ("mechanisms.whitworth", "crank_length=2 m; centre_distance=1 m");
    for ((model, centres), more, has_stroke, has_rates) in [
        (lever, "lever_length=3 m; crank_speed=60 rpm", true, false),
        (lever, "rod_length=1 m; crank_angle=10 deg", false, false),
        (whitworth, "arm_length=1 m; crank_angle=10 deg; crank_speed=60 rpm", true, true),
        (whitworth, "rod_length=1 m; crank_angle=10 deg; crank_speed=60 rpm", false, true),
    ] {
        let solved = Solved::one(model, &format!("{centres}; {more}")).unwrap();
        let has = ["stroke", "sliding_velocity", "ram_velocity"].map(|name| solved.solution.si(name).is_some());
        assert_eq!(has, [has_stroke, has_rates, false], "{more}");
    }
}

#[test]
fn a_quick_return_that_cannot_complete_a_turn_is_refused() {
    // The tip's height runs from 346 to 400 mm.
    let lever = "crank_length=100 mm; centre_distance=200 mm; lever_length=400 mm";
    for (fault, input) in [
        ("crank_length=0.2 m", "centre_distance"),
        ("lever_length=299 mm", "lever_length"),
        ("rod_length=53 mm", "rod_length"),
        ("rod_length=99 mm; ram_height=300 mm", "ram_height"),
    ] {
        assert_refused("mechanisms.slotted-lever", &format!("{lever}; {fault}"), input);
    }
    assert_solved("mechanisms.slotted-lever", &format!("{lever}; rod_length=54 mm"));
    let whitworth = "crank_length=2 m; centre_distance=1 m; arm_length=1 m; rod_length=1000 mm";
    assert_refused("mechanisms.whitworth", whitworth, "rod_length");
}

/// C is at (250, 0) mm.
const TRUNNION: &str = "crank_length=100 mm; rod_length=400 mm; point_distance=150 mm; trunnion_x=250 mm; \
                        trunnion_y=-100 mm; crank_angle=0 deg; crank_speed=60 rpm";

#[test]
fn a_link_through_a_trunnion_moves_as_its_positions_do() {
    let half_given = ["rocker_length=150 mm; link_length=300 mm", "frame_length=400 mm; slider_rod_length=300 mm"]
        .map(|half| Solved::one("mechanisms.swivel-trunnion", &format!("{TRUNNION}; {half}")).unwrap());
    for solved in Solved::many("mechanisms.swivel-trunnion").iter().chain(&half_given) {
        let [r, rod, x, y] = ["crank_length", "rod_length", "trunnion_x", "trunnion_y"].map(|name| solved.given(name));
        let c = |theta| {
            let a = polar(ORIGIN, r, theta);
            let b = match solved.optional("rocker_length").zip(solved.optional("frame_length")) {
                Some((rocker, frame)) => crossing(a, [frame, 0.0], [rod, rocker], 1.0),
                None => [ram_x(a, rod, 0.0), 0.0],
            };
            polar(a, solved.given("point_distance"), bearing(a, b, 0.0))
        };
        assert_sliding(solved, [x, y], c);
        assert_turning(solved, "link", |theta| [c(theta), [x, y]]);
        if let Some((link, rod)) = solved.optional("link_length").zip(solved.optional("slider_rod_length")) {
            let slider = |theta| on_guide(solved, polar(c(theta), link, bearing(c(theta), [x, y], 0.0)), rod).0;
            assert_motion(solved, "slider", rates(solved, slider), r);
        } else {
            assert_eq!(solved.solution.si("slider_velocity"), None);
        }
    }
}

#[test]
fn a_trunnion_that_is_on_the_pin_or_out_of_reach_is_refused() {
    for (fault, input) in [
        ("trunnion_y=0 mm", "trunnion_y"),
        ("link_length=99 mm", "link_length"),
        ("rod_length=100 mm; crank_angle=90 deg", "rod_length"),
        ("rocker_length=100 mm; frame_length=600 mm", "rocker_length"),
        ("link_length=300 mm; slider_rod_length=300 mm", "slider_rod_length"),
    ] {
        assert_refused("mechanisms.swivel-trunnion", &format!("{TRUNNION}; {fault}"), input);
    }
}

#[test]
fn a_rotary_engine_moves_as_its_positions_do() {
    for solved in &Solved::many("mechanisms.rotary-engine") {
        let r = solved.given("crank_length");
        let l = solved.given("rod_length");
        // Seen from the cylinder, it is an ordinary engine whose crank turns backwards.
        let radius = |theta: f64| ram_x(polar(ORIGIN, r, -theta), l, 0.0);
        let piston = |theta| polar(ORIGIN, radius(theta), theta);
        assert_near(solved.found("piston_radius"), radius(solved.given("cylinder_angle")), 1e-9, r);
        assert_sliding(solved, ORIGIN, piston);
        assert_turning(solved, "rod", |theta| [[r, 0.0], piston(theta)]);
    }
}

#[test]
fn a_guided_rod_moves_as_its_positions_do() {
    for solved in &Solved::many("mechanisms.sliding-rod") {
        let h = solved.given("guide_distance");
        assert_sliding(solved, ORIGIN, |theta| [h / theta.tan(), h]);
        assert_motion(solved, "rod", rates(solved, |theta| h / theta.tan()), h);
    }
    for angle in [0, 180, 360, -30] {
        let given = format!("guide_distance=1 m; crank_speed=60 rpm; crank_angle={angle} deg");
        assert_refused("mechanisms.sliding-rod", &given, "crank_angle");
    }
}

#[test]
fn a_geneva_wheel_follows_its_pin() {
    for slots in [3, 4, 5, 6, 12] {
        let at = |angle: i32| {
            let given = format!("slots={slots}; crank_length=1 m; crank_speed=2 rad/s; crank_angle={angle} deg");
            Solved::one("mechanisms.geneva", &given).unwrap()
        };
        let middle = at(0);
        let entry = 90 - 180 / slots;
        let wheel = [middle.found("centre_distance"), 0.0];
        let turned = |theta| -bearing(wheel, polar(ORIGIN, 1.0, theta), PI);
        let mouth = f64::from(entry).to_radians();
        assert_near(turned(mouth) - turned(-mouth), TAU / f64::from(slots), 1e-9, 1.0);
        assert_near(middle.found("wheel_radius"), distance(wheel, polar(ORIGIN, 1.0, mouth)), 1e-9, 1.0);
        assert_near(middle.found("index_time"), mouth, 1e-9, 1.0);

        let mut greatest = [0.0_f64; 2];
        for angle in -180..180_i32 {
            let solved = at(angle + 360 * (angle % 2));
            let expected = if angle.abs() <= entry { rates(&solved, turned) } else { [0.0; 2] };
            assert_motion(&solved, "wheel_angular", expected, 1.0);
            greatest = [0, 1].map(|rate| greatest[rate].max(expected[rate].abs()));
        }
        assert_near(middle.found("max_wheel_angular_velocity"), greatest[0], 1e-6, greatest[0]);
        assert_near(middle.found("max_wheel_angular_acceleration"), greatest[1], 5e-3, greatest[1]);
    }
}
