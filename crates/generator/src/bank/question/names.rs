//! The names that a question defines, under `given` and `steps`, checked against each other and the model.

use flyball_exam::sampling::Distribution;
use flyball_solver::{AuthorStep, Formula, InputError, Model, Recipe, Scope, Unit, ValueKind, nearest};

use crate::support::place::Place;
use crate::support::yaml::{Entry, Fields, Node};

/// What is known of a question's names as its file is read.
pub(super) struct Names<'d> {
    pub model: Option<&'static Model>,
    pub recipe: Recipe,
    /// In the order they are drawn: those with formulas last.
    pub given: Vec<(String, Distribution)>,
    /// Where each of them is defined.
    pub places: Vec<(String, Place)>,
    /// The given values and the model's defaults, which the question's text may show.
    pub stated: Scope,
    /// The steps of the model and of the author.
    pub steps: Scope,
    /// Both together.
    pub all: Scope,
    /// Names whose definitions have faults, so that their uses are not reported too.
    broken: Vec<&'d str>,
    /// Whether the model is unknown, so that nothing can be said of its names.
    pub is_model_unknown: bool,
    /// Given values that the model does not take, until something uses them.
    unused: Vec<Entry<'d>>,
}

impl<'d> Names<'d> {
    pub fn read(fields: &Fields<'d>) -> Self {
        let model = fields.get("model").and_then(|node| node.check(flyball_solver::model(node.text()?)));
        let steps = model.map(Scope::steps_of).unwrap_or_default();
        let mut names = Self {
            model,
            recipe: Recipe::default(),
            given: Vec::new(),
            places: Vec::new(),
            stated: Scope::default(),
            steps,
            all: Scope::default(),
            broken: Vec::new(),
            is_model_unknown: model.is_none() && fields.get("model").is_some(),
            unused: Vec::new(),
        };
        names.recipe.model = model.map(|model| model.name.to_owned());
        names.read_given(fields);
        names.all = names.stated.clone();
        names.steps.iter().for_each(|(name, kind)| names.all.insert(name, kind.clone()));
        fields.get("steps").into_iter().flat_map(Node::entries).for_each(|entry| names.read_step(entry));
        names
    }

    fn read_given(&mut self, fields: &Fields<'d>) {
        let entries = fields.get("given").map(Node::entries).unwrap_or_default();
        let mut read = Vec::new();
        for entry in &entries {
            let mut formulas = Vec::new();
            match self.read_one(*entry, &mut formulas) {
                Some(given) => read.push((entry.name, given, formulas)),
                None => self.broken.push(entry.name),
            }
        }
        for input in self.model.iter().flat_map(|model| model.inputs) {
            if entries.iter().any(|entry| entry.name == input.name) {
                continue;
            }
            let is_misspelt = |entry: &Entry| meant_by(self.model, entry.name) == Some(input.name);
            if let Some(default) = input.default_value() {
                let choices = ValueKind::Word(input.choices.iter().map(|&word| word.to_owned()).collect());
                self.stated
                    .insert(input.name, if input.choices.is_empty() { ValueKind::of(&default) } else { choices });
            } else if input.is_needed() && self.unused.iter().any(is_misspelt) {
                self.broken.push(input.name);
            } else if input.is_needed() {
                self.broken.push(input.name);
                let problem = format!("the model needs `{}` ({})", input.name, input.about);
                let hint = format!("under `given`, give it {}", input.pattern());
                fields.report_missing(&["given", input.name], InputError::new(problem, hint));
            }
        }
        read.sort_by_key(|(.., formulas)| !formulas.is_empty());
        for (name, given, nodes) in read {
            // A list's later items may use its earlier ones.
            if matches!(given, Distribution::List(_)) {
                self.stated.insert(name, given.kind());
            }
            for ((formula, unit), node) in given.formulas().into_iter().zip(nodes) {
                if self.note_uses(formula.names()) {
                    node.check(formula.check_number(&self.stated, unit));
                }
            }
            self.stated.insert(name, given.kind());
            self.given.push((name.to_owned(), given));
        }
    }

    fn read_one(&mut self, entry: Entry<'d>, formulas: &mut Vec<Node<'d>>) -> Option<Distribution> {
        let Entry { name, key, value } = entry;
        key.check(Scope::check_name(name))?;
        self.places.push((name.to_owned(), key.place()));
        let input = self.model.and_then(|model| model.input(name));
        if input.is_none() && self.steps.get(name).is_some() {
            return key.fault(format!("the model works `{name}` out, so it cannot be given"), "choose another name");
        } else if input.is_none() && self.model.is_some() {
            self.unused.push(entry);
        }
        let given = super::given::read(value, input, formulas)?;
        if let Some(symbol) = value.value_under("symbol").and_then(Node::text) {
            self.recipe.symbols.insert(name.to_owned(), symbol.to_owned());
        }
        value.check(input.map_or(Ok(()), |input| given.extremes().iter().try_for_each(|value| input.check(value))))?;
        Some(given)
    }

    fn read_step(&mut self, Entry { name, key, value }: Entry<'d>) {
        if self.all.get(name).is_some() {
            return key
                .report(InputError::new(format!("`{name}` is already a value or a step"), "choose another name"));
        }
        let fields = value.is_map().then(|| value.fields(&["formula", "unit", "about", "symbol", "direction"]));
        let get = |key: &str| fields.as_ref().and_then(|fields| fields.get(key));
        let node = fields.as_ref().map_or(Some(value), |fields| fields.need("formula", "sqrt(stiffness / mass)"));
        let formula = node.and_then(Node::parse::<Formula>);
        let unit = get("unit").map_or(Some(Unit::none()), Node::parse);
        let (Some(()), Some(node), Some(formula), Some(unit)) =
            (key.check(Scope::check_name(name)), node, formula, unit)
        else {
            return self.broken.push(name);
        };
        if self.note_uses(formula.names()) {
            node.check(formula.check_number(&self.all, &unit));
        }
        let mut step = AuthorStep::new(name, formula, unit.clone());
        step.about = capitalised(get("about").and_then(Node::prose).unwrap_or(&step.about));
        step.symbol = get("symbol").and_then(Node::text).map(str::to_owned);
        step.direction = get("direction").and_then(Node::flag).unwrap_or(false);
        if step.direction && !unit.is_angle() {
            value.report(InputError::new(
                "only an angle can be a direction",
                "write `unit: deg`, or take `direction` out",
            ));
        }
        let kind = if step.direction { ValueKind::Direction(unit) } else { ValueKind::Number(unit) };
        self.steps.insert(name, kind.clone());
        self.all.insert(name, kind);
        self.recipe.steps.push(step);
    }

    /// Notes that the `used` names are used, and says whether faults with them are worth reporting.
    pub fn note_uses<'n>(&mut self, used: impl IntoIterator<Item = &'n str>) -> bool {
        let mut is_checkable = !self.is_model_unknown;
        for name in used {
            let name = name.split('[').next().unwrap_or(name);
            self.unused.retain(|entry| {
                entry.name != name || self.broken.iter().any(|input| Some(*input) == meant_by(self.model, name))
            });
            is_checkable &= !self.broken.contains(&name);
        }
        is_checkable
    }

    /// Reports given values that neither the model nor anything else uses: most are misspelt inputs.
    pub fn report_unused(&self) {
        let inputs = self.model.iter().flat_map(|model| model.inputs).map(|input| input.name);
        for entry in &self.unused {
            entry.key.report(InputError::unknown("input", entry.name, inputs.clone()));
        }
    }
}

/// The model's input of which `name` may be a misspelling.
fn meant_by(model: Option<&'static Model>, name: &str) -> Option<&'static str> {
    nearest(name, model?.inputs.iter().map(|input| input.name))
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}
