//! How wide text is, without the font to hand.

/// The advance of a character in ems: that of Libertinus Serif or of Times, whichever is wider, to within a little.
pub(crate) fn advance(character: char) -> f64 {
    match character {
        ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' | '.' | ',' | ':' | ';' | '′' => 0.25,
        'i' | 'j' | 'l' | '·' => 0.28,
        'f' | 't' | 'I' | '(' | ')' | '/' | '-' | '⁻' | '⁰' | '¹' | '²' | '³' | '⁴'..='⁹' => 0.33,
        'r' | 's' | 'J' | '°' => 0.39,
        'a' | 'c' | 'e' | 'z' => 0.45,
        '0'..='9' => 0.5,
        '=' | '+' | '−' | '×' | 'α' => 0.57,
        'm' | 'w' | '%' => 0.79,
        'M' | 'W' => 0.93,
        'ω' | 'φ' | 'ψ' => 0.68,
        _ if character.is_lowercase() => 0.53,
        _ => 0.72,
    }
}
