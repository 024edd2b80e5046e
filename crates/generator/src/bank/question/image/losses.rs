//! Finding what of an SVG would be missing from the paper.

use std::collections::BTreeSet;

use flyball_solver::InputError;
use resvg::usvg::roxmltree::{self, Document};
use resvg::usvg::{FontFamily, Group, Node, Text};

use super::svg::Images;
use crate::support::excerpt::opening_words;

/// Fonts that draw other signs in the places of Latin letters, as Symbol draws ω for w.
const SYMBOL_FONTS: [&str; 6] = ["symbol", "symbol mt", "mt extra", "wingdings", "webdings", "zapfdingbats"];

/// What is known of the lettering of a drawing, once it is set in the built-in fonts.
#[derive(Default)]
pub(super) struct Lettering {
    pub letters: usize,
    /// What no built-in font has.
    missing: BTreeSet<char>,
    /// The first font of symbols that is used, and what is written in it.
    in_symbols: Option<(String, String)>,
    /// The first line with Devanagari beside another script. A line is shaped by the rules of only one.
    mixed: Option<String>,
}

impl Lettering {
    pub fn of(root: &Group) -> Self {
        let mut lettering = Self::default();
        lettering.add_group(root);
        lettering
    }

    fn add_group(&mut self, group: &Group) {
        for node in group.children() {
            match node {
                Node::Group(inner) => self.add_group(inner),
                Node::Text(text) => self.add_text(text),
                _ => {}
            }
            node.subroots(|inner| self.add_group(inner));
        }
    }

    fn add_text(&mut self, text: &Text) {
        for glyph in text.layouted().iter().flat_map(|span| &span.positioned_glyphs) {
            self.letters += 1;
            self.missing.extend(glyph.text.chars().filter(|c| glyph.id.0 == 0 && !c.is_whitespace()));
        }
        for chunk in text.chunks() {
            let is_devanagari = |c: char| ('\u{900}'..='\u{97f}').contains(&c);
            let line = chunk.text();
            if line.contains(is_devanagari) && line.contains(|c: char| c.is_alphabetic() && !is_devanagari(c)) {
                self.mixed.get_or_insert_with(|| opening_words(line));
            }
            for span in chunk.spans() {
                let words = chunk.text().get(span.start()..span.end()).unwrap_or_default();
                if let Some(FontFamily::Named(font)) = span.font().families().first()
                    && SYMBOL_FONTS.contains(&font.to_lowercase().as_str())
                    && words.contains(|c: char| c.is_ascii_alphabetic())
                {
                    self.in_symbols.get_or_insert_with(|| (font.clone(), opening_words(words)));
                }
            }
        }
    }
}

/// One fault for each kind of loss.
pub(super) fn all(markup: &Document, lettering: &Lettering, images: &Images) -> Vec<InputError> {
    let as_shapes = "in your drawing program turn the text into paths, or save the drawing as PNG";
    let embedded = "embed it in the drawing as PNG or JPEG, or save the whole drawing as PNG";
    let mut faults = Vec::new();
    if let Some(words) = markup.descendants().find_map(unprintable_words) {
        let problem = format!("the image's text `{words}` is in a kind of text box that cannot be printed");
        faults.push(InputError::new(problem, as_shapes));
    }
    if !lettering.missing.is_empty() {
        let missing = opening_words(&String::from_iter(&lettering.missing));
        faults.push(InputError::new(
            format!("no built-in font has the image's `{missing}`, so boxes are printed"),
            as_shapes,
        ));
    }
    if let Some((font, words)) = &lettering.in_symbols {
        let problem = format!("the image's `{words}` is in the font {font}, and is printed as those Latin letters");
        faults.push(InputError::new(problem, as_shapes));
    }
    if let Some(line) = &lettering.mixed {
        let problem = format!("the image's `{line}` mixes Devanagari with another script, and may be printed wrongly");
        faults.push(InputError::new(problem, as_shapes));
    }
    let copied = markup.descendants().filter(|node| node.tag_name().name() == "use").filter_map(address_of);
    let mut linked = images.linked.iter().map(String::as_str).chain(copied);
    if let Some(address) = linked.find(|address| !address.trim().is_empty() && !address.trim().starts_with('#')) {
        let problem = format!("the image only links to `{}`, which is left out", opening_words(address));
        faults.push(InputError::new(problem, embedded));
    }
    if let Some(kind) = images.unusable.first() {
        let problem = format!("the image holds a picture of the type `{}`, which is left out", opening_words(kind));
        faults.push(InputError::new(problem, embedded));
    }
    faults
}

pub(super) fn address_of<'a>(node: roxmltree::Node<'a, '_>) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == "href").map(|attribute| attribute.value())
}

/// The words of a box of HTML or of flowed text, unless the file has the same in a form that can be printed.
fn unprintable_words(node: roxmltree::Node) -> Option<String> {
    if !["foreignObject", "flowRoot"].contains(&node.tag_name().name()) {
        return None;
    }
    let words = words_in(node);
    let has_alternatives = node.parent_element().is_some_and(|parent| parent.tag_name().name() == "switch");
    let is_as_good = |other: roxmltree::Node| {
        other.tag_name().name() == "image" || words_in(other).concat().contains(&words.concat())
    };
    let is_replaced = has_alternatives && node.next_sibling_element().is_some_and(is_as_good);
    (!words.is_empty() && !is_replaced).then(|| opening_words(&words.join(" ")))
}

fn words_in<'a>(node: roxmltree::Node<'a, '_>) -> Vec<&'a str> {
    let is_shown = |text: &roxmltree::Node| {
        text.is_text() && text.parent_element().is_none_or(|parent| parent.tag_name().name() != "style")
    };
    node.descendants().filter(is_shown).filter_map(|text| text.text()).flat_map(str::split_whitespace).collect()
}
