//! Marks, tolerances, `issued.json` and file handling.

use std::fs;
use std::io::{self, Write};

use flyball_grader::Marks;
use flyball_grader::files::{Staging, Text, read_text};
use flyball_grader::issued::{FORMAT, Issued, Key, OpenError, Tolerance};
use tempfile::tempdir;

use crate::support::{class, save};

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
        assert!(text.parse::<Marks>().is_err(), "{text}");
    }
}

#[test]
fn tolerances_are_shares_or_margins() {
    assert_eq!("±2 %".parse(), Ok(Tolerance::Relative(2.0)));
    assert_eq!("5 mm".parse::<Tolerance>().unwrap().margin(100.0, &"m".parse().unwrap()), 0.005);
    assert!("-1 %".parse::<Tolerance>().is_err() && "100 %".parse::<Tolerance>().is_err());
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

#[test]
fn text_is_decoded_and_a_guess_is_owned_up_to() {
    let unmarked: Vec<u8> = "a,b\r\né".encode_utf16().flat_map(u16::to_be_bytes).collect();
    let text = Text::decode("f", &unmarked).unwrap();
    assert_eq!((text.text.as_str(), text.warning), ("a,b\né", None));
    let text = Text::decode("f", b"name\rcaf\xe9 noir").unwrap();
    assert_eq!((text.text.as_str(), text.warning.unwrap().line), ("name\ncafé noir", Some(2)));
    assert_eq!(Text::decode("f", &["é ü\n".as_bytes(), b"\xe9"].concat()).unwrap_err().line, Some(2));
    assert!(Text::decode("f", b"PK\x03\x04\0\0\0\0\xff\x01").is_err());
    let folder = tempdir().unwrap();
    assert!(read_text(&save(&folder, "big", vec![b'a'; 1_000_001]), 1).unwrap_err().problem.contains("larger"));
}

#[test]
fn staged_files_appear_together_or_not_at_all() {
    let folder = tempdir().unwrap();
    let (kept, outdated) = (save(&folder, "a", "old"), save(&folder, "b", "old"));
    let staged = || {
        let staging = Staging::new(folder.path()).unwrap();
        staging.write("a", |file| file.write_all(b"new")).unwrap();
        staging
    };
    assert!(staged().write("c", |_| Err(io::ErrorKind::StorageFull.into())).is_err());
    assert_eq!((fs::read_to_string(&kept).unwrap().as_str(), fs::read_dir(&folder).unwrap().count()), ("old", 2));
    staged().commit(&["b"]).unwrap();
    assert_eq!((fs::read_to_string(&kept).unwrap().as_str(), outdated.exists()), ("new", false));
}
