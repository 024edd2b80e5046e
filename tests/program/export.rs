use crate::util::Scratch;

#[test]
fn an_export_is_written_with_what_it_cannot_keep() {
    let scratch = Scratch::issued();
    let said = scratch.ok("export issued --to moodle --out lms/exam.xml --variants 1").stdout;
    for words in ["Q2 ", "1 variant ", "out of 10", "Units:", "Follow-through:", "Any 1 of questions 3, 4"] {
        assert!(said.contains(words), "no `{words}` in:\n{said}");
    }
    let xml = String::from_utf8(scratch.bytes("lms/exam.xml")).unwrap();
    let document = roxmltree::Document::parse(&xml).unwrap();
    let kinds: Vec<&str> = document.root_element().children().filter_map(|node| node.attribute("type")).collect();
    assert_eq!(kinds, ["cloze", "cloze", "essay", "cloze", "cloze"].map(|kind| ["category", kind]).concat());

    assert!(scratch.ok("export issued --to qti --out lms/exam.zip --variants 1").stdout.contains("What Canvas cannot"));
    let package = scratch.unzipped("lms/exam.zip");
    for words in ["<manifest", "Dynamics of Machines, class test 1", "What is hunting in a governor"] {
        assert!(package.contains(words), "no `{words}` in the package");
    }
    assert_eq!(scratch.files("lms"), ["exam.xml", "exam.zip"]);
}

#[test]
fn an_export_never_takes_the_place_of_a_folder_or_of_the_exam() {
    let scratch = Scratch::issued();
    let before = (scratch.files("."), scratch.bytes("issued/issued.json"));
    for out in ["issued", "issued/issued.json", "."] {
        scratch.refused(&format!("export issued --to moodle --out {out}"), &["name a file such as exam.xml"]);
    }
    scratch.refused("export questions --to qti --out exam.zip", &["issued.json"]);
    assert_eq!((scratch.files("."), scratch.bytes("issued/issued.json")), before);
}
