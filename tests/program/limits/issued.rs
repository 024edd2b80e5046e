//! An `issued.json` that Flyball did not write.

use serde_json::{Value, json};

use super::{Scratch, refused};

const GRADE: &str = "grade issued issued/answer-sheet.csv --out marks";
const FILE: &str = "issued/issued.json";

#[test]
fn it_is_limited_in_size_and_depth() {
    let scratch = Scratch::issued();
    let text = String::from_utf8(scratch.bytes(FILE)).unwrap();
    let deep = format!("\"drawing\":{}{},\"was\":", "[".repeat(100_000), "]".repeat(100_000));
    scratch.write(FILE, &text.replacen("\"drawing\":", &deep, 1));
    refused(&scratch, GRADE, &["damaged", "recursion limit"]);
    std::fs::File::create(scratch.path(FILE)).unwrap().set_len(1_000_000_001).unwrap();
    refused(&scratch, GRADE, &["larger than 1000 MB"]);
    std::fs::remove_file(scratch.path(FILE)).unwrap();
    super::make_pipe(&scratch, FILE);
    refused(&scratch, GRADE, &["not a plain file"]);
}

#[test]
fn it_can_hold_no_script_and_name_no_path() {
    let scratch = Scratch::issued();
    let sound: Value = serde_json::from_slice(&scratch.bytes(FILE)).unwrap();
    let picture = |width: &str, image: &str| {
        let svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"1mm\" viewBox=\"0 0 1 1\">\
             <image width=\"1\" height=\"1\" href=\"{image}\"/></svg>"
        );
        json!({"svg": svg, "alt": "x"})
    };
    let mend = |n| json!({"mend": {"number": n, "reason": "", "changes": [], "marking": sound["marking"], "slots": [], "questions": [], "parts": []}});
    for (holder, key, value, words) in [
        ("/questions/0", "picture", json!({"svg": "<svg ><script>go()</script></svg>", "alt": ""}), "plain image"),
        ("/questions/0", "picture", picture("1\" onload=\"go()", "data:image/png;base64,"), "plain image"),
        ("/printing", "logo", picture("1mm", "other.png"), "plain image"),
        ("/questions/0", "id", json!("../../x"), "not the id of a question"),
        ("/papers/0", "file", json!("../../x"), "not plain"),
        ("/papers/0", "file", json!("C:x"), "not plain"),
        ("/papers/0", "file", sound["papers"][1]["file"].clone(), "another's"),
        ("/papers/0/questions/0/variants/0/parts/0", "label", json!("1/../x"), "not plain"),
        ("/questions/1/parts/0/answer", "unit", json!("<script>"), "damaged"),
        ("", "id", json!("x\"><script>"), "the exam's id"),
        ("", "amendments", (1..=1001).map(mend).collect(), "at most 1000 times"),
    ] {
        let mut issued = sound.clone();
        issued.pointer_mut(holder).unwrap()[key] = value;
        scratch.write(FILE, &issued.to_string());
        refused(&scratch, GRADE, &[words]);
    }
}
