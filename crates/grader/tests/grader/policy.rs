//! What an exam may set: tolerances, credits, negative marking and which questions count.

use flyball_exam::issued::{Answer, Counting, Issued, Key, Share, Tolerance};

use crate::support::{Draft, exam, marked, number, springs, strings, values, verdicts};

#[test]
fn each_kind_of_tolerance_has_its_edges_inside() {
    for (tolerance, key, direction, [below, least, most, above]) in [
        ("3 figures", 126.44, false, ["125.93", "125.94", "126.94", "126.95"]),
        ("3 sf", -0.012, false, ["-0.012051", "-0.01205", "-0.01195", "-0.011949"]),
        ("2 s.f.", 1000.0, false, ["949.9", "950", "1050", "1050.1"]),
        ("2 Sig Figs", 999.0, false, ["993.9", "994", "1004", "1004.1"]),
        ("2 decimals", 3.456, false, ["3.4509", "3.451", "3.461", "3.4611"]),
        ("0 dp", 0.0, false, ["-0.51", "-0.5", "0.5", "0.51"]),
        ("1 decimal place", 0.02, true, ["359.96", "359.97", "0.07", "0.08"]),
        ("graphical", 200.0, false, ["189.9", "190", "210", "210.1"]),
        ("graphical", 200.0, true, ["196.9", "197", "203", "203.1"]),
        // Figures are relative, so a direction keeps its one degree.
        ("1 figure", 200.0, true, ["198.9", "199", "201", "201.1"]),
    ] {
        let parsed: Tolerance = tolerance.parse().unwrap();
        assert_eq!(parsed.to_string().parse::<Tolerance>().unwrap(), parsed);
        for level in 0..3 {
            let mut issued = exam([Draft::default().part(1, number("y", "deg", direction, false), Key::Number(key))]);
            let question = &mut issued.questions[0];
            *[&mut question.parts[0].tolerance, &mut question.tolerance, &mut issued.marking.tolerance][level] =
                Some(parsed.clone());
            let found = [below, least, most, above].map(|typed| verdicts(&issued, &[typed]));
            assert_eq!(found, ["wrong", "correct", "correct", "wrong"], "{tolerance} of {key}");
        }
    }
    for (text, problem) in [
        ("0 sf", "from 1 to 9"),
        ("2.5 figures", "from 1 to 9"),
        ("-1 dp", "from 0 to 9"),
        ("10 decimals", "from 0 to 9"),
        ("figures", "from 1 to 9"),
        ("2 graphical", "unit `graphical`"),
        ("graphic", "`graphic` is not a tolerance"),
    ] {
        let error = text.parse::<Tolerance>().unwrap_err();
        assert!(error.problem.contains(problem), "{text}: {error}");
    }
}

#[test]
fn a_share_is_never_taken_from_a_bare_number() {
    for (text, read) in [("50%", "50 %"), ("1/3", "1/3"), ("12.5 %", "1/8"), ("full", "100 %"), ("0", "0 %")] {
        assert_eq!(text.parse::<Share>().unwrap().to_string(), read);
    }
    for text in ["1", "0.5", "101 %", "-25 %", "4/3", "1/0", "half"] {
        assert_eq!(text.parse::<Share>().unwrap_err().problem, format!("`{text}` is not a share of a part's marks"));
    }
}

fn total(issued: &Issued, typed: &[&str]) -> String {
    marked(issued, typed).total.to_string()
}

#[test]
fn the_exam_sets_the_credit_for_a_slip_a_wrong_unit_and_follow_through() {
    let usual = exam([springs()]);
    let mut issued = usual.clone();
    issued.marking.slip_credit = "50 %".parse().unwrap();
    issued.marking.wrong_unit_credit = "25 %".parse().unwrap();
    issued.marking.follow_through_credit = "80 %".parse().unwrap();
    for (typed, verdict, by_default, as_set) in [
        (["200", "", ""], "wrong blank blank", "0", "0.5"),
        (["30", "", ""], "wrong blank blank", "0", "0"),
        (["20.2 kg", "", ""], "wrong-unit blank blank", "0", "0.25"),
        (["20.3 kg", "", ""], "wrong-unit blank blank", "0", "0"),
        (["30", "1500", "200"], "wrong follow-through correct", "2", "1.8"),
        (["30", "1500 kg", ""], "wrong wrong-unit blank", "0", "0.2"),
        (["200", "10000", "2000"], "wrong follow-through follow-through", "2", "2.1"),
    ] {
        assert_eq!(verdicts(&issued, &typed), verdict);
        assert_eq!([total(&usual, &typed), total(&issued, &typed)], [by_default, as_set], "{typed:?}");
    }
}

/// Three questions of three marks, to which the answer is A. A wrong one loses one mark.
fn negatively_marked() -> Issued {
    let answer = Answer::Choice { options: strings(&["p", "q"]), right: vec![0] };
    let choice = Draft::default().part(3, answer, Key::Choice { order: vec![0, 1], right: vec![0] });
    let mut issued = exam([choice.clone(), choice.clone(), choice]);
    issued.marking.negative_marking = "1/3".parse().unwrap();
    issued
}

#[test]
fn only_a_wrong_choice_loses_marks_and_a_total_stops_at_zero() {
    let mut issued = negatively_marked();
    for (typed, expected) in [(["A", "B", "B"], "1"), (["A", "", "?"], "3"), (["B", "B", ""], "0")] {
        assert_eq!(total(&issued, &typed), expected, "{typed:?}");
        assert_eq!(marked(&issued, &typed).provisional, typed.contains(&"?"));
    }
    assert_eq!(marked(&issued, &["B"]).parts[0].marks.unwrap().to_string(), "-1");
    issued.sections[0].answer = Some(2);
    assert_eq!([total(&issued, &["A", "B", ""]), total(&issued, &["A", "B", "A"])], ["2", "6"]);

    let mut numerical = exam([springs()]);
    numerical.marking = issued.marking;
    assert_eq!(total(&numerical, &["20", "7", ""]), "1");
}

#[test]
fn the_first_attempted_count_if_the_exam_says_so() {
    let mut issued = negatively_marked();
    issued.sections[0].answer = Some(2);
    issued.marking.count = Counting::First;
    for (typed, counted, expected) in [
        (["B", "A", "A"], [true, true, false], "2"),
        (["-", "A", "A"], [false, true, true], "6"),
        (["?", "A", "A"], [true, true, false], "3"),
        (["", "", "A"], [true, false, true], "3"),
    ] {
        let found: Vec<bool> = marked(&issued, &typed).parts.iter().map(|part| part.counted).collect();
        assert_eq!((found, total(&issued, &typed).as_str()), (counted.to_vec(), expected), "{typed:?}");
    }
}

#[test]
fn another_constant_reaches_the_values_that_a_student_derives() {
    let draft = Draft::given(&[("gravity", "9.81 m/s^2"), ("load", "981 N"), ("mass", "100 kg"), ("v", "2 m/s")]);
    let mut issued = exam([draft.step("p", "mass * v", "kg*m/s").number("p", 200.0, "kg*m/s")]);
    let derived = serde_json::json!({"derived": {"formula": "load / gravity", "unit": "kg", "round": null}});
    issued.questions[0].drawing = serde_json::json!({"given": [["mass", derived]]});
    issued.marking.also_accept = vec![values(&[("gravity", "10 m/s^2")])];
    assert_eq!(verdicts(&issued, &["196.2"]), "wrong", "a mass that is printed stays as it is");
    issued.questions[0].unlabelled = strings(&["mass"]);
    assert_eq!(verdicts(&issued, &["196.2"]), "correct");
}

#[test]
fn a_word_of_sense_goes_to_review_wherever_the_key_has_a_sign() {
    // At 90°, the angular acceleration of the rod is ω² / √(n² − 1) = 100 / √24.
    let engine = Draft::given(&[
        ("crank_length", "0.1 m"),
        ("rod_length", "0.5 m"),
        ("crank_angle", "90 deg"),
        ("crank_speed", "10 rad/s"),
    ]);
    let step = "rod_angular_acceleration";
    let signed = engine.model("mechanisms.slider-crank").number(step, 20.4124, "rad/s^2");
    let issued = exam([signed.part(1, number(step, "rad/s^2", false, true), Key::Number(20.4124))]);
    assert_eq!(verdicts(&issued, &["20.4 clockwise", "20.4 clockwise"]), "review correct");
    assert_eq!(verdicts(&issued, &["25 clockwise", ""]), "wrong blank");

    let mut issued = exam([springs()]);
    assert_eq!(verdicts(&issued, &["20 cw"]), "correct blank blank");
    issued.questions[0].parts[0].ask = "Find ω, taking anticlockwise as positive.".to_owned();
    assert_eq!(verdicts(&issued, &["20 cw"]), "review blank blank");
}
