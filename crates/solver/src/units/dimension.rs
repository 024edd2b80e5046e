//! Powers of mass, length and time.

/// Powers are held in twelfths, so that square, cube and fourth roots stay exact.
const WHOLE: i32 = 12;

/// What a quantity measures, in plain SI, where an angle is a pure number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Dimension([i32; 3]);

impl Dimension {
    pub const NONE: Self = Self::new(0, 0, 0);
    pub const MASS: Self = Self::new(1, 0, 0);
    pub const LENGTH: Self = Self::new(0, 1, 0);
    pub const TIME: Self = Self::new(0, 0, 1);
    pub const RATE: Self = Self::new(0, 0, -1);
    pub const SPEED: Self = Self::new(0, 1, -1);
    pub const FORCE: Self = Self::new(1, 1, -2);
    pub const ENERGY: Self = Self::new(1, 2, -2);
    pub const POWER: Self = Self::new(1, 2, -3);
    pub const PRESSURE: Self = Self::new(1, -1, -2);

    const fn new(mass: i32, length: i32, time: i32) -> Self {
        Self([mass * WHOLE, length * WHOLE, time * WHOLE])
    }

    pub fn times(self, other: Self) -> Self {
        Self([0, 1, 2].map(|base| self.0[base].saturating_add(other.0[base])))
    }

    pub fn over(self, other: Self) -> Self {
        Self([0, 1, 2].map(|base| self.0[base].saturating_sub(other.0[base])))
    }

    /// `None` if the result would have powers that no unit has.
    pub fn to_power(self, power: f64) -> Option<Self> {
        let raised = self.0.map(|twelfths| f64::from(twelfths) * power);
        let exact = raised.iter().all(|twelfths| (twelfths - twelfths.round()).abs() < 1e-6 && twelfths.abs() < 1e6);
        exact.then(|| Self(raised.map(|twelfths| twelfths.round() as i32)))
    }

    /// The SI unit of this dimension, as an author would write it.
    pub fn si_unit(self) -> String {
        if let Some((_, unit, _)) = self.named() {
            return (*unit).to_owned();
        }
        let factors = |sign: i32| -> Vec<String> {
            let powers = ["kg", "m", "s"].into_iter().zip(self.0.map(|twelfths| twelfths.saturating_mul(sign)));
            let factor = |(base, twelfths): (&str, i32)| match twelfths {
                WHOLE => base.to_owned(),
                _ => format!("{base}^{}", super::number::plain(f64::from(twelfths) / f64::from(WHOLE), 4)),
            };
            powers.filter(|(_, twelfths)| *twelfths > 0).map(factor).collect()
        };
        let above = factors(1);
        let below = factors(-1);
        let above = if above.is_empty() { "1".to_owned() } else { above.join("*") };
        match below.as_slice() {
            [] => above,
            [one] => format!("{above}/{one}"),
            several => format!("{above}/({})", several.join("*")),
        }
    }

    /// What this measures, in words: "a force".
    pub fn describe(self) -> String {
        self.named().map_or_else(|| format!("a quantity in {}", self.si_unit()), |(_, _, words)| (*words).to_owned())
    }

    fn named(self) -> Option<&'static (Self, &'static str, &'static str)> {
        NAMED.iter().find(|(dimension, ..)| *dimension == self)
    }
}

static NAMED: [(Dimension, &str, &str); 20] = [
    (Dimension::NONE, "", "a pure number"),
    (Dimension::MASS, "kg", "a mass"),
    (Dimension::LENGTH, "m", "a length"),
    (Dimension::TIME, "s", "a time"),
    (Dimension::RATE, "1/s", "an angular speed or frequency"),
    (Dimension::SPEED, "m/s", "a speed"),
    (Dimension::FORCE, "N", "a force"),
    (Dimension::ENERGY, "N*m", "a torque or energy"),
    (Dimension::POWER, "W", "a power"),
    (Dimension::PRESSURE, "Pa", "a pressure or stress"),
    (Dimension::new(0, 2, 0), "m^2", "an area"),
    (Dimension::new(0, 3, 0), "m^3", "a volume"),
    (Dimension::new(0, 1, -2), "m/s^2", "an acceleration"),
    (Dimension::new(0, 0, -2), "1/s^2", "an angular acceleration"),
    (Dimension::new(1, 0, -2), "N/m", "a stiffness"),
    (Dimension::new(1, 0, -1), "N*s/m", "a damping coefficient"),
    (Dimension::new(1, 1, 0), "kg*m", "an unbalance"),
    (Dimension::new(1, 2, 0), "kg*m^2", "a moment of inertia"),
    (Dimension::new(1, -1, 0), "kg/m", "a mass per length"),
    (Dimension::new(1, -3, 0), "kg/m^3", "a density"),
];
