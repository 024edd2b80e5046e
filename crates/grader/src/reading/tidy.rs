//! Bringing the characters of every keyboard down to one spelling.

use unicode_normalization::UnicodeNormalization;

/// The zero of each script's decimal digits; one to nine follow it. Full-width and styled digits need no entry.
const ZEROS: [u32; 24] = [
    0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50, 0xed0, 0xf20,
    0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1c50, 0xabf0,
];

/// Characters that show nothing, and come with text that is pasted or typed right to left.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
        || (c.is_control() && !c.is_whitespace())
}

fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '−' | '˗' | '➖' | 'ー' | '﹘' | '﹣' | '－')
}

/// Whether `c` only parts other characters: a space, a dash, or nothing to be seen.
pub(crate) fn is_filler(c: char) -> bool {
    c.is_whitespace() || is_dash(c) || is_invisible(c)
}

/// Whether nothing was given. A dash is how people write that.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(is_filler)
}

/// `text` with ASCII digits, signs and brackets, single spaces, and raised digits written with `^`.
pub(crate) fn tidy(text: &str) -> String {
    let mut tidied = String::with_capacity(text.len());
    let mut was_raised = false;
    for c in text.chars().filter(|c| !is_invisible(*c)) {
        // Compatibility forms would run `10⁴` together as 104, and `1½` as 11/2.
        let is_raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".contains(c);
        if is_raised && !was_raised && !tidied.ends_with('^') {
            tidied.push('^');
        } else if matches!(c, '¼'..='¾' | '⅐'..='⅞') {
            tidied.push(' ');
        }
        was_raised = is_raised;
        match c {
            'º' | '˚' | 'ᵒ' | '∘' => tidied.push('°'),
            '´' => tidied.push('\''),
            _ if c.is_ascii() => tidied.push(plain(c)),
            _ => tidied.extend(std::iter::once(c).nfkc().map(plain)),
        }
    }
    tidied.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn plain(c: char) -> char {
    match c {
        '[' | '{' => '(',
        ']' | '}' => ')',
        '`' | '‘' | '’' | '′' | 'ʼ' | '٬' => '\'',
        _ if c.is_ascii() => c,
        '“' | '”' => '"',
        '٫' | '。' => '.',
        '،' | '、' => ',',
        '٪' => '%',
        '∶' => ':',
        '÷' | '∕' | '⁄' => '/',
        '✕' | '✖' | '⨯' => '×',
        '∗' => '*',
        '⋅' | '•' | '∙' => '·',
        'ˆ' => '^',
        'ᴇ' | '⏨' => 'e',
        '≈' | '≃' | '≅' | '≒' => '=',
        '∼' => '~',
        _ if is_dash(c) => '-',
        _ => ZEROS.iter().find_map(|zero| char::from_digit(u32::from(c).checked_sub(*zero)?, 10)).unwrap_or(c),
    }
}

/// `text` after `word`, in any case.
pub(super) fn after<'t>(text: &'t str, word: &str) -> Option<&'t str> {
    text.split_at_checked(word.len()).filter(|(head, _)| head.eq_ignore_ascii_case(word)).map(|(_, rest)| rest)
}

/// The ASCII digits that `text` starts with, and the rest.
pub(super) fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}
