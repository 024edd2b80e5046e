//! One student's question in words: what print and web both start from.

use flyball_exam::instance::{self, Instance};
use flyball_exam::issued::{Answer, Counting, Issued, Key, Paper, PaperPart, Part, Picture, Variant, option_letter};
use flyball_exam::words::counted;
use flyball_exam::{Diagnostic, Marks, issued};
use flyball_solver::{InputError, Quantity, Value, Values};

use crate::support::watch::Watch;
use crate::typeset::markup;
use crate::typeset::markup::Placeholders;

/// A bank question with its values put in. Its texts are Typst markup.
pub(crate) struct QuestionText<'a> {
    pub question: &'a issued::Question,
    pub variant: &'a Variant,
    /// Such as `3b`.
    pub label: &'a str,
    pub text: String,
    pub figure: Option<Picture>,
    pub parts: Vec<PartText<'a>>,
}

pub(crate) struct PartText<'a> {
    pub part: &'a Part,
    pub on_paper: &'a PaperPart,
    pub ask: String,
    /// As printed, each with its letter.
    pub options: Vec<(char, String)>,
}

impl<'a> QuestionText<'a> {
    pub fn of(issued: &'a Issued, variant: &'a Variant) -> Result<Self, InputError> {
        let missing = || InputError::new("a paper has a question that the exam lacks", "generate the exam again");
        let question = issued.question(variant).ok_or_else(missing)?;
        let _watch = Watch::question_text(question);
        let values = Placeholders::of(variant);
        let word = |(part, on_paper): (&'a Part, &'a PaperPart)| {
            let order = if let Key::Choice { order, .. } = &on_paper.key { order.as_slice() } else { &[] };
            let printed = order.iter().filter_map(|place| part.answer.options().get(*place)).enumerate();
            let options = printed.map(|(place, option)| Ok((option_letter(place), values.fill(option)?)));
            Ok(PartText {
                part,
                on_paper,
                ask: values.fill(&part.ask)? + &penalty_note(issued, on_paper),
                options: options.collect::<Result<_, InputError>>()?,
            })
        };
        let parts = question.parts.iter().zip(&variant.parts).map(word).collect::<Result<_, InputError>>()?;
        let text = [values.fill(&question.text)?, gravity_note(question, variant)?].join(" ").trim().to_owned();
        let figure = question.picture.clone().or_else(|| model_figure(question, &instance::values(question, variant)));
        Ok(Self { question, variant, label: variant.label(), text, figure, parts })
    }
}

impl PartText<'_> {
    pub fn kind(&self) -> &'static str {
        match self.on_paper.key {
            Key::Number(_) => "number",
            Key::Choice { .. } => "choice",
            _ => "written",
        }
    }

    /// What stands beside the answer box.
    pub fn unit(&self) -> String {
        match &self.part.answer {
            Answer::Number { unit, .. } if unit.is_angle() => unit.name().to_owned(),
            Answer::Number { unit, .. } => unit.pretty(),
            _ => String::new(),
        }
    }

    /// Whether more than one option is to be chosen.
    pub fn is_several(&self) -> bool {
        matches!(&self.part.answer, Answer::Choice { right, .. } if right.len() > 1)
    }
}

/// A number to four figures with its unit, or the right letters. A written part has no key.
pub(crate) fn printed_key(part: &Part, key: &Key) -> Option<String> {
    match (&part.answer, key) {
        (Answer::Number { unit, .. }, Key::Number(key)) => Some(Quantity::new(*key, unit.clone()).rounded(4)),
        (_, Key::Choice { right, .. }) => {
            let accepted = part.accepted_on(key).into_iter().map(|place| option_letter(place).to_string());
            let key = key.written_out();
            let accepted = accepted.collect::<Vec<_>>().join(" or ");
            Some(match right.len() {
                _ if accepted.is_empty() => key,
                1 => format!("{key} or {accepted}"),
                _ => format!("{key}; {accepted} may stand for one"),
            })
        }
        _ => None,
    }
}

/// States what a wrong choice costs, under negative marking.
fn penalty_note(issued: &Issued, part: &PaperPart) -> String {
    let lost = issued.marking.negative_marking.of(part.marks);
    if lost == Marks::ZERO || !matches!(part.key, Key::Choice { .. }) {
        return String::new();
    }
    format!(" #emph[A wrong answer loses {}.]", counted(lost, "mark").replace(' ', "~"))
}

/// States g where the model's default is used and the author has not shown it.
fn gravity_note(question: &issued::Question, variant: &Variant) -> Result<String, InputError> {
    let is_shown = || markup::names_in(&question.text).map(|names| names.iter().any(|name| name == "gravity"));
    Ok(match variant.defaults.get("gravity") {
        Some(Value::Quantity(g)) if uses_gravity(question, variant) && !is_shown()? => {
            format!("Take #box[$g$~=~#{};.]", markup::string(&g.pretty()))
        }
        _ => String::new(),
    })
}

fn uses_gravity(question: &issued::Question, variant: &Variant) -> bool {
    let solved = |values: &Values| {
        let instance = Instance::with_values(question, values).ok()?;
        Some(question.parts.iter().map(|part| instance.solution().value(part.answer.step()?)).collect::<Vec<_>>())
    };
    let mut elsewhere = variant.values.clone();
    elsewhere.extend("9 m/s^2".parse().map(|gravity| ("gravity".to_owned(), gravity)));
    solved(&variant.values) != solved(&elsewhere)
}

/// The model's figure. An input that the student has to work out from other given values is left unlabelled.
pub(crate) fn model_figure(question: &issued::Question, values: &Values) -> Option<Picture> {
    let hidden: Vec<&str> = question.figure.then_some(&question.unlabelled)?.iter().map(String::as_str).collect();
    let figure = flyball_figures::question(Instance::with_values(question, values).ok()?.problem(), &hidden)?;
    Some(Picture::new(figure.svg, &figure.alt))
}

/// The rule of a section in which only some questions count.
pub(crate) fn choice_rule(wanted: Option<usize>, out_of: usize, counting: Counting) -> Option<String> {
    const WORDS: [&str; 13] =
        ["none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];
    let word = |count: usize| WORDS.get(count).map_or_else(|| count.to_string(), |&word| word.to_owned());
    let counted = |wanted: usize| match (counting, wanted) {
        (Counting::First, 1) => "only the first in the paper's order counts".to_owned(),
        (Counting::First, _) => format!("only the first {} in the paper's order count", word(wanted)),
        (_, 1) => "the best counts".to_owned(),
        _ => format!("the best {} count", word(wanted)),
    };
    wanted.map(|wanted| {
        format!(
            "Answer any {} of these {} questions. If you answer more, {}.",
            word(wanted),
            word(out_of),
            counted(wanted)
        )
    })
}

/// A fault that showed only when this paper was set.
pub(crate) fn in_paper(paper: &Paper) -> impl Fn(InputError) -> Diagnostic {
    move |fault| Diagnostic::of(format!("paper {}", paper.id), None, fault)
}
