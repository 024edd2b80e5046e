//! Telling Typst's markup from the same signs meant as themselves.

use typst::syntax::{SyntaxKind, SyntaxMode};

use super::as_meant::{Finding, Spot, ends_with_value, starts_with_number};
use super::string;
use crate::support::excerpt::opening_words;

/// `all` are the pieces of the whole text.
pub(super) fn in_prose(spot: &Spot, all: &[Spot]) -> Option<Finding> {
    let typed = spot.typed();
    match spot.node.kind() {
        SyntaxKind::Strong | SyntaxKind::Emph => emphasis(spot),
        SyntaxKind::Shorthand if typed == "~" => tilde(spot),
        SyntaxKind::Shorthand => hyphens(spot),
        SyntaxKind::Escape => backslash(spot),
        SyntaxKind::Hash | SyntaxKind::Shebang => hash(spot),
        SyntaxKind::Equation => prices(spot),
        SyntaxKind::Label | SyntaxKind::Ref => (!is_cross_reference(spot, all)).then(|| spot.escape(1)),
        // A page cannot hold a link, but it can show the address.
        SyntaxKind::Link => Some(Finding::replace(spot.node.range(), format!("#{};", string(typed)))),
        // Some keyboards give a backtick for an apostrophe.
        SyntaxKind::Raw if spot.before().ends_with(char::is_alphanumeric) => Some(spot.escape(1).before_all_others()),
        SyntaxKind::Error if typed.starts_with(['<', '`']) => Some(spot.escape(1).before_all_others()),
        SyntaxKind::Error if typed == "*/" => {
            Some(spot.escape_range(spot.start() + 1..spot.start() + 2).before_all_others())
        }
        _ => None,
    }
}

/// `AB // CD` is printed. What looks like an author's own note is not, since it may give an answer away.
pub(super) fn comment(spot: &Spot) -> Option<Finding> {
    let typed = spot.typed();
    let line = spot.before().rsplit('\n').next().unwrap_or_default();
    let stands_apart = line.is_empty() || line.ends_with(char::is_whitespace);
    let follows_code = !line.trim().is_empty() && spot.node.prev_sibling().is_some_and(|code| code.kind().is_stmt());
    let is_note = match line.trim().chars().last() {
        _ if typed.starts_with("/*") => stands_apart && typed.len() > 3 && typed.ends_with("*/"),
        None => spot.source.trim().contains('\n'),
        Some(last) => stands_apart && ".?!".contains(last),
    };
    if !is_note && !follows_code {
        return Some(spot.escape(2).before_all_others());
    }
    if typed.starts_with("//") && spot.after().is_empty() {
        // Otherwise it would swallow the sentences that Flyball adds.
        return Some(Finding::replace(spot.node.range(), format!("{typed}\n")));
    }
    let problem = format!("`{}` is taken for a note of your own, and is not printed", opening_words(typed));
    let hint = "to print it, put `\\` before each `/`; to keep a note, put it outside the text, after a `#`";
    (!follows_code).then(|| spot.doubt(problem, hint))
}

/// Stars and underscores mark words only from outside: `*this*`, but not `2 * 3 * 4` or `x_(max)`.
fn emphasis(spot: &Spot) -> Option<Finding> {
    let sign = spot.typed().chars().next()?;
    let rest = spot.onward().trim_start_matches(sign);
    let run = spot.onward().len() - rest.len();
    let can_open = !ends_with_operand(spot.before()) && !rest.starts_with(char::is_whitespace);
    if run == 2
        && sign == '*'
        && can_open
        && let Some((words, _)) = rest.split_once("**")
        && !words.ends_with(char::is_whitespace)
    {
        // Markdown's bold.
        return Some(Finding::replace(spot.start()..spot.start() + words.len() + 4, format!("*{words}*")));
    }
    if run > 1 || !can_open || !is_closed(spot) {
        return Some(spot.escape(run));
    }
    let words = spot.typed().strip_suffix(sign)?;
    let end = spot.node.range().end;
    match words.trim_end() {
        tight if tight.len() == words.len() => None,
        // In `*Note: *this`, the space would be lost online.
        tight if tight.ends_with(':') => Some(Finding::replace(spot.node.range(), format!("{tight}{sign} "))),
        _ => Some(spot.escape_range(end - 1..end)),
    }
}

fn is_closed(spot: &Spot) -> bool {
    spot.node.get().children().next().is_some_and(|opening| !opening.kind().is_error())
}

fn ends_with_operand(markup: &str) -> bool {
    // The scripts from here on put no spaces between their words.
    const FIRST_UNSPACED: char = '\u{2e80}';
    let is_operand = |c: char| (c.is_alphanumeric() && c < FIRST_UNSPACED) || ")$°%′".contains(c);
    markup.ends_with(is_operand) || ends_with_value(markup)
}

/// `~` joins two words by a space that does not break. With nothing to join it means "about", and between two numbers,
/// "to".
fn tilde(spot: &Spot) -> Option<Finding> {
    let before = spot.before();
    let after = spot.after();
    let opens = before.is_empty() || before.ends_with(|c: char| c.is_whitespace() || "([{~".contains(c));
    let closes = after.is_empty() || after.starts_with(|c: char| c.is_whitespace() || ")]},.?".contains(c));
    if opens || closes || before.ends_with("\\~") || (before.ends_with('=') && !before.ends_with("~=")) {
        return Some(spot.escape(1));
    }
    if !starts_with_number(after) {
        return None;
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let left = &before[before.trim_end_matches(is_digit).len()..];
    let right = &after[..after.len() - after.trim_start_matches(is_digit).len()];
    let may_be_thousands = right.len() == 3 && (matches!(left.len(), 1 | 2) || (left.len() == 3 && right <= left));
    if may_be_thousands {
        let problem = format!("`{left}~{right}` is printed as one number, `{left} {right}`");
        let hint = "for a range write `to` or `\\~`; for one number leave the `~` out";
        return (!right.starts_with('0')).then(|| spot.doubt(problem, hint));
    }
    let is_in_unit = |c: char| c.is_alphabetic() || "°%".contains(c);
    let unit = &before[before.trim_end_matches(is_in_unit).len()..];
    let next_unit = after.trim_start_matches(|c: char| is_digit(c) || ". ~".contains(c));
    let has_same_unit = !unit.is_empty() && next_unit.split(|c| !is_in_unit(c)).next() == Some(unit);
    (!left.is_empty() || ends_with_value(before) || has_same_unit).then(|| spot.escape(1))
}

/// `--` is a dash unless it is part of an arrow or two minus signs. `-?` lets a word be hyphenated, if it is in one.
fn hyphens(spot: &Spot) -> Option<Finding> {
    let before = spot.before();
    let after = spot.after();
    let is_literal = match spot.typed() {
        "-?" => !after.starts_with(char::is_alphabetic),
        "--" | "---" => {
            after.starts_with('>') || before.ends_with('<') || (starts_with_number(after) && !ends_with_operand(before))
        }
        _ => false,
    };
    is_literal.then(|| spot.escape(spot.typed().len()))
}

/// A letter needs no backslash before it, so one that stands there was meant to be seen.
fn backslash(spot: &Spot) -> Option<Finding> {
    let escaped = spot.typed().strip_prefix('\\')?;
    let starts_line = spot.before().rsplit('\n').next().is_none_or(|line| line.trim().is_empty());
    let is_needless = escaped.chars().all(|c| c.is_alphabetic() || (c.is_numeric() && !starts_line));
    is_needless.then(|| spot.escape(1))
}

/// `#` starts code, but not in `gear #2` or `the # of teeth`. Straight after a brace it always does.
fn hash(spot: &Spot) -> Option<Finding> {
    let starts_code = spot.onward()[1..].starts_with(|c: char| c.is_alphabetic() || "([{\"$_`".contains(c));
    (!starts_code && !spot.before().ends_with('{')).then(|| spot.escape(1))
}

/// `$5 and $6` is not maths.
fn prices(spot: &Spot) -> Option<Finding> {
    let between = spot.typed().strip_prefix('$')?.strip_suffix('$').filter(|_| is_closed(spot))?;
    let are_prices = starts_with_number(between)
        && starts_with_number(spot.after())
        && between.ends_with(|c: char| c.is_whitespace() || "-–/(".contains(c))
        && !between.contains(['^', '_', '=']);
    are_prices.then(|| Finding::replace(spot.node.range(), format!("\\${between}\\$")).before_all_others())
}

/// Whether this `<name>` or `@name` is one end of something whose other end is in the text too.
fn is_cross_reference(spot: &Spot, all: &[Spot]) -> bool {
    let name = |spot: &Spot| {
        let marker = spot.typed().split('[').next().unwrap_or_default();
        marker.trim_matches(['<', '>', '@']).to_owned()
    };
    let is_other_end = |other: &&Spot| match (spot.node.kind(), other.node.kind()) {
        (SyntaxKind::Label, SyntaxKind::Label) => other.mode == SyntaxMode::Code,
        (SyntaxKind::Label, SyntaxKind::Ref) | (SyntaxKind::Ref, SyntaxKind::Label) => true,
        _ => false,
    };
    all.iter().filter(is_other_end).any(|other| name(other) == name(spot))
}
