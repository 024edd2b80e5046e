//! Marks, tolerances and `issued.json`.

use crate::support::class;
use flyball_exam::Marks;
use flyball_exam::issued::{FORMAT, Issued, Key, OpenError, Tolerance};

#[test]
fn marks_are_exact() {
    let sixth = Marks::whole(1).scaled(Marks::whole(1), Marks::whole(6));
    assert_eq!([sixth; 6].into_iter().sum::<Marks>(), Marks::whole(1));
    assert_eq!((sixth.to_string(), String::from(sixth)), ("0.17".to_owned(), "1/6".to_owned()));
    for (marks, number) in [("2", "2"), ("5/2", "2.5"), ("10/3", "3.33"), ("-1/4", "-0.25"), ("201/200", "1.01")] {
        assert_eq!(marks.parse::<Marks>().unwrap().to_json().to_string(), number);
    }
    assert_eq!("2.5".parse::<Marks>(), "5/2".parse());
    let rising = ["-3", "-1/4", "0", "1/3", "0.34", "9", "10", "999999.999999999999"];
    assert!(rising.map(|text| text.parse::<Marks>().unwrap()).is_sorted_by(|one, next| one < next));
    let stored = serde_json::to_string(&[Marks::whole(-1), Marks::whole(9), Marks::whole(10), sixth]).unwrap();
    assert_eq!(stored, r#"["-1","9","10","1/6"]"#);
    for text in ["", "1/0", "two", "1.-5", "1e3", "99999999999999999999", "1000000"] {
        assert_eq!(text.parse::<Marks>().unwrap_err().problem, format!("`{text}` is not a number of marks"));
    }
}

#[test]
fn tolerances_are_shares_or_margins() {
    assert_eq!("±2 %".parse(), Ok(Tolerance::Relative(2.0)));
    assert_eq!("5 mm".parse::<Tolerance>().unwrap().margin(100.0, &"m".parse().unwrap()), 0.005);
    let refusal = |text: &str| text.parse::<Tolerance>().unwrap_err().problem;
    assert_eq!(refusal("-1 %"), "a tolerance cannot be negative");
    assert_eq!(refusal("100 %"), "a tolerance of 100 % or more would pass an answer of zero");
    let for_direction =
        Tolerance::first_suiting([Some(&Tolerance::Relative(5.0)), None, None], &"deg".parse().unwrap(), true);
    assert_eq!(for_direction.to_string(), "1 deg");
}

#[test]
fn an_issued_exam_comes_back_whole_or_is_refused() {
    let mut issued = class(&["0001"]);
    issued.papers[0].questions[0].variants[0].parts[0].key = Key::Number(0.1 + 0.2);
    let json = issued.to_json().unwrap();
    assert_eq!(Issued::from_json(&json).unwrap(), issued);
    assert!(matches!(Issued::from_json(&json[..json.len() / 2]), Err(OpenError::Damaged(_))));

    issued.questions.pop();
    assert!(matches!(Issued::from_json(&issued.to_json().unwrap()), Err(OpenError::Damaged(_))));
    issued.format = FORMAT + 1;
    assert!(matches!(Issued::from_json(&issued.to_json().unwrap()), Err(OpenError::Newer(_))));
}
