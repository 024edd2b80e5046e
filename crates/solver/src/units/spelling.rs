//! Reading a unit as engineers write it: `N*s/m`, `N-s/m`, `kgm2`, `r.p.m.`, `metres per second`.
//!
//! A spelling may have several readings. Each carries a doubt: zero for symbols in their own case,
//! more for every guess that it needs.

use super::measure::Measure;
use super::number::SUPERSCRIPTS;
use super::table::{LOOSE, SINGLE_UNITS, SingleUnit};

const LONGEST_SPELLING: usize = 64;
const MOST_READINGS: usize = 48;
const MOST_RUN_TOGETHER: usize = 3;
const LONGEST_SYMBOL: usize = 3;

const RUN_TOGETHER: u32 = 1;
const OTHER_CASE: u32 = 3;
const OTHER_MEANING: u32 = 5;

/// A reading with this much doubt is taken only if it is the kind of quantity that was expected.
pub(super) const NEEDS_CONTEXT: u32 = OTHER_CASE;

#[derive(Clone)]
pub(super) struct Interpretation {
    /// Usual symbols with their powers.
    pub factors: Vec<(&'static str, i32)>,
    pub measure: Measure,
    pub doubt: u32,
}

impl Interpretation {
    const ONE: Self = Self { factors: Vec::new(), measure: Measure::PURE, doubt: 0 };

    fn of(atom: &SingleUnit, doubt: u32) -> Self {
        Self { factors: vec![(atom.symbols[0], 1)], measure: atom.measure, doubt }
    }

    fn times(&self, other: &Self, power: i32) -> Self {
        let raised = other.factors.iter().map(|&(symbol, own)| (symbol, own.saturating_mul(power)));
        Self {
            factors: self.factors.iter().copied().chain(raised).collect(),
            measure: self.measure.times(other.measure, power),
            doubt: self.doubt + other.doubt,
        }
    }
}

/// Every reading of `text`, the least doubtful first.
pub(super) fn readings(text: &str) -> Vec<Interpretation> {
    let Some(tokens) = tokens(text) else { return Vec::new() };
    let mut rest = tokens.as_slice();
    match product(&mut rest) {
        Some(readings) if rest.is_empty() => readings,
        _ => Vec::new(),
    }
}

#[derive(PartialEq)]
enum Token {
    Word(String),
    Power(i32),
    /// The power of the word that comes next, as in `square metre`.
    PowerOfNext(i32),
    Times,
    Per,
    Open,
    Close,
}

fn tokens(text: &str) -> Option<Vec<Token>> {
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
        && !single(&format!("{last}{word}")).is_empty()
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

/// Factors up to a closing bracket. After `/` they divide, until a `*`.
fn product(tokens: &mut &[Token]) -> Option<Vec<Interpretation>> {
    let mut readings = vec![Interpretation::ONE];
    let (mut sign, mut slashes, mut wants_factor) = (1, 0, false);
    while let [token, rest @ ..] = *tokens {
        if *token == Token::Close {
            break;
        }
        *tokens = rest;
        let mut factor = match token {
            Token::Times | Token::Per if wants_factor => return None,
            Token::Times => {
                (sign, wants_factor) = (1, true);
                continue;
            }
            Token::Per => {
                (sign, slashes, wants_factor) = (-1, slashes + 1, true);
                continue;
            }
            Token::Word(word) => whole_word(word, take_power(tokens)),
            Token::PowerOfNext(power) => {
                let [Token::Word(word), rest @ ..] = *tokens else { return None };
                *tokens = rest;
                whole_word(word, *power)
            }
            Token::Open => {
                let inner = product(tokens)?;
                *tokens = tokens.strip_prefix(&[Token::Close])?;
                combine(&[Interpretation::ONE], &inner, take_power(tokens))
            }
            Token::Power(_) | Token::Close => return None,
        };
        if slashes == 2 && sign < 0 {
            // `N/m/s` is commonly meant as N/(m/s).
            factor.extend(combine(&[Interpretation { doubt: OTHER_MEANING, ..Interpretation::ONE }], &factor, -1));
        }
        readings = combine(&readings, &factor, sign);
        wants_factor = false;
    }
    (!wants_factor).then_some(readings)
}

fn take_power(tokens: &mut &[Token]) -> i32 {
    let [Token::Power(power), rest @ ..] = *tokens else { return 1 };
    *tokens = rest;
    *power
}

fn combine(left: &[Interpretation], right: &[Interpretation], power: i32) -> Vec<Interpretation> {
    let mut all: Vec<Interpretation> = left.iter().flat_map(|a| right.iter().map(move |b| a.times(b, power))).collect();
    all.sort_by_key(|reading| reading.doubt);
    all.truncate(MOST_READINGS);
    all
}

/// Every reading of a `word` that stands by itself, raised to `power`.
fn whole_word(word: &str, power: i32) -> Vec<Interpretation> {
    let mut readings = run_together(word, power, MOST_RUN_TOGETHER);
    for (_, symbol) in LOOSE.iter().filter(|(spelling, _)| spelling.eq_ignore_ascii_case(word)) {
        readings.extend(combine(
            &[Interpretation { doubt: OTHER_MEANING, ..Interpretation::ONE }],
            &single(symbol),
            power,
        ));
    }
    readings
}

/// `word` as up to `most` units with nothing between them. The power belongs to the last.
fn run_together(word: &str, power: i32, most: usize) -> Vec<Interpretation> {
    let mut readings = combine(&[Interpretation::ONE], &single(word), power);
    if most > 1 {
        for (cut, _) in word.char_indices().skip(1) {
            let mut head = single(&word[..cut]);
            // A lone `r` is a revolution only in `r/min`, and `mm` is never two metres.
            head.retain(|reading| reading.factors != [("rev", 1)]);
            head.iter_mut().for_each(|reading| reading.doubt += RUN_TOGETHER);
            // A name runs on only into another name: `newtonmetre`, but not `metress`.
            if !head.is_empty() && (cut <= LONGEST_SYMBOL || word.len() - cut > LONGEST_SYMBOL) {
                let joined = combine(&head, &run_together(&word[cut..], power, most - 1), 1);
                readings.extend(joined.into_iter().filter(|r| r.factors[0].0 != r.factors[1].0));
            }
        }
    }
    readings
}

fn single(word: &str) -> Vec<Interpretation> {
    let is_name = |name: &&str| {
        word.eq_ignore_ascii_case(name) || word.strip_suffix(['s', 'S']).is_some_and(|w| w.eq_ignore_ascii_case(name))
    };
    let mut readings = Vec::new();
    for atom in SINGLE_UNITS {
        let doubt = if atom.symbols.contains(&word) || atom.names.iter().any(is_name) {
            0
        } else if atom.symbols.iter().any(|symbol| symbol.eq_ignore_ascii_case(word)) {
            OTHER_CASE
        } else {
            continue;
        };
        readings.push(Interpretation::of(atom, doubt));
        let other = match atom.symbols[0] {
            "kg" => "kgf",
            "lb" => "lbf",
            "oz" => "ozf",
            "hp" => "PS",
            _ => continue,
        };
        let others = SINGLE_UNITS.iter().filter(|atom| atom.symbols[0] == other);
        readings.extend(others.map(|atom| Interpretation::of(atom, doubt + OTHER_MEANING)));
    }
    readings
}
