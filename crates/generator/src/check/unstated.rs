//! Finding values that an answer depends on, but that the student is never told.

use flyball_exam::Diagnostic;
use flyball_exam::instance::{Instance, METHOD};
use flyball_exam::issued::{Key, Part, Variant};
use flyball_exam::sampling::Distribution;
use flyball_solver::{InputError, Quantity, Value, Values};

use crate::bank::Question;
use crate::render::question_text;

/// A value that matters at all matters on nearly every draw.
pub(super) const DRAWS_TRIED: usize = 8;

const NUMBER_WORDS: [&str; 12] =
    ["one single", "two twin", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

/// One given value, or one item of a given list.
struct GivenItem<'q> {
    name: &'q str,
    item: Option<usize>,
    given: &'q Distribution,
}

pub(super) fn faults(question: &Question, variants: &[Variant]) -> Vec<Diagnostic> {
    let variants = &variants[..variants.len().min(DRAWS_TRIED)];
    let given_items = question.givens().flat_map(|(name, given)| match given {
        Distribution::List(items) => {
            items.iter().enumerate().map(|(item, given)| GivenItem { name, item: Some(item), given }).collect()
        }
        _ => vec![GivenItem { name, item: None, given }],
    });
    let hidden = given_items.filter(|given_item| {
        !given_item.is_excused(question) && variants.iter().any(|v| given_item.is_missed(question, v))
    });
    let fault = |given_item: GivenItem| {
        let name = given_item.written();
        let problem = format!("`{name}` changes an answer, but is stated nowhere");
        question.diagnostic_at(given_item.name, InputError::new(problem, format!("put `{{{{ {name} }}}}` in the text")))
    };
    hidden.map(fault).collect()
}

impl GivenItem<'_> {
    fn written(&self) -> String {
        self.item.map_or_else(|| self.name.to_owned(), |item| format!("{}[{}]", self.name, item + 1))
    }

    /// Whether the text gives it, or it needs no giving.
    fn is_excused(&self, question: &Question) -> bool {
        let fixed = match self.given {
            Distribution::Derived(_) => return true,
            _ if question.shows(self.name) || question.shows(&self.written()) => return true,
            Distribution::OneOf(values) if values.len() == 1 => &values[0],
            _ => return false,
        };
        let input = question.definition.recipe.known_model().and_then(|model| model.input(self.name));
        let is_default = input.and_then(|input| input.default_value()).is_some_and(|default| default == *fixed);
        // The zero in a list of angles or positions is the one that the others are measured from.
        let is_origin = self.item.is_some() && fixed.quantities().iter().all(|quantity| quantity.number() == 0.0);
        is_default || is_origin || self.name == METHOD || is_written_in(&question.words_for_students(), fixed)
    }

    /// Whether another value for it would change a key of `variant`, while the figure gave no sign of that.
    fn is_missed(&self, question: &Question, variant: &Variant) -> bool {
        let labels =
            |values: &Values| question_text::model_figure(&question.definition, values).map(|figure| figure.alt);
        self.others(question, &variant.values).into_iter().any(|mut values| {
            let is_labelled = labels(&values) != labels(&variant.values);
            // A derived value that is printed stands for what it came from. One that is not must be worked out again.
            for (name, given) in question.givens().filter(|(name, _)| !question.shows(name)) {
                if let Distribution::Derived(derived) = given
                    && let Some(value) = derived.on_paper(&values)
                {
                    values.insert(name.to_owned(), value);
                }
            }
            let Ok(instance) = Instance::with_values(&question.definition, &values) else { return false };
            let mut parts = question.definition.parts.iter().zip(&variant.parts).zip(instance.keys());
            !is_labelled && parts.any(|((part, own), other)| other.is_some_and(|other| differ(part, &own.key, &other)))
        })
    }

    /// `values` with this one changed, in a few ways.
    fn others(&self, question: &Question, values: &Values) -> Vec<Values> {
        let input = question.definition.recipe.known_model().and_then(|model| model.input(self.name));
        let moved = |quantity: &Quantity, way: f64| {
            let step =
                if input.is_some_and(|input| input.whole) { 2.0 } else { (0.07 * quantity.number().abs()).max(0.01) };
            Quantity::new(quantity.number() + way * step, quantity.unit().clone())
        };
        let others: Vec<Value> = match values.get(self.name) {
            Some(Value::Quantity(quantity)) => [1.0, -1.0].map(|way| Value::Quantity(moved(quantity, way))).to_vec(),
            Some(Value::List(items)) => {
                let one = |way, (place, item)| {
                    if self.item.is_none_or(|own| own == place) { moved(item, way) } else { Quantity::clone(item) }
                };
                [1.0, -1.0]
                    .map(|way| Value::List(items.iter().enumerate().map(|item| one(way, item)).collect()))
                    .to_vec()
            }
            _ => {
                let choices =
                    input.into_iter().flat_map(|input| input.choices).map(|word| Value::Word((*word).to_owned()));
                choices.chain(self.given.extremes()).collect()
            }
        };
        let with = |other: Value| values.clone().into_iter().chain([(self.name.to_owned(), other)]).collect();
        others.into_iter().map(with).collect()
    }
}

/// Whether two keys to `part` differ by more than the error of arithmetic.
fn differ(part: &Part, own: &Key, other: &Key) -> bool {
    match (own, other) {
        (Key::Number(own), Key::Number(other)) => part.answer.differ(*own, *other),
        _ => own != other,
    }
}

/// Whether an author has typed a fixed `value` into `text`, which is in lower case.
fn is_written_in(text: &str, value: &Value) -> bool {
    let is_separator = |c: char| !c.is_alphanumeric() && c != '.';
    let words: Vec<&str> = text.split(is_separator).map(|word| word.trim_end_matches('.')).collect();
    let has_number = |quantity: &Quantity| {
        let size = quantity.number().abs();
        let digits = |word: &&str| word.trim_end_matches(|c: char| !c.is_ascii_digit()).parse() == Ok(size);
        let spelt = NUMBER_WORDS
            .iter()
            .zip(1..)
            .find(|(_, number)| f64::from(*number) == size && quantity.unit().name().is_empty());
        words.iter().any(digits) || spelt.is_some_and(|(spelt, _)| spelt.split(' ').any(|word| words.contains(&word)))
    };
    match value {
        Value::Word(word) => word.to_lowercase().split(is_separator).all(|piece| words.contains(&piece)),
        _ => value.quantities().iter().all(has_number),
    }
}
