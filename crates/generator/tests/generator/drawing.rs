//! The values and keys that students get.

mod options;

use std::collections::BTreeSet;

use flyball_exam::issued::{Issued, Key, Variant};

use crate::support::{ONE_QUESTION, check_faults, issued};

fn variants(issued: &Issued) -> impl Iterator<Item = &Variant> {
    issued.papers.iter().map(|paper| &paper.questions[0].variants[0])
}

fn drawn(given: &str, name: &str, papers: usize) -> Vec<String> {
    let issued = issued(&format!("{given}\nparts: [{{ask: Why, rubric: [Because]}}]"), papers);
    variants(&issued).map(|variant| variant.values[name].to_string()).collect()
}

fn distinct(given: &str, name: &str) -> Vec<String> {
    drawn(given, name, 80).into_iter().collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn a_grid_gives_every_round_value_from_end_to_end() {
    assert_eq!(distinct("given: {x: {from: 0.1, to: 0.3, step: 0.05}}", "x"), ["0.1", "0.15", "0.2", "0.25", "0.3"]);
    assert_eq!(
        distinct("given: {x: {from: -0.3 m, to: 100 mm, step: 10 cm}}", "x"),
        ["-0.1 m", "-0.2 m", "-0.3 m", "0 m", "0.1 m"]
    );
}

#[test]
fn a_derived_value_is_rounded_before_it_is_used() {
    let given = "given:\n  third: {formula: whole / 3, unit: mm}\n  whole: 1 m\n  again: {formula: 3 * third, unit: mm}\n  coarse: {formula: third, unit: mm, round: 2 cm}";
    assert_eq!(
        ["third", "again", "coarse"].map(|name| drawn(given, name, 1).concat()),
        ["333.3 mm", "999.9 mm", "340 mm"]
    );
}

#[test]
fn only_draws_that_meet_the_rules_are_used() {
    let given = "given: {x: {from: 1, to: 9, step: 1}}\nsteps: {y: x^2}\nrequire: [x > 2, y < 30]";
    assert_eq!(distinct(given, "x"), ["3", "4", "5"]);
}

/// Issued papers can be made again from their seed only while these draws stay as they are.
#[test]
fn draws_do_not_change_between_releases() {
    assert_eq!(drawn("given: {x: {from: 1, to: 1000, step: 1}}", "x", 4), ["789", "596", "323", "677"]);
}

#[test]
fn a_key_is_in_the_parts_unit_and_a_sense_follows_a_size() {
    let issued = issued(
        "given: {t: 0.5 s}\nsteps: {w: {formula: -2 * pi / t, unit: rad/s}}\nparts: [{ask: Speed?, answer: w, unit: rpm, sense: [up, down]}]",
        1,
    );
    let keys: Vec<(&str, String)> =
        issued.papers[0].parts().map(|part| (part.label.as_str(), part.key.written_out())).collect();
    assert_eq!(keys, [("1a", "120".to_owned()), ("1b", "B".to_owned())]);
}

#[test]
fn shuffled_options_keep_their_key() {
    let issued = issued("parts: [{ask: Which?, right: [a, b], wrong: [c, d]}]", 30);
    let mut orders = BTreeSet::new();
    for variant in variants(&issued) {
        let Key::Choice { order, right } = &variant.parts[0].key else { panic!("not a choice") };
        assert_eq!(right.iter().map(|place| order[*place]).collect::<BTreeSet<_>>(), BTreeSet::from([0, 1]));
        orders.insert(order);
    }
    assert!(orders.len() > 8);
}

#[test]
fn a_question_with_no_fair_draw_says_what_turned_draws_away() {
    let with = |lines: &str| {
        format!("given: {{x: {{from: 1 N, to: 9 N, step: 1 N}}}}\n{lines}\nparts: [{{ask: Find it, answer: y}}]")
    };
    let faults = [
        ("steps: {y: {formula: x, unit: N}}\nrequire:\n  - x > 1 N\n  - x > 20 N", (5, "broke the rule `x > 20 N`")),
        ("steps: {y: {formula: x - x, unit: N}}", (1, "needs a tolerance with a unit")),
        ("steps: {a: {formula: x * 1.00001, unit: N}, y: {formula: a - x, unit: N}}", (1, "rounds to four figures")),
        ("steps: {y: x / (x - x)}", (1, "cannot be worked out")),
    ];
    for (lines, fault) in faults {
        check_faults(ONE_QUESTION, &with(lines), &[fault]);
    }
}
