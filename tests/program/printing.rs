//! All that an author wrote is printed, or reported.

use crate::util::Scratch;

fn with_question(question: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("questions/own.yaml", question);
    scratch.write("exam.yaml", "title: Test\nbank: [questions]\nsections: [{questions: [own]}]\n");
    scratch
}

#[test]
fn a_template_that_sets_words_off_the_page_gets_one_warning_for_the_class() {
    let scratch = with_question("parts: [{ask: Why, rubric: [Because]}]");
    scratch.write("own.typ", "#block(breakable: false)[First #v(400mm) Last words]");
    scratch.write("exam.yaml", "title: Test\ntemplate: own.typ\nbank: [questions]\nsections: [{questions: [own]}]\n");
    let warnings = scratch.ok("generate exam.yaml --papers 3 --out issued --seed s").stderr;
    assert_eq!(warnings.matches("warning: paper").count(), 1, "{warnings}");
    assert!(scratch.ok("preview exam.yaml").stderr.contains("own.typ: `Last words` does not fit"));
    assert!(warnings.contains("paper 001: `Last words`") && warnings.contains("2 other students"), "{warnings}");
}

#[test]
fn a_late_paper_says_what_its_picture_lacks() {
    let scratch = with_question("figure: {image: pump.svg, alt: A pump}\nparts: [{ask: Why, rubric: [Because]}]");
    let drawing = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><text>A</text></svg>";
    scratch.write("questions/pump.svg", drawing);
    scratch.ok("generate exam.yaml --roster roster.csv --out issued --seed s");
    // As an earlier release would have issued it: the same drawing, but with `<image href='a.png'/>` in it.
    let linking = "PHN2ZyB4bWxucz0naHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmcnIHdpZHRoPSc5JyBoZWlnaHQ9JzknPjxpbWFnZSBocmVmPSdhLnBuZycvPjwvc3ZnPg==";
    let issued = String::from_utf8(scratch.bytes("issued/issued.json")).unwrap();
    let (before, data) = issued.split_once("base64,").unwrap();
    scratch.write("issued/issued.json", &format!("{before}base64,{linking}{}", &data[data.find('\\').unwrap()..]));
    let warnings = scratch.ok("amend issued --add-student late").stderr;
    assert!(warnings.contains("question own: the image only links to `a.png`"), "{warnings}");
}

#[test]
fn each_command_says_what_would_be_lost_and_goes_on() {
    let scratch = with_question("text: |\n  A shaft.\n  // it is 42\nparts: [{ask: Why, rubric: [Because]}]");
    scratch
        .write("crest.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><image href='a.png'/></svg>");
    scratch.write("exam.yaml", "title: Test\nlogo: crest.svg\nbank: [questions]\nsections: [{questions: [own]}]\n");
    for command in ["check exam.yaml", "preview exam.yaml", "generate exam.yaml --papers 1 --out issued"] {
        let warnings = scratch.ok(command).stderr;
        assert!(warnings.contains("own.yaml:3: `// it is 42`"), "{command}: {warnings}");
        assert!(warnings.contains("exam.yaml:2: the image only links to `a.png`"), "{command}: {warnings}");
    }
}
