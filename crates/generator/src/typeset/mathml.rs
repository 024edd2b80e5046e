//! Browsers never break a line inside `math`, so a long formula is cut into several that can wrap.
//!
//! What is read here was written by `safe_html`: every element is closed, and `<` and `>` occur only in tags.

/// The signs that a line may start with, unless they only give the sign of what follows.
const OPERATORS: [&str; 4] = ["=", "+", "−", "×"];
/// As many characters as are sure to fit across a phone.
const SURE_TO_FIT: usize = 14;

/// One displayed equation as a run of `math` elements: a `span` for each side of an equals sign, cut again at each
/// outermost operator and comma. Anything else comes back whole.
pub(crate) fn pieces(html: &str) -> Vec<String> {
    let Some(inside) = html.strip_prefix("<math display=\"block\">").and_then(|rest| rest.strip_suffix("</math>"))
    else {
        return vec![html.to_owned()];
    };
    let mut pieces = vec![String::from("<span><math displaystyle=\"true\">")];
    let mut before = None;
    for element in outermost(inside) {
        let sign = (element.starts_with("<mo>") || element.starts_with("<mo ")).then(|| text(element));
        let is_operator = sign.as_deref().is_some_and(|sign| OPERATORS.contains(&sign));
        // `before` is the sign that came before, if anything did.
        let is_infix = is_operator
            && before.as_ref().is_some_and(|before: &Option<String>| {
                before.as_deref().is_none_or(|sign| !OPERATORS.contains(&sign) && sign != ",")
            });
        if is_infix || before.flatten().as_deref() == Some(",") {
            let side = if sign.as_deref() == Some("=") { "</span><span>" } else { "" };
            pieces.push(format!("</math>{side}<math displaystyle=\"true\">"));
        }
        // First in its own `math`, an operator would lose the space round it.
        let spaced = sign.as_ref().filter(|_| is_infix).map(|sign| format!("<mo form=\"infix\">{sign}</mo>"));
        pieces.last_mut().into_iter().for_each(|piece| *piece += spaced.as_deref().unwrap_or(element));
        before = Some(sign);
    }
    pieces.push("</math></span>".to_owned());
    pieces
}

/// Whether a piece could be wider than a phone.
pub(crate) fn may_be_wide(piece: &str) -> bool {
    text(piece).chars().count() > SURE_TO_FIT
}

fn text(html: &str) -> String {
    html.split('<').filter_map(|tagged| Some(tagged.split_once('>')?.1)).collect()
}

fn outermost(html: &str) -> Vec<&str> {
    let mut elements = Vec::new();
    let mut depth = 0;
    let mut start = 0;
    let mut end = 0;
    for tagged in html.split_inclusive('>') {
        end += tagged.len();
        depth += if tagged.contains("</") { -1 } else { 1 };
        if depth == 0 {
            elements.push(&html[start..end]);
            start = end;
        }
    }
    elements.extend(html.get(start..).filter(|rest| !rest.is_empty()));
    elements
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_is_cut_only_at_its_outermost_operators() {
        let html = crate::typeset::html(["$ 1 = -2 + (3 + 4) / 5 times (6 - 7), 8 $"].into_iter()).unwrap();
        let pieces: Vec<String> = pieces(&html[0]).iter().map(|piece| text(piece)).collect();
        assert_eq!(pieces, ["1", "=−2", "+3+45", "×(6−7),", "8", ""]);
    }
}
