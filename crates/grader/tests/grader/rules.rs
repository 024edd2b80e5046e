//! What each version of the marking rules does differently. The first must stay as it was released.

use flyball_exam::issued::{Issued, Key, OpenError, Rules};
use flyball_grader::marking;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::support::{Draft, exam, marked, number, springs, verdicts};

/// The exam under the first rules, and under the second.
fn both(issued: Issued) -> [Issued; 2] {
    [Rules::FIRST, Rules::SECOND].map(|rules| {
        let mut issued = issued.clone();
        issued.marking_rules = rules;
        issued
    })
}

#[track_caller]
fn check(issued: Issued, typed: &[&str], expected: [&str; 2]) {
    assert_eq!(both(issued).map(|issued| verdicts(&issued, typed)), expected, "{typed:?}");
}

fn asking(ask: &str, formula: &str, key: f64) -> Issued {
    let mut issued =
        exam([Draft::given(&[("d", "480 mm"), ("m", "4 mm")]).step("z", formula, "").number("z", key, "")]);
    issued.questions[0].parts[0].ask = ask.to_owned();
    issued
}

#[test]
fn a_count_must_be_exact() {
    for (ask, formula) in [
        ("Find it.", "round(d / m)"),
        ("How many teeth has it?", "d / m"),
        ("Find the number of friction plates.", "d / m"),
        ("Find the least whole number that will do.", "d / m"),
    ] {
        for typed in ["121", "119", "119.9"] {
            check(asking(ask, formula, 120.0), &[typed], ["correct", "wrong"]);
        }
        for typed in ["120", "120.0", "480/4", "120 teeth"] {
            check(asking(ask, formula, 120.0), &[typed], ["correct"; 2]);
        }
    }
    let [_, issued] = both(asking("How many teeth has it?", "d / m", 120.0));
    assert_eq!(marked(&issued, &["121"]).parts[0].reason, "Not the same as the key, 120.");
}

#[test]
fn a_number_that_only_happens_to_be_whole_keeps_its_tolerance() {
    for ask in ["Find the ratio.", "How many times longer is it?", "Find the number of teeth. Do not round it."] {
        check(asking(ask, "d / m", 120.0), &["121"], ["correct"; 2]);
    }
    check(asking("How many belts does it take?", "d / m + 0.4", 120.4), &["121"], ["correct"; 2]);
    let mut lenient = asking("How many teeth has it?", "round(d / m)", 120.0);
    lenient.questions[0].parts[0].tolerance = Some("1".parse().unwrap());
    check(lenient, &["121"], ["correct"; 2]);
}

fn direction_of(degrees: f64) -> Issued {
    let given = format!("{degrees} deg");
    let draft = Draft::given(&[("a", &given)]).step("y", "a * 1", "deg");
    exam([draft.part(2, number("y", "deg", true, false), Key::Number(degrees))])
}

#[test]
fn a_slip_in_a_small_direction_is_named_only_where_it_fits_closely() {
    let slips = |typed| both(direction_of(5.0)).map(|issued| marked(&issued, &[typed]).parts[0].slip);
    for guess in ["240", "330", "0"] {
        assert_eq!(slips(guess), [Some("degrees-for-radians"), None], "{guess}");
    }
    // 5 rad is 286.48°, and 5° is 0.08727 rad.
    for slipped in ["286.5", "286", "0.0873", "0.087"] {
        assert_eq!(slips(slipped), [Some("degrees-for-radians"); 2], "{slipped}");
    }
}

#[test]
fn few_guesses_at_any_direction_get_a_slips_name() {
    let mut random = ChaCha8Rng::seed_from_u64(3);
    for key in [0.5, 2.0, 5.0, 6.0, 30.0, 355.0] {
        let [_, issued] = both(direction_of(key));
        let guesses = (0..1000).map(|_| format!("{:.1}", random.random_range(0.0..360.0)));
        let named = guesses.filter(|guess| marked(&issued, &[guess]).parts[0].slip.is_some()).count();
        // The sign, the opposite way and the other measure each cover about 2° of 360°.
        assert!(named <= 35, "{named} of 1000 guesses at {key}°");
    }
}

#[test]
fn a_wide_margin_is_not_scaled_up_with_a_power_of_ten() {
    let mut issued = exam([Draft::given(&[("x", "0.6 m")]).step("y", "x", "m").number("y", 0.6, "m")]);
    issued.questions[0].parts[0].tolerance = Some("0.5 m".parse().unwrap());
    let slips = |typed| both(issued.clone()).map(|issued| marked(&issued, &[typed]).parts[0].slip);
    assert_eq!(slips("9"), [Some("power-of-ten"), None]);
    assert_eq!(slips("600"), [Some("power-of-ten"); 2]);
}

#[test]
fn a_first_answer_that_takes_no_working_buys_no_later_marks() {
    // A force of 100 N at 40°, and its component along the axis: 100 cos 40° = 76.604 N.
    let draft = Draft::given(&[("half", "20 deg"), ("force", "100 N")]).step("a", "2 * half", "deg");
    let draft = draft.step("x", "force * cos(a)", "N").part(1, number("a", "deg", true, false), Key::Number(40.0));
    let issued = exam([draft.number("x", 76.604, "N")]);
    for typed in [["0", "100"], ["360", "100"], ["0.5", "100"], ["180", "-100"], ["20", "93.97"]] {
        check(issued.clone(), &typed, ["wrong follow-through", "wrong wrong"]);
    }
    check(issued, &["53", "60.18"], ["wrong follow-through"; 2]);

    let draft = Draft::given(&[("r", "1.2"), ("load", "50 N")]).step("k", "r^2", "").step("f", "k * load", "N");
    let issued = exam([draft.number("k", 1.44, "").number("f", 72.0, "N")]);
    check(issued.clone(), &["1", "50"], ["wrong follow-through", "wrong wrong"]);
    check(issued, &["2.4", "120"], ["wrong follow-through"; 2]);
}

#[test]
fn an_exam_keeps_its_rules_and_kept_marks_are_keyed_on_them() {
    let [first, second] = both(exam([springs()]));
    assert!(!first.to_json().unwrap().contains("marking_rules"));
    assert_eq!(Issued::from_json(&first.to_json().unwrap()).unwrap().marking_rules, Rules::FIRST);
    let json = second.to_json().unwrap();
    assert_eq!(Issued::from_json(&json).unwrap().marking_rules, Rules::SECOND);
    assert_ne!(marking::version(&first), marking::version(&second));

    let newer = json.replace("\"marking_rules\":2", &format!("\"marking_rules\":{}", Rules::LATEST.number() + 1));
    assert!(matches!(Issued::from_json(&newer), Err(OpenError::Newer(_))));
}
