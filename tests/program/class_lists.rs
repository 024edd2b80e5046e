//! Class lists as people really save them.

use crate::util::Scratch;

const GENERATE: &str = "generate exam.yaml --roster list.xls --out issued --seed s --pdf none";

#[test]
fn an_offices_list_gives_a_paper_to_each_student_and_to_nobody_else() {
    let scratch = Scratch::new();
    let list = "<table><tr><th>Roll No<th>Candidate<th>Hostel<tr><td>0001<td>Zo&eacute;<td>A\
                <tr hidden><td>0002<td>Student Two<td>B<tr><td>+44x<td>Student Three<td>A<tr><td>Total<td>2</table>";
    scratch.write("list.xls", list);
    let said = scratch.ok(GENERATE).stderr;
    for words in [":1: these columns were left out: `Hostel`", "left out: `0002 Student Two`", ":5: `Total, 2` is not"]
    {
        assert!(said.contains(words), "no `{words}` in:\n{said}");
    }
    let students: Vec<_> = scratch.rows("issued/access-codes.csv").iter().map(|row| row["student"].clone()).collect();
    assert_eq!(students, ["0001", "+44x"]);
    assert!(String::from_utf8(scratch.bytes("issued/issued.json")).unwrap().contains("Zoé"));
}

#[test]
fn a_late_students_accented_id_is_shown_rightly_in_the_sheet() {
    let scratch = Scratch::new();
    scratch.write("list.xls", "0001,Student One\n0002,Student Two\n");
    assert!(scratch.ok(GENERATE).stderr.contains("no row of headings"));
    assert!(scratch.bytes("issued/answer-sheet.csv").starts_with(b"student,"));
    scratch.ok("amend issued --add-student Zoé1");
    assert!(scratch.bytes("issued/answer-sheet.csv").starts_with("\u{feff}student,".as_bytes()));
}
