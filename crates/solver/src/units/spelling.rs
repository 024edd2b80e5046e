//! Reading a unit as engineers write it: `N*s/m`, `N-s/m`, `kgm2`, `r.p.m.`, `metres per second`.
//!
//! A spelling may have several readings. Each carries a doubt: zero for symbols in their own case,
//! more for every guess that it needs.

use super::measure::Measure;
use super::table::{LOOSE, SINGLE_UNITS, SingleUnit};
use super::tokens::{Token, tokens};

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

    fn of(single_unit: &SingleUnit, doubt: u32) -> Self {
        Self { factors: vec![(single_unit.symbols[0], 1)], measure: single_unit.measure, doubt }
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

/// Factors up to a closing bracket. After `/` they divide, until a `*`.
fn product(tokens: &mut &[Token]) -> Option<Vec<Interpretation>> {
    let mut readings = vec![Interpretation::ONE];
    let mut sign = 1;
    let mut slashes = 0;
    let mut wants_factor = false;
    while let [token, rest @ ..] = *tokens {
        if *token == Token::Close {
            break;
        }
        *tokens = rest;
        let mut factor = match token {
            Token::Times | Token::Per if wants_factor => return None,
            Token::Times => {
                sign = 1;
                wants_factor = true;
                continue;
            }
            Token::Per => {
                sign = -1;
                slashes += 1;
                wants_factor = true;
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
    let mut readings = Vec::new();
    for single_unit in SINGLE_UNITS {
        let doubt = if single_unit.is_spelt(word) {
            0
        } else if single_unit.has_symbol_in_any_case(word) {
            OTHER_CASE
        } else {
            continue;
        };
        readings.push(Interpretation::of(single_unit, doubt));
        let other = match single_unit.symbols[0] {
            "kg" => "kgf",
            "lb" => "lbf",
            "oz" => "ozf",
            "hp" => "PS",
            _ => continue,
        };
        let others = SINGLE_UNITS.iter().filter(|single_unit| single_unit.symbols[0] == other);
        readings.extend(others.map(|single_unit| Interpretation::of(single_unit, doubt + OTHER_MEANING)));
    }
    readings
}
