//! A problem's inputs as a figure may use them: numbers to draw with, and labels that keep hidden values hidden.

use std::cell::RefCell;
use std::collections::BTreeSet;

use flyball_solver::{Input, Model, Quantity, Value, Values};

use super::input_name::InputName;
use crate::kit::{HIDDEN, plain_symbol};

/// The entries of a longer list would bury the drawing in labels, so they get none.
const MOST_LABELLED: usize = 12;

pub(crate) struct FigureInputs<'a> {
    model: &'static Model,
    values: &'a Values,
    hidden: &'a [&'a str],
    /// The inputs that the figure has labelled, so that the alt text says the same as the drawing.
    labelled: RefCell<BTreeSet<&'static str>>,
}

/// One entry of a list.
#[derive(Default)]
pub(crate) struct LabelledValue {
    pub si: f64,
    /// As [`FigureInputs::label`], with its number as a subscript.
    pub label: String,
    /// As [`FigureInputs::value`].
    pub value: String,
}

impl<'a> FigureInputs<'a> {
    pub fn new(model: &'static Model, values: &'a Values, hidden: &'a [&'a str]) -> Self {
        Self { model, values, hidden, labelled: RefCell::default() }
    }

    fn get(&self, name: InputName) -> Option<(&'static Input, &'a Value)> {
        let name = name.as_str();
        debug_assert!(self.model.input(name).is_some(), "{} has no input `{name}`", self.model.name);
        self.model.input(name).zip(self.values.get(name))
    }

    fn quantity(&self, name: InputName) -> Option<(&'static Input, &'a Quantity)> {
        let (input, value) = self.get(name)?;
        value.quantities().first().filter(|one| input.default.is_none() || one.si() != 0.0).map(|one| (input, one))
    }

    /// Whether the number is part of the problem: it is neither left out nor a zero that stands for its absence.
    pub fn has(&self, name: InputName) -> bool {
        self.quantity(name).is_some()
    }

    /// Whether the problem [has](Self::has) the number, and it is not hidden.
    pub fn shows(&self, name: InputName) -> bool {
        self.has(name) && !self.hidden.contains(&name.as_str())
    }

    /// The number in plain SI, or zero if it is left out.
    pub fn si(&self, name: InputName) -> f64 {
        self.quantity(name).map_or(0.0, |(_, quantity)| quantity.si())
    }

    /// Whether this word is chosen, hidden or not: for a choice without which the machine cannot be drawn truly.
    pub fn is(&self, name: InputName, word: &str) -> bool {
        matches!(self.get(name), Some((_, Value::Word(chosen))) if chosen == word)
    }

    /// The word chosen. `None` if it is hidden, since drawing it would give it away.
    pub fn word(&self, name: InputName) -> Option<&'a str> {
        match self.get(name)? {
            (_, Value::Word(word)) if !self.hidden.contains(&name.as_str()) => Some(word),
            _ => None,
        }
    }

    /// `m = 8 kg`; [`HIDDEN`] if it is hidden; empty, and so never drawn, unless the problem [has](Self::has) it.
    pub fn label(&self, name: InputName) -> String {
        self.single(name).label
    }

    /// The labels of several inputs, one to a line.
    pub fn labels(&self, names: &[InputName]) -> String {
        names.iter().map(|&name| self.label(name)).collect::<Vec<_>>().join("\n")
    }

    /// `8 kg`, for where the drawing already says what it is. Otherwise as [`Self::label`].
    pub fn value(&self, name: InputName) -> String {
        self.single(name).value
    }

    /// The size of a signed input, for where an arrow shows its sense. Otherwise as [`Self::label`].
    pub fn size(&self, name: InputName) -> String {
        self.label(name).replacen("= −", "= ", 1)
    }

    /// As [`Self::size`], but the symbol alone if it is hidden: for a line that the drawing cannot do without.
    pub fn size_or_symbol(&self, name: InputName) -> String {
        match self.quantity(name) {
            Some((input, _)) if !self.shows(name) => format!("${}$", input.symbol),
            _ => self.size(name),
        }
    }

    /// The entries of a list.
    pub fn items(&self, name: InputName) -> Vec<LabelledValue> {
        let Some((input, value)) = self.get(name) else { return Vec::new() };
        let joint = if input.symbol.contains('_') { "" } else { "_" };
        let entries = value.quantities();
        let items = entries.iter().zip(1..).map(|(quantity, number)| {
            let item = self.item(input, &format!("{}{joint}{number}", input.symbol), quantity);
            if entries.len() <= MOST_LABELLED {
                item
            } else {
                LabelledValue { si: item.si, ..LabelledValue::default() }
            }
        });
        items.collect()
    }

    fn single(&self, name: InputName) -> LabelledValue {
        self.quantity(name).map(|(input, quantity)| self.item(input, input.symbol, quantity)).unwrap_or_default()
    }

    fn item(&self, input: &'static Input, symbol: &str, quantity: &Quantity) -> LabelledValue {
        let si = quantity.si();
        if self.hidden.contains(&input.name) {
            return LabelledValue { si, label: HIDDEN.to_owned(), value: HIDDEN.to_owned() };
        }
        self.labelled.borrow_mut().insert(input.name);
        let value = quantity.pretty();
        LabelledValue { si, label: format!("${symbol}$ = {value}"), value }
    }

    /// `scene`, followed by the values that the figure is labelled with.
    pub fn alt(&self, scene: &str) -> String {
        let labelled = self.labelled.borrow();
        if labelled.is_empty() {
            return scene.to_owned();
        }
        let inputs = self.model.inputs.iter().filter(|input| labelled.contains(input.name));
        let described = inputs.filter_map(|input| {
            let value = self.values.get(input.name)?.pretty();
            Some(format!("{} {} = {value}", input.name.replace('_', " "), plain_symbol(input.symbol)))
        });
        format!("{scene} Labels: {}.", described.collect::<Vec<_>>().join("; "))
    }
}
