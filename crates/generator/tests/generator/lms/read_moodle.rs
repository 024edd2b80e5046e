//! Reading Moodle XML by Moodle's rules, with none of the code that writes it.

use std::collections::HashSet;

use base64::Engine;
use flyball_exam::issued::{Issued, Key, Paper, PaperPart, option_letter};
use flyball_generator::export::lms::Target;
use roxmltree::{Document, Node};

use super::{all, between, check_png, child, earned, export, images_in, source};

pub struct Question {
    pub category: String,
    pub kind: String,
    pub text: String,
    pub solution: String,
    pub gaps: Vec<Gap>,
}

pub struct Gap {
    pub weight: u32,
    pub kind: String,
    pub alternatives: Vec<Alternative>,
}

pub struct Alternative {
    pub share: f64,
    pub answer: String,
    pub feedback: String,
}

impl Gap {
    fn read(inside: &str) -> Self {
        let [weight, kind, alternatives] = inside.splitn(3, ':').collect::<Vec<_>>()[..] else { panic!("{inside}") };
        assert!(weight.bytes().all(|c| c.is_ascii_digit()), "{inside}");
        let alternative = |written: &str| {
            let (share, rest) = match written.strip_prefix('%') {
                Some(rest) => {
                    rest.split_once('%').map(|(share, rest)| (share.parse::<f64>().unwrap() / 100.0, rest)).unwrap()
                }
                None => (1.0, written.strip_prefix('=').unwrap()),
            };
            let hidden = rest.replace("\\#", "\0");
            let (answer, feedback) = hidden.split_once('#').unwrap_or((&hidden, ""));
            let [answer, feedback] = [answer, feedback].map(|text| text.replace("&amp;", "&").replace('\0', "#"));
            Alternative { share, answer, feedback }
        };
        Self {
            weight: weight.parse().unwrap(),
            kind: kind.to_owned(),
            alternatives: alternatives.split('~').map(alternative).collect(),
        }
    }

    /// The first alternative that takes this number.
    pub fn matching(&self, typed: f64) -> Option<&Alternative> {
        self.alternatives.iter().find(|alternative| {
            let (value, tolerance) = alternative.band();
            (typed - value).abs() <= tolerance
        })
    }

    pub fn share(&self, typed: f64) -> f64 {
        self.matching(typed).map_or(0.0, |alternative| alternative.share)
    }
}

impl Alternative {
    fn band(&self) -> (f64, f64) {
        assert!(self.answer.chars().all(|c| "0123456789-.e:".contains(c)), "{}", self.answer);
        let (value, tolerance) = self.answer.split_once(':').unwrap();
        (value.parse().unwrap(), tolerance.parse().unwrap())
    }
}

/// The field's HTML, once it is known to carry just the images that it shows.
fn field(question: Node, name: &str) -> String {
    let field = child(question, name);
    assert_eq!(field.attribute("format"), Some("html"));
    let html = child(field, "text").text().unwrap_or_default();
    let shown: HashSet<&str> = images_in(html, "@@PLUGINFILE@@/").into_iter().collect();
    assert_eq!(shown, all(field, "file").map(|file| file.attribute("name").unwrap()).collect());
    all(field, "file")
        .for_each(|file| check_png(&base64::engine::general_purpose::STANDARD.decode(file.text().unwrap()).unwrap()));
    html.to_owned()
}

/// The questions of the export, once each is known to be valid and to be marked as Flyball marks it.
pub fn checked(issued: &Issued) -> Vec<Question> {
    let questions = read(issued);
    for question in questions.iter().filter(|question| question.kind == "cloze") {
        let (paper, variant, _) = source(issued, &question.text);
        let parts = issued.question(variant).unwrap().parts.iter().zip(&variant.parts);
        let asked = parts.filter(|(part, on_paper)| part.overrides.void.is_none() && on_paper.key != Key::Written);
        let asked: Vec<&PaperPart> = asked.map(|(_, on_paper)| on_paper).collect();
        assert_eq!(asked.len(), question.gaps.len(), "{}", question.text);
        for (part, gap) in asked.iter().zip(&question.gaps) {
            let proportion = f64::from(gap.weight) / f64::from(question.gaps[0].weight);
            assert!((proportion - part.marks.to_f64() / asked[0].marks.to_f64()).abs() < 1e-9, "{}", question.text);
            check_gap(issued, paper, part, gap);
        }
    }
    questions
}

pub fn read(issued: &Issued) -> Vec<Question> {
    let xml = String::from_utf8(export(issued, Target::Moodle)).unwrap();
    let document = Document::parse(&xml).unwrap();
    assert!(document.root_element().has_tag_name("quiz"));
    let mut category = None;
    let mut ids = HashSet::new();
    let mut questions = Vec::new();
    for question in all(document.root(), "question") {
        let kind = question.attribute("type").unwrap().to_owned();
        if kind == "category" {
            assert!(child(question, "info").has_attribute("format"));
            category = child(child(question, "category"), "text").text();
            continue;
        }
        assert!(child(child(question, "name"), "text").text().unwrap().chars().count() <= 255);
        assert!(ids.insert(child(question, "idnumber").text().unwrap()));
        let text = field(question, "questiontext");
        let solution = field(question, "generalfeedback");
        let gaps: Vec<Gap> = between(&text, "{", "}").map(Gap::read).collect();
        assert_eq!(kind, if gaps.is_empty() { "essay" } else { "cloze" });
        if gaps.is_empty() {
            assert!(child(question, "defaultgrade").text().unwrap().parse::<f64>().unwrap() > 0.0);
            assert!(field(question, "graderinfo").contains("<li>"));
        }
        questions.push(Question { category: category.unwrap().to_owned(), kind, text, solution, gaps });
    }
    assert!(!questions.is_empty());
    questions
}

#[track_caller]
fn check_gap(issued: &Issued, paper: &Paper, part: &PaperPart, gap: &Gap) {
    let agree = |typed: &str, share: f64| {
        let own = earned(issued, paper, part, typed);
        assert!((own - share).abs() < 1e-5, "{typed} for {:?} earns {own}, but {share} in Moodle", part.key);
    };
    let letter = |place: usize| option_letter(place).to_string();
    match (&part.key, gap.kind.as_str()) {
        (Key::Number(key), "NUMERICAL") => {
            assert_eq!(gap.alternatives[0].share, 1.0);
            let bands = gap.alternatives.iter().map(Alternative::band);
            let ends =
                bands.flat_map(|(value, tolerance)| [-1.01, -0.99, 0.0, 0.99, 1.01].map(|by| value + by * tolerance));
            // A range that was left out has no ends to try.
            let near = (-12..=12).map(|step| key * (1.0 + f64::from(step) * 0.0037));
            ends.chain(near).chain([-key]).for_each(|typed| agree(&format!("{typed:e}"), gap.share(typed)));
        }
        (Key::Choice { order, right }, "MULTIRESPONSE" | "MULTIRESPONSE_S") => {
            let positive: f64 = gap.alternatives.iter().map(|option| option.share.max(0.0)).sum();
            let worth =
                |place: &usize| Some(gap.alternatives[*place].share).map(|s| if s > 0.0 { s / positive } else { s });
            assert_eq!((gap.alternatives.len(), positive), (order.len(), right.len() as f64));
            for ticks in 1..1_u32 << order.len() {
                let chosen: Vec<usize> = (0..order.len()).filter(|place| ticks >> place & 1 == 1).collect();
                let own = earned(issued, paper, part, &chosen.iter().copied().map(letter).collect::<String>());
                assert!(
                    (own.max(0.0) - chosen.iter().filter_map(worth).sum::<f64>().max(0.0)).abs() < 1e-5,
                    "{chosen:?}"
                );
            }
        }
        (Key::Choice { order, .. }, "MULTICHOICE_V" | "MULTICHOICE_VS") => {
            assert_eq!(gap.alternatives.len(), order.len());
            gap.alternatives.iter().enumerate().for_each(|(place, option)| agree(&letter(place), option.share));
        }
        (key, kind) => panic!("{kind} for {key:?}"),
    }
}
