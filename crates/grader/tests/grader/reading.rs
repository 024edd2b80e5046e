//! Reading typed numbers.

use flyball_exam::issued::{DecimalMark, Issued, Key};
use flyball_grader::reading::describe;
use flyball_solver::Quantity;
use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::support::{Draft, exam, marked, number, verdicts};

/// A one-part exam whose key and printed unit are `key`. `options` may end in the part's wording.
fn one_part(key: &str, options: &str) -> Issued {
    let (option, ask) = options.split_once("ask=").unwrap_or((options, "Find it."));
    let option = option.trim_end_matches(';');
    let quantity: Quantity = key.parse().unwrap();
    let unit = quantity.unit().name();
    let answer = number("y", unit, option == "direction", option == "size");
    let mut issued =
        exam([Draft::given(&[("x", key)]).step("y", "x", unit).part(1, answer, Key::Number(quantity.number()))]);
    issued.questions[0].parts[0].tolerance = option.strip_prefix("tolerance=").map(|text| text.parse().unwrap());
    issued.questions[0].parts[0].ask = ask.to_owned();
    if option == "decimal_mark=comma" {
        issued.marking.decimal_mark = DecimalMark::Comma;
    }
    issued
}

fn unescaped(text: &str) -> String {
    let Some((before, rest)) = text.split_once("\\u") else { return text.to_owned() };
    let character = char::from_u32(u32::from_str_radix(&rest[..4], 16).unwrap()).unwrap();
    format!("{before}{character}{}", unescaped(&rest[4..]))
}

fn check_table(table: &str) {
    let mut failures = Vec::new();
    for row in table.lines().skip(1) {
        let [key, option, typed, verdict, ref slip @ ..] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let issued = one_part(key, option);
        let typed = unescaped(typed);
        let found = &marked(&issued, &[&typed]).parts[0];
        let slip = slip.first().copied().filter(|slip| !slip.is_empty());
        if found.verdict.name() != verdict || slip.is_some_and(|slip| found.slip != Some(slip)) {
            failures.push(format!("{row}: {found:?}"));
        }
    }
    assert!(table.lines().count() > 100 && failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn what_students_type_gets_its_verdict() {
    check_table(include_str!("../typed-answers.tsv"));
}

#[test]
fn other_spellings_of_the_same_kinds_get_their_verdicts() {
    check_table(include_str!("../typed-spellings.tsv"));
}

#[test]
fn a_student_is_told_how_an_answer_was_read() {
    let issued = one_part("1200 N*m", "");
    let told = |text| {
        let described = describe(&issued, &issued.papers[0], "1", text).unwrap();
        [described.read_as, described.problem].map(|text| text.unwrap_or_default().replace('\u{a0}', " "))
    };
    assert_eq!(told("1.2e3"), ["1200 N·m", ""]);
    assert_eq!(told("1.2 kNm cw"), ["1.2 kN·m = 1200 N·m (cw)", ""]);
    assert_eq!(told("3,145"), ["3145 N·m", ""]);
    assert_eq!(told("-2x10^9"), ["−2 × 10⁹ N·m", ""]);
    assert_eq!(told("5 kg"), ["5 kg", "This is a mass, but the part asks for an answer in N·m."]);
    assert_eq!(told("5 or 6"), ["", "This is more than one value. Type only the final answer."]);
    assert_eq!(told(" "), ["", ""]);
    assert_eq!(describe(&issued, &issued.papers[0], "9", "1"), None);
}

#[test]
fn a_mark_shows_the_reading_that_the_student_was_told() {
    let issued = one_part("1200 N*m", "");
    let texts =
        "1200|12.5|0.5|0.50|12.0|12.|.5|012|00.5|0|+5|-5|1e3|0.0001|0.00009|9999999|10000000|1.2345678|1.2.3| 5";
    for text in texts.split('|') {
        let told = describe(&issued, &issued.papers[0], "1", text).unwrap();
        assert_eq!(marked(&issued, &[text]).parts[0].read_as, told.read_as, "{text}");
    }
}

#[test]
fn long_and_deep_answers_are_refused() {
    let issued = one_part("1", "");
    let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(verdicts(&issued, &[&nested(10)]), "correct");
    assert_eq!(verdicts(&issued, &[&format!("{:0>200}", 1)]), "correct");
    for text in [nested(90), nested(100_000), "√".repeat(150) + "1", "1^".repeat(90) + "1", format!("{:0>201}", 1)] {
        assert_eq!(verdicts(&issued, &[&text]), "unreadable");
    }
}

#[test]
fn any_spelling_of_a_number_is_that_number() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..300 {
        let whole = random.random_range(1_000..100_000_000_u32);
        let cents = random.random_range(0..100_u32);
        let issued = one_part(&format!("-{whole}.{cents:02} mm"), "tolerance=0.001 mm");
        let digits = whole.to_string();
        let grouped = |mark: char, size: usize| {
            let mut text = digits.clone();
            (1..=digits.len() - 3).rev().step_by(size).for_each(|at| text.insert(at, mark));
            text
        };
        let zero = [0x660, 0x966, 0x9e6, 0xbe6, 0xff10][random.random_range(0..5_usize)];
        let foreign = |c: char| c.to_digit(10).map_or(c, |digit| char::from_u32(zero + digit).unwrap());
        let spellings = [
            format!("-{}.{cents:02}", grouped(',', 3)),
            format!("−{}.{cents:02} mm", grouped(',', 2)),
            format!("–{},{cents:02}", grouped('.', 3)),
            format!("x = -{},{cents:02}mm", grouped('\u{202f}', 3)),
            format!("-{}.{cents:02}", grouped('’', 3)),
            format!("-{whole}.{cents:02}").chars().map(foreign).collect(),
            format!("-{whole}{cents:02} × 10⁻⁵ m"),
            format!("-({whole} + {cents}/100)"),
        ];
        for text in spellings {
            assert_eq!(verdicts(&issued, &[&text]), "correct", "{text}");
            assert_eq!(verdicts(&issued, &[&text.replacen(['-', '−', '–'], "", 1)]), "wrong", "{text}");
        }
    }
}

#[test]
fn any_text_is_read_or_refused_without_regard_to_the_key() {
    let pieces: Vec<&str> =
        "1|0|25|145|10|.|,| |-|+|e|^|(|)|/|*|x|×|·|π|sqrt|√|°|'|\"|=|:|m|s|kg|N|rpm|hp|%|²|⁻|½|५|é|\u{200b}|cw|ans|😀"
            .split('|')
            .collect();
    let mut random = ChaCha8Rng::seed_from_u64(2);
    let exams = ["m", "deg", ""].map(|unit| ["1.145", "-1145"].map(|key| one_part(&format!("{key} {unit}"), "")));
    for round in 0..20_000 {
        let length = random.random_range(1..9);
        let text: String = (0..length).map(|_| pieces[random.random_range(0..pieces.len())]).collect();
        let pair = &exams[round % exams.len()];
        let [one, other] = pair.each_ref().map(|issued| describe(issued, &issued.papers[0], "1", &text).unwrap());
        assert_eq!(one, other, "{text}");
        let is_refused = ["unreadable", "wrong-unit"].contains(&verdicts(&pair[0], &[&text]).as_str());
        assert_eq!(one.problem.is_some(), is_refused, "{text}");
    }
}
