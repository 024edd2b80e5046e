//! Reading a QTI package by Canvas's rules, with none of the code that writes it.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::io::{Cursor, Read};

use flyball_exam::issued::{Answer, Issued, Key, option_letter};
use flyball_generator::export::lms::Target;
use roxmltree::{Document, Node};

use super::{all, between, check_png, child, earned, export, images_in, source};

pub struct Item {
    pub group: String,
    pub kind: String,
    pub points: f64,
    pub text: String,
    pub feedback: String,
    ranges: Vec<[f64; 2]>,
    /// The places of the options that must be chosen.
    pub right: Vec<usize>,
}

impl Item {
    /// Canvas cuts what is typed to four decimals, and any range will do.
    pub fn takes(&self, typed: f64) -> bool {
        let digits = format!("{typed:.9}");
        let cut: f64 = digits[..digits.len() - 5].parse().unwrap();
        self.ranges.iter().any(|[least, most]| (*least..=*most).contains(&cut))
    }

    fn read(group: Node, item: Node) -> Self {
        let entry = |label: &str| {
            let field = all(item, "qtimetadatafield").find(|field| child(*field, "fieldlabel").text() == Some(label));
            child(field.unwrap(), "fieldentry").text().unwrap().to_owned()
        };
        let number = |node: Node| node.text().unwrap().parse::<f64>().unwrap();
        let points = number(all(group, "points_per_item").next().unwrap());
        assert_eq!(
            (entry("points_possible").parse(), all(group, "selection_number").map(number).sum()),
            (Ok(points), 1.0)
        );
        assert!(all(item, "setvar").all(|score| score.text() == Some("100")));
        let link = all(item, "displayfeedback").next().unwrap().attribute("linkrefid");
        assert_eq!([link, child(item, "itemfeedback").attribute("ident")], [Some("general_fb"); 2]);
        let chosen = all(item, "varequal").filter(|test| !test.parent().unwrap().has_tag_name("not"));
        let place = |test: Node| all(item, "response_label").position(|label| label.attribute("ident") == test.text());
        Self {
            group: group.attribute("title").unwrap().to_owned(),
            kind: entry("question_type"),
            points,
            text: all(item, "mattext").next().unwrap().text().unwrap().to_owned(),
            feedback: all(child(item, "itemfeedback"), "mattext").next().unwrap().text().unwrap().to_owned(),
            ranges: all(item, "vargte")
                .zip(all(item, "varlte"))
                .map(|(least, most)| [least, most].map(number))
                .collect(),
            right: chosen.map(|test| place(test).unwrap()).collect(),
        }
    }
}

/// The items of the export, once each is known to be valid and to be marked as Flyball marks it.
pub fn checked(issued: &Issued) -> Vec<Item> {
    let items = read(issued);
    for item in &items {
        assert!(item.feedback.chars().count() <= 5120 && item.text.chars().count() <= 16_384, "{}", item.feedback);
        let (paper, variant, label) = source(issued, &item.text);
        let place = variant.parts.iter().position(|part| part.label == label).unwrap();
        let part = &variant.parts[place];
        let answer = &issued.question(variant).unwrap().parts[place].answer;
        assert!((item.points - part.marks.to_f64()).abs() < 1e-4);
        match (&part.key, answer, item.kind.as_str()) {
            (Key::Number(key), Answer::Number { unit, .. }, "numerical_question") => {
                // Flyball is given the answer in whatever unit or multiple the item asks for.
                let rule = between(&item.text, "Give the answer", "Type").next().unwrap_or_default();
                let asked = between(rule, "in <b>", "</b>").next().unwrap_or_default();
                let multiple: f64 = between(rule, "multiplied by ", "<").next().map_or(1.0, |by| by.parse().unwrap());
                let is_right =
                    |typed: f64| earned(issued, paper, part, &format!("{:e} {asked}", typed / multiple)) == 1.0;
                for [least, most] in &item.ranges {
                    // The ends are moved outwards by less than the last decimal.
                    let inside = 1.01e-4 + (most - least) / 200.0;
                    let outside = 1.01e-4;
                    let middle = (least + most) / 2.0;
                    let is_exact = least == most;
                    assert!(
                        is_right(middle) && (is_exact || is_right(least + inside) && is_right(most - inside)),
                        "{}",
                        item.text
                    );
                    assert!(is_exact || most - least >= 0.0018, "four decimals are too few for {least} to {most}");
                    for typed in [least - outside - inside, most + outside + inside] {
                        assert!(item.takes(typed) || !is_right(typed), "{typed} in {}", item.text);
                    }
                }
                let as_asked =
                    flyball_solver::Unit::parse_like(asked, unit).ok().and_then(|to| unit.convert(*key, &to));
                let key = as_asked.unwrap_or(*key) * multiple;
                let mut near = (-12..=12).map(|step| key * (1.0 + f64::from(step) * 0.0037));
                assert!(item.takes(key) && near.all(|typed| item.takes(typed) || !is_right(typed)), "{}", item.text);
            }
            (Key::Choice { order, right }, _, kind) => {
                let expected = if right.len() > 1 { "multiple_answers_question" } else { "multiple_choice_question" };
                let earns_all = |place: &usize| earned(issued, paper, part, &option_letter(*place).to_string()) == 1.0;
                let alone: Vec<usize> = (0..order.len()).filter(earns_all).collect();
                let mut exported = item.right.clone();
                exported.sort_unstable();
                assert_eq!((kind, &exported), (expected, if right.len() > 1 { right } else { &alone }));
            }
            (key, _, kind) => assert_eq!((key, kind), (&Key::Written, "essay_question")),
        }
    }
    items
}

pub fn read(issued: &Issued) -> Vec<Item> {
    let mut zip = zip::ZipArchive::new(Cursor::new(export(issued, Target::Canvas))).unwrap();
    let mut files = BTreeMap::<String, Vec<u8>>::new();
    for index in 0..zip.len() {
        let mut file = zip.by_index(index).unwrap();
        let name = String::from_utf8(file.name_raw().to_vec()).unwrap();
        file.read_to_end(files.entry(name).or_default()).unwrap();
    }
    let parsed = |path: &str, namespace: &str| {
        let document = Document::parse(std::str::from_utf8(&files[path]).unwrap()).unwrap();
        assert_eq!(document.root_element().tag_name().namespace(), Some(namespace));
        document
    };
    let manifest = parsed("imsmanifest.xml", "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1");
    let of_type =
        |kind| all(manifest.root(), "resource").filter(move |resource| resource.attribute("type") == Some(kind));
    let path = |resource: Node| child(resource, "file").attribute("href").unwrap().to_owned();
    let quiz = of_type("imsqti_xmlv1p2").next().unwrap();
    let meta = of_type("associatedcontent/imscc_xmlv1p1/learning-application-resource").next().unwrap();
    let id = quiz.attribute("identifier").unwrap();
    assert_eq!(child(quiz, "dependency").attribute("identifierref"), meta.attribute("identifier"));
    assert_eq!([path(quiz), path(meta)], [format!("{id}/{id}.xml"), format!("{id}/assessment_meta.xml")]);
    let settings = parsed(&path(meta), "http://canvas.instructure.com/xsd/cccv1p0");
    let quiz = parsed(&path(quiz), "http://www.imsglobal.org/xsd/ims_qtiasiv1p2");
    let named =
        [settings.root_element().attribute("identifier"), child(quiz.root_element(), "assessment").attribute("ident")];
    assert_eq!(named, [Some(id); 2]);

    let texts = all(quiz.root(), "mattext").map(|text| text.text().unwrap());
    let shown: BTreeSet<String> =
        texts.flat_map(|html| images_in(html, "%24IMS-CC-FILEBASE%24/")).map(str::to_owned).collect();
    assert!(shown.is_subset(&of_type("webcontent").map(path).collect()));
    shown.iter().for_each(|image| check_png(&files[image]));
    let mut idents = HashSet::new();
    assert!(
        all(quiz.root(), "item")
            .chain(all(quiz.root(), "section"))
            .all(|node| idents.insert(node.attribute("ident").unwrap()))
    );
    let number = |node: Node| node.text().unwrap().parse::<f64>().unwrap();
    let total: f64 = all(quiz.root(), "points_per_item").map(number).sum();
    assert!(total > 0.0 && (total - number(child(settings.root_element(), "points_possible"))).abs() < 1e-3);
    all(quiz.root(), "item").map(|item| Item::read(item.parent().unwrap(), item)).collect()
}
