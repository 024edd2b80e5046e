//! Symbols such as `ω_n`, `ΔE` and `a_B^t`, written for a terminal or for Typst.

use super::print::Notation;

const GREEK: [(&str, char); 22] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Delta", 'Δ'),
    ("Omega", 'Ω'),
];

/// The symbol for a name that an author chose: `omega_n` is ω with a subscript, `ball_mass` stays in words.
pub(crate) fn for_name(name: &str) -> String {
    let (base, rest) = name.split_at(name.find(|c: char| c == '_' || c.is_ascii_digit()).unwrap_or(name.len()));
    let letter = GREEK.iter().find(|(spelt, _)| *spelt == base).map_or_else(|| base.to_owned(), |(_, c)| c.to_string());
    match (letter.chars().count(), rest.trim_start_matches('_')) {
        (1, "") => letter,
        (1, subscript) => format!("{letter}_{}", subscript.replace('_', " ")),
        _ => name.replace('_', " "),
    }
}

/// Whether the symbol is words, which need a sign to show that they multiply.
pub(crate) fn is_words(symbol: &str) -> bool {
    let base = symbol.split(['_', '^']).next().unwrap_or(symbol);
    base.contains(' ') || base.chars().filter(char::is_ascii_lowercase).count() > 1
}

/// `symbol`, with `item` joining its subscript.
pub(crate) fn write(symbol: &str, item: &str, notation: Notation) -> String {
    let (rest, raised) = symbol.split_once('^').unwrap_or((symbol, ""));
    let (base, lowered) = rest.split_once('_').unwrap_or((rest, ""));
    match notation {
        Notation::Text => {
            let lowered = format!("{lowered}{item}");
            let lowered = match lowered.chars().map(|c| char::from_u32('₀' as u32 + c.to_digit(10)?)).collect() {
                Some(digits) => digits,
                None if lowered.contains(['−', '+']) => format!("_({lowered})"),
                None => format!("_{lowered}"),
            };
            let caret = if raised.is_empty() { "" } else { "^" };
            format!("{base}{lowered}{caret}{raised}")
        }
        Notation::Typst => {
            let mut written = if is_words(base) { quoted(base) } else { letters(base) };
            if !(lowered.is_empty() && item.is_empty()) {
                written += &format!("_({} {})", script(lowered), letters(item));
            }
            if !raised.is_empty() {
                written += &format!("^({})", script(raised));
            }
            written
        }
    }
}

fn script(text: &str) -> String {
    if text.chars().filter(char::is_ascii_alphabetic).count() > 1 { quoted(text) } else { letters(text) }
}

/// Characters set apart, or Typst would take them for one of its own names.
fn letters(text: &str) -> String {
    let letter = |c: char| match c {
        '′' | '\'' => "'".to_owned(),
        _ if c.is_alphanumeric() || "−+".contains(c) => format!(" {c}"),
        _ => format!(" {}", quoted(&c.to_string())),
    };
    if text.bytes().all(|c| c.is_ascii_digit()) {
        return text.to_owned();
    }
    text.chars().map(letter).collect::<String>().trim_start().to_owned()
}

/// Text that stays text in Typst maths.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}
