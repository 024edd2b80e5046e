//! What a student types, read and marked. The first byte picks an exam, and tabs part the answers to it.

#![no_main]

use std::sync::LazyLock;

use flyball_exam::Marks;
use flyball_exam::issued::{Answer, DecimalMark, Issued, Key, RubricPoint};
use flyball_fuzz::assert_finite;
use flyball_fuzz::exams::{Draft, exam, marked, number, springs, strings};
use flyball_grader::marking::{MarkedPart, Verdict};
use flyball_grader::reading::describe;
use flyball_solver::Quantity;

/// Each question under the default policy, and under one that has everything turned on.
static EXAMS: LazyLock<Vec<Issued>> = LazyLock::new(|| {
    let keys = ["126.5 rpm", "3.898 Hz", "-1200 N*m", "20 hp", "0.15", "5.6 %", "0 mm", "296.9 deg", "2.5e-4 kg*m^2"];
    let drafts = keys.map(quantity).into_iter().chain([springs(), vibration(), choice(), essay()]);
    drafts.flat_map(|draft| [exam([draft.clone()]), with_every_setting(exam([draft]))]).collect()
});

fn quantity(written: &str) -> Draft {
    let key: Quantity = written.parse().unwrap();
    let unit = key.unit().name();
    let answer = number("y", unit, key.unit().is_angle(), unit == "hp");
    Draft::given(&[("x", written)]).step("y", "x", unit).part(3, answer, Key::Number(key.number()))
}

/// A model, so that wrong answers are tried against its slips and carried through its steps.
fn vibration() -> Draft {
    Draft::given(&[("mass", "25 kg"), ("stiffness", "10 kN/m"), ("damping_ratio", "0.6")])
        .model("vibration.damped-free-from-ratio")
        .number("natural_angular_frequency", 20.0, "rad/s")
        .number("critical_damping", 1000.0, "N*s/m")
        .number("damped_angular_frequency", 16.0, "rad/s")
}

fn choice() -> Draft {
    let answer = Answer::Choice { options: strings(&["It rises", "A", "{{ x }}", "$-1$"]), right: vec![0, 2] };
    Draft::given(&[("x", "5 kg")]).part(2, answer, Key::Choice { order: vec![2, 1, 0, 3], right: vec![0, 2] })
}

fn essay() -> Draft {
    let mut point = RubricPoint::default();
    point.marks = Marks::whole(2);
    point.keywords = vec![strings(&["hunting", "too sensitive"]), strings(&["speed"])];
    Draft::default().part(3, Answer::Written { rubric: vec![point.clone(), point] }, Key::Written)
}

fn with_every_setting(mut issued: Issued) -> Issued {
    let policy = &mut issued.marking;
    let third = "1/3".parse().unwrap();
    policy.decimal_mark = DecimalMark::Comma;
    policy.tolerance = Some("3 figures".parse().unwrap());
    [policy.slip_credit, policy.wrong_unit_credit, policy.follow_through_credit, policy.negative_marking] = [third; 4];
    issued
}

fn check(issued: &Issued, part: &MarkedPart, input: &str) {
    let is_choice = !issued.questions[0].parts[0].answer.options().is_empty();
    let penalty = if is_choice { issued.marking.negative_marking.of(part.out_of) } else { Marks::ZERO };
    for marks in part.marks.into_iter().chain(part.proposed) {
        assert!(marks + penalty >= Marks::ZERO && marks <= part.out_of, "{part:?}");
    }
    assert_eq!(part.marks.is_none(), part.verdict == Verdict::Review, "{part:?}");
    assert!(part.verdict != Verdict::Correct || part.marks == Some(part.out_of), "{part:?}");
    assert_finite(&part.reason, input);

    let told = |text: &str| describe(issued, &issued.papers[0], &part.label, text).unwrap();
    let first = told(&part.typed);
    assert_eq!(first.read_as, part.read_as, "the student is told one thing and marked on another");
    let Some(read_as) = first.read_as else { return };
    assert_finite(&read_as, "");
    // Readings are printed with a decimal point.
    if issued.marking.decimal_mark == DecimalMark::Point && first.problem.is_none() {
        let again = told(as_typed(&read_as)).read_as;
        assert_eq!(again.as_deref().map(as_typed), Some(as_typed(&read_as)), "{:?} does not read back", part.typed);
    }
}

/// The start of a reading such as `1.2 kN·m = 1200 N·m (cw)`.
fn as_typed(reading: &str) -> &str {
    reading.split_once(" = ").map_or(reading, |(typed, _)| typed)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((pick, Ok(text))) = bytes.split_first().map(|(pick, text)| (pick, str::from_utf8(text))) else { return };
    let issued = &EXAMS[usize::from(*pick) % EXAMS.len()];
    let script = marked(issued, &text.split('\t').collect::<Vec<_>>());
    assert!((Marks::ZERO..=script.out_of).contains(&script.total), "{script:?}");
    script.parts.iter().for_each(|part| check(issued, part, text));
});
