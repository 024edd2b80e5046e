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

const fn atom(
    symbols: &'static [&'static str],
    names: &'static [&'static str],
    scale: f64,
    dimension: D,
) -> SingleUnit {
    SingleUnit { symbols, names, measure: Measure { scale, dimension, angle: 0, hertz: 0, count: AngleCount::Radians } }
}

const fn angular(mut atom: SingleUnit, count: AngleCount) -> SingleUnit {
    atom.measure.angle = 1;
    atom.measure.count = count;
    atom
}

const fn cyclic(atom: SingleUnit) -> SingleUnit {
    let mut atom = angular(atom, AngleCount::Turns);
    atom.measure.hertz = 1;
    atom
}

pub(super) const STANDARD_GRAVITY: f64 = 9.80665;
const POUND: f64 = 0.453_592_37;
const PSI: f64 = 6_894.757_293_168_362;

pub(super) static SINGLE_UNITS: &[SingleUnit] = &[
    atom(&["m"], &["metre", "meter", "mtr", "mètre"], 1.0, D::LENGTH),
    atom(&["mm"], &["millimetre", "millimeter", "millimètre"], 1e-3, D::LENGTH),
    atom(&["cm"], &["centimetre", "centimeter", "centimètre"], 1e-2, D::LENGTH),
    atom(&["km"], &["kilometre", "kilometer", "kilomètre"], 1e3, D::LENGTH),
    atom(&["µm", "μm", "um"], &["micrometre", "micrometer", "micron"], 1e-6, D::LENGTH),
    atom(&["nm"], &["nanometre", "nanometer"], 1e-9, D::LENGTH),
    atom(&["in"], &["inch", "inches"], 0.0254, D::LENGTH),
    atom(&["ft"], &["foot", "feet"], 0.3048, D::LENGTH),
    atom(&["yd"], &["yard", "yd"], 0.9144, D::LENGTH),
    atom(&["mi"], &["mile"], 1609.344, D::LENGTH),
    atom(&["kg"], &["kg", "kilogram", "kilogramme", "kilo"], 1.0, D::MASS),
    atom(&["g"], &["gram", "gramme", "gm"], 1e-3, D::MASS),
    atom(&["t", "Mg"], &["tonne"], 1e3, D::MASS),
    atom(&["lb"], &["lb", "pound", "poundmass"], POUND, D::MASS),
    atom(&["oz"], &["ounce"], POUND / 16.0, D::MASS),
    // A pound of force gives a slug 1 ft/s², and a slinch 1 in/s².
    atom(&["slug"], &["slug"], POUND * STANDARD_GRAVITY / 0.3048, D::MASS),
    atom(&["slinch"], &["slinch", "slinches", "blob"], POUND * STANDARD_GRAVITY / 0.0254, D::MASS),
    atom(&["s"], &["second", "sec", "seconde"], 1.0, D::TIME),
    atom(&["ms"], &["millisecond", "msec"], 1e-3, D::TIME),
    atom(&["min"], &["minute", "min"], 60.0, D::TIME),
    atom(&["h"], &["hour", "hr", "heure"], 3600.0, D::TIME),
    atom(&["N"], &["newton"], 1.0, D::FORCE),
    atom(&["daN"], &["decanewton", "décanewton"], 10.0, D::FORCE),
    atom(&["kN"], &["kilonewton"], 1e3, D::FORCE),
    atom(&["MN"], &["meganewton"], 1e6, D::FORCE),
    atom(&["GN"], &["giganewton"], 1e9, D::FORCE),
    atom(&["kgf"], &["kgwt", "kgforce", "kgweight", "kilogramforce", "kilogramweight"], STANDARD_GRAVITY, D::FORCE),
    atom(&["lbf"], &["poundforce", "poundsforce", "lbforce"], POUND * STANDARD_GRAVITY, D::FORCE),
    atom(&["ozf"], &["ounceforce"], POUND / 16.0 * STANDARD_GRAVITY, D::FORCE),
    atom(&["kip"], &["kip"], 1e3 * POUND * STANDARD_GRAVITY, D::FORCE),
    atom(&["J"], &["joule"], 1.0, D::ENERGY),
    atom(&["kJ"], &["kilojoule"], 1e3, D::ENERGY),
    atom(&["MJ"], &["megajoule"], 1e6, D::ENERGY),
    atom(&["W"], &["watt"], 1.0, D::POWER),
    atom(&["kW"], &["kilowatt"], 1e3, D::POWER),
    atom(&["MW"], &["megawatt"], 1e6, D::POWER),
    atom(&["hp"], &["horsepower", "bhp"], 745.699_871_582_270_2, D::POWER),
    atom(&["PS"], &["cheval", "chevaux"], 75.0 * STANDARD_GRAVITY, D::POWER),
    atom(&["Pa"], &["pascal"], 1.0, D::PRESSURE),
    atom(&["kPa"], &["kilopascal"], 1e3, D::PRESSURE),
    atom(&["MPa"], &["megapascal"], 1e6, D::PRESSURE),
    atom(&["GPa"], &["gigapascal"], 1e9, D::PRESSURE),
    atom(&["bar"], &["bar"], 1e5, D::PRESSURE),
    atom(&["psi"], &[], PSI, D::PRESSURE),
    atom(&["ksi", "kpsi"], &[], 1e3 * PSI, D::PRESSURE),
    atom(&["Mpsi"], &[], 1e6 * PSI, D::PRESSURE),
    atom(&["psf"], &[], PSI / 144.0, D::PRESSURE),
    atom(&["kmph", "kph"], &[], 1.0 / 3.6, D::SPEED),
    atom(&["mph"], &[], 0.447_04, D::SPEED),
    atom(&["mps"], &[], 1.0, D::SPEED),
    atom(&["fps"], &[], 0.3048, D::SPEED),
    atom(&["fpm"], &[], 0.3048 / 60.0, D::SPEED),
    atom(&["ips"], &[], 0.0254, D::SPEED),
    atom(&["knot"], &["knot"], 1852.0 / 3600.0, D::SPEED),
    atom(&["%"], &["percent", "pourcent"], 0.01, D::NONE),
    angular(atom(&["rad"], &["radian", "rad"], 1.0, D::NONE), AngleCount::Radians),
    angular(atom(&["deg", "°", "º", "˚"], &["degree", "deg", "degré"], PI / 180.0, D::NONE), AngleCount::Radians),
    angular(atom(&["rev", "r"], &["revolution", "rev", "turn", "tour", "rotation"], TAU, D::NONE), AngleCount::Turns),
    angular(atom(&["rpm"], &["rpm"], TAU / 60.0, D::RATE), AngleCount::Turns),
    angular(atom(&["rps"], &[], TAU, D::RATE), AngleCount::Turns),
    cyclic(atom(&["cycle"], &["cycle", "oscillation", "vibration"], 1.0, D::NONE)),
    cyclic(atom(&["Hz", "cps"], &["hertz"], 1.0, D::RATE)),
    cyclic(atom(&["kHz"], &["kilohertz"], 1e3, D::RATE)),
    cyclic(atom(&["cpm"], &[], 1.0 / 60.0, D::RATE)),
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
