//! The single units that compound ones are made of.

use std::f64::consts::{PI, TAU};

use super::Dimension as D;
use super::measure::{AngleCount, Measure};

/// A single unit and the ways it is written.
pub(super) struct SingleUnit {
    /// The usual symbol first, then the other symbols. Case counts, though another case is a second guess.
    pub symbols: &'static [&'static str],
    /// Names in lower case, which may be typed in any case and in the plural.
    pub names: &'static [&'static str],
    pub measure: Measure,
}

impl SingleUnit {
    /// Whether `word` is one of its symbols in their own case, or one of its names.
    pub fn is_spelt(&self, word: &str) -> bool {
        let singular = word.strip_suffix(['s', 'S']).unwrap_or(word);
        let is_name = |name: &&str| word.eq_ignore_ascii_case(name) || singular.eq_ignore_ascii_case(name);
        self.symbols.contains(&word) || self.names.iter().any(is_name)
    }

    pub fn has_symbol_in_any_case(&self, word: &str) -> bool {
        self.symbols.iter().any(|symbol| symbol.eq_ignore_ascii_case(word))
    }
}

/// Whether `word` could be a single unit.
pub(super) fn is_single_unit(word: &str) -> bool {
    SINGLE_UNITS.iter().any(|unit| unit.is_spelt(word) || unit.has_symbol_in_any_case(word))
}

const fn unit(
    symbols: &'static [&'static str],
    names: &'static [&'static str],
    scale: f64,
    dimension: D,
) -> SingleUnit {
    SingleUnit { symbols, names, measure: Measure { scale, dimension, angle: 0, hertz: 0, count: AngleCount::Radians } }
}

const fn angular(mut unit: SingleUnit, count: AngleCount) -> SingleUnit {
    unit.measure.angle = 1;
    unit.measure.count = count;
    unit
}

const fn cyclic(unit: SingleUnit) -> SingleUnit {
    let mut unit = angular(unit, AngleCount::Turns);
    unit.measure.hertz = 1;
    unit
}

pub(super) const STANDARD_GRAVITY: f64 = 9.80665;
const POUND: f64 = 0.453_592_37;
const PSI: f64 = 6_894.757_293_168_362;

pub(super) static SINGLE_UNITS: &[SingleUnit] = &[
    unit(&["m"], &["metre", "meter", "mtr", "mètre"], 1.0, D::LENGTH),
    unit(&["mm"], &["millimetre", "millimeter", "millimètre"], 1e-3, D::LENGTH),
    unit(&["cm"], &["centimetre", "centimeter", "centimètre"], 1e-2, D::LENGTH),
    unit(&["km"], &["kilometre", "kilometer", "kilomètre"], 1e3, D::LENGTH),
    unit(&["µm", "μm", "um"], &["micrometre", "micrometer", "micron"], 1e-6, D::LENGTH),
    unit(&["nm"], &["nanometre", "nanometer"], 1e-9, D::LENGTH),
    unit(&["in"], &["inch", "inches"], 0.0254, D::LENGTH),
    unit(&["ft"], &["foot", "feet"], 0.3048, D::LENGTH),
    unit(&["yd"], &["yard", "yd"], 0.9144, D::LENGTH),
    unit(&["mi"], &["mile"], 1609.344, D::LENGTH),
    unit(&["kg"], &["kg", "kilogram", "kilogramme", "kilo"], 1.0, D::MASS),
    unit(&["g"], &["gram", "gramme", "gm"], 1e-3, D::MASS),
    unit(&["t", "Mg"], &["tonne"], 1e3, D::MASS),
    unit(&["lb"], &["lb", "pound", "poundmass"], POUND, D::MASS),
    unit(&["oz"], &["ounce"], POUND / 16.0, D::MASS),
    // A pound of force gives a slug 1 ft/s², and a slinch 1 in/s².
    unit(&["slug"], &["slug"], POUND * STANDARD_GRAVITY / 0.3048, D::MASS),
    unit(&["slinch"], &["slinch", "slinches", "blob"], POUND * STANDARD_GRAVITY / 0.0254, D::MASS),
    unit(&["s"], &["second", "sec", "seconde"], 1.0, D::TIME),
    unit(&["ms"], &["millisecond", "msec"], 1e-3, D::TIME),
    unit(&["min"], &["minute", "min"], 60.0, D::TIME),
    unit(&["h"], &["hour", "hr", "heure"], 3600.0, D::TIME),
    unit(&["N"], &["newton"], 1.0, D::FORCE),
    unit(&["daN"], &["decanewton", "décanewton"], 10.0, D::FORCE),
    unit(&["kN"], &["kilonewton"], 1e3, D::FORCE),
    unit(&["MN"], &["meganewton"], 1e6, D::FORCE),
    unit(&["GN"], &["giganewton"], 1e9, D::FORCE),
    unit(&["kgf"], &["kgwt", "kgforce", "kgweight", "kilogramforce", "kilogramweight"], STANDARD_GRAVITY, D::FORCE),
    unit(&["lbf"], &["poundforce", "poundsforce", "lbforce"], POUND * STANDARD_GRAVITY, D::FORCE),
    unit(&["ozf"], &["ounceforce"], POUND / 16.0 * STANDARD_GRAVITY, D::FORCE),
    unit(&["kip"], &["kip"], 1e3 * POUND * STANDARD_GRAVITY, D::FORCE),
    unit(&["J"], &["joule"], 1.0, D::ENERGY),
    unit(&["kJ"], &["kilojoule"], 1e3, D::ENERGY),
    unit(&["MJ"], &["megajoule"], 1e6, D::ENERGY),
    unit(&["W"], &["watt"], 1.0, D::POWER),
    unit(&["kW"], &["kilowatt"], 1e3, D::POWER),
    unit(&["MW"], &["megawatt"], 1e6, D::POWER),
    unit(&["hp"], &["horsepower", "bhp"], 745.699_871_582_270_2, D::POWER),
    unit(&["PS"], &["cheval", "chevaux"], 75.0 * STANDARD_GRAVITY, D::POWER),
    unit(&["Pa"], &["pascal"], 1.0, D::PRESSURE),
    unit(&["kPa"], &["kilopascal"], 1e3, D::PRESSURE),
    unit(&["MPa"], &["megapascal"], 1e6, D::PRESSURE),
    unit(&["GPa"], &["gigapascal"], 1e9, D::PRESSURE),
    unit(&["bar"], &["bar"], 1e5, D::PRESSURE),
    unit(&["psi"], &[], PSI, D::PRESSURE),
    unit(&["ksi", "kpsi"], &[], 1e3 * PSI, D::PRESSURE),
    unit(&["Mpsi"], &[], 1e6 * PSI, D::PRESSURE),
    unit(&["psf"], &[], PSI / 144.0, D::PRESSURE),
    unit(&["kmph", "kph"], &[], 1.0 / 3.6, D::SPEED),
    unit(&["mph"], &[], 0.447_04, D::SPEED),
    unit(&["mps"], &[], 1.0, D::SPEED),
    unit(&["fps"], &[], 0.3048, D::SPEED),
    unit(&["fpm"], &[], 0.3048 / 60.0, D::SPEED),
    unit(&["ips"], &[], 0.0254, D::SPEED),
    unit(&["knot"], &["knot"], 1852.0 / 3600.0, D::SPEED),
    unit(&["%"], &["percent", "pourcent"], 0.01, D::NONE),
    angular(unit(&["rad"], &["radian", "rad"], 1.0, D::NONE), AngleCount::Radians),
    angular(unit(&["deg", "°", "º", "˚"], &["degree", "deg", "degré"], PI / 180.0, D::NONE), AngleCount::Radians),
    angular(unit(&["rev", "r"], &["revolution", "rev", "turn", "tour", "rotation"], TAU, D::NONE), AngleCount::Turns),
    angular(unit(&["rpm"], &["rpm"], TAU / 60.0, D::RATE), AngleCount::Turns),
    angular(unit(&["rps"], &[], TAU, D::RATE), AngleCount::Turns),
    cyclic(unit(&["cycle"], &["cycle", "oscillation", "vibration"], 1.0, D::NONE)),
    cyclic(unit(&["Hz", "cps"], &["hertz"], 1.0, D::RATE)),
    cyclic(unit(&["kHz"], &["kilohertz"], 1e3, D::RATE)),
    cyclic(unit(&["cpm"], &[], 1.0 / 60.0, D::RATE)),
];

/// Everyday spellings that could as well be other units run together, or nothing, each with the usual symbol of what it
/// means. One is taken, in any case, only as a whole word and where its kind of quantity is expected.
pub(super) const LOOSE: &[(&str, &str)] = &[
    ("mt", "m"),
    ("mts", "m"),
    ("mms", "mm"),
    ("cms", "cm"),
    ("kms", "km"),
    ("ins", "in"),
    ("fts", "ft"),
    ("lbm", "lb"),
    ("mn", "min"),
    ("nt", "N"),
    ("kp", "kgf"),
    ("ch", "PS"),
    ("cv", "PS"),
    ("rd", "rad"),
    ("degre", "deg"),
    ("degres", "deg"),
    ("tr", "rev"),
    ("trs", "rev"),
    ("t", "rev"),
    ("u", "rev"),
    ("tpm", "rpm"),
    ("c", "cycle"),
    ("cyc", "cycle"),
    ("osc", "cycle"),
];
