//! Follow-through, tolerances and other assumptions.

use flyball_exam::issued::{Answer, Key};

use crate::support::{Draft, exam, marked, number, springs, strings, values, verdicts};

#[test]
fn earlier_answers_are_carried_within_a_factor_of_two() {
    let issued = exam([springs()]);
    for (typed, expected) in [
        (["20", "1000", "200"], "correct correct correct"),
        (["20.6", "1000", "200"], "wrong correct correct"),
        (["20", "1000", "206"], "correct correct wrong"),
        (["30", "1500", "300"], "wrong follow-through follow-through"),
        (["30", "", "300"], "wrong blank follow-through"),
        (["30", "1200", "240"], "wrong wrong follow-through"),
        (["30", "1200", "300"], "wrong wrong wrong"),
        (["30", "1000", "300"], "wrong correct wrong"),
        (["40", "2000", "400"], "wrong follow-through follow-through"),
        (["40.1", "2005", "401"], "wrong wrong wrong"),
        (["10", "500", "100"], "wrong follow-through follow-through"),
        (["9.9", "495", "99"], "wrong wrong wrong"),
        (["-20", "-1000", "-200"], "wrong follow-through follow-through"),
        (["-30", "-1500", "-300"], "wrong wrong wrong"),
        (["30 kg", "1500", ""], "wrong-unit wrong blank"),
        (["", "1500", "300"], "blank wrong follow-through"),
        (["286.5 rpm", "1.5 kN s/m", "300"], "wrong follow-through follow-through"),
        (["30", "1500", "303"], "wrong follow-through follow-through"),
        (["30", "1500", "303.1"], "wrong follow-through wrong"),
        // Rounded on paper, and then carried on either from the paper or from the calculator.
        (["20.2", "1020", ""], "correct follow-through blank"),
        (["30", "1514", "298"], "wrong follow-through follow-through"),
        (["30", "1514", "305"], "wrong follow-through follow-through"),
    ] {
        assert_eq!(verdicts(&issued, &typed), expected, "{typed:?}");
    }
    let script = marked(&issued, &["30", "1500", ""]);
    assert_eq!(script.total.to_string(), "1");
    assert_eq!(script.parts[0].reason, "Not within 1 % of the key, 20\u{a0}rad/s.");
    assert_eq!(script.parts[1].reason, "Within 1 % of 1500\u{a0}N·s/m, which follows from the earlier answers.");
}

#[test]
fn an_answer_that_followed_through_is_carried_however_far_it_is() {
    let draft = Draft::given(&[("x", "10")]).step("a", "x", "").step("b", "a^3", "").step("c", "b + 1", "");
    let issued = exam([draft.number("a", 10.0, "").number("b", 1000.0, "").number("c", 1001.0, "")]);
    assert_eq!(verdicts(&issued, &["20", "8000", "8001"]), "wrong follow-through follow-through");
}

#[test]
fn nothing_is_carried_into_another_question() {
    let issued = exam([springs(), springs()]);
    assert_eq!(verdicts(&issued, &["30", "", "", "", "1500", ""]), "wrong blank blank blank wrong blank");
}

#[test]
fn any_direction_is_carried() {
    let draft = Draft::given(&[("x", "10 deg")]).step("a", "x", "deg").step("b", "a + 180 deg", "deg");
    let direction = |step| number(step, "deg", true, false);
    let issued = exam([draft.part(1, direction("a"), Key::Number(10.0)).part(1, direction("b"), Key::Number(190.0))]);
    assert_eq!(verdicts(&issued, &["300", "120"]), "wrong follow-through");
    assert_eq!(verdicts(&issued, &["-60", "121.1"]), "wrong wrong");
}

#[test]
fn a_size_keeps_its_sign_in_the_working_and_a_sense_follows_through() {
    let sense = Answer::Sense { step: "net".to_owned(), options: strings(&["up", "down"]) };
    let issued = exam([Draft::given(&[("x", "80 N"), ("load", "100 N")])
        .step("lift", "x", "N")
        .step("net", "lift - load", "N")
        .step("rest", "net + 50 N", "N")
        .number("lift", 80.0, "N")
        .part(1, number("net", "N", false, true), Key::Number(20.0))
        .part(1, sense, Key::Choice { order: vec![1, 0], right: vec![0] })
        .number("rest", 30.0, "N")]);
    for (typed, expected) in [
        (["80", "20", "down", "30"], "correct correct correct correct"),
        (["80", "30", "A", "20"], "correct wrong correct follow-through"),
        (["80", "30", "B", "80"], "correct wrong wrong wrong"),
        (["130", "30", "B", "80"], "wrong follow-through follow-through follow-through"),
        (["120", "20", "up", "70"], "wrong correct follow-through follow-through"),
    ] {
        assert_eq!(verdicts(&issued, &typed), expected, "{typed:?}");
    }
}

/// ζ = 0.6, so δ = 2π × 0.6 / 0.8 = 4.712, or 2π × 0.6 = 3.770 by the approximate method; the ratio is e^δ.
fn decay() -> Draft {
    Draft::given(&[("mass", "25 kg"), ("stiffness", "10 kN/m"), ("damping_ratio", "0.6")])
        .model("vibration.damped-free-from-ratio")
        .number("logarithmic_decrement", 4.71239, "")
        .number("amplitude_ratio", 111.318, "")
}

#[test]
fn a_models_other_method_serves_unless_it_is_given() {
    let issued = exam([decay()]);
    assert_eq!(verdicts(&issued, &["3.77", "43.4"]), "correct correct");
    assert!(marked(&issued, &["3.77", ""]).parts[0].reason.contains("taking method = approximate"));
    assert_eq!(verdicts(&issued, &["3", "20.09"]), "wrong follow-through");

    let mut fixed = decay();
    fixed.variant.values.extend(std::mem::take(&mut fixed.variant.defaults));
    assert_eq!(verdicts(&exam([fixed]), &["3.77", "43.4"]), "wrong follow-through");
}

#[test]
fn a_step_may_be_asked_for_in_cycles_where_the_model_has_radians() {
    let mut draft = decay();
    draft.question.parts = Vec::new();
    draft.variant.parts = Vec::new();
    // 20 rad/s is 3.183 Hz, and 4 Hz leads to a critical damping of 2 × 25 × 8π.
    let draft = draft.number("natural_angular_frequency", 3.18310, "Hz").number("critical_damping", 1000.0, "N*s/m");
    assert_eq!(verdicts(&exam([draft]), &["4", "1257"]), "wrong follow-through");
}

#[test]
fn one_set_of_constants_serves_a_whole_question() {
    let weights = Draft::given(&[("gravity", "9.81 m/s^2"), ("m", "10 kg"), ("n", "20 kg")])
        .step("a", "m * gravity", "N")
        .step("b", "n * gravity", "N")
        .number("a", 98.1, "N")
        .part(2, number("b", "N", false, false), Key::Number(196.2));
    let mut issued = exam([weights]);
    assert_eq!(verdicts(&issued, &["100", "200"]), "wrong wrong");
    issued.marking.also_accept = vec![values(&[("gravity", "10 kg")])];
    assert_eq!(verdicts(&issued, &["100", "200"]), "wrong wrong");
    issued.marking.also_accept = vec![values(&[("gravity", "1000 cm/s^2")])];
    assert_eq!(verdicts(&issued, &["100", "200"]), "correct correct");
    assert_eq!(verdicts(&issued, &["100", "196.2"]), "wrong correct");
    assert_eq!(verdicts(&issued, &["98.1", "200"]), "wrong correct");
}

#[test]
fn the_stored_key_stands_where_the_working_disagrees() {
    let mut issued = exam([springs()]);
    issued.papers[0].questions[0].variants[0].parts[1].key = Key::Number(1100.0);
    assert_eq!(verdicts(&issued, &["20", "1100", "200"]), "correct correct correct");
    assert_eq!(verdicts(&issued, &["20", "1000", "200"]), "correct wrong correct");
    issued.questions[0].recipe.model = Some("no.such-model".to_owned());
    assert_eq!(verdicts(&issued, &["20", "1100", "300"]), "correct correct wrong");
}

#[test]
fn an_answer_that_may_have_lost_by_that_says_so() {
    let flagged = |issued: &_, typed: &[&str]| -> Vec<bool> {
        let parts = marked(issued, typed).parts;
        for part in &parts {
            assert_eq!(part.reason.contains("could not be checked"), part.key_disagrees, "{}", part.reason);
        }
        parts.iter().map(|part| part.key_disagrees).collect()
    };
    let mut issued = exam([springs()]);
    assert_eq!(flagged(&issued, &["27", "1700", "777"]), [false; 3]);

    issued.papers[0].questions[0].variants[0].parts[1].key = Key::Number(1100.0);
    // 240 follows from 1200, but the second answer is not carried, since its key is not the working's.
    assert_eq!(verdicts(&issued, &["20", "1200", "240"]), "correct wrong wrong");
    assert_eq!(flagged(&issued, &["20", "1200", "240"]), [false, true, true]);
    assert_eq!(flagged(&issued, &["27", "1100", ""]), [false; 3], "the first part does not rest on the second");

    issued.questions[0].recipe.model = Some("no.such-model".to_owned());
    assert_eq!(flagged(&issued, &["27", "1100", "300"]), [true, false, true]);
}

#[test]
fn the_nearest_tolerance_that_suits_is_used() {
    let mut issued = exam([springs()]);
    issued.marking.tolerance = "10 %".parse().ok();
    assert_eq!(verdicts(&issued, &["22", "", ""]), "correct blank blank");
    issued.questions[0].tolerance = "1 rad/s".parse().ok();
    assert_eq!(verdicts(&issued, &["22", "900", ""]), "wrong correct blank");
    issued.questions[0].parts[0].tolerance = "15 %".parse().ok();
    assert_eq!(verdicts(&issued, &["23", "", ""]), "correct blank blank");
}

#[test]
fn a_default_is_not_mistaken_for_a_given_value() {
    // The model refuses a stated ratio beside a stated coefficient. Here ζ = 0.2, and M = 1 / √((1 − r²)² + (0.4 r)²).
    let draft = Draft::given(&[
        ("mass", "25 kg"),
        ("stiffness", "10 kN/m"),
        ("damping_coefficient", "200 N*s/m"),
        ("force_amplitude", "1 N"),
        ("forcing_angular_frequency", "40 rad/s"),
    ])
    .model("vibration.forced");
    let issued = exam([draft.number("frequency_ratio", 2.0, "").number("magnification_factor", 0.322078, "")]);
    assert_eq!(verdicts(&issued, &["3", "0.1236"]), "wrong follow-through");
}

#[test]
fn another_constant_replaces_a_models_default() {
    // h = 0.24 m and ω² = (1 + 15 / 5) g / h, which is 122.10 rpm, or 123.28 rpm with g = 10 m/s².
    let draft = Draft::given(&[
        ("upper_arm_length", "300 mm"),
        ("lower_arm_length", "300 mm"),
        ("ball_mass", "5 kg"),
        ("sleeve_mass", "15 kg"),
        ("min_radius", "180 mm"),
        ("max_radius", "220 mm"),
    ])
    .model("governors.porter");
    let mut issued = exam([draft.number("min_speed", 122.104, "rpm")]);
    issued.marking.tolerance = "0.1 %".parse().ok();
    assert_eq!(verdicts(&issued, &["123.3"]), "wrong");
    issued.marking.also_accept = vec![values(&[("gravity", "10 m/s^2")])];
    assert_eq!(
        [["123.3"], ["122.1"], ["122.7"]].map(|typed| verdicts(&issued, &typed)),
        ["correct", "correct", "wrong"]
    );
}

#[test]
fn a_models_word_is_marked_by_its_printed_place() {
    let options = strings(&["The nose rises", "The nose dips"]);
    let words = strings(&["nose-rises", "nose-dips"]);
    let issued = exam([Draft::given(&[
        ("rotor_mass", "400 kg"),
        ("radius_of_gyration", "0.5 m"),
        ("rotor_speed", "100 rad/s"),
        ("rotor_sense", "clockwise"),
        ("vehicle_speed", "50 m/s"),
        ("turning_radius", "100 m"),
        ("turn", "left"),
    ])
    .model("gyroscopes.aeroplane")
    .number("gyroscopic_couple", 5.0, "kN*m")
    .part(
        1,
        Answer::Word { step: "effect".to_owned(), options, words },
        Key::Choice { order: vec![1, 0], right: vec![1] },
    )]);
    assert_eq!(verdicts(&issued, &["5000 N m", "nose rises"]), "correct correct");
    assert_eq!(verdicts(&issued, &["6", "B"]), "wrong correct");
    assert_eq!(verdicts(&issued, &["-5", "A"]), "wrong wrong");
}
