//! The order of options, and those that mislead.

use std::collections::BTreeSet;
use std::time::UNIX_EPOCH;

use flyball_exam::issued::{Issued, Key, Rules};
use flyball_generator::amend::amend;
use flyball_generator::issue::add_papers;
use flyball_generator::{Candidates, Exam};

use crate::support::{Folder, ONE_QUESTION, check_faults, issued};

const PAPERS: usize = 24;

/// A choice whose first option is right. Each option is on a line of its own, from line 3.
fn choice(options: &[&str]) -> String {
    let wrong: String = options[1..].iter().map(|option| format!("\n    - '{option}'")).collect();
    format!("parts:\n- ask: Which?\n  right: '{}'\n  wrong:{wrong}\n", options[0])
}

/// Each paper's order of the options of this part, which must have the first of the author's as its key.
fn orders(issued: &Issued, part: usize) -> Vec<Vec<usize>> {
    let order = |key: &Key| {
        let Key::Choice { order, right } = key else { panic!("not a choice") };
        assert_eq!(order[right[0]], 0);
        order.clone()
    };
    issued.papers.iter().map(|paper| order(&paper.parts().nth(part).unwrap().key)).collect()
}

/// For each printed place, the option that stands there on every paper, or else `?`.
fn places(options: &[&str]) -> String {
    let orders = orders(&issued(&choice(options), PAPERS), 0);
    let at = |place: usize| match Vec::from_iter(BTreeSet::from_iter(orders.iter().map(|order| order[place])))[..] {
        [always] => options[always],
        _ => "?",
    };
    (0..options.len()).map(at).collect::<Vec<_>>().join(" | ")
}

fn cautions(question: &str) -> Vec<(usize, String)> {
    let cautions = Folder::with_question(question).question().unwrap().cautions(UNIX_EPOCH);
    cautions.into_iter().map(|caution| (caution.line.unwrap(), caution.problem)).collect()
}

#[test]
fn an_option_about_all_the_others_is_last() {
    for closing in [
        "None of the above",
        "*none of these.*",
        "All the above",
        "All of these mechanisms",
        "All are correct",
        "All three",
        "Both",
        "Neither",
        "Either of them",
        "It is none of the above",
        "More than one of these",
        "None of the other options",
        "Ninguna de las anteriores",
    ] {
        assert_eq!(places(&[closing, "Belt", "Rope", "Cam"]), format!("? | ? | ? | {closing}"));
        assert_eq!(cautions(&choice(&["Belt", closing, "Rope"])), [], "{closing}");
    }
    assert_eq!(places(&["Belt", "None of these", "All of these", "Rope"]), "? | ? | All of these | None of these");
    assert_eq!(places(&["Neither", "Both", "Belt", "Rope"]), "? | ? | Both | Neither");
    assert_eq!(places(&["Belt", "None of the following", "Rope"]), "None of the following | ? | ?");
}

#[test]
fn other_options_are_shuffled_as_they_always_were() {
    let plain = orders(&issued(&choice(&["Gear", "Belt", "Rope", "Cam"]), PAPERS), 0);
    for options in [
        ["Both the speed and the sense", "None is needed", "All links are rigid", "Neither the speed nor the sense"],
        ["Above the axis", "Both above the axis", "A belt", "The first mode"],
        ["Along the velocity of B", "Square to the velocity of A", "$F = b$", "5 A"],
        ["AB, BC and DC", "AB alone", "Link BC", "PQ"],
        ["2 and 3", "Links 1 and 2", "$v_A$", "Link P"],
    ] {
        assert_eq!(orders(&issued(&choice(&options), PAPERS), 0), plain, "{options:?}");
        assert_eq!(cautions(&choice(&options)), []);
    }
    let second_part = |last: &str| {
        let question = choice(&["Gear", "Belt", last]) + "- {ask: Which?, right: Cam, wrong: [Rope, Chain]}";
        orders(&issued(&question, PAPERS), 1)
    };
    assert_eq!(second_part("None of these"), second_part("Rope"));
}

#[test]
fn an_option_that_is_known_by_a_letter_stands_at_that_letter() {
    for (options, expected) in [
        (&["C", "A", "B"][..], "A | B | C"),
        (&["Link B", "Link C", "Link A", "None of these"], "Link A | Link B | Link C | None of these"),
        (&["$D$", "$B$", "$C$"], "$D$ | $B$ | $C$"),
        (&["The frame", "At B", "The crank"], "? | At B | ?"),
        (&["The pin at joint B", "The pin at joint A"], "The pin at joint A | The pin at joint B"),
        (&["Both A and B", "Neither A nor B", "B only", "A only"], "A only | B only | Both A and B | Neither A nor B"),
    ] {
        assert_eq!(places(options), expected);
        assert_eq!(cautions(&choice(options)), [], "{options:?}");
    }
}

#[test]
fn options_that_name_others_stop_the_shuffling_and_the_author_is_told() {
    for pointing in
        ["Both A and B", "(a) and (c)", "Neither A nor B", "Same as option B", "The first two", "Both 1 and 2"]
    {
        assert_eq!(places(&[pointing, "Belt", "Rope", "Cam"]), format!("Belt | Rope | Cam | {pointing}"));
        let [(5, problem)] = &cautions(&choice(&["Belt", pointing, "Rope", "Cam"]))[..] else { panic!("{pointing}") };
        assert!(problem.ends_with(&format!("(A) Belt, (B) Rope, (C) Cam, (D) {pointing}")), "{problem}");
    }
}

#[test]
fn options_that_are_listed_in_order_stay_in_it() {
    let question = "parts: [{ask: Which?, right: Rope, options: [Belt, Rope, Both A and B, Cam]}]";
    let expected = Key::Choice { order: vec![0, 1, 2, 3], right: vec![1] };
    assert!(issued(question, PAPERS).papers.iter().all(|paper| paper.parts().all(|part| part.key == expected)));
    assert_eq!(cautions(question), []);
    for (keys, words) in [
        ("right: Gear, options: [Belt, Rope]", "`Gear` is not one of the options"),
        ("right: Belt, options: [Belt]", "none of the options is wrong"),
        ("right: Belt, options: [Belt, Rope, Belt]", "an option twice"),
        ("right: Belt, wrong: Rope, options: [Belt, Rope]", "does not go with `wrong`"),
    ] {
        check_faults(ONE_QUESTION, &format!("parts: [{{ask: Which?, {keys}}}]"), &[(1, words)]);
    }
}

#[test]
fn an_option_that_still_reads_like_a_label_is_reported() {
    for (question, line) in [
        (choice(&["The frame", "AB", "BC"]), 5),
        (choice(&["$2 a$", "$a$", "$3 a$"]), 5),
        (choice(&["A", "B", "D", "None of these"]), 6),
        (choice(&["A and B", "B and C", "A and C"]), 3),
        ("parts: [{ask: Which?, right: B, options: [B, A]}]".to_owned(), 1),
        ("steps: {y: 2}\nparts: [{ask: Find it, answer: y, sense: [towards B, towards A]}]".to_owned(), 2),
        (choice(&["{{ link }}", "The frame"]) + "given: {link: {one_of: [A, B]}}", 4),
    ] {
        let found = cautions(&question);
        assert!(
            matches!(&found[..], [(at, problem)] if *at == line && problem.contains("mistaken")),
            "{question}{found:?}"
        );
    }
}

#[test]
fn options_that_come_out_equal_are_reported_with_their_papers() {
    for (given, options, is_equal) in [
        ("a: {one_of: [2, 3]}, b: {one_of: [3, 4]}", ["{{ a }}", "{{ b }}"], true),
        ("a: {one_of: [2, 3]}, b: {one_of: [4, 5]}", ["{{ a }}", "{{ b }}"], false),
        ("a: {one_of: [20 mm, 30 mm]}", ["About {{ a }}", "about 30 mm."], true),
        ("a: {one_of: [20 mm, 30 mm]}", ["{{ a }}", "3 cm"], true),
        ("a: 2", ["0.5", "$0.50$"], true),
        ("a: 2", ["$omega$", "$Omega$"], false),
        ("a: 2", ["$M g$", "$m g$"], false),
    ] {
        let found = cautions(&format!("{}given: {{{given}}}", choice(&options)));
        let is_reported = |(line, problem): &(usize, String)| *line == 4 && problem.contains("come out the same");
        assert!(found.len() == usize::from(is_equal) && found.iter().all(is_reported), "{options:?}: {found:?}");
    }
    let folder = Folder::with_question(&(choice(&["{{ a }}", "3"]) + "given: {a: {one_of: [2, 3]}}"));
    let issued = folder.issue(5).unwrap();
    let papers = issued.papers.iter().filter(|paper| paper.questions[0].variants[0].values["a"].to_string() == "3");
    let ids = papers.map(|paper| paper.id.as_str()).collect::<Vec<_>>().join(", ");
    let warnings = Exam::load(&folder.path("exam.yaml")).unwrap().equal_options(&issued);
    assert!(!ids.is_empty() && warnings[0].problem.ends_with(&ids), "{warnings:?}");
}

#[test]
fn late_papers_are_ordered_by_the_rules_of_their_exam() {
    let folder = Folder::with_question(&choice(&["None of the above", "Belt", "Rope", "Cam"]));
    let plain = issued(&choice(&["Gear", "Belt", "Rope", "Cam"]), PAPERS);
    for (rules, like) in [(Rules::FIRST, plain), (Rules::SECOND, folder.issue(PAPERS).unwrap())] {
        let mut issued = Issued::from_json(&folder.issue(1).unwrap().to_json().unwrap()).unwrap();
        issued.marking_rules = rules;
        add_papers(&mut issued, &Candidates::Numbered(PAPERS - 1)).unwrap();
        assert_eq!(orders(&issued, 0)[1..], orders(&like, 0)[1..]);
    }
}

#[test]
fn an_exam_that_pinned_no_option_still_agrees_with_its_files() {
    let folder = Folder::with_question(&choice(&["None of the above", "Belt", "Rope"]));
    let mut issued = folder.issue(1).unwrap();
    issued.questions[0].drawing.as_object_mut().unwrap().remove("pinned").unwrap();
    let mended = amend(&mut issued, Some(&Exam::load(&folder.path("exam.yaml")).unwrap()), &[], "").unwrap();
    assert!(mended.changes.is_empty() && mended.warnings.is_empty(), "{mended:?}");
}
