//! Putting a student's values into an author's text, so that they stay text in Typst.

mod as_meant;
mod formulas;
mod lists;
mod signs;
#[cfg(test)]
mod tests;

use std::io::Write;
use std::sync::LazyLock;

pub(crate) use as_meant::as_meant;
use flyball_exam::issued::Variant;
use flyball_solver::{Explanation, InputError, Scope, Value, ValueKind};
use tera::{Context, Delimiters, ErrorKind, Tera};

/// Tera counts list items from 0 and formulas from 1. So `masses[2]` is renamed with this before Tera sees it.
const ITEM_MARK: &str = "__item_";

static PLAIN: LazyLock<Tera> = LazyLock::new(tera_for_typst);

/// A Tera whose values stay text, in Typst's markup and in its maths.
pub(crate) fn tera_for_typst() -> Tera {
    let mut tera = Tera::default();
    // `{#` is common in Typst, and as Tera's comment mark it would delete text in silence.
    let delimiters =
        Delimiters { comment_start: "{\u{1}".into(), comment_end: "\u{1}}".into(), ..Delimiters::default() };
    // This fails only once templates have been added.
    tera.set_delimiters(delimiters).ok();
    tera.set_escape_fn(|text: &str, out: &mut dyn Write| write!(out, "#{};", string(text)));
    tera.autoescape_on([".typ"]);
    tera
}

/// `text` as a Typst string.
pub(crate) fn string(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// Typst code that sets `markup` on its own, so that a stray bracket or a `set` rule in it reaches nothing else.
pub(crate) fn isolated(markup: &str) -> String {
    format!("#eval({}, mode: \"markup\");", string(markup))
}

/// How many texts were made [`isolated`] to go into this Typst source.
pub(crate) fn isolated_in(source: &str) -> usize {
    source.matches("#eval(\"").count()
}

/// The values that `text` asks for, an item of a list being `masses[2]`.
pub(crate) fn names_in(text: &str) -> Result<Vec<String>, InputError> {
    if !has_placeholders(text) {
        return Ok(Vec::new());
    }
    let mut tera = tera_for_typst();
    tera.add_raw_template("text", &with_items_renamed(text)).map_err(fault)?;
    let original = |name: &str| {
        name.split_once(ITEM_MARK).map_or_else(|| name.to_owned(), |(list, item)| format!("{list}[{item}]"))
    };
    let mut names: Vec<String> =
        tera.get_template_variables("text").map_err(fault)?.into_iter().map(original).collect();
    names.sort();
    Ok(names)
}

pub(crate) fn has_placeholders(text: &str) -> bool {
    text.contains("{{") || text.contains("{%")
}

/// `text` with a number for each value, and the words of every branch of each `{% if %}`.
pub(crate) fn with_every_branch(text: &str) -> String {
    let replaced = |text: &str, open: &str, close: &str, by: &str| {
        let mut pieces = text.split(open);
        let start = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(start, |all, piece| all + by + piece.split_once(close).map_or(piece, |(_, rest)| rest))
    };
    replaced(&replaced(text, "{%", "%}", ""), "{{", "}}", "#\"1\";")
}

fn with_items_renamed(text: &str) -> String {
    let mut renamed = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('[') {
        renamed += before;
        let is_inside = renamed.rfind("{{").max(renamed.rfind("{%")) > renamed.rfind("}}").max(renamed.rfind("%}"));
        match after.split_once(']').filter(|(item, _)| is_inside && item.trim().parse::<usize>().is_ok()) {
            Some((item, after)) => (renamed, rest) = (renamed + ITEM_MARK + item.trim(), after),
            None => (renamed, rest) = (renamed + "[", after),
        }
    }
    renamed + rest
}

fn fault(error: tera::Error) -> InputError {
    let message = match error.kind() {
        ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => report.message().to_owned(),
        _ => error.to_string(),
    };
    InputError::new(
        format!("a placeholder cannot be read: {message}"),
        "write a value's name in double braces: `{{ mass }}`",
    )
}

/// The printed values that a text may ask for.
pub(crate) struct Placeholders(Context);

impl Placeholders {
    /// What one student is given.
    pub fn of(variant: &Variant) -> Self {
        let mut placeholders = Self(Context::new());
        for (name, value) in variant.defaults.iter().chain(&variant.values) {
            placeholders.insert(name, value.pretty());
            if let Value::List(items) = value {
                items
                    .iter()
                    .zip(1..)
                    .for_each(|(item, place)| placeholders.insert(&format!("{name}[{place}]"), item.pretty()));
            }
        }
        placeholders
    }

    /// The same, with the results of the working too.
    pub fn with_results(mut self, working: &Explanation) -> Self {
        for step in working.steps() {
            let result = match step.value() {
                Value::Quantity(quantity) => quantity.rounded(4),
                word => word.pretty().replace('-', " "),
            };
            self.insert(&step.name(), result);
        }
        self
    }

    /// Made-up values for the `used` names, to try a text before anything is drawn.
    pub fn stand_ins(scope: &Scope, used: &[String]) -> Self {
        let mut placeholders = Self(Context::new());
        for name in used {
            let word = if let Some(ValueKind::Word(words)) = scope.get(name) { words.first().cloned() } else { None };
            placeholders.insert(name, word.unwrap_or_else(|| "1".to_owned()));
        }
        placeholders
    }

    fn insert(&mut self, name: &str, printed: String) {
        self.0.insert(name.replace('[', ITEM_MARK).replace(']', ""), &printed);
    }

    /// `text` as Typst markup, with its values put in, that prints [as it was meant](as_meant()).
    pub fn fill(&self, text: &str) -> Result<String, InputError> {
        let filled = if has_placeholders(text) {
            PLAIN.render_str(&with_items_renamed(text), &self.0, true).map_err(fault)?
        } else {
            text.to_owned()
        };
        Ok(as_meant(filled).0)
    }
}
