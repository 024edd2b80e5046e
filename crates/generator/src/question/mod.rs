//! A question file, read and checked.

mod draw;
pub(crate) mod given;
mod names;
pub(crate) mod parts;

use flyball_grader::issued::{self, Answer};
use flyball_grader::{Diagnostics, Marks};
use flyball_solver::{Fault, Formula, Kind as NameKind};

use crate::markup::{self, Placeholders};
use crate::typeset;
use crate::yaml::{Document, Fields, Node, Place, Source};
use given::Given;
use names::Names;

const LEVELS: [&str; 7] = ["remember", "understand", "apply", "analyse", "analyze", "evaluate", "create"];

/// What a question mainly asks for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// At least one answer is worked out.
    Numerical,
    /// Every part is a choice.
    Choice,
    /// Nothing is worked out, and the instructor marks at least one part.
    Written,
}

impl Kind {
    /// Each kind with its name.
    pub const NAMES: [(&'static str, Self); 3] =
        [("numerical", Self::Numerical), ("choice", Self::Choice), ("written", Self::Written)];

    /// Its name in files.
    pub fn name(self) -> &'static str {
        Self::NAMES.iter().find(|(_, kind)| *kind == self).map_or("", |(name, _)| name)
    }
}

/// A question of a bank, from which any number of variants can be drawn.
#[derive(Debug, Clone)]
pub struct Question {
    /// What an issued exam keeps of it.
    pub(crate) frozen: issued::Question,
    given: Vec<(String, Given)>,
    require: Vec<(Formula, Place)>,
    /// Its `given`, where a question that cannot be drawn is at fault.
    place: Place,
}

/// How thoroughly a question's texts are checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    /// Only their placeholders, which is enough to list it.
    Listing,
    /// By typesetting them.
    Use,
}

impl Question {
    pub(crate) fn read(id: &str, source: Source, depth: Depth) -> Result<Self, Diagnostics> {
        let document = Document::parse(source)?;
        let known = &["title", "level", "model", "given", "require", "steps", "text", "figure", "tolerance", "parts"];
        let fields = document.root().fields(known);
        let mut reading = Reading { names: Names::read(&fields), texts: Vec::new(), shown: Vec::new() };
        let question = reading.question(id, &fields);
        reading.names.report_unused();
        if depth == Depth::Use {
            reading.typeset_texts();
        }
        document.finish(question)
    }

    /// Its path in its bank, without the ending.
    pub fn id(&self) -> &str {
        &self.frozen.id
    }

    /// Its title.
    pub fn title(&self) -> &str {
        &self.frozen.title
    }

    /// The folder of the bank that it is in; empty if it is in none.
    pub fn topic(&self) -> &str {
        topic_of(self.id())
    }

    /// The name of its model, if it has one.
    pub fn model(&self) -> Option<&str> {
        self.frozen.recipe.model.as_deref()
    }

    /// What it mainly asks for.
    pub fn kind(&self) -> Kind {
        let answers = || self.frozen.parts.iter().map(|part| &part.answer);
        if answers().any(|answer| answer.step().is_some()) {
            Kind::Numerical
        } else if answers().any(|answer| matches!(answer, Answer::Written { .. })) {
            Kind::Written
        } else {
            Kind::Choice
        }
    }

    /// What it is worth, unless an exam rescales it.
    pub fn marks(&self) -> Marks {
        self.frozen.parts.iter().map(|part| part.marks).sum()
    }

    /// The kind of its given value of this name.
    pub(crate) fn given(&self, name: &str) -> Option<NameKind> {
        self.given.iter().find(|(own, _)| own == name).map(|(_, given)| given.kind())
    }
}

pub(crate) fn topic_of(id: &str) -> &str {
    id.split_once('/').map_or("", |(topic, _)| topic)
}

/// A question file being read.
struct Reading<'d> {
    names: Names<'d>,
    /// Each text with stand-ins for its values, and whether students see it online.
    texts: Vec<(Node<'d>, String, bool)>,
    /// The values that students are shown in those texts.
    shown: Vec<String>,
}

impl<'d> Reading<'d> {
    fn question(&mut self, id: &str, fields: &Fields<'d>) -> Option<Question> {
        let mut frozen = issued::Question::default();
        frozen.id = id.to_owned();
        frozen.title = fields.prose("title").unwrap_or_else(|| id.to_owned());
        frozen.text = fields.get("text").and_then(|text| self.markup(text, false)).unwrap_or_default();
        frozen.tolerance = fields.get("tolerance").and_then(Node::parse);
        frozen.figure = fields.flag("figure");
        if frozen.figure
            && !self.names.is_blind
            && !self.names.model.is_some_and(|m| flyball_figures::has_figure(m.name))
        {
            let problem = "there is no figure to draw: only a model has one, and not every model";
            fields.key("figure").report(Fault::new(problem, "take `figure` out"));
        }
        fields.get("level").map(|level| level.one_of("level", &LEVELS.map(|level| (level, ()))));
        let rules = fields.get("require").into_iter().flat_map(Node::items);
        let require: Vec<_> = rules.filter_map(|rule| Some((self.rule(rule)?, rule.place()))).collect();
        let parts = fields.need("parts", "[{ask: Find the speed., answer: speed, marks: 2}]")?;
        frozen.parts = parts.each("part", |part| self.part(part))?.concat();
        frozen.recipe = self.names.recipe.clone();
        let is_for_the_student = |(name, given): &&(String, Given)| {
            let shown = |name: &str| self.shown.iter().any(|shown| shown.split('[').next() == Some(name));
            matches!(given, Given::Derived { formula, .. } if !shown(name) && !shown(&formula.to_string()))
        };
        frozen.unlabelled = self.names.given.iter().filter(is_for_the_student).map(|(name, _)| name.clone()).collect();

        let suits = |part: &issued::Part| match (&part.answer, &frozen.tolerance) {
            (Answer::Number { unit, direction, .. }, Some(tolerance)) => tolerance.suits(unit, *direction),
            _ => false,
        };
        if frozen.tolerance.is_some() && !frozen.parts.iter().any(suits) {
            let hint = "write a share such as `2 %`, or a margin in the unit of an answer";
            fields.key("tolerance").report(Fault::new("this tolerance suits none of the parts", hint));
        }
        Some(Question { frozen, given: self.names.given.clone(), require, place: fields.key("given").place() })
    }

    fn rule(&mut self, node: Node) -> Option<Formula> {
        let formula: Formula = node.parse()?;
        self.names.can_judge(formula.names()).then(|| node.check(formula.check_condition(&self.names.all)))??;
        Some(formula)
    }

    /// Typst markup with placeholders. Only a `solution` may show what is worked out.
    fn markup(&mut self, node: Node<'d>, is_solution: bool) -> Option<String> {
        let text = node.prose()?;
        let used = node.check(markup::names_in(text))?;
        if self.names.can_judge(used.iter().map(String::as_str)) {
            let scope = if is_solution { &self.names.all } else { &self.names.stated };
            let check = |name: &String| match scope.find("value", name) {
                Err(_) if self.names.steps.get(name).is_some() => node.fault(
                    format!("`{name}` is worked out, so showing it gives it away"),
                    "show it only under `solution`",
                ),
                found => node.check(found),
            };
            let kinds: Vec<_> = used.iter().map(check).collect();
            if kinds.iter().all(Option::is_some) {
                let filled = node.check(Placeholders::stand_ins(scope, &used).fill(text))?;
                self.texts.push((node, filled, !is_solution));
            }
        }
        self.shown.extend(used.into_iter().filter(|_| !is_solution));
        Some(text.to_owned())
    }

    /// Typesets all the texts together, and one by one only if that fails.
    fn typeset_texts(&self) {
        let check = |texts: &[(Node, String, bool)]| {
            let pick = |online: bool| {
                texts.iter().filter(move |(.., shown)| *shown || !online).map(|(_, text, _)| text.as_str())
            };
            typeset::try_in_print(pick(false))?;
            typeset::html(pick(true)).map(drop)
        };
        if check(&self.texts).is_err() {
            for text in self.texts.chunks(1) {
                text[0].0.check(check(text));
            }
        }
    }
}
