//! The four-bar, and the chains that it drives.

use super::*;

/// B, C and D, with C where the circles about B and D cross.
fn joints(solved: &Solved, theta: f64) -> [Point; 3] {
    let pivot_x = solved.optional("frame_length").unwrap_or_else(|| solved.given("rocker_pivot_x"));
    let d = [pivot_x, solved.optional("rocker_pivot_y").unwrap_or(0.0)];
    let b = polar([0.0; 2], solved.given("crank_length"), theta);
    let side = if solved.word("assembly") == "open" { 1.0 } else { -1.0 };
    [b, crossing(b, d, ["coupler_length", "rocker_length"].map(|name| solved.given(name)), side), d]
}

fn coupler_point(solved: &Solved, theta: f64) -> Point {
    let [b, c, _] = joints(solved, theta);
    polar(b, solved.given("point_distance"), bearing(b, c, 0.0) + solved.given("point_angle"))
}

#[test]
fn a_four_bar_moves_as_its_positions_do() {
    // With the frame shortest, B passes beyond D and every link turns right round.
    let drag_link = (0..360).step_by(30).flat_map(|angle| {
        ["open", "crossed"].map(|assembly| {
            let links =
                "frame_length=1 m; crank_length=2 m; coupler_length=2.5 m; rocker_length=2.2 m; crank_speed=-3 rad/s";
            let point = "point_distance=1 m; point_angle=-110 deg; crank_angular_acceleration=5 rad/s^2";
            Solved::one(
                "mechanisms.four-bar",
                &format!("{links}; {point}; crank_angle={angle} deg; assembly={assembly}"),
            )
            .unwrap()
        })
    });
    for solved in &Solved::many("mechanisms.four-bar").into_iter().chain(drag_link).collect::<Vec<_>>() {
        let theta = solved.given("crank_angle");
        let crank = solved.given("crank_length");
        for (link, base) in [("coupler", 0), ("rocker", 2)] {
            let found = solved.found(&format!("{link}_angle"));
            let turned = |theta| bearing(joints(solved, theta)[base], joints(solved, theta)[1], found);
            assert_near(turned(theta), 0.0, 1e-9, 1.0);
            assert_motion(solved, &format!("{link}_angular"), rates(solved, turned), 1.0);
        }
        let [b, c, d] = joints(solved, theta);
        assert_near(solved.found("transmission_angle"), bearing(c, d, bearing(c, b, 0.0)).abs(), 1e-9, 1.0);
        let [speed, _] = sizes(solved, |theta| joints(solved, theta)[1]);
        assert_near(solved.found("rocker_pin_velocity"), speed, 1e-4, speed.max(crank));
        if solved.optional("point_distance").is_some() {
            assert_motion(solved, "point", sizes(solved, |theta| coupler_point(solved, theta)), crank);
        }
    }
}

#[test]
fn a_linkage_that_cannot_close_or_is_locked_is_refused() {
    // The diagonal BD is 500 mm.
    let chain = "frame_length=400 mm; crank_length=300 mm; crank_angle=90 deg; crank_speed=60 rpm";
    for [coupler, rocker] in [[200, 299], [200, 300], [700, 200], [200, 700], [200, 701]] {
        let given = format!("{chain}; coupler_length={coupler} mm; rocker_length={rocker} mm");
        assert_refused("mechanisms.four-bar", &given, "coupler_length");
    }
    let folded = "crank_length=0.4 m; crank_angle=360 deg; coupler_length=1 m; rocker_length=1 m";
    assert_refused("mechanisms.four-bar", &format!("{chain}; {folded}"), "crank_angle");
    let engine = "crank_length=300 mm; rod_length=0.3 m; crank_angle=10 deg; crank_speed=60 rpm";
    assert_refused("mechanisms.slider-crank", engine, "rod_length");
}

/// Checks the four-bar, and the rod from `pin` to the sliding part `end`.
fn assert_drives(solved: &Solved, end: &str, pin: impl Fn(f64) -> Point) {
    for (link, base) in [("coupler", 0), ("rocker", 2)] {
        assert_turning(solved, link, |theta| [joints(solved, theta)[base], joints(solved, theta)[1]]);
    }
    let place = |theta| on_guide(solved, pin(theta), solved.given("rod_length"));
    assert_near(solved.found(&format!("{end}_position")), place(solved.given("crank_angle")).0, 1e-9, 1.0);
    assert_motion(solved, end, rates(solved, |theta| place(theta).0), solved.given("crank_length"));
    assert_turning(solved, "rod", |theta| [pin(theta), place(theta).1]);
}

#[test]
fn a_six_bar_moves_as_its_positions_do() {
    for solved in &Solved::many("mechanisms.six-bar") {
        assert_drives(solved, "slider", |theta| {
            let [_, c, d] = joints(solved, theta);
            let arm = solved.optional("arm_length").unwrap_or(distance(d, c));
            polar(d, arm, bearing(d, c, 0.0) + solved.given("arm_angle"))
        });
    }
}

#[test]
fn a_ram_on_the_coupler_moves_as_its_positions_do() {
    for solved in &Solved::many("mechanisms.coupler-ram") {
        let point = |theta| coupler_point(solved, theta);
        assert_drives(solved, "ram", point);
        assert_motion(solved, "point", sizes(solved, point), solved.given("crank_length"));
    }
}

#[test]
fn a_rod_that_is_square_to_its_guide_or_short_of_it_is_refused() {
    // A parallelogram, with C 100 mm above the x axis.
    let chain = "crank_length=100 mm; coupler_length=300 mm; rocker_length=100 mm; rocker_pivot_x=300 mm; \
                 crank_angle=90 deg; crank_speed=60 rpm; rod_length=250 mm";
    for offset in [-151, -150, 350, 351] {
        assert_refused("mechanisms.six-bar", &format!("{chain}; slide_offset={offset} mm"), "rod_length");
    }
    assert_solved("mechanisms.six-bar", &format!("{chain}; slide_offset=349 mm"));
}
