//! Cutting the spelling of a unit into words, powers and signs.

use super::number::SUPERSCRIPTS;
use super::table::is_single_unit;

const LONGEST_SPELLING: usize = 64;

#[derive(PartialEq)]
pub(super) enum Token {
    Word(String),
    Power(i32),
    /// The power of the word that comes next, as in `square metre`.
    PowerOfNext(i32),
    Times,
    Per,
    Open,
    Close,
}

pub(super) fn tokens(text: &str) -> Option<Vec<Token>> {
    let chars: Vec<char> = text.trim().chars().map(|c| if "−–‐‑".contains(c) { '-' } else { c }).collect();
    if chars.len() > LONGEST_SPELLING {
        return None;
    }
    let mut tokens = Vec::new();
    // The 1 of `1/min` stands for nothing.
    let mut rest = match chars.as_slice() {
        ['1', rest @ ..] if rest.iter().find(|c| !c.is_whitespace()) == Some(&'/') => rest,
        all => all,
    };
    while let [first, tail @ ..] = rest {
        if let Some((power, tail)) = power(rest) {
            tokens.push(Token::Power(power));
            rest = tail;
        } else if first.is_alphabetic() {
            let (word, tail) = word(rest);
            push_word(&mut tokens, word);
            rest = tail;
        } else {
            match first {
                '%' | '°' | '˚' => tokens.push(Token::Word(first.to_string())),
                '*' | '×' => tokens.push(Token::Times),
                '/' | '∕' | '⁄' => tokens.push(Token::Per),
                '(' => tokens.push(Token::Open),
                ')' => tokens.push(Token::Close),
                '-' | '.' | '·' | '⋅' | '•' | '∙' if !tokens.is_empty() => {}
                space if space.is_whitespace() => {}
                _ => return None,
            }
            rest = tail;
        }
    }
    // With no word to follow it, as in `metre per second square`, it is the power of the one before.
    if let Some(last) = tokens.last_mut()
        && let Token::PowerOfNext(power) = *last
    {
        *last = Token::Power(power);
    }
    Some(tokens)
}

fn push_word(tokens: &mut Vec<Token>, word: String) {
    const PREFIXES: [&str; 7] = ["micro", "milli", "centi", "kilo", "mega", "giga", "horse"];
    const ENDINGS: [&str; 6] = ["f", "wt", "force", "weight", "mass", "cent"];
    let lower = word.to_lowercase();
    // `kilo newton` and `kg f` are each one unit.
    if let Some(Token::Word(last)) = tokens.last_mut()
        && (PREFIXES.contains(&last.to_lowercase().as_str()) || ENDINGS.contains(&lower.as_str()))
        && is_single_unit(&format!("{last}{word}"))
    {
        last.push_str(&word);
        return;
    }
    let token = match lower.as_str() {
        "cent" if tokens.pop_if(|last| *last == Token::Per).is_some() => Token::Word("%".to_owned()),
        "per" | "par" => Token::Per,
        "squared" | "carré" | "carrée" | "carrés" | "carre" => Token::Power(2),
        "cubed" => Token::Power(3),
        "sq" | "square" => Token::PowerOfNext(2),
        "cu" | "cubic" => Token::PowerOfNext(3),
        _ => Token::Word(word),
    };
    tokens.push(token);
}

/// A run of letters. Single letters with full stops between, as in `r.p.m`, are one word.
fn word(chars: &[char]) -> (String, &[char]) {
    let dotted = chars.chunks(2).take_while(|pair| pair[0].is_alphabetic() && pair.get(1).is_none_or(|c| *c == '.'));
    let initials: String = dotted.map(|pair| pair[0].to_ascii_lowercase()).collect();
    if ["rpm", "rps", "hp", "bhp", "cps", "cpm", "kmph", "mph"].contains(&initials.as_str()) {
        let length = (initials.len() * 2).min(chars.len());
        return (initials, &chars[length..]);
    }
    let length = chars.iter().take_while(|c| c.is_alphabetic()).count();
    (chars[..length].iter().collect(), &chars[length..])
}

/// A power of one digit: `^2`, `**2`, `^(-1)`, `²`, `⁻¹`, `2`, `-1`.
fn power(chars: &[char]) -> Option<(i32, &[char])> {
    let (bracketed, rest) = match chars {
        ['^', '(' | '{', rest @ ..] => (true, rest),
        ['^', rest @ ..] | ['*', '*', rest @ ..] => (false, rest),
        _ => (false, chars),
    };
    let (sign, rest) = match rest {
        ['-' | '⁻', rest @ ..] => (-1, rest),
        _ => (1, rest),
    };
    let (digit, rest) = rest.split_first()?;
    let size = digit.to_digit(10).map(|d| d as usize).or_else(|| SUPERSCRIPTS.iter().position(|c| c == digit))?;
    let rest = match rest {
        [')' | '}', rest @ ..] if bracketed => rest,
        _ if bracketed => return None,
        _ => rest,
    };
    (size > 0).then_some((sign * size as i32, rest))
}
