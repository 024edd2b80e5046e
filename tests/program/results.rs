use crate::pdf;
use crate::util::{Scratch, key_of};

#[test]
fn feedback_is_written_on_request_for_those_who_sat_whatever_they_typed() {
    let scratch = Scratch::issued();
    let label = key_of(&scratch, "0002").swap_remove(2).0;
    scratch.write("sheet.csv", &format!("student,{label}\n0002,\"]#panic(\"\"x\"\") $ {{{{ y }}}} \\\"\n"));
    scratch.ok("grade issued sheet.csv --out marks");
    for name in ["class-report.pdf", "marks.csv", "parts.csv", "results.xlsx", "review.csv"] {
        assert!(scratch.path("marks").join(name).is_file(), "{name}");
    }
    pdf::assert_says(&scratch.bytes("marks/class-report.pdf"), &["Class report", "Scripts: 1", "Absent: 2"]);
    assert!(!scratch.path("marks/feedback").exists());

    scratch.ok("grade issued sheet.csv --out marks --feedback");
    assert_eq!(scratch.files("marks/feedback"), ["0002.pdf"]);
    let feedback = ["Student Two", "Provisional total: 0 of 16", "Unreadable", r#"]#panic("x") $ {{ y }} \"#];
    pdf::assert_says(&scratch.bytes("marks/feedback/0002.pdf"), &feedback);
    assert!(scratch.ok("grade issued sheet.csv --out marks").stderr.contains("from an earlier marking"));
}
