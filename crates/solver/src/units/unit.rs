//! Units, and the rules for converting between them.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use super::measure::{AngleCount, Measure};
use super::{Dimension, InputError, nearest, number, spelling, table};

/// A unit of measurement, such as `rpm` or `N*s/m`.
///
/// ```
/// use flyball_solver::Unit;
/// let (rpm, hertz): (Unit, Unit) = ("rpm".parse()?, "Hz".parse()?);
/// assert!((rpm.convert(600.0, &hertz).unwrap() - 10.0).abs() < 1e-12);
/// assert_eq!(rpm.convert(600.0, &"kg".parse()?), None);
/// # Ok::<(), flyball_solver::InputError>(())
/// ```
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Unit(Arc<UnitData>);

/// A large exam holds a million values in a few units, which they share.
#[derive(Debug, PartialEq)]
struct UnitData {
    name: Box<str>,
    measure: Measure,
}

impl Unit {
    fn new(name: impl Into<Box<str>>, measure: Measure) -> Self {
        Self(Arc::new(UnitData { name: name.into(), measure }))
    }

    /// The unit of a pure number, whose name is empty.
    pub fn none() -> Self {
        thread_local!(static NONE: Unit = Unit::new("", Measure::PURE));
        NONE.with(Self::clone)
    }

    /// Everything that `text` may mean, the likeliest first: `nm` is a nanometre or a newton metre.
    /// Empty if it is no unit.
    pub fn readings(text: &str) -> Vec<Self> {
        spelling::readings(text).iter().filter_map(Self::from_interpretation).collect()
    }

    /// Reads `text`, letting `expected` decide between its readings. The result may still be of another kind.
    pub fn parse_like(text: &str, expected: &Self) -> Result<Self, InputError> {
        // The likeliest reading is remembered, and is nearly always the one.
        if let Some(unit) = text.parse().ok().filter(|unit: &Self| unit.fits(expected)) {
            return Ok(unit);
        }
        Self::readings(text).into_iter().find(|unit| unit.fits(expected)).map_or_else(|| text.parse(), Ok)
    }

    fn from_interpretation(reading: &spelling::Interpretation) -> Option<Self> {
        let side = |sign: i32| -> Vec<String> {
            let factors = reading.factors.iter().filter(|(_, power)| power.signum() == sign);
            let write = |&(symbol, power): &(&str, i32)| match power.unsigned_abs() {
                1 => symbol.to_owned(),
                power => format!("{symbol}^{power}"),
            };
            factors.map(write).collect()
        };
        let above = side(1).join("*");
        let below = side(-1);
        let numerator = if above.is_empty() { "1" } else { &above };
        let name = match below.as_slice() {
            [] => above.clone(),
            [one] => format!("{numerator}/{one}"),
            several => format!("{numerator}/({})", several.join("*")),
        };
        let sane = reading.measure.scale.is_normal() && reading.factors.iter().all(|(_, p)| p.unsigned_abs() < 10);
        sane.then(|| Self::new(name, reading.measure))
    }

    /// The unit as files spell it: `kg*m^2`.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The unit as it is printed: `kg·m²`.
    pub fn pretty(&self) -> String {
        if self.name() == "deg" {
            return "°".to_owned();
        }
        if !self.0.name.contains(|c: char| c == '*' || c.is_ascii_digit()) {
            return self.0.name.to_string();
        }
        let name = self.0.name.strip_prefix("1/").map_or_else(|| self.0.name.to_string(), |time| format!("per {time}"));
        let raise = |c: char| if c.is_ascii_digit() { number::superscript(&c.to_string()) } else { c.to_string() };
        name.replace('*', "·").replace('^', "").chars().map(raise).collect()
    }

    /// `digits` followed by this unit as it is printed, with a space that does not break.
    pub fn after(&self, digits: &str) -> String {
        let gap = if matches!(self.name(), "" | "deg") { "" } else { "\u{a0}" };
        format!("{digits}{gap}{}", self.pretty())
    }

    /// What the unit measures, in words: "an angular speed".
    pub fn describe(&self) -> String {
        match (self.dimension(), self.0.measure.angle, self.0.measure.hertz) {
            (Dimension::NONE, 1, _) => "an angle".to_owned(),
            (Dimension::RATE, 1, 0) => "an angular speed".to_owned(),
            (Dimension::RATE, 1, _) => "a frequency".to_owned(),
            (Dimension::RATE, ..) => "a rate".to_owned(),
            (dimension, ..) => dimension.describe(),
        }
    }

    /// Whether a value in this unit can be given in `other`.
    pub fn fits(&self, other: &Self) -> bool {
        self.convert(1.0, other).is_some()
    }

    /// `number` of this unit, in the unit `to`; `None` if they measure different things.
    ///
    /// A revolution is a cycle, so rpm, Hz and rad/s convert into each other. A unit with no angle in it counts
    /// whatever the other counts: `1/s` is a radian a second beside `rad/s`, and a turn a second beside `rpm`.
    pub fn convert(&self, number: f64, to: &Self) -> Option<f64> {
        let from = self.0.measure;
        let to = to.0.measure;
        if from == to {
            Some(number)
        } else if from.dimension != to.dimension {
            None
        } else if from.angle == to.angle {
            Some(number * (from.in_radians() / to.in_radians()))
        } else if from.dimension != Dimension::NONE && (from.angle == 0 || to.angle == 0) {
            Some(number * (from.as_count() / to.as_count()))
        } else {
            None
        }
    }

    /// `number` of this unit in plain SI, where a radian is 1 and a hertz is 1/s.
    pub fn to_si(&self, number: f64) -> f64 {
        number * self.0.measure.scale
    }

    /// A value in plain SI as a number of this unit.
    pub fn number_of(&self, si: f64) -> f64 {
        si / self.0.measure.scale
    }

    /// Whether this is an angle, such as `deg`.
    pub fn is_angle(&self) -> bool {
        self.dimension() == Dimension::NONE && self.0.measure.angle == 1
    }

    /// Whether this is an angular speed, such as `rpm` or `rad/s` but not `Hz`.
    pub fn is_angular_speed(&self) -> bool {
        self.dimension() == Dimension::RATE && self.0.measure.angle == 1 && self.0.measure.hertz == 0
    }

    /// Whether this counts cycles in a time, as `Hz` does.
    pub fn is_frequency(&self) -> bool {
        self.dimension() == Dimension::RATE && self.0.measure.hertz == 1
    }

    /// The SI unit of the same kind: `rad/s` for `rpm`, `J` for `kJ`.
    pub(crate) fn si(&self) -> Self {
        if self.0.measure.scale == 1.0 {
            return self.clone();
        }
        let name = match (self.dimension().si_unit(), self.0.measure.angle) {
            _ if self.is_frequency() => "Hz".to_owned(),
            (name, 0) if name == "N*m" && self.0.name.contains('J') => "J".to_owned(),
            (name, 0) if name == "N/m" && self.0.name.contains('J') => "J/m^2".to_owned(),
            (name, 0) if name == "N" && self.0.name.contains("m/") => "N*m/m".to_owned(),
            (name, 1) if name.is_empty() || name.starts_with("1/") => format!("rad{}", name.trim_start_matches('1')),
            (name, 0) if name == "N*s/m" && !self.0.name.contains('N') => "kg/s".to_owned(),
            (name, -2) => format!("{name}/rad^2"),
            (name, -1) => format!("{name}/rad"),
            (name, _) => name,
        };
        Self::new(name, Measure { scale: 1.0, count: AngleCount::Radians, ..self.0.measure })
    }

    pub(crate) fn dimension(&self) -> Dimension {
        self.0.measure.dimension
    }
}

/// A unit spelt in a model's source. The tests of every model show that each one reads.
pub(crate) fn known_unit(name: &str) -> Unit {
    name.parse().unwrap_or_else(|_| Unit::none())
}

impl FromStr for Unit {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        /// Reading a unit costs more than solving a model, and few are in use.
        const MOST_REMEMBERED: usize = 256;
        thread_local!(static READ: RefCell<BTreeMap<String, Unit>> = const { RefCell::new(BTreeMap::new()) });
        if let Some(unit) = READ.with_borrow(|read| read.get(text).cloned()) {
            return Ok(unit);
        }
        let unit = parse_uncached(text)?;
        READ.with_borrow_mut(|read| {
            if read.len() < MOST_REMEMBERED {
                read.insert(text.to_owned(), unit.clone());
            }
        });
        Ok(unit)
    }
}

fn parse_uncached(text: &str) -> Result<Unit, InputError> {
    let readings = spelling::readings(text);
    let likeliest = readings.first().and_then(|reading| Some((Unit::from_interpretation(reading)?, reading.doubt)));
    let hint = match likeliest {
        Some((unit, doubt)) if doubt < spelling::NEEDS_CONTEXT => return Ok(unit),
        Some((unit, _)) => format!("did you mean `{unit}`?"),
        None => match nearest_spelling(text) {
            Some(unit) => format!("did you mean `{unit}`?"),
            None => "write a unit such as mm, kg, N*m, rpm or m/s^2".to_owned(),
        },
    };
    Err(InputError::new(format!("unknown unit `{}`", text.trim()), hint))
}

/// `text` with each unknown word replaced by the nearest unit, if that makes a unit of it.
fn nearest_spelling(text: &str) -> Option<Unit> {
    let spellings = || {
        table::SINGLE_UNITS.iter().flat_map(|single_unit| single_unit.symbols.iter().chain(single_unit.names).copied())
    };
    let mut corrected = String::new();
    for fragment in text.split_inclusive(|c: char| !c.is_alphabetic()).take(16) {
        let word = fragment.trim_end_matches(|c: char| !c.is_alphabetic());
        corrected += if spelling::readings(word).is_empty() { nearest(word, spellings())? } else { word };
        corrected += &fragment[word.len()..];
    }
    Unit::readings(&corrected).into_iter().next()
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.name)
    }
}

impl TryFrom<String> for Unit {
    type Error = InputError;

    fn try_from(text: String) -> Result<Self, InputError> {
        text.parse()
    }
}

impl From<Unit> for String {
    fn from(unit: Unit) -> Self {
        unit.0.name.to_string()
    }
}
