//! Rewriting what a browser understands in an SVG, and the renderer for print does not.

use resvg::usvg::roxmltree::{Document, Node};

use super::losses::address_of;

/// `file`, whose `markup` this is, as a browser would show it in daylight.
pub(super) fn tidied(file: &str, markup: &Document) -> String {
    let mut tidied = file.to_owned();
    if let Some(notice) = markup.descendants().find(|node| is_notice(*node))
        && file.get(notice.range()).is_some()
    {
        tidied.replace_range(notice.range(), "");
    }
    let root = markup.root_element();
    if !root.has_attribute("font-size")
        && let Some(tag) = tidied.get(root.range().start..)
        && let Some(name_length) = tag.find(|c: char| c.is_whitespace() || "/>".contains(c))
    {
        tidied.insert_str(root.range().start + name_length, " font-size=\"16\"");
    }
    // A colour that cannot be read is printed as black, which would blot out the lettering on it.
    let tidied = with_argument_for(&tidied, "light-dark(", 0);
    with_argument_for(&tidied, "var(--", 1)
}

/// draw.io adds a link that reads "Text is not SVG", for every renderer but a browser.
fn is_notice(node: Node) -> bool {
    node.tag_name().name() == "a"
        && address_of(node).is_some_and(|address| address.contains("svg-export-text-problems"))
}

/// `text` with each call of a CSS function, which starts with `opening`, replaced by its argument at this `place`.
fn with_argument_for(text: &str, opening: &str, place: usize) -> String {
    let mut pieces = text.split(opening);
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match arguments(piece).and_then(|(arguments, rest)| Some([*arguments.get(place)?, rest])) {
            Some(replaced) => plain.extend(replaced),
            None => plain.extend([opening, piece]),
        }
    }
    plain
}

/// The arguments of a call whose opening bracket came just before `text`, and what follows it.
fn arguments(text: &str) -> Option<(Vec<&str>, &str)> {
    let mut arguments = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    for (at, sign) in text.char_indices() {
        match sign {
            '(' => depth += 1,
            ')' if depth > 0 => depth -= 1,
            ',' | ')' if depth == 0 => {
                arguments.push(text[start..at].trim());
                start = at + 1;
                if sign == ')' {
                    return Some((arguments, &text[start..]));
                }
            }
            '<' | '>' | '"' | '\'' | ';' => return None,
            _ => {}
        }
    }
    None
}
