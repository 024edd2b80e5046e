//! Keeping a formula's meaning when a value is put into it: the square of −3 is (−3)², and not −3².

use typst::syntax::{LinkedNode, SyntaxKind};

use super::as_meant::{Finding, Spot, starts_with_number, value_at};

const RAISED: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
const DIVISIONS: [&str; 4] = ["\\/", "÷", "div", "slash"];
/// What a minus sign may follow with no brackets, besides the signs of relations.
const BREAKS: [&str; 14] =
    ["approx", "equiv", "eq", "lt", "gt", "prop", "in", "arrow", "and", "or", "quad", "wide", "space", "\\"];

/// A number that was put in, perhaps with a unit.
struct Value<'a> {
    printed: &'a str,
    /// The code that holds it.
    code: &'a str,
    after: &'a str,
}

impl<'a> Value<'a> {
    fn at(spot: &Spot<'a>) -> Option<Self> {
        if spot.node.kind() != SyntaxKind::Hash || !starts_with_number(spot.onward()) {
            return None;
        }
        let (printed, length) = value_at(spot.onward())?;
        let (code, after) = spot.onward().split_at(length);
        Some(Self { printed, code, after })
    }

    /// Whether it is more than digits: it has a sign, a unit, a power of ten or a fraction's stroke.
    fn is_compound(&self) -> bool {
        !self.printed.chars().all(|c| c.is_ascii_digit() || c == '.')
    }

    fn is_negative(&self) -> bool {
        self.printed.starts_with('−')
    }

    fn between(&self, spot: &Spot, open: &str, close: &str) -> Finding {
        Finding::replace(spot.start()..spot.start() + self.code.len(), format!("{open}{}{close}", self.code))
    }
}

pub(super) fn in_maths(spot: &Spot) -> Option<Finding> {
    match spot.node.kind() {
        SyntaxKind::Hash => value_in_maths(spot),
        SyntaxKind::MathShorthand if spot.typed() == "-" => signed_operand(spot),
        SyntaxKind::Escape => latex(spot),
        _ => None,
    }
}

fn value_in_maths(spot: &Spot) -> Option<Finding> {
    let value = Value::at(spot)?;
    let parent = spot.node.parent()?;
    let is_base = parent.kind() == SyntaxKind::MathAttach
        && spot.node.index() == 0
        && parent.children().any(|child| child.kind() == SyntaxKind::Hat);
    let is_raised = is_base || value.after.starts_with(RAISED);
    // A fraction's bar, a root's, or the place of an exponent already shows where a value ends.
    let is_in_a_row = parent.kind() == SyntaxKind::Math;
    let needs_brackets = (is_raised && value.is_compound())
        || ((is_in_a_row || is_base) && runs_into_what_precedes(&value, spot, is_base))
        || (is_in_a_row && runs_into_what_follows(&value));
    // With no space, brackets after a name would call it.
    let open = if spot.before().ends_with(char::is_alphabetic) { " (" } else { "(" };
    needs_brackets.then(|| value.between(spot, open, ")"))
}

fn runs_into_what_precedes(value: &Value, spot: &Spot, is_base: bool) -> bool {
    let term = if is_base { spot.node.parent() } else { Some(&spot.node) };
    let in_a_row = term.filter(|term| term.parent_kind() == Some(SyntaxKind::Math));
    let Some(previous) = in_a_row.and_then(LinkedNode::prev_sibling) else { return false };
    let typed = &spot.source[previous.range()];
    let is_factor = match previous.kind() {
        SyntaxKind::MathText => typed.ends_with(char::is_alphanumeric),
        SyntaxKind::Semicolon | SyntaxKind::MathDelimited => true,
        _ => false,
    };
    let is_break = match previous.kind() {
        SyntaxKind::MathText | SyntaxKind::MathShorthand => typed.contains(|c| "=<>≤≥≈≠→~,;:|".contains(c)),
        SyntaxKind::Str | SyntaxKind::MathAlignPoint => true,
        _ => typed.split('.').next().is_some_and(|name| BREAKS.contains(&name)),
    };
    is_factor || (value.is_negative() && !is_break) || (value.is_compound() && DIVISIONS.contains(&typed))
}

fn runs_into_what_follows(value: &Value) -> bool {
    let next = value.after.trim_start();
    let is_factor = next.starts_with(|c: char| c.is_alphabetic() || c == '(') || next.starts_with("\\/");
    (starts_with_number(next) && !next.starts_with(['−', '.'])) || (value.printed.contains('/') && is_factor)
}

/// Of `10^-3`, Typst would raise only the minus sign.
fn signed_operand(spot: &Spot) -> Option<Finding> {
    let parent = spot.node.parent()?;
    let is_operand = matches!(parent.kind(), SyntaxKind::MathAttach | SyntaxKind::MathFrac) && spot.node.index() > 0;
    let is_in_name = |c: char| c.is_alphanumeric() || c == '.';
    let name = spot.after().split(|c| !is_in_name(c)).next()?.trim_end_matches('.');
    let length = value_at(spot.after()).map_or(name.len(), |(_, length)| length);
    let range = spot.start()..spot.node.range().end + length;
    (is_operand && length > 0).then(|| Finding::replace(range.clone(), format!("({})", &spot.source[range])))
}

/// Most of LaTeX's names are errors in Typst, but `\pi` would print as two letters and `\sin` as `s ∈`.
fn latex(spot: &Spot) -> Option<Finding> {
    let name = spot.onward().strip_prefix('\\')?.split(|c: char| !c.is_ascii_alphabetic()).next()?;
    let problem = format!("`\\{name}` is LaTeX, and is not printed as it would be there");
    (name.len() > 1).then(|| spot.doubt(problem, "maths is written without backslashes: `$2 pi sin theta$`"))
}

/// A sum that is written out in a sentence, such as `{{ a }} − {{ b }}²`.
pub(super) fn in_prose(spot: &Spot) -> Option<Finding> {
    if spot.node.kind() == SyntaxKind::Raw {
        return value_in_quotes(spot);
    }
    let value = Value::at(spot)?;
    let is_raised =
        value.after.starts_with(RAISED) || value.after.starts_with('^') || value.after.starts_with("#super[");
    let previous = spot.node.prev_sibling().map_or("", |previous| &spot.source[previous.range()]);
    let is_divisor = previous.ends_with(['/', '÷']) && !spot.before().trim_end().ends_with("\\/\\/");
    let is_signed = previous.ends_with(['-', '−', '+', '×']) && !previous.ends_with("--");
    let needs_brackets = (is_raised && value.is_compound())
        || (is_divisor && value.printed.contains(['/', '×']))
        || (is_signed && value.is_negative());
    needs_brackets.then(|| value.between(spot, "\\(", "\\)"))
}

/// Between quotation marks or backticks, the code that holds a value would be printed with it.
pub(super) fn value_in_quotes(spot: &Spot) -> Option<Finding> {
    let start = spot.start() + spot.typed().find("#\"")?;
    let (value, length) = value_at(&spot.source[start..])?;
    Some(Finding::replace(start..start + length, value.to_owned()).before_all_others())
}
