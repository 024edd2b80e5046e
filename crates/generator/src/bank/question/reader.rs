//! Reading a question file from top to bottom.

use flyball_exam::issued::{self, Answer};
use flyball_exam::sampling::{Distribution, PinnedOptions};
use flyball_solver::{Formula, InputError};

use super::names::Names;
use super::trial::{TextTrial, TrialText};
use super::{Question, image};
use crate::support::place::Place;
use crate::support::watch::{Watch, Work};
use crate::support::yaml::{Document, Fields, Node};
use crate::typeset::markup::{self, Placeholders};

const MOST_ENTRIES: usize = 200;
const LEVELS: [&str; 7] = ["remember", "understand", "apply", "analyse", "analyze", "evaluate", "create"];

/// A level, in one spelling.
pub(crate) fn level(node: Node) -> Option<&'static str> {
    node.one_of("level", &LEVELS.map(|level| (level, if level == "analyze" { "analyse" } else { level })))
}

/// Notes each fault in `document`, and adds its texts to `trial`.
pub(super) fn read(id: &str, document: &Document, trial: &mut TextTrial) -> Option<Question> {
    let is_built_in = document.folder().is_none();
    let known = &["title", "level", "model", "given", "require", "steps", "text", "figure", "tolerance", "parts"];
    let fields = document.root().fields(known);
    let _watch = Watch::start(Work::Reading, document.place());
    let is_within = |key: &&str| fields.get(key).is_none_or(|node| is_few_enough(node, fields.key(key), key));
    if !["given", "require", "steps", "parts"].iter().all(is_within) {
        return None;
    }
    let mut reader = QuestionReader {
        names: Names::read(&fields),
        texts: Vec::new(),
        shown: Vec::new(),
        pinned: Vec::new(),
        part_places: Vec::new(),
    };
    let question = reader.question(id, &fields, is_built_in);
    reader.names.report_unused();
    trial.extend(reader.texts);
    question
}

fn is_few_enough(node: Node, key: Node, name: &str) -> bool {
    let is_few = node.len() <= MOST_ENTRIES;
    if !is_few {
        key.report(InputError::new(format!("`{name}` has more than {MOST_ENTRIES} entries"), "split the question"));
    }
    is_few
}

/// A question file being read.
pub(super) struct QuestionReader<'d> {
    pub names: Names<'d>,
    /// The texts that are sound enough to be typeset.
    texts: Vec<TrialText>,
    /// The values that students are shown in those texts.
    shown: Vec<String>,
    pub pinned: Vec<(usize, PinnedOptions)>,
    /// One for each part that has been read.
    pub part_places: Vec<Place>,
}

impl<'d> QuestionReader<'d> {
    fn question(&mut self, id: &str, fields: &Fields<'d>, is_built_in: bool) -> Option<Question> {
        let mut definition = issued::Question::default();
        definition.id = id.to_owned();
        definition.title = fields.prose("title").unwrap_or_else(|| id.to_owned());
        definition.text = fields.get("text").and_then(|text| self.markup(text, false)).unwrap_or_default();
        definition.tolerance = fields.get("tolerance").and_then(Node::parse);
        match fields.get("figure") {
            Some(figure) if figure.is_map() => definition.picture = image::figure(figure),
            _ => definition.figure = fields.flag("figure"),
        }
        let has_figure = self.names.is_model_unknown
            || self.names.model.is_some_and(|model| flyball_figures::has_figure(model.name));
        if definition.figure && !has_figure {
            let problem = "there is no figure to draw: only a model has one, and not every model";
            fields
                .key("figure")
                .report(InputError::new(problem, "take `figure` out, or give your own: `{image: FILE, alt: TEXT}`"));
        }
        let level = fields.get("level").and_then(level);
        let rules = fields.get("require").into_iter().flat_map(Node::items);
        let require: Vec<_> = rules.filter_map(|rule| Some((self.rule(rule)?, rule.place()))).collect();
        let parts = fields.need("parts", "[{ask: Find the speed., answer: speed, marks: 2}]")?;
        definition.parts = parts.each("part", |part| self.part(part))?.concat();
        definition.recipe = self.names.recipe.clone();
        let is_for_the_student = |(name, given): &&(String, Distribution)| {
            let shown = |name: &str| self.shown.iter().any(|shown| shown.split('[').next() == Some(name));
            matches!(given, Distribution::Derived(derived) if !shown(name) && !shown(&derived.formula.to_string()))
        };
        definition.unlabelled =
            self.names.given.iter().filter(is_for_the_student).map(|(name, _)| name.clone()).collect();

        let suits = |part: &issued::Part| match (&part.answer, &definition.tolerance) {
            (Answer::Number { unit, direction, .. }, Some(tolerance)) => tolerance.suits(unit, *direction),
            _ => false,
        };
        if definition.tolerance.is_some() && !definition.parts.iter().any(suits) {
            let hint = "write a share such as `2 %`, or a margin in the unit of an answer";
            fields.key("tolerance").report(InputError::new("this tolerance suits none of the parts", hint));
        }
        Some(Question {
            definition,
            level,
            given: self.names.given.clone(),
            require,
            place: fields.key("given").place(),
            places: self.names.places.clone(),
            shown: self.shown.clone(),
            pinned: self.pinned.clone(),
            part_places: self.part_places.clone(),
            is_built_in,
        })
    }

    fn rule(&mut self, node: Node) -> Option<Formula> {
        let formula: Formula = node.parse()?;
        self.names.note_uses(formula.names()).then(|| node.check(formula.check_condition(&self.names.all)))??;
        Some(formula)
    }

    /// Typst markup with placeholders. Only a `solution` may show what is worked out.
    pub fn markup(&mut self, node: Node<'d>, is_solution: bool) -> Option<String> {
        let text = node.prose()?;
        let _watch = Watch::start(Work::QuestionText, node.place());
        let used = node.check(markup::names_in(text))?;
        if self.names.note_uses(used.iter().map(String::as_str)) {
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
                let markup = node.check(Placeholders::stand_ins(scope, &used).fill(text))?;
                self.texts.push(TrialText { place: node.place(), markup, has_code: text.contains('#'), is_solution });
            }
        }
        self.shown.extend(used.into_iter().filter(|_| !is_solution));
        Some(text.to_owned())
    }
}
