//! What trying a question over many draws finds.

use std::time::UNIX_EPOCH;

use flyball_generator::check::{self, Report};

use crate::support::{Folder, issued};

fn report(question: &str) -> Report {
    check::subject(&Folder::with_question(question).question().unwrap(), 200).remove(0)
}

/// The quick look that comes before issuing must find the same.
fn faults(question: &str) -> Vec<String> {
    let subject = Folder::with_question(question).question().unwrap();
    let Report { faults, warnings, .. } = check::subject(&subject, 200).remove(0);
    assert_eq!(subject.cautions(UNIX_EPOCH), [faults.clone(), warnings].concat());
    faults.iter().map(|fault| fault.problem.clone()).collect()
}

#[test]
fn the_figures_are_those_of_the_grid() {
    // Of the eight values of x, four are allowed, each as likely, and no two of their keys are within 1 %.
    let report = report(
        "given: {x: {from: 1, to: 8, step: 1}}\nrequire: [x > 4]\nsteps: {y: 10 * x}\nparts: [{ask: '{{ x }}?', answer: y}]",
    );
    assert_eq!((report.distinct, report.faults.len()), (4, 0));
    let [(refused, why)] = report.refused.as_slice() else { panic!("{report}") };
    assert!(why.contains("`x > 4`") && (*refused as f64 / report.tried as f64 - 0.5).abs() < 0.1, "{report}");
    let answer = &report.answers[0];
    assert_eq!((answer.least.number(), answer.greatest.number()), (50.0, 80.0));
    assert!((answer.copying - 0.25).abs() < 0.03, "{report}");
}

#[test]
fn a_lopsided_sense_shows() {
    let report = report(
        "given: {x: {one_of: [-1, 2, 3, 4]}}\nsteps: {y: 2 * x}\nparts: [{ask: '{{ x }}?', answer: y, sense: [up, down]}]",
    );
    assert!(matches!(report.verdicts[..], [(_, share)] if (share - 0.75).abs() < 0.1), "{report}");
}

#[test]
fn a_value_that_matters_must_be_stated() {
    let table = [
        ("a: {one_of: [2, 3]}, b: 5", "{{ a }} and {{ b }}", None),
        ("a: {one_of: [2, 3]}, b: 5", "{{ b }}", Some("`a`")),
        ("a: {one_of: [2, 3]}, b: 5", "{{ a }}", Some("`b`")),
        ("a: {one_of: [2, 3]}, b: 5", "{{ a }} and 5.", None),
        ("a: {one_of: [2, 3]}, b: 5", "{{ a }} and five", None),
        ("a: {one_of: [2, 3]}, b: 5", "{{ a }} and 25", Some("`b`")),
        ("a: 2, b: 5, idle: {one_of: [2, 3]}", "{{ a }} {{ b }}", None),
        ("c: {one_of: [2, 3]}, a: {formula: 2 * c}, b: 5", "{{ a }} {{ b }}", None),
        ("c: {one_of: [2, 3]}, a: {formula: 2 * c}, b: 5", "{{ c }} {{ b }}", None),
        ("c: {one_of: [2, 3]}, a: {formula: 2 * c}, b: 5", "{{ b }}", Some("`c`")),
        ("c: [{one_of: [2, 3]}, {one_of: [4, 6]}], a: {formula: sum(c)}, b: 5", "{{ c[1] }} {{ b }}", Some("`c[2]`")),
    ];
    for (given, text, unstated) in table {
        let found = faults(&format!("given: {{{given}}}\nsteps: {{y: a * b}}\nparts: [{{ask: '{text}', answer: y}}]"));
        let expected = unstated.map(|name| format!("{name} changes an answer, but is stated nowhere"));
        assert_eq!(found, Vec::from_iter(expected), "{given}: {text}");
    }
}

#[test]
fn a_figure_states_what_it_labels() {
    let question = "model: vibration.damped-free-from-ratio\ngiven: {mass: {one_of: [2 kg, 3 kg]}, stiffness: 900 N/m, damping_ratio: 0.1}
parts: [{ask: Find it, answer: damped_period}]";
    assert_eq!(faults(question).len(), 3);
    assert!(faults(&format!("figure: true\n{question}")).is_empty());
}

#[test]
fn the_method_may_be_left_open_only_where_it_hardly_matters() {
    // The decrements differ by 1 − √(1 − ζ²): 4.6 % at 0.3, and 5.3 % at 0.32.
    let with = |ratio: &str| {
        faults(&format!(
            "model: vibration.damped-free-from-ratio\nfigure: true\ngiven: {{mass: 2 kg, stiffness: 900 N/m, damping_ratio: {ratio}}}
parts: [{{ask: Find it, answer: logarithmic_decrement}}]"
        ))
    };
    assert!(with("0.3").is_empty() && with("0.32, method: exact").is_empty());
    assert_eq!(
        with("0.32"),
        ["`method` is left open, but the methods differ by up to 5.3 % in `logarithmic_decrement`"]
    );
}

#[test]
fn markup_that_only_some_draws_reach_is_tried() {
    let question = "given: {side: {one_of: [left, right]}}\nparts: [{ask: '{% if side == \"right\" %}#place[x]{% endif %} Why?', rubric: [x]}]";
    assert!(faults(question).concat().contains("cannot be typeset"));
}

#[test]
fn a_draw_on_which_a_slip_would_pass_is_avoided() {
    // With a radius of 1 mm, taking the diameter for it moves the answer by less than 1 %.
    let question = "given: {radius: {one_of: [1 mm, 300 mm]}}\nsteps: {y: {formula: 1 m + radius, unit: m}}\nparts: [{ask: Find it, answer: y}]";
    let issued = issued(question, 40);
    assert!(issued.papers.iter().all(|paper| paper.questions[0].variants[0].values["radius"].to_string() == "300 mm"));
}

#[test]
fn pounds_are_taken_as_a_mass_in_silence_only_where_the_author_calls_them_one() {
    for (name, unit, text, as_force) in [
        ("W", "lb", "A block weighs {{ W }}.", Some("`lbf`")),
        ("m", "lb", "A {{ m }} weight hangs from it.", Some("`lbf`")),
        ("load", "lb", "It carries {{ load }}.", Some("`lbf`")),
        ("k", "lb/in", "A mass hangs from a spring of stiffness {{ k }}.", Some("`lbf/in`")),
        ("W", "lb", "A weight has a mass of {{ W }}.", None),
        ("m_1", "lb", "A block of {{ m_1 }} slides.", None),
        ("rotor_inertia", "lb*ft^2", "It has {{ rotor_inertia }}.", None),
        ("W", "lbf", "A block weighs {{ W }}.", None),
    ] {
        let Report { faults, warnings, .. } = report(&format!(
            "text: {text}\ngiven: {{{name}: 35 {unit}}}\nsteps: {{y: {{formula: 2 * {name}, unit: {unit}}}}}
parts: [{{ask: Double it., answer: y}}]"
        ));
        assert!(faults.is_empty() && warnings.len() == usize::from(as_force.is_some()), "{text}: {warnings:?}");
        assert!(warnings.iter().zip(as_force).all(|(found, unit)| found.line == Some(2) && found.hint.contains(unit)));
    }
}
