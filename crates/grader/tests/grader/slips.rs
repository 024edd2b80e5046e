//! Naming slips, and what they cost.

use flyball_exam::issued::{Issued, Key};

use crate::support::{Draft, exam, marked, number, springs, values};

/// Each verdict, or the slip where one is named.
fn named(issued: &Issued, typed: &[&str]) -> String {
    let parts = marked(issued, typed).parts;
    parts.iter().map(|part| part.slip.unwrap_or(part.verdict.name())).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn check(draft: Draft, rows: &[(&[&str], &str)]) {
    let issued = exam([draft]);
    for (typed, expected) in rows {
        assert_eq!(named(&issued, typed), *expected, "{typed:?}");
    }
}

/// ω = 300 rpm = 31.416 rad/s, v = 0.2 ω = 6.2832 m/s, W = 5 × 9.81 = 49.05 N, and its moment is 0.2 W = 9.81 N·m.
fn drum() -> Draft {
    Draft::given(&[("speed", "300 rpm"), ("radius", "200 mm"), ("mass", "5 kg"), ("gravity", "9.81 m/s^2")])
        .step("rim", "speed * radius", "m/s")
        .step("load", "mass * gravity", "N")
        .step("moment", "load * radius", "N*m")
        .number("rim", std::f64::consts::TAU, "m/s")
        .number("load", 49.05, "N")
        .number("moment", 9.81, "N*m")
}

#[test]
fn a_slip_is_named_within_the_tolerance_of_what_it_gives() {
    check(
        drum(),
        &[
            (&["12.69"], "diameter-for-radius blank blank"),
            (&["12.70"], "wrong blank blank"),
            (&["12.45"], "diameter-for-radius blank blank"),
            (&["12.43"], "wrong blank blank"),
            (&["60"], "unit-not-converted blank blank"),
            (&["22.62"], "unit-not-converted blank blank"),
            (&["-6.34"], "sign blank blank"),
            (&["-6.35"], "wrong blank blank"),
            // Millimetres put in as metres give just the same, and come later in the order.
            (&["6283"], "power-of-ten blank blank"),
            // A tenth of the weight is 4.905 and the mass is 5, so the two ranges meet near 4.952.
            (&["", "4.951"], "blank power-of-ten blank"),
            (&["", "4.953"], "blank mass-for-weight blank"),
        ],
    );
    let arc = Draft::given(&[("angle", "30 deg"), ("arm", "2 m")]).step("arc", "angle * arm", "m");
    check(arc.number("arc", std::f64::consts::FRAC_PI_3, "m"), &[(&["60"], "degrees-for-radians")]);
}

#[test]
fn a_slip_costs_marks_once_in_a_question() {
    check(
        drum(),
        &[
            (&["12.57", "49.05", "19.62"], "diameter-for-radius correct follow-through"),
            (&["6.283", "49.05", "19.62"], "correct correct diameter-for-radius"),
            (&["12.57", "49.05", "4.905"], "diameter-for-radius correct diameter-for-radius"),
            (&["12.57", "60", "24"], "diameter-for-radius wrong follow-through"),
            (&["12.57", "5", "2"], "diameter-for-radius mass-for-weight follow-through"),
            (&["-6.283", "-49.05", "9.81"], "sign follow-through correct"),
            (&["6283", "49050", ""], "power-of-ten follow-through blank"),
            (&["6283", "4905", ""], "power-of-ten power-of-ten blank"),
        ],
    );
    let twice = exam([drum(), drum()]);
    assert_eq!(named(&twice, &["-6.283", "", "", "-6.283"]), "sign blank blank sign blank blank");
}

#[test]
fn an_answer_with_a_named_slip_is_carried_however_far_it_is() {
    check(
        springs(),
        &[
            (&["3.183", "159.2", "31.83"], "unit-not-converted follow-through follow-through"),
            (&["3.5", "175", "35"], "wrong wrong wrong"),
            (&["3.183", "1000", "200"], "unit-not-converted correct correct"),
            (&["30", "1.5", "300"], "wrong power-of-ten follow-through"),
        ],
    );
    let parts = marked(&exam([drum()]), &["12.57", "", ""]).parts;
    assert_eq!(
        parts[0].reason,
        "Not within 1 % of the key, 6.28319\u{a0}m/s. It seems that the radius was doubled, as when a diameter is used \
         for a radius."
    );
}

#[test]
fn directions_and_sizes_have_only_the_slips_that_suit_them() {
    let one = |unit, direction, size| {
        let given = Draft::given(&[("x", &format!("40 {unit}"))]).step("y", "x", unit);
        given.part(1, number("y", unit, direction, size), Key::Number(40.0))
    };
    check(
        one("deg", true, false),
        &[
            (&["221"], "opposite-direction"),
            (&["221.1"], "wrong"),
            (&["-140"], "opposite-direction"),
            (&["320"], "sign"),
            (&["0.698"], "degrees-for-radians"),
            (&["4"], "wrong"),
        ],
    );
    check(one("N", false, true), &[(&["-40"], "correct"), (&["-400"], "power-of-ten")]);
}

#[test]
fn a_fixed_margin_does_not_make_a_slip_of_every_small_number() {
    let mut draft = drum();
    draft.question.tolerance = "0.1 m/s".parse().ok();
    check(
        draft,
        &[(&["0"], "wrong blank blank"), (&["0.95"], "wrong blank blank"), (&["0.063"], "power-of-ten blank blank")],
    );
}

#[test]
fn a_model_adds_its_own_slips() {
    // ΔE = 0.1 × 150 kW × 0.75 s = 11250 J, and I = ΔE / (8.378² × 0.04) = 4007 kg·m².
    let flywheel = Draft::given(&[
        ("power", "150 kW"),
        ("mean_speed", "80 rpm"),
        ("energy_fluctuation_coefficient", "0.1"),
        ("allowed_speed_fluctuation", "4 %"),
    ]);
    let flywheel = flywheel.model("flywheels.from-power").number("required_inertia", 4007.33, "kg*m^2");
    check(flywheel, &[(&["8015"], "half-the-fluctuation"), (&["6000"], "wrong")]);

    // At 90°, the piston moves at ω r = 10 × 0.1 m/s.
    let engine = Draft::given(&[
        ("crank_length", "0.1 m"),
        ("rod_length", "0.5 m"),
        ("crank_angle", "90 deg"),
        ("crank_speed", "10 rad/s"),
    ]);
    check(
        engine.model("mechanisms.slider-crank").number("piston_velocity", 1.0, "m/s"),
        &[(&["2"], "stroke-for-crank")],
    );
}

#[test]
fn a_slip_is_named_under_another_accepted_constant() {
    let mut issued = exam([drum()]);
    assert_eq!(named(&issued, &["", "", "20"]), "blank blank wrong");
    issued.marking.also_accept = vec![values(&[("gravity", "10 m/s^2")])];
    assert_eq!(named(&issued, &["", "", "20"]), "blank blank diameter-for-radius");
}

#[test]
fn a_key_that_the_working_does_not_give_has_only_the_slips_of_the_answer_itself() {
    let mut draft = drum();
    draft.variant.parts[0].key = Key::Number(7.0);
    check(draft, &[(&["-7"], "sign blank blank"), (&["12.57"], "wrong blank blank")]);
}
