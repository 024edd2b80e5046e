//! The words of a label, with symbols in italics and their scripts lowered or raised.

use super::hidden::without_hidden;
use super::widths::advance;
use crate::kit::geometry::Vec2;

/// 8.5 pt.
pub(in crate::kit) const SIZE: f64 = 3.0;
pub(in crate::kit) const SCRIPT_SIZE: f64 = 2.2;
pub(in crate::kit) const ASCENT: f64 = 2.15;
const DESCENT: f64 = 0.8;
pub(in crate::kit) const LINE_PITCH: f64 = 3.4;
const SUBSCRIPT_DROP: f64 = 0.6;
const SUPERSCRIPT_DROP: f64 = -0.8;

/// A run of characters in one style.
pub(in crate::kit) struct Span {
    pub text: String,
    pub is_italic: bool,
    /// How far below the baseline it stands. Only scripts are off it.
    pub drop: f64,
}

pub(in crate::kit) struct LabelText {
    pub lines: Vec<Vec<Span>>,
}

impl LabelText {
    /// `None` if there is nothing to write.
    pub fn parse(markup: &str) -> Option<Self> {
        let lines: Vec<_> = without_hidden(markup).lines().map(spans).filter(|line| !line.is_empty()).collect();
        (!lines.is_empty()).then_some(Self { lines })
    }

    pub fn half_size(&self) -> Vec2 {
        let width_of = |span: &Span| {
            span.text.chars().map(advance).sum::<f64>() * if span.drop == 0.0 { SIZE } else { SCRIPT_SIZE }
        };
        let width = self.lines.iter().map(|line| line.iter().map(width_of).sum()).fold(0.0, f64::max);
        Vec2::new(width, ASCENT + DESCENT + LINE_PITCH * (self.lines.len() - 1) as f64) / 2.0
    }
}

fn spans(line: &str) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    let mut in_symbol = false;
    let mut drop = 0.0;
    for character in line.chars() {
        match character {
            '$' => {
                in_symbol = !in_symbol;
                drop = 0.0;
            }
            '_' if in_symbol => drop = SUBSCRIPT_DROP,
            '^' if in_symbol => drop = SUPERSCRIPT_DROP,
            _ => {
                // As in typeset maths, digits and Greek capitals stay upright.
                let is_italic = in_symbol && (character.is_ascii_alphabetic() || character.is_lowercase());
                match spans.last_mut() {
                    Some(span) if span.is_italic == is_italic && span.drop == drop => span.text.push(character),
                    _ => spans.push(Span { text: character.into(), is_italic, drop }),
                }
            }
        }
    }
    spans
}

/// A symbol as a screen reader should say it: `r_B` is `r B`.
pub(crate) fn plain_symbol(symbol: &str) -> String {
    symbol.replace(['_', '^'], " ")
}

/// A label as a screen reader should say it.
pub(crate) fn plain_text(markup: &str) -> String {
    let lines: Vec<_> = markup.lines().filter(|line| !line.is_empty()).collect();
    plain_symbol(&lines.join(", ").replace("$$", " ").replace('$', ""))
}

/// `v_B = 3.2 m/s`, to the four figures of a worked solution. `unit` is as it is printed, and may be empty.
pub(crate) fn stated(symbol: &str, number: f64, unit: &str) -> String {
    let gap = if unit.is_empty() || unit == "°" { "" } else { " " };
    format!("${symbol}$ = {}{gap}{unit}", flyball_solver::number::pretty(number, 4))
}

/// The lines of a label on one line, with commas between.
pub(crate) fn in_a_row(lines: &str) -> String {
    lines.trim().replace('\n', ", ")
}

/// The name of a sense of rotation that is positive for anticlockwise.
pub(crate) fn sense_name(signed: f64) -> &'static str {
    if signed < 0.0 { "clockwise" } else { "anticlockwise" }
}
