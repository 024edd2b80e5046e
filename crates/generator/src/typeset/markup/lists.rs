//! Telling a list or a heading from a line that only happens to start with `-`, `+`, `/`, `=` or `2.`.

use typst::syntax::{LinkedNode, SyntaxKind};

use super::as_meant::{Finding, Spot, starts_with_number};

/// For an item of a list, or a heading.
pub(super) fn marker(spot: &Spot) -> Option<Finding> {
    let marker = spot.node.children().next()?.range();
    let sign = if spot.source[marker.clone()].ends_with('.') { marker.end - 1 } else { marker.start };
    let lacks_its_colon = spot.node.children().any(|child| child.kind().is_error());
    let is_literal = lacks_its_colon || is_in_a_sentence(spot, spot.source[marker.end..].trim_start())?;
    is_literal.then(|| spot.escape_range(sign..sign + 1))
}

/// `rest` is what follows the marker.
fn is_in_a_sentence(spot: &Spot, rest: &str) -> Option<bool> {
    let node = &spot.node;
    let parent = spot.node.parent()?;
    // Headings do not come in runs, as the lines of a calculation do.
    let is_fellow = |other: &LinkedNode| {
        other.kind() == node.kind() && other.index() != node.index() && node.kind() != SyntaxKind::Heading
    };
    let is_nested = matches!(parent.parent_kind(), Some(SyntaxKind::ListItem | SyntaxKind::EnumItem));
    if !is_nested && parent.children().any(|other| other.kind() == SyntaxKind::SetRule) {
        return Some(false);
    }
    let earlier = &spot.source[parent.offset()..spot.start()];
    let line_before = earlier.trim_end().rsplit('\n').next().unwrap_or_default();
    let follows_fellow = node.prev_sibling().is_some_and(|other| is_fellow(&other));
    let carries_on = !is_nested
        && !follows_fellow
        && !line_before.is_empty()
        && !line_before.ends_with([':', '.', '?', '!'])
        && earlier[earlier.trim_end().len()..].matches('\n').count() == 1;
    let is_numeric = starts_with_number(rest) || rest.starts_with('$');

    if follows_fellow || node.next_sibling().is_some_and(|other| is_fellow(&other)) {
        let is_sign = spot.typed().starts_with(['+', '-']);
        return Some(is_sign && is_numeric && carries_on && line_before.contains('='));
    }
    let is_one_line = !spot.source[parent.range()].trim().contains('\n');
    let is_the_only_item = !parent.children().any(|other| is_fellow(&other));
    Some(is_one_line || (carries_on && (is_numeric || is_the_only_item)) || (is_numeric && is_the_only_item))
}
