//! The models that have no crank to drive them, checked by building the thing and trying it.

use flyball_solver::Value;

use super::*;

fn word(solved: &Solved, name: &str) -> String {
    solved.solution.value(name).as_ref().map(Value::to_string).unwrap()
}

#[test]
fn a_pinned_pair_of_links_adds_no_freedom() {
    // A bare frame, a crank, and a triangle with one side doubled.
    for (links, pairs, freedoms, class) in
        [(1, 0, 0, "structure"), (2, 1, 1, "mechanism"), (4, 5, -1, "redundant-structure")]
    {
        for added in 0..5 {
            let links = links + 2 * added;
            let pairs = pairs + 3 * added;
            let solved = Solved::one("mechanisms.mobility", &format!("links={links}; lower_pairs={pairs}")).unwrap();
            assert_eq!(solved.found("degrees_of_freedom"), f64::from(freedoms));
            assert_eq!(word(&solved, "chain_class"), class);
            assert_eq!(solved.found("instant_centres"), (0..links).flat_map(|link| 0..link).count() as f64);
        }
    }
    assert_refused("mechanisms.mobility", "links=5; lower_pairs=2; higher_pairs=1", "links");
}

/// B and C at each tenth of a degree of AB at which the chain closes.
fn positions([frame, crank, coupler, rocker]: [f64; 4]) -> Vec<[Point; 2]> {
    let pins = (0..3600).map(|step| polar([0.0; 2], crank, f64::from(step) * TAU / 3600.0));
    pins.map(|b| [b, crossing(b, [frame, 0.0], [coupler, rocker], 1.0)]).filter(|[_, c]| c[0].is_finite()).collect()
}

#[test]
fn a_four_bar_turns_as_its_class_says() {
    let each_shortest = [[9, 3, 8, 7], [9, 7, 8, 3], [3, 9, 8, 7], [9, 8, 3, 7], [5, 2, 9, 8]].map(|[a, b, c, d]| {
        let given = format!("frame_length={a} m; crank_length={b} m; coupler_length={c} m; rocker_length={d} m");
        Solved::one("mechanisms.grashof", &given).unwrap()
    });
    let problems = Solved::many("mechanisms.grashof");
    for solved in problems.iter().chain(&each_shortest).filter(|solved| solved.found("grashof_margin") != 0.0) {
        let [a, b, c, d] = ["frame", "crank", "coupler", "rocker"].map(|link| solved.given(&format!("{link}_length")));
        let revolves = |lengths| positions(lengths).len() == 3600;
        let class = match (revolves([a, b, c, d]), revolves([a, d, c, b])) {
            (true, true) => "double-crank",
            (true, false) => "crank-rocker",
            (false, true) => "rocker-crank",
            _ if revolves([b, c, d, a]) => "double-rocker",
            _ => "triple-rocker",
        };
        assert_eq!(word(solved, "linkage_class"), class);

        let positions = positions([a, b, c, d]);
        let pivot = [a, 0.0];
        let range = |angles: &[f64]| [f64::min, f64::max].map(|pick| angles.iter().copied().reduce(pick).unwrap());
        let corners: Vec<f64> = positions.iter().map(|&[b, c]| bearing(c, pivot, bearing(c, b, 0.0)).abs()).collect();
        for (name, corner) in ["min_transmission_angle", "max_transmission_angle"].into_iter().zip(range(&corners)) {
            // Where the links come into line the angle changes fast, but its cosine does not.
            assert_near(solved.found(name).cos(), corner.cos(), 6e-3, 1.0);
        }
        assert_eq!(solved.solution.si("time_ratio").is_some(), class == "crank-rocker");
        if class == "crank-rocker" {
            let rocker: Vec<f64> = positions.iter().map(|&[_, c]| bearing(pivot, c, 0.0)).collect();
            assert_near(solved.found("rocker_swing"), range(&rocker)[1] - range(&rocker)[0], 1e-4, 1.0);
            let share = rocker.windows(2).filter(|pair| pair[1] > pair[0]).count() as f64 / 3600.0;
            assert_near(1.0 / (1.0 + solved.found("time_ratio")), share.min(1.0 - share), 1e-3, 1.0);
        }
    }
    let flat = "frame_length=0.6 m; crank_length=0.1 m; coupler_length=0.2 m; rocker_length=0.3 m";
    assert_refused("mechanisms.grashof", flat, "frame_length");
}

#[test]
fn a_pantograph_keeps_its_points_in_line_and_to_scale() {
    for solved in &Solved::many("mechanisms.pantograph") {
        let points = |first, second| {
            let [a, b] = ["pin_distance", "arm_length"].map(|name| polar([0.0; 2], solved.given(name), first));
            [polar(a, solved.found("link_length"), second), polar(b, solved.given("outer_arm_length"), second)]
        };
        let [d, e] = points(1.0, -0.5);
        let [moved_d, moved_e] = points(0.3, -1.4);
        assert_near(bearing([0.0; 2], d, bearing([0.0; 2], e, 0.0)), 0.0, 1e-9, 1.0);
        let scale = distance(e, moved_e) / distance(d, moved_d);
        let traced = solved.given("traced_length");
        for (name, expected) in
            [("magnification", scale), ("enlarged_length", traced * scale), ("reduced_length", traced / scale)]
        {
            assert_near(solved.found(name), expected, 1e-9, expected);
        }
    }
    assert_refused("mechanisms.pantograph", "arm_length=1 m; pin_distance=1 m; outer_arm_length=1 m", "pin_distance");
}

#[test]
fn the_relative_velocity_leads_from_one_body_to_the_other_after_a_second() {
    for solved in &Solved::many("mechanisms.relative-velocity") {
        let [a, b] = ["first", "second"].map(|body| {
            polar([0.0; 2], solved.given(&format!("{body}_speed")), solved.given(&format!("{body}_direction")))
        });
        let direction = solved.solution.si("relative_direction").unwrap_or(0.0);
        assert_near(distance(polar(a, solved.found("relative_speed"), direction), b), 0.0, 1e-9, 1.0);
    }
}
