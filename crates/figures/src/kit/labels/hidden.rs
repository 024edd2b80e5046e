//! Taking a hidden input out of a label, together with the words that only introduce it.

/// Stands for a hidden input in the text of a label, so that a figure can build its captions without asking.
pub(crate) const HIDDEN: &str = "\u{1}";

/// `text` without the phrases that hold [`HIDDEN`]. A heading such as `Shaft:` goes with the last of its list.
pub(in crate::kit) fn without_hidden(text: &str) -> String {
    if !text.contains(HIDDEN) {
        return text.to_owned();
    }
    let list = |clause: &str| {
        let (heading, items) = clause.split_at(clause.find(": ").map_or(0, |colon| colon + 2));
        let items =
            filter_parts(items, ", ", |item| if item.contains(HIDDEN) { String::new() } else { item.to_owned() });
        if items.is_empty() || heading.contains(HIDDEN) { items } else { format!("{heading}{items}") }
    };
    filter_parts(text, "\n", |line| filter_parts(line, ". ", |sentence| filter_parts(sentence, "; ", list)))
        .trim_end_matches(',')
        .to_owned()
}

/// The parts of `text` between each `joint`, as far as `trim` leaves anything of them.
fn filter_parts(text: &str, joint: &str, trim: impl Fn(&str) -> String) -> String {
    text.split(joint).map(trim).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(joint)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hidden_input_takes_its_own_words_with_it_and_no_others() {
        for (text, left) in [
            ("Cranks: ?\nSpeed: ?", ""),
            ("Cranks: ?; rods: l = 2 m; speed: ?", "rods: l = 2 m"),
            ("Shaft: ?, E = 200 GPa", "Shaft: E = 200 GPa"),
            ("Cam speed ?. Not to scale", "Not to scale"),
            ("Counter masses in L and M, at ?", "Counter masses in L and M"),
            ("Two springs,\n? each", "Two springs"),
        ] {
            assert_eq!(without_hidden(&text.replace('?', HIDDEN)), left);
        }
    }
}
